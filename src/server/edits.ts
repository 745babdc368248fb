// The difference between a text and its formatted form, as edits that leave the code itself alone,
// so that an editor keeps its cursor, marks and folds.
import type { Edit } from "../text/edits.js";
import { inStep } from "../text/in-step.js";

const BLANKS_OR_CHARACTER = /[\0- ]+|[^]/gu;
/** The protocol has no position between CR and LF, or inside a character beyond 16 bits. */
const CHARACTER = /\r\n|[^]/gu;

/** In source order. No edit touches the next. */
export function editsBetween(before: string, after: string): Edit[] {
  if (before === after) return [];
  const [olds, news] = [before, after].map((text) => text.match(BLANKS_OR_CHARACTER) ?? []);
  const edits: Edit[] = [];
  let offset = 0;
  for (const [old, text] of inStep(olds, news)) {
    if (old !== text) {
      const edit = narrowEdit(offset, old, text);
      const last = edits.at(-1)?.end === edit.start ? edits.pop() : undefined;
      edits.push(last ? { ...edit, start: last.start, text: last.text + edit.text } : edit);
    }
    offset += old.length;
  }
  return edits;
}

/** Leaves out what the old and the new text share at either end, such as a line end above an indent. */
function narrowEdit(offset: number, old: string, text: string): Edit {
  const [olds, news] = [old, text].map((each): string[] => each.match(CHARACTER) ?? []);
  let head = 0;
  for (; head < olds.length && olds[head] === news[head]; head++) offset += olds[head].length;
  while (Math.min(olds.length, news.length) > head && olds.at(-1) === news.at(-1))
    for (const characters of [olds, news]) characters.pop();
  const end = offset + olds.slice(head).join("").length;
  return { start: offset, end, text: news.slice(head).join("") };
}
