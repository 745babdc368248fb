import { createHash } from "node:crypto";

/** The same seed always gives the same choices. */
export class Random {
  private state: number;

  constructor(seed: number) {
    // Neighbouring seeds must not start alike.
    this.state = createHash("sha256").update(String(seed)).digest().readUInt32LE();
  }

  /** From 0 to one less than the limit. */
  below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Calls one of the functions. */
  oneOf<T>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  times<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  anyCase(word: string): string {
    return this.pick([word, word, word.toUpperCase(), word.toLowerCase()]);
  }
}
