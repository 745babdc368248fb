// The formatter, from text to text. The plugin and the command are two ways to call it.
import { SourceError } from "../../grammar/tokens/errors.js";
import { diagnose } from "../diagnosis/diagnose.js";
import { Places } from "../diagnosis/places.js";
import { formatCode, type FormattedCode, type Style } from "./format-code.js";
import {
  codeSections,
  hasCodeSection,
  type CodeSection,
} from "../../grammar/dialects/inno-sections.js";
import { countLineEnds, withLineFeeds } from "../text/line-ends.js";
import type { Span } from "../text/span.js";
import { Refusal } from "./refusal.js";

/** A Lazarus program is Pascal in an `.lpr` file. */
export type Language = "pascal" | "inno-setup" | "lazarus-program";

/** The languages that are the names of parsers. */
export type ParserName = Exclude<Language, "lazarus-program">;

export interface Formatted {
  text: string;
  /** The runs of Pascal: the whole file, or each `[Code]` section. */
  pieces: Piece[];
}

/** The span is in the input. Offsets in `code` count from its start, with LF line ends. */
export interface Piece extends Span {
  /** How many lines of the input are above it. */
  linesAbove: number;
  printedStart: number;
  code: FormattedCode;
}

const SIZE_LIMIT_MB = 20;

export const EXTENSIONS: Record<ParserName, string[]> = {
  pascal: [".pas", ".dpr", ".dpk", ".pp", ".lpr", ".inc"],
  "inno-setup": [".iss"],
};

/** An include file with a `[Code]` line is an Inno Setup script. */
export function languageOfText(
  byExtension: Language,
  path: string | undefined,
  text: string,
): Language {
  if (byExtension === "pascal" && /\.lpr$/i.test(path ?? "")) return "lazarus-program";
  return /\.inc$/i.test(path ?? "") && hasCodeSection(text) ? "inno-setup" : byExtension;
}

export function checkSize(size: number): void {
  if (size > SIZE_LIMIT_MB * 1024 * 1024) {
    throw new Refusal(`The file is larger than the limit of ${SIZE_LIMIT_MB} MB.`, "", 0);
  }
}

/**
 * Takes text with any line ends and no byte order mark. Each line of Pascal comes out with `lineEnd`,
 * and the rest of an Inno Setup script as it is. Throws a `Refusal`, and nothing else.
 */
export function format(text: string, language: Language, style: Style, lineEnd = "\n"): Formatted {
  checkSize(text.length);
  const isScript = language === "inno-setup";
  const pieces: Piece[] = [];
  let output = "";
  let done = 0;
  let linesAbove = 0;
  const sections: CodeSection[] = isScript ? codeSections(text) : [{ start: 0, end: text.length }];
  for (const { start, end, preprocessor } of sections) {
    linesAbove += countLineEnds(text.slice(pieces.at(-1)?.start ?? 0, start));
    const input = withLineFeeds(text.slice(start, end));
    const code = refusing(input, linesAbove, () =>
      formatCode(input, isScript, style, preprocessor, language === "lazarus-program"),
    );
    output += text.slice(done, start);
    pieces.push({ start, end, linesAbove, printedStart: output.length, code });
    // A section stops short of its last line end, but may stop with an old file's Ctrl-Z.
    const printed = isScript ? code.text.replace(/\n(?=[^\n]*$)/, "") : code.text;
    output += lineEnd === "\n" ? printed : printed.replaceAll("\n", lineEnd);
    done = end;
  }
  return { text: output + text.slice(done), pieces };
}

/** Turns whatever `run` throws into a `Refusal`, placed in `input`. */
export function refusing<Result>(input: string, linesAbove: number, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (error instanceof SourceError) {
      const { message, offset, related } = diagnose(error, new Places(input, linesAbove));
      throw new Refusal(message, input, offset, linesAbove, related);
    }
    const reason = error instanceof Error ? error.message : String(error);
    const message = `The file was left as it is. This is the formatter's fault, so please report it: ${reason}`;
    throw new Refusal(message, input, 0, linesAbove);
  }
}
