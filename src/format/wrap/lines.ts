// The indentation of each output line. It is known only once the lines above have been wrapped:
//   Services.Add(TUploader,
//     TSocket.Create(Address,   // this bracket opens on a continuation line,
//       Port));                 // so its contents go a level further in
import { NO_ANCHOR, type Marks } from "../gaps/marks.js";

/** A line, by its first token and its indentation in levels. */
export interface Line {
  start: number;
  level: number;
}

/** Lines are started in order. */
export class Lines {
  /** For each token above the current line, the level of its line. */
  private readonly levels: Uint16Array;
  private start = 0;
  private level = 0;

  constructor(private readonly marks: Marks) {
    this.levels = new Uint16Array(marks.indents.length);
  }

  get current(): Line {
    return { start: this.start, level: this.level };
  }

  /** Forgets the lines that were started after this one. */
  goBackTo({ start, level }: Line): void {
    this.start = start;
    this.level = level;
  }

  startAt(gap: number): void {
    const level = this.levelAfter(gap);
    for (let index = this.start; index < gap; index++) this.levels[index] = this.level;
    this.start = gap;
    this.level = level;
  }

  /** The level of a line that starts at this gap, if no gap is broken between the current line and it. */
  levelAfter(gap: number): number {
    const { anchors, indents, levels } = this.marks;
    const anchor = anchors[gap];
    if (anchor === NO_ANCHOR) return indents[gap];
    const anchorsLine = anchor >= this.start ? this.level : this.levels[anchor];
    return Math.max(0, anchorsLine + indents[gap] - levels[anchor]);
  }
}
