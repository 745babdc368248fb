// A note stands where its break is: between the line that the break ends and the one that it starts.
import { Text, type Extension } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import type { BreakNote, NotedOutput } from "../messages.js";
import { create } from "../page/dom.js";

export function breakNotes({ text, notes }: NotedOutput): Extension {
  const lines = Text.of(text.split("\n"));
  const widgets = notes.map((note) => {
    const line = lines.line(note.line);
    const widget = new NoteWidget(note, indentOf(line.text));
    return Decoration.widget({ widget, block: true, side: -1 }).range(line.from);
  });
  return EditorView.decorations.of(Decoration.set(widgets));
}

/** The notes as `//` lines among the code, for a bug report. */
export function notesAsText({ text, notes }: NotedOutput): string {
  const lines = text.split("\n");
  for (const note of notes) {
    const code = lines[note.line - 1];
    const reason = note.reason && `: ${note.reason}`;
    lines[note.line - 1] = `${indentOf(code)}// ${nameOf(note)}${reason}\n${code}`;
  }
  return lines.join("\n");
}

function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

function nameOf({ rule, place }: BreakNote): string {
  return place ? `${rule} (${place})` : rule;
}

class NoteWidget extends WidgetType {
  constructor(
    private readonly note: BreakNote,
    private readonly indent: string,
  ) {
    super();
  }

  override toDOM(): HTMLElement {
    const reason = this.note.reason
      .split("`")
      .map((part, index) => (index % 2 === 1 ? create("code", "", part) : part));
    const element = create(
      "div",
      "break-note",
      create("span", "indent", this.indent),
      create("span", "rule", nameOf(this.note)),
      create("span", "reason", ...reason),
    );
    element.role = "note";
    return element;
  }
}
