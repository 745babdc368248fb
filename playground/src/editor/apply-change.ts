import type { TransactionSpec } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";

/**
 * For a change of any size. While an editor is hidden or scrolled out of sight, `dispatch` renders
 * every inserted line, and so freezes the page.
 */
export function applyChange(view: EditorView, change: TransactionSpec): void {
  if (view.inView) view.dispatch(change);
  else view.setState(view.state.update(change).state);
}
