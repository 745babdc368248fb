// The kinds of gap, by whether and when a line ends there. In the samples, `|` marks the gap.

export enum Break {
  /** `Total |:= 0` */
  Never,
  /** A line starts here at any width: `begin |Run; |end` */
  Always,

  // The ranked kinds. A line that is too long is split at those of its lowest rank, into items.
  /** Taken if the next item does not fit, or the last one was split: `Run(A, |B + |C)` */
  Fill,
  /** Taken only if the next item does not fit: `Find(A, B) = |0`, `property P: T |read F` */
  RunOn,
  /** Like `RunOn`, before all of a routine's directives: `procedure Run; |overload; inline;` */
  BeforeDirectives,
  /** In a table's row, which is cut into parts of equal count: `$01, |$02, |$03` */
  EvenCut,
  /** Taken with all the others of its group, or not at all: `Query|.From(A)|.Take(3)` */
  Together,
  /** Always taken, and the code around it counts as too long for a line: `Sizes = (|1, 2|)` */
  Forced,
  /** Like `Forced`, but names that did not fit on the line above may go first: `uses A, B, |C, D` */
  UsesRow,

  /** Taken only to keep the table after it whole: `Sizes = |(1, 2)` */
  BeforeTable,

  // The last resorts. Each is taken alone, where a line overflows before its first ranked gap.
  /** `Total := |Sum`, `Limit = |3`, `TName = |string` */
  BeforeValue,
  /** `Run(|A, B)` */
  AfterOpener,
  /** `function Count: |Integer` */
  BeforeResultType,
  /** `procedure Run(Times: Integer = |1)` */
  BeforeDefault,
  /** `Count: |Integer`, `TList = |class(TObject)`, `class helper for |TList` */
  BeforeType,
  /** What a name introduces: `Open(Path := |Name)`, `(Size: |3)`, `read |FCount`, `for I := |1 to 9` */
  AfterName,
  /** `Depot|.Clear` */
  AtDot,
}

export function isRanked(kind: Break): boolean {
  return kind >= Break.Fill && kind <= Break.UsesRow;
}

export function isForced(kind: Break): boolean {
  return kind === Break.Forced || kind === Break.UsesRow;
}

export function isLastResort(kind: Break): boolean {
  return kind >= Break.BeforeValue;
}

/** Whether such a gap is taken whenever its rank is split. */
export function isKept(kind: Break): boolean {
  return kind === Break.Together || isForced(kind);
}

/** Whether a line is sure to end at such a gap. */
export function isCertain(kind: Break): boolean {
  return kind === Break.Always || isForced(kind);
}

/** The rule that takes a break. `explain.ts` says what each does. */
export type Rule =
  | "own-line"
  | "as-written"
  | "beside-comment"
  | "conditional"
  | "directive-lines"
  | "later-branch"
  | "commented-parentheses"
  | "fill"
  | "after-split-item"
  | "even-cut"
  | "table"
  | "uses-row"
  | "string-rows"
  | "commented-list"
  | "one-test-a-line"
  | "if-expression"
  | "chain"
  | "directives"
  | "case-arm"
  | "attribute"
  | "variant"
  | "keep-whole"
  | "no-stub"
  | "first-row"
  | "receiver"
  | "last-resort";
