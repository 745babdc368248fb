// A long line is split at its gaps of the lowest rank first: at `or` before `and`, and between
// arguments before inside one.

/** Made only by the functions here, so that arithmetic on one does not compile. */
export type Rank = number & { readonly isRank: true };

export const OUTERMOST = 0 as Rank;

/** For the gaps within an item, where those between the items have this rank. */
export function inside(rank: Rank): Rank {
  return (rank + 1) as Rank;
}

/** Further than nesting can reach. */
const FIRST_DEFERRED = 1 << 16;

/**
 * A deferred gap is taken only where neither other gaps nor last resorts are enough. So the comma
 * here waits for the break after `:=`:
 *   Totals[Month, Column] :=
 *     0;
 */
export function deferred(rank: Rank): Rank {
  return isDeferred(rank) ? rank : ((rank + FIRST_DEFERRED) as Rank);
}

export function isDeferred(rank: number): boolean {
  return rank >= FIRST_DEFERRED;
}
