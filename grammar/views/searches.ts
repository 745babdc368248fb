// The ways to look for a view. They are tried in turn, until one finds a view that parses.

export interface SearchOptions {
  /** Also takes the uncovered branches below the target that agree with it. */
  takesOthers?: true;
  /** For a branch whose other half is some statements away, as `finally` is from `try`. */
  keepsConditionals?: true;
  /** Lets the parser assume what an include file holds. */
  guesses?: true;
  /** For a file without a heading that is a different kind of fragment in each branch. */
  prefersEmpty?: true;
  /** For a branch that ends in `end.`: no compiler reads the code below its conditional. */
  endsWithTarget?: true;
  /** Gives up after a few dozen changes. */
  isBrief?: true;
  /** Is tried only if a brief search gave up. */
  followsBrief?: true;
}

export const SEARCHES_FOR_FIRST_VIEW: SearchOptions[] = [
  { isBrief: true },
  // Where hundreds of branches exclude each other, it is quicker to start from none than from all.
  { followsBrief: true, prefersEmpty: true },
  { followsBrief: true },
  { guesses: true },
];
/** The cheapest and likeliest first. */
export const SEARCHES: SearchOptions[] = [
  { takesOthers: true },
  {},
  { keepsConditionals: true },
  { keepsConditionals: true, guesses: true },
  { keepsConditionals: true, prefersEmpty: true },
  { keepsConditionals: true, endsWithTarget: true },
];
