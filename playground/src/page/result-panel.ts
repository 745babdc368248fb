import type { Extension } from "@codemirror/state";
import { codeAppearance } from "../editor/appearance.js";
import { breakNotes, notesAsText } from "../editor/break-notes.js";
import { DIFF_COLOURS } from "../editor/diff-colours.js";
import { LITERALS } from "../editor/languages.js";
import { Viewer } from "../editor/viewer.js";
import type { Answer, Content, Failure, Pane, Question } from "../messages.js";
import { prettierrc } from "../prettierrc.js";
import type { Settings } from "../settings.js";
import { copy } from "./clipboard.js";
import { byId } from "./dom.js";
import { TreeView } from "./tree-view.js";

interface Presentation {
  label: string;
  appearance: (settings: Settings) => Extension;
  hint?: string;
}

const PANES: Record<Pane, Presentation> = {
  output: { label: "Output", appearance: codeAppearance },
  diff: { label: "Diff", appearance: () => DIFF_COLOURS },
  tree: { label: "Tree", appearance: () => [], hint: "Choose a node to select its source." },
  breaks: {
    label: "Breaks",
    appearance: codeAppearance,
    hint: "A note names the rule that broke the line there. Other breaks are made at any width.",
  },
  config: {
    label: ".prettierrc",
    appearance: () => LITERALS,
    hint: "Save this at the root of your project.",
  },
};

/** The right half of the page, but for its tabs. */
export class ResultPanel {
  readonly element = byId("result");
  private readonly viewer = new Viewer(byId("viewer"));
  private readonly copyButton = byId<HTMLButtonElement>("copy");
  private readonly status = byId("status");
  private readonly tree: TreeView;
  private pane: Pane = "output";
  private text = "";

  constructor(onChooseNode: (start: number, end: number) => void) {
    this.tree = new TreeView(byId("tree"), onChooseNode);
    this.copyButton.addEventListener("click", () => {
      const { label } = PANES[this.pane];
      void copy(this.text, `${label} copied`, "Select the text and copy it.");
    });
  }

  showWaiting(): void {
    this.element.ariaBusy = "true";
    this.copyButton.disabled = true;
  }

  show(answer: Answer, question: Question): void {
    this.element.ariaBusy = "false";
    if (answer.kind === "failure") return this.showFailure(answer, question);
    this.showContent(answer.content, question);
    this.status.textContent = PANES[question.pane].hint ?? answer.summary;
  }

  /** Code is broken for most of the time that it is typed, so the last result stays, dimmed. */
  private showFailure({ message, place }: Failure, question: Question): void {
    this.status.textContent = place
      ? `Not formatted: see line ${place.line} of the input.`
      : message;
    if (question.pane === "config")
      return this.showContent(prettierrc(question.settings), question);
    if (question.pane !== this.pane) this.showContent("", question);
    this.element.classList.add("outdated");
    this.copyButton.disabled = true;
  }

  private showContent(content: Content, { code, pane, settings }: Question): void {
    const isText = typeof content === "string" || "notes" in content;
    this.pane = pane;
    this.element.classList.remove("outdated");
    this.copyButton.disabled = byId("viewer").hidden = !isText;
    byId("tree").hidden = isText;
    if (!isText) return this.tree.show(content, code);
    const noted = typeof content === "string" ? { text: content, notes: [] } : content;
    const { label, appearance } = PANES[pane];
    this.text = notesAsText(noted);
    this.viewer.show(label, noted.text, [appearance(settings), breakNotes(noted)]);
  }
}
