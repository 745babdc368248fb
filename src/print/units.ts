// Runs of tokens that break as a unit: not at all, or at every gap of their group.
import type { Conditional } from "../../grammar/conditionals.js";
import type { Source } from "../../grammar/source.js";
import { Role, type Token } from "../../grammar/token.js";
import { Break, type Marks } from "../layout/marks.js";
import type { PrintOptions, Ruler } from "./measure.js";

/**
 * A conditional written on one line stays on one line if it fits there. In any other, each later
 * branch starts a line where a line may break.
 */
export function settleConditionals(
  source: Source,
  marks: Marks,
  ruler: Ruler,
  options: PrintOptions,
): void {
  const { tokens } = source;
  const { breaks } = marks;
  const { printWidth, tabWidth } = options;

  function fitsItsLine({ opener, closer }: Conditional): boolean {
    let from = opener;
    while (from > 0 && breaks[from] === Break.Never && ruler.width(from, opener) <= printWidth)
      from--;
    let to = closer + 1;
    while (breaks[to] === Break.Never && ruler.width(closer, to) <= printWidth) to++;
    while (tokens[to - 1].role === Role.Comment) to--;
    return marks.indents[from] * tabWidth + ruler.width(from, to) <= printWidth;
  }

  for (const conditional of source.conditionals.all) {
    const { opener, closer, branches } = conditional;
    if (fitsItsLine(conditional) && isOneLine(conditional, tokens, marks)) {
      breaks.fill(Break.Never, opener + 1, closer + 1);
      continue;
    }
    for (const { after } of branches) {
      if (tokens[after].role === Role.Switches && breaks[after] !== Break.Never)
        breaks[after] = Break.Always;
    }
  }
}

/** A break that wrapping may undo does not count, or the next run would see another conditional. */
function isOneLine({ opener, closer }: Conditional, tokens: Token[], marks: Marks): boolean {
  let wasBroken = false;
  let needsBreak = false;
  for (let index = opener + 1; index <= closer; index++) {
    const kind = marks.breaks[index];
    const isBroken = tokens[index].breaksBefore > 0;
    if (tokens[index - 1].spansLines || (isBroken && kind === Break.Together)) return false;
    wasBroken ||= isBroken;
    needsBreak ||= kind === Break.Always || kind === Break.Must;
  }
  return !(wasBroken && needsBreak);
}

/** A comment or an anonymous method that breaks a line inside a group breaks all of the group. */
export function breakInterruptedGroups(tokens: Token[], marks: Marks): void {
  if (marks.groups.size === 0) return;
  const { breaks } = marks;
  const breaksUpTo = new Int32Array(tokens.length);
  for (let index = 1, count = 0; index < tokens.length; index++) {
    if (breaks[index] === Break.Always || tokens[index].spansLines) count++;
    breaksUpTo[index] = count;
  }
  for (const [index, { first, last }] of marks.groups) {
    if (breaks[index] === Break.Together && breaksUpTo[last] > breaksUpTo[first])
      breaks[index] = Break.Must;
  }
}
