/** A stretch of text, by offsets. The end is not part of it. */
export interface Span {
  start: number;
  end: number;
}
