/** How many items pass the test, in a list where all that pass come first. It is a binary search. */
export function countLeading<Item>(items: Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
