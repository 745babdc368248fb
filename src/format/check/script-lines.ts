// The part of the check that reads a `[Code]` section as Inno Setup's preprocessor does: by lines.
import {
  isIndivisible,
  readLines,
  type Line,
  type Preprocessor,
} from "../../../grammar/dialects/inno-lines.js";

/**
 * Something that the preprocessor acts on. Its place is the number of visible characters before it,
 * which formatting never changes.
 */
interface Fact {
  place: number;
  text: string;
  /** Of its line. */
  offset: number;
}

/** The offset in the input of the first line that Inno Setup would read differently, if any. */
export function firstChangedLine(
  input: string,
  output: string,
  preprocessor: Preprocessor | undefined,
): number | undefined {
  const before = readFacts(input, preprocessor);
  const after = readFacts(output, preprocessor);
  const changed =
    firstMissing(before.facts, after.facts) ??
    firstMissing(after.facts, before.facts) ??
    firstMissing(after.unsafeStarts, before.unsafeStarts);
  return changed && (before.lines.findLast(({ place }) => place <= changed.place)?.offset ?? 0);
}

function firstMissing(wanted: Fact[], found: Fact[]): Fact | undefined {
  const keyOf = ({ place, text }: Fact): string => `${place} ${text}`;
  const keys = new Set(found.map(keyOf));
  return wanted.find((fact) => !keys.has(keyOf(fact)));
}

function readFacts(
  text: string,
  preprocessor: Preprocessor | undefined,
): Record<"lines" | "facts" | "unsafeStarts", Fact[]> {
  const lines: Fact[] = [];
  const facts: Fact[] = [];
  const unsafeStarts: Fact[] = [];
  let place = 0;
  for (const line of readLines(text, preprocessor)) {
    const factAt = (at: number, what: string): Fact => ({
      place: place + countVisible(text.slice(line.start, at)),
      text: what,
      offset: line.start,
    });
    lines.push(factAt(line.start, ""));
    if (line.kind === "directive" || line.kind === "tag" || isIndivisible(line))
      facts.push(factAt(line.start, line.text));
    for (const join of line.joins) facts.push(factAt(join, text.slice(join, line.end).trimEnd()));
    for (const { start, end } of line.inlines) facts.push(factAt(start, text.slice(start, end)));
    if (mayStartTagOrDirective(line)) unsafeStarts.push(factAt(line.start, ""));
    place += countVisible(text.slice(line.start, line.end));
  }
  return { lines, facts, unsafeStarts };
}

function mayStartTagOrDirective({ text, inlines, preprocessor }: Line): boolean {
  return /^[[#]/.test(text) || (inlines.length > 0 && text.startsWith(preprocessor.inlinestart));
}

function countVisible(text: string): number {
  return text.replace(/\s+/g, "").length;
}
