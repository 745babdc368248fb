// The part of a file around a view's target. In a file with a thousand targets, no view can afford to
// look at every conditional. Outside these surroundings it repeats what an earlier view parsed.
import type { Branch, Conditional } from "../branches/conditionals.js";
import { countLeading } from "../tokens/bisect.js";

const CONDITIONALS_ON_EACH_SIDE = 12;

export class Surroundings {
  /** Token indices. */
  private readonly start: number;
  readonly end: number;

  constructor(
    private readonly target: Branch,
    all: Conditional[],
  ) {
    const above = countLeading(all, ({ opener }) => opener < target.after);
    const below = countLeading(all, ({ opener }) => opener < target.before);
    this.start = all[above - CONDITIONALS_ON_EACH_SIDE]?.opener ?? 0;
    this.end = all[below + CONDITIONALS_ON_EACH_SIDE]?.opener ?? Infinity;
  }

  /** How far a view may skip from a token index. It must still enter each conditional around the target. */
  limitOfSkipFrom(index: number): number {
    if (index >= this.end) return Infinity;
    let limit = this.start;
    for (let around = this.target.conditional; around; around = around.parent.conditional)
      if (around.opener >= index) limit = Math.min(limit, around.opener);
    return limit;
  }
}
