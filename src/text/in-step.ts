// Walks a text and its formatted form side by side. Formatting keeps every visible character in order,
// so parts pair up by how many of those follow them. That takes linear time, where a general diff is
// quadratic on a file in which most lines change. Counting from the end allows for a pragma at the top.

/** Takes both texts in parts, such as lines. Each step has the next part of one or both, or else "". */
export function* inStep(olds: string[], news: string[]): Generator<[old: string, new: string]> {
  const [oldRest, newRest] = [visibleFrom(olds), visibleFrom(news)];
  const isBlank = (rest: Int32Array, at: number): boolean => rest[at] === rest[at + 1];
  /** Positive where the old part has no partner, and negative where the new one has none. */
  const surplusAt = (oldAt: number, newAt: number): number => {
    if (oldAt === olds.length) return -1;
    if (newAt === news.length) return 1;
    if (oldRest[oldAt] !== newRest[newAt]) return oldRest[oldAt] - newRest[newAt];
    if (olds[oldAt] === news[newAt]) return 0;
    if (!isBlank(newRest, newAt)) return isBlank(oldRest, oldAt) ? 1 : 0;
    return isBlank(oldRest, oldAt) && !isBlank(newRest, newAt + 1) ? 0 : -1;
  };
  for (let oldAt = 0, newAt = 0; oldAt < olds.length || newAt < news.length;) {
    const surplus = surplusAt(oldAt, newAt);
    yield [surplus >= 0 ? olds[oldAt++] : "", surplus <= 0 ? news[newAt++] : ""];
  }
}

/** For each part, and for the end, the number of visible characters from there on. */
function visibleFrom(parts: string[]): Int32Array {
  const counts = new Int32Array(parts.length + 1);
  for (let at = parts.length - 1, count = 0; at >= 0; at--) {
    for (const character of parts[at]) if (character > " ") count++;
    counts[at] = count;
  }
  return counts;
}
