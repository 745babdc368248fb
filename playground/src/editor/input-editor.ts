import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { Compartment, EditorSelection } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { commonestLineEnd } from "../../../src/text/line-ends.js";
import type { Settings } from "../settings.js";
import { BASIC_APPEARANCE, codeAppearance } from "./appearance.js";
import { applyChange } from "./apply-change.js";

/** Something to say about a place in the input. Lines and columns count from 1. */
export interface Remark {
  severity: "error" | "warning" | "info";
  message: string;
  line: number;
  column: number;
  length?: number;
}

export class InputEditor {
  private readonly view: EditorView;
  private readonly appearance = new Compartment();
  /** CodeMirror keeps no line ends, but `endOfLine: "auto"` needs those of the loaded text. */
  private lineEnd = "\n";

  /** `onEdit` is for the user's changes, and not for `load`. */
  constructor(parent: HTMLElement, onEdit: () => void) {
    const extensions = [
      BASIC_APPEARANCE,
      this.appearance.of([]),
      history(),
      // Tab is left to the browser, so that the keyboard can leave the editor.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder("Paste Object Pascal here"),
      EditorView.contentAttributes.of({ "aria-label": "Input" }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.isUserEvent("load"))) onEdit();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get code(): string {
    const { doc } = this.view.state;
    return doc.sliceString(0, doc.length, this.lineEnd);
  }

  /** Undo brings back the code that this replaces. */
  load(code: string): void {
    this.lineEnd = commonestLineEnd(code);
    applyChange(this.view, {
      changes: { from: 0, to: this.view.state.doc.length, insert: code },
      selection: { anchor: 0 },
      userEvent: "load",
      annotations: isolateHistory.of("full"),
    });
    this.view.scrollDOM.scrollTo(0, 0);
  }

  configure(settings: Settings): void {
    this.view.dispatch({ effects: this.appearance.reconfigure(codeAppearance(settings)) });
  }

  /** Offsets count a line end as one character. */
  select(from: number, to: number): void {
    const { length } = this.view.state.doc;
    const selection = EditorSelection.range(Math.min(to, length), Math.min(from, length));
    const effects = EditorView.scrollIntoView(selection, { yMargin: 40 });
    this.view.dispatch({ selection, effects });
  }

  goTo(remark: Remark): void {
    const offset = this.offsetOf(remark);
    this.select(offset, offset);
    this.view.focus();
  }

  mark(remarks: Remark[]): void {
    const diagnostics = remarks.map((remark) => this.diagnosticOf(remark));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** Without a length, it covers the word, string, directive or symbol that starts at the place. */
  private diagnosticOf(remark: Remark): Diagnostic {
    const from = this.offsetOf(remark);
    const rest = this.view.state.sliceDoc(from, this.view.state.doc.lineAt(from).to);
    const length =
      remark.length ?? /^(?:[\p{L}\d_]+|'[^']*'?|\s*\{[^}]*\}?|:=|.)/u.exec(rest)?.[0].length ?? 0;
    return { from, to: from + length, severity: remark.severity, message: remark.message };
  }

  private offsetOf({ line, column }: Remark): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
