// CRLF, LF and a lone CR each end a line.

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

/** A stray CR does not decide. Among equals CRLF wins, then LF, which is also for a text with none. */
export function commonestLineEnd(text: string): string {
  if (!text.includes("\r")) return "\n";
  if (!/\r(?!\n)|(?<!\r)\n/.test(text)) return "\r\n";
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const pairs = count(/\r\n/g);
  const lineFeeds = count(/\n/g) - pairs;
  const returns = count(/\r/g) - pairs;
  if (pairs >= lineFeeds && pairs >= returns) return "\r\n";
  return lineFeeds >= returns ? "\n" : "\r";
}
