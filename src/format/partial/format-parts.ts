// Formats parts of a file, and keeps every other character. The whole file is formatted first, since
// a statement's layout depends on what is around it, and the parts are then taken from the result.
import { SourceError } from "../../../grammar/tokens/errors.js";
import { check } from "../check/check.js";
import { columnsRead } from "../check/hp-width.js";
import { formatSource, type FormattedCode, type Style } from "../format-code.js";
import { format, type Formatted, type Language, type Piece } from "../format.js";
import type { Span } from "../../text/span.js";
import { byteOrderMarkOf } from "../../text/byte-order-mark.js";
import { applyEdits, type Edit } from "../../text/edits.js";
import { commonestLineEnd } from "../../text/line-ends.js";
import { LineIndex, type LineRange } from "../../text/line-index.js";
import { Refusal } from "../refusal.js";
import { FormattedText } from "./token-text.js";
import { editsFor } from "./splice.js";

export interface Parts {
  /** The statements and declarations that touch these are formatted. */
  spans: Span[];
  /** Whether they are indented like the unformatted code beside them, or as in a formatted file. */
  followsNeighbours: boolean;
}

/**
 * Like `format`, but only for the statements and declarations that touch these lines, which may come
 * in any order or lie below the end. The text keeps its byte order mark and its kind of line end.
 * The result's pieces are those of the whole file.
 */
export function formatLines(
  original: string,
  language: Language,
  style: Style,
  lines: LineRange[],
): Formatted {
  const byteOrderMark = byteOrderMarkOf(original);
  const text = original.slice(byteOrderMark.length);
  if (text.trim() === "") return { text: original, pieces: [] };
  const lineEnd = commonestLineEnd(text);
  const index = new LineIndex(text);
  const spans = lines.map((range) => index.spanOf(range));
  const { pieces } = format(text, language, style);
  const parts = { spans, followsNeighbours: true };
  return { text: byteOrderMark + formatParts(text, pieces, style, parts, lineEnd), pieces };
}

/** `pieces` come from formatting `text` whole. `lineEnd` goes only into what is rewritten. */
export function formatParts(
  text: string,
  pieces: Piece[],
  style: Style,
  parts: Parts,
  lineEnd = "\n",
): string {
  const edits = pieces.flatMap((piece) => {
    const { start, end, code } = piece;
    // The piece's own text has LF line ends, so its offsets are not the file's.
    const inFile = new LineIndex(text.slice(start, end));
    const inCode = new LineIndex(code.source.text);
    const spans = joined(parts.spans)
      .filter((span) => span.start < end && span.end > start)
      .map((span) => ({
        start: inFile.offsetIn(inCode, Math.max(0, span.start - start)),
        end: inFile.offsetIn(inCode, span.end - start),
      }));
    if (spans.length === 0) return [];

    return checkedEdits(piece, style, { ...parts, spans }).map((edit) => ({
      start: start + inCode.offsetIn(inFile, edit.start),
      end: start + inCode.offsetIn(inFile, edit.end),
      text: edit.text.replaceAll("\n", lineEnd),
    }));
  });
  return applyEdits(text, edits);
}

/** The edited text is part input and part output, so it needs a safety check of its own. */
function checkedEdits({ code, linesAbove }: Piece, style: Style, parts: Parts): Edit[] {
  const { source } = code;
  try {
    const printWidth = Math.min(style.printWidth, columnsRead(source));
    const edits = editsFor(outputsOf(code, style), parts, { ...style, printWidth });
    check(source, applyEdits(source.text, edits), code.respelled);
    return edits;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new Refusal(error.message, source.text, error.offset, linesAbove);
  }
}

/** Sorts the spans, and makes one of those that touch. */
function joined(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const previous = result.at(-1);
    if (previous && start <= previous.end) previous.end = Math.max(previous.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** The output for any margin. Each margin but the style's own means formatting once more. */
function outputsOf(code: FormattedCode, style: Style): (printWidth: number) => FormattedText {
  const known = new Map([[style.printWidth, new FormattedText(code, style)]]);
  return (printWidth) => {
    if (!known.has(printWidth)) {
      const narrower = formatSource(code.source, { ...style, printWidth });
      known.set(printWidth, new FormattedText(narrower, style));
    }
    return known.get(printWidth)!;
  };
}
