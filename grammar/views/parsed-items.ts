// The statements and declarations that are known to parse, so that they need not be parsed again.

/** A statement or a declaration, by its first and last token index. */
export interface Item {
  first: number;
  last: number;
  /** The item that came directly after it in a view. Items that are linked so make a run. */
  next: Item | undefined;
}

export class ParsedItems {
  private readonly byFirst = new Map<number, Item>();

  /** The longest item that starts at a token. */
  at(index: number): Item | undefined {
    return this.byFirst.get(index);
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
