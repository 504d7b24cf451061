/** An insertion sort: for a handful of items, `Array.sort` takes longer to start. */
export function sortedFew<T>(items: Iterable<T>, compare: (a: T, b: T) => number): T[] {
  const sorted = [...items];
  for (let next = 1; next < sorted.length; next++) {
    const item = sorted[next] as T;
    let at = next;
    for (; at > 0 && compare(sorted[at - 1] as T, item) > 0; at--) sorted[at] = sorted[at - 1] as T;
    sorted[at] = item;
  }
  return sorted;
}
