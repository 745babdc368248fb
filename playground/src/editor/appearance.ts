// How every editor looks. The colours are in styles/editor.css.
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Settings } from "../settings.js";
import { LANGUAGES } from "./languages.js";

export const BASIC_APPEARANCE: Extension = [
  // Unlike the browser's selection, this one shows while the tree has the focus.
  drawSelection(),
  highlightSpecialChars(),
  syntaxHighlighting(classHighlighter),
];

/** Highlighting, line numbers, and a ruler at the print width. */
export function codeAppearance({ parser, printWidth, tabWidth }: Settings): Extension {
  return [
    LANGUAGES[parser],
    lineNumbers(),
    EditorState.tabSize.of(tabWidth),
    EditorView.contentAttributes.of({ class: "ruled", style: `--print-width: ${printWidth}` }),
  ];
}
