/** An insertion sort: for a handful of items, `Array.sort` takes longer to start. */
export function sortedFew<T>(items: Iterable<T>, compare: (a: T, b: T) => number): T[] {
  const sorted: T[] = [];
  for (const item of items) {
    let at = sorted.length;
    for (; at > 0 && compare(sorted[at - 1] as T, item) > 0; at--) sorted[at] = sorted[at - 1] as T;
    sorted[at] = item;
  }
  return sorted;
}
