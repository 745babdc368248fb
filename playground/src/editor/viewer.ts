import { standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type ChangeSpec, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { BASIC_APPEARANCE } from "./appearance.js";
import { applyChange } from "./apply-change.js";

/** Read-only text. Only the lines in sight are in the page, so its length does not matter. */
export class Viewer {
  private readonly view: EditorView;
  private readonly appearance = new Compartment();
  private label = "";

  constructor(parent: HTMLElement) {
    const extensions = [
      BASIC_APPEARANCE,
      this.appearance.of([]),
      EditorState.readOnly.of(true),
      keymap.of(standardKeymap),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  /** It stays scrolled to where it is for as long as the label is the same. */
  show(label: string, text: string, appearance: Extension): void {
    const attributes = EditorView.contentAttributes.of({ "aria-label": label, inputmode: "none" });
    const effects = this.appearance.reconfigure([appearance, attributes]);
    const { state } = this.view;
    const changes = changeBetween(state.doc.toString(), state.toText(text).toString());
    applyChange(this.view, { changes, effects });
    if (label !== this.label) this.view.scrollDOM.scrollTo(0, 0);
    this.label = label;
  }
}

/** To replace all of the text would lose the scroll position. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shared = Math.min(before.length, after.length);
  let head = 0;
  while (head < shared && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
