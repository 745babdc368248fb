// The statements and declarations that are known to parse, so that they need not be parsed again.
import { countLeading } from "../tokens/bisect.js";

/** A statement or a declaration, by its first and last token index. */
export interface Item {
  first: number;
  last: number;
  /** The item that came directly after it in a view. Items that are linked so make a run. */
  next: Item | undefined;
}

export class ParsedItems {
  private readonly byFirst = new Map<number, Item>();
  /** Each run that has been searched, as an array. */
  private readonly runs = new Map<Item, Item[]>();

  /** The longest item that starts at a token. */
  at(index: number): Item | undefined {
    return this.byFirst.get(index);
  }

  /** The last item of the run from `start` that ends before `limit`. `start` must do so. */
  lastBefore(start: Item, limit: number): Item {
    const run = this.runs.get(start) ?? [];
    for (let item: Item | undefined = start; item && !this.runs.has(item); item = item.next) {
      run.push(item);
      this.runs.set(item, run);
    }
    const last = run[countLeading(run, (item) => item.last < limit) - 1];
    return last?.first > start.first ? last : start;
  }

  /** Takes a parser's `finishedItems`. */
  add(finished: number[]): void {
    // Backwards, an item comes after the one that follows it, and before those inside it.
    for (let at = finished.length - 3; at >= 0; at -= 3) {
      const first = finished[at];
      const last = finished[at + 1];
      const next = this.at(finished[at + 2]);
      const known = this.at(first);
      if (!known) this.byFirst.set(first, { first, last, next });
      else if (last > known.last) Object.assign(known, { last, next });
      else if (last === known.last) known.next ??= next;
    }
  }
}
