// Which opener or closer has lost its partner. Pairing them by count goes wrong from that one
// outward, so that each `end` closes a block with another indent. The likeliest is therefore the one
// without which the pairs contradict the indentation least.
import { NESTING_LIMIT } from "../../grammar/tokens/errors.js";
import * as T from "../../grammar/tokens/vocabulary.js";
import { remember } from "../remember.js";
import { findDelimiters, isBracket, type Delimiter } from "./delimiters.js";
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
/** How many delimiters are tried, the unpaired and then the nearest to the failure. */
const MOST_TRIED = { blocks: 50, brackets: 10 };
/** How many tokens past the failure are read, for the closers of the blocks that are open there. */
const READ_PAST_FAILURE = 5000;
/** A file that mixes tabs and spaces does not say how wide its tabs are. */
const TAB_WIDTHS = [8, 4, 2];

export interface Suspect {
  delimiter: Delimiter;
  /** Of the contradictions that are left without it. */
  cost: number;
  /** The one that it is paired with by count. */
  partner: Delimiter | undefined;
  /** All of them, in order. */
  delimiters: Delimiter[];
  indentation: Indentation;
}

/** The likeliest first. */
export function findSuspects(code: FailedCode): Suspect[] {
  const all = findDelimiters(code.tokens).filter(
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
  /** The delimiters that have no partner, or with the one that the indentation contradicts. */
  private readonly doubtful = new Map<Delimiter, Delimiter | undefined>();
  private readonly costs = new Map<Delimiter, Map<Delimiter, number>>();

  constructor(
    private readonly code: FailedCode,
    private readonly delimiters: Delimiter[],
    readonly indentation: Indentation,
  ) {
    this.cost = this.costWithout(undefined);
  }

  suspects(): Suspect[] {
    const { code, delimiters, indentation, doubtful } = this;
    const distance = (delimiter: Delimiter): number =>
      doubtful.get(delimiter) ? Math.abs(delimiter.position - code.failedAt) : 0;
    const nearest = [...doubtful.keys()]
      .filter(({ opens, position }) => !opens || position < code.failedAt)
      .sort((a, b) => distance(a) - distance(b) || b.position - a.position);
    const blocks = nearest.filter((delimiter) => !isBracket(delimiter)).slice(0, MOST_TRIED.blocks);
    return [...blocks, ...nearest.filter(isBracket).slice(0, MOST_TRIED.brackets)]
      .map((delimiter) => ({ delimiter, cost: this.costWithout(delimiter) }))
      .filter(({ cost }) => cost < this.cost)
      .sort((a, b) => a.cost - b.cost)
      .map(({ delimiter, cost }) => ({
        delimiter,
        cost,
        partner: doubtful.get(delimiter),
        delimiters,
        indentation,
      }));
  }

  private costWithout(omitted: Delimiter | undefined): number {
    const { failedAt } = this.code;
    const open: Delimiter[] = [];
    let total = 0;
    const charge = (cost: number, delimiter: Delimiter, partner?: Delimiter): void => {
      total += cost;
      if (cost === 0 || omitted) return;
      this.doubtful.set(delimiter, partner);
      if (partner) this.doubtful.set(partner, delimiter);
    };
    for (const delimiter of this.delimiters) {
      if (delimiter === omitted) continue;
      if (delimiter.opens) {
        if (open.push(delimiter) > 2 * NESTING_LIMIT) return Infinity;
        continue;
      }
      const at = this.partnerAmong(open, delimiter);
      if (at < 0) {
        // A unit's last `end` needs no `begin`.
        if (!this.endsFile(delimiter) || this.code.tokens[0].key === "program")
          charge(COST.unpaired, delimiter);
        continue;
      }
      const [opener, ...unclosed] = open.splice(at);
      for (const each of unclosed) charge(COST.unpaired, each);
      charge(this.costOfPair(opener, delimiter), opener, delimiter);
      // Where `case` labels are level with `case`, an arm's `end` is level with it too.
      if (!omitted && opener.position < failedAt && failedAt < delimiter.position)
        this.doubtful.set(delimiter, opener);
    }
    for (const each of open) charge(COST.unpaired, each);
    return total;
  }

  private partnerAmong(open: Delimiter[], delimiter: Delimiter): number {
    // The file's last `end` does not close the routine in which the parser stopped.
    if (this.endsFile(delimiter) && this.code.failure.unfinished.length > 0) return -1;
    if (isBracket(delimiter))
      return open.at(-1)?.closer === delimiter.closer ? open.length - 1 : -1;
    return open.findLastIndex(({ closer }) => closer === delimiter.closer);
  }

  private endsFile({ closer, position }: Delimiter): boolean {
    return closer === "end" && this.code.tokens[position + 1].tokenType === T.Dot;
  }

  private costOfPair(opener: Delimiter, closer: Delimiter): number {
    const { indentation } = this;
    const known = remember(this.costs, opener, () => new Map<Delimiter, number>());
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
