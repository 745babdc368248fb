// Which opener or closer has lost its partner. Pairing them by count goes wrong from that one
// outward, so that each `end` closes a block with another indent. The likeliest is therefore the one
// without which the pairs contradict the indentation least.
import { NESTING_LIMIT } from "../../grammar/tokens/errors.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import { remember } from "../remember.js";
import { findMarks, isBracket, type Mark } from "./block-marks.js";
import type { FailedCode } from "./failed-code.js";
import { Indentation } from "./indentation.js";

/** What each contradiction costs. */
const COST = {
  unpaired: 10,
  misaligned: 4,
  perColumn: 1,
  perLineOutside: 3,
  continues: 3,
  needless: 1,
};
/** A pair is no more wrong for having more lines outside, or a closer that is further off. */
const MANY_LINES = 3;
const FAR_COLUMNS = 2;
/** How many marks are tried, the unpaired and then the nearest to the failure. */
const MOST_TRIED = { blocks: 50, brackets: 10 };
/** How many tokens past the failure are read, for the closers of the blocks that are open there. */
const READ_PAST_FAILURE = 5000;
/** A file that mixes tabs and spaces does not say how wide its tabs are. */
const TAB_WIDTHS = [8, 4, 2];

export interface Suspect {
  mark: Mark;
  /** Of the contradictions that are left without it. */
  cost: number;
  /** The one that it is paired with by count. */
  partner: Mark | undefined;
  /** All of them, in order. */
  marks: Mark[];
  indentation: Indentation;
}

/** The likeliest first. */
export function findSuspects(code: FailedCode): Suspect[] {
  const all = findMarks(code.tokens).filter(
    ({ position }) => position < code.failedAt + READ_PAST_FAILURE,
  );
  const widths = code.places.text.includes("\t") ? TAB_WIDTHS : TAB_WIDTHS.slice(0, 1);
  const [best = []] = widths
    .map((width) => new Pairing(code, all, new Indentation(code, width)).suspects())
    .filter((suspects) => suspects.length > 0)
    .sort((a, b) => a[0].cost - b[0].cost);
  return best;
}

class Pairing {
  private readonly cost: number;
  /** The marks that have no partner, or with the one that the indentation contradicts. */
  private readonly doubtful = new Map<Mark, Mark | undefined>();
  private readonly costs = new Map<Mark, Map<Mark, number>>();

  constructor(
    private readonly code: FailedCode,
    private readonly marks: Mark[],
    readonly indentation: Indentation,
  ) {
    this.cost = this.costWithout(undefined);
  }

  suspects(): Suspect[] {
    const { code, marks, indentation, doubtful } = this;
    const distance = (mark: Mark): number =>
      doubtful.get(mark) ? Math.abs(mark.position - code.failedAt) : 0;
    const nearest = [...doubtful.keys()]
      .filter(({ opens, position }) => !opens || position < code.failedAt)
      .sort((a, b) => distance(a) - distance(b) || b.position - a.position);
    const blocks = nearest.filter((mark) => !isBracket(mark)).slice(0, MOST_TRIED.blocks);
    return [...blocks, ...nearest.filter(isBracket).slice(0, MOST_TRIED.brackets)]
      .map((mark) => ({ mark, cost: this.costWithout(mark) }))
      .filter(({ cost }) => cost < this.cost)
      .sort((a, b) => a.cost - b.cost)
      .map(({ mark, cost }) => ({ mark, cost, partner: doubtful.get(mark), marks, indentation }));
  }

  private costWithout(omitted: Mark | undefined): number {
    const { failedAt } = this.code;
    const open: Mark[] = [];
    let total = 0;
    const charge = (cost: number, mark: Mark, partner?: Mark): void => {
      total += cost;
      if (cost === 0 || omitted) return;
      this.doubtful.set(mark, partner);
      if (partner) this.doubtful.set(partner, mark);
    };
    for (const mark of this.marks) {
      if (mark === omitted) continue;
      if (mark.opens) {
        if (open.push(mark) > 2 * NESTING_LIMIT) return Infinity;
        continue;
      }
      const at = this.partnerAmong(open, mark);
      if (at < 0) {
        // A unit's last `end` needs no `begin`.
        if (!this.endsFile(mark) || this.code.tokens[0].key === "program")
          charge(COST.unpaired, mark);
        continue;
      }
      const [opener, ...unclosed] = open.splice(at);
      for (const each of unclosed) charge(COST.unpaired, each);
      charge(this.costOfPair(opener, mark), opener, mark);
      // Where `case` labels are level with `case`, an arm's `end` is level with it too.
      if (!omitted && opener.position < failedAt && failedAt < mark.position)
        this.doubtful.set(mark, opener);
    }
    for (const each of open) charge(COST.unpaired, each);
    return total;
  }

  private partnerAmong(open: Mark[], mark: Mark): number {
    // The file's last `end` does not close the routine in which the parser stopped.
    if (this.endsFile(mark) && this.code.failure.unfinished.length > 0) return -1;
    if (isBracket(mark)) return open.at(-1)?.closer === mark.closer ? open.length - 1 : -1;
    return open.findLastIndex(({ closer }) => closer === mark.closer);
  }

  private endsFile({ closer, position }: Mark): boolean {
    return closer === "end" && this.code.tokens[position + 1].tokenType === T.Dot;
  }

  private costOfPair(opener: Mark, closer: Mark): number {
    const { indentation } = this;
    const known = remember(this.costs, opener, () => new Map<Mark, number>());
    return remember(known, closer, () => {
      const outside = indentation.linesOutside(opener, closer.position - 1, MANY_LINES).length;
      if (isBracket(opener)) return outside * COST.perLineOutside;
      const off = Math.min(indentation.misalignment(opener, closer) ?? 0, FAR_COLUMNS);
      return (
        outside * COST.perLineOutside +
        (opener.isNeedless ? COST.needless : 0) +
        (off > 0 ? COST.misaligned + off * COST.perColumn : 0) +
        (indentation.continuesAfter(opener, closer) ? COST.continues : 0)
      );
    });
  }
}
