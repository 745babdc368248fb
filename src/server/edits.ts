// The difference between a text and its formatted form, as edits that leave the code itself alone,
// so that an editor keeps its cursor, marks and folds.
//
// Formatting changes only white space and letter case, so the two texts can be walked side by side.
// That takes linear time, where a general diff is quadratic on a file in which most lines change.
import type { Edit } from "../text/edits.js";

/** In source order. No edit touches the next, or splits a CRLF or a surrogate pair. */
export function editsBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  // The walk goes upwards, because the one thing that formatting may add, a pragma, is at the top.
  let oldAt = before.length;
  let newAt = after.length;

  const stepBack = (oldStart: number, newStart: number): void => {
    const text = after.slice(newStart, newAt);
    if (text !== before.slice(oldStart, oldAt)) {
      const edit = narrowed({ start: oldStart, end: oldAt, text }, before);
      const next = edits.at(-1)?.start === edit.end ? edits.pop() : undefined;
      edits.push(next ? { ...edit, end: next.end, text: edit.text + next.text } : edit);
    }
    oldAt = oldStart;
    newAt = newStart;
  };

  for (;;) {
    stepBack(startOfBlanks(before, oldAt), startOfBlanks(after, newAt));
    if (oldAt === 0 || newAt === 0 || !isSameLetter(before[oldAt - 1], after[newAt - 1])) break;
    stepBack(oldAt - 1, newAt - 1);
  }
  // What is left above becomes one edit, which must not end inside a character.
  if (splitsPair(before, oldAt)) [oldAt, newAt] = [oldAt + 1, newAt + 1];
  stepBack(0, 0);
  return edits.reverse();
}

function startOfBlanks(text: string, end: number): number {
  let start = end;
  while (start > 0 && text.charCodeAt(start - 1) <= 0x20) start--;
  return start;
}

function isSameLetter(one: string, other: string): boolean {
  return one === other || one.toLowerCase() === other.toLowerCase();
}

/** Leaves out what the old and the new text share at either end, such as a line end above an indent. */
function narrowed({ start, end, text }: Edit, before: string): Edit {
  const old = before.slice(start, end);
  const shortest = Math.min(old.length, text.length);
  let head = 0;
  while (head < shortest && old[head] === text[head]) head++;
  if (splitsPair(old, head) || splitsPair(text, head)) head--;
  let tail = 0;
  while (head + tail < shortest && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (splitsPair(old, old.length - tail) || splitsPair(text, text.length - tail)) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** The protocol has no position between CR and LF, or inside a character beyond 16 bits. */
const PAIR = /\r\n|[\ud800-\udbff][\udc00-\udfff]/;

function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && PAIR.test(text.slice(offset - 1, offset + 1));
}
