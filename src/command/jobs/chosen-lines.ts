// The lines of a file that `--lines` or `--changed-since` limit the work to.
import { diffArrays } from "diff";
import type { LineRange } from "../../text/line-index.js";
import { withLineFeeds } from "../../text/line-ends.js";
import { detectEncoding } from "../../workspace/encoding/encoding.js";
import { withoutByteOrderMark } from "../../text/byte-order-mark.js";

/** The lines themselves, or the file's earlier bytes, from each of which they must differ. */
export type LineChoice = { lines: LineRange[] } | { originals: Uint8Array[] };

/** Comparing takes time in the square of this. Beyond it, a file counts as rewritten. */
const MOST_MOVED_LINES = 5000;

/** The chosen lines of the file's decoded text. `encodingName` is the option `pascalEncoding`. */
export function chosenLines(
  choice: LineChoice,
  text: string,
  encodingName: string | undefined,
): LineRange[] {
  if ("lines" in choice) return choice.lines;
  const lines = linesOf(text);
  return choice.originals
    .map((original) => Buffer.from(original))
    .map((bytes) => changedLines(linesOf(detectEncoding(bytes, encodingName).decode(bytes)), lines))
    .reduce(commonLines);
}

/** Both lists are in order. An empty range counts if it is in the other list's range, or touches it. */
function commonLines(ours: LineRange[], theirs: LineRange[]): LineRange[] {
  const common: LineRange[] = [];
  for (let ourAt = 0, theirAt = 0; ourAt < ours.length && theirAt < theirs.length;) {
    const [one, other] = [ours[ourAt], theirs[theirAt]];
    const [first, last] = [Math.max(one.first, other.first), Math.min(one.last, other.last)];
    const isRemoval = one.first > one.last || other.first > other.last;
    if (first <= last + (isRemoval ? 1 : 0)) common.push({ first, last });
    if (one.last < other.last) ourAt++;
    else theirAt++;
  }
  return common;
}

export function overlaps(lines: LineRange[], first: number, last = first): boolean {
  return lines.some((range) => range.first <= last && range.last >= first);
}

/** A warning for each range of `--lines` that the text is too short for. */
export function linesBelowEnd(lines: LineRange[], text: string): string[] {
  const count = lines.length > 0 ? linesOf(text).length : 0;
  return lines
    .filter(({ first }) => first > count)
    .map(
      ({ first, last }) => `--lines ${first}:${last} lies below the last line, which is ${count}.`,
    );
}

/** Git may convert line ends on checkout, so they are no difference. */
function linesOf(text: string): string[] {
  return withLineFeeds(withoutByteOrderMark(text)).replace(/\n$/, "").split("\n");
}

/**
 * We compare the lines ourselves, as git takes UTF-16 for binary data, and knows nothing of standard
 * input or of a result that is not yet written.
 */
function changedLines(before: string[], after: string[]): LineRange[] {
  const ranges: LineRange[] = [];
  let previous = { old: -1, new: -1 };
  for (const pair of unchangedLines(before, after)) {
    // Where lines were only removed, this range is empty: it is the place where they stood.
    if (pair.new > previous.new + 1 || pair.old > previous.old + 1)
      ranges.push({ first: previous.new + 2, last: pair.new });
    previous = pair;
  }
  if (previous.new + 1 < after.length) ranges.push({ first: previous.new + 2, last: after.length });
  return ranges;
}

/** The index of each such line on both sides, in order. */
function unchangedLines(before: string[], after: string[]): { old: number; new: number }[] {
  // A line that only one side has is changed for sure. Without those, little is left to compare.
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  const olds = [...before.keys()].filter((index) => inAfter.has(before[index]));
  const news = [...after.keys()].filter((index) => inBefore.has(after[index]));
  const changes = diffArrays(
    olds.map((index) => before[index]),
    news.map((index) => after[index]),
    { maxEditLength: MOST_MOVED_LINES },
  );
  const pairs = [];
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; step < count && !added && !removed; step++)
      pairs.push({ old: olds[oldAt + step], new: news[newAt + step] });
    if (!added) oldAt += count;
    if (!removed) newAt += count;
  }
  return pairs;
}
