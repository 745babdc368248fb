// One task, in the worker thread. Configuration and ignore files are read anew for each, so a change
// to them holds at once, even in an editor that watches no files.
import type { Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { reasonOf } from "../workspace/failure.js";
import { formatText, isExemptByPragma } from "../workspace/format-text.js";
import type { Options } from "../workspace/options.js";
import { Project, type ProjectRequest } from "../workspace/configuration/project.js";
import { languageOfText, type Language } from "../format/format.js";
import type { LineRange } from "../text/line-index.js";
import { formatLines } from "../format/partial/format-parts.js";
import { Refusal } from "../format/refusal.js";
import { failedAnswer, findingsIn, keptBranchesIn, refusedAnswer } from "./diagnostics.js";
import { editsBetween } from "./edits.js";
import { hasChangedSinceLoading } from "./loaded-modules.js";
import { convertsLineEnds, refuseMisreadDocument } from "./stored-document.js";
import { OUTDATED, type Answer, type Reply, type Task } from "./task.js";

const NOTHING: Answer = { edits: [], diagnostics: [] };

/** Never throws. */
export async function replyTo(task: Task, request: ProjectRequest): Promise<Reply> {
  const { path, isFile, text, workingFolder } = task.document;
  const hints: string[] = [];
  try {
    const project = new Project({ ...request, workingFolder }, (hint) => hints.push(hint));
    if (isFile && project.ignoredBy(path) !== undefined) return NOTHING;
    const configuration = await project.configurationOf(path);
    if (configuration && (await hasChangedSinceLoading(configuration))) return OUTDATED;

    // Editors call form files Pascal too, so the client's word for the language is not enough.
    const { language, options } = await project.settingsOf(path);
    if (language === undefined || isExemptByPragma(text, options)) return NOTHING;
    if (convertsLineEnds(task.document)) options.endOfLine = "lf";
    return { ...answer(task, languageOfText(language, path, text), options), hints };
  } catch (error) {
    return failedAnswer(reasonOf(error));
  }
}

function answer(task: Task, language: Language, options: Options): Answer {
  const { path, isFile, text } = task.document;
  const document = TextDocument.create(task.document.uri, language, 0, text);
  try {
    refuseMisreadDocument(task.document, options.pascalEncoding);
    const formatted =
      task.kind === "format" && task.selection
        ? formatLines(text, language, options, [linesOf(task.selection)])
        : formatText(text, path, language, options);
    if (task.kind === "format") return { ...NOTHING, edits: editsTo(formatted.text, document) };
    const diagnostics = [
      ...keptBranchesIn(document, formatted),
      ...findingsIn(document, formatted, isFile ? path : undefined, task.lint),
    ];
    return { ...NOTHING, diagnostics };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return refusedAnswer(document, error);
  }
}

/** A selection of whole lines ends at the start of the next, which it does not include. */
function linesOf({ start, end }: Range): LineRange {
  const [top, bottom] = start.line <= end.line ? [start, end] : [end, start];
  const endsAbove = bottom.character === 0 && bottom.line > top.line;
  return { first: top.line + 1, last: bottom.line + (endsAbove ? 0 : 1) };
}

function editsTo(formatted: string, document: TextDocument): TextEdit[] {
  return editsBetween(document.getText(), formatted).map(({ start, end, text }) => ({
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    newText: text,
  }));
}
