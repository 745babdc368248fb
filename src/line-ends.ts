// CRLF, LF and a lone CR each end a line.

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}
