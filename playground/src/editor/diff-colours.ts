import { RangeSetBuilder, type Extension } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";

const BY_FIRST_CHARACTER: Partial<Record<string, Decoration>> = {
  "+": Decoration.line({ class: "diff-added" }),
  "-": Decoration.line({ class: "diff-removed" }),
  "@": Decoration.line({ class: "diff-hunk" }),
};

export const DIFF_COLOURS: Extension = EditorView.decorations.of(colourVisibleLines);

function colourVisibleLines({ state, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const decoration = BY_FIRST_CHARACTER[text[0]];
    if (decoration) builder.add(from, from, decoration);
    at = to + 1;
  }
  return builder.finish();
}
