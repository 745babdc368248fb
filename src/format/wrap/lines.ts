// The output's lines. The indentation of each is known only once those above have been wrapped:
//   Services.Add(TUploader,
//     TSocket.Create(Address,   // this bracket opens on a continuation line,
//       Port));                 // so its contents go a level further in
import { NO_ANCHOR, type Marks } from "../gaps/marks.js";

/** An item's first token, and the gap after it at which its list or expression goes on. */
export interface FollowedItem {
  from: number;
  follower: number;
}

/** Lines are started in order. */
export class Lines {
  /** The first token of each line. */
  readonly starts: number[] = [];
  /** For each token up to the start of the last line, the level of its line. */
  private readonly levels: Uint16Array;
  private readonly isStart: Uint8Array;
  private lastStart = 0;
  /** The items that are being wrapped, if they stand in from what follows them. Outermost first. */
  readonly standingIn: FollowedItem[] = [];

  constructor(private readonly marks: Marks) {
    this.levels = new Uint16Array(marks.indents.length);
    this.isStart = new Uint8Array(marks.indents.length);
  }

  get count(): number {
    return this.starts.length;
  }

  /** The first token of the last line. */
  get last(): number {
    return this.lastStart;
  }

  /** The level of the line that starts at this token. */
  levelAt(start: number): number {
    return this.levels[start];
  }

  /** Moves a line further in, once all are wrapped. */
  indent(start: number, levels: number): void {
    this.levels[start] += levels;
  }

  startsAt(index: number): boolean {
    return this.isStart[index] === 1;
  }

  /** The starts of all but this many lines. */
  startsAfter(count: number): number[] {
    return this.starts.slice(count);
  }

  /** Forgets all but this many lines. */
  takeBackTo(count: number): void {
    while (this.starts.length > count) this.isStart[this.starts.pop()!] = 0;
    this.lastStart = this.starts[count - 1];
  }

  /** Returns the new line's level. */
  start(gap: number): number {
    const { levels, lastStart } = this;
    const level = this.levelAfter(gap);
    for (let index = lastStart + 1; index < gap; index++) levels[index] = levels[lastStart];
    levels[gap] = level;
    this.isStart[gap] = 1;
    this.starts.push(gap);
    this.lastStart = gap;
    return level;
  }

  /** The level of a line that starts at this gap, if no other starts between the last line and it. */
  levelAfter(gap: number, outerItems = this.standingIn.length): number {
    const { anchors, indents, levels } = this.marks;
    const anchor = anchors[gap];
    if (anchor === NO_ANCHOR) return indents[gap];
    let anchorsLine = this.levels[Math.min(anchor, this.lastStart)];
    for (let depth = outerItems - 1; depth >= 0; depth--) {
      const { from, follower } = this.standingIn[depth];
      if (anchor < from || anchor <= anchors[follower]) continue;
      anchorsLine = Math.max(anchorsLine, this.levelAfter(follower, depth));
      break;
    }
    return Math.max(0, anchorsLine + indents[gap] - levels[anchor]);
  }
}
