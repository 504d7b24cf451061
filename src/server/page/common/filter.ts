/** How every search box of the page chooses among rows. */

export function wordsOf(filter: string): string[] {
  return filter.toLowerCase().split(/\s+/).filter(Boolean);
}

/**
 * The items whose text holds every word. Where the words have a number and some items hold them just so, only those
 * count, so that `Gi1/0/1` does not bring Gi1/0/10, nor `Port 2` every port with a 2 in its row.
 */
export function matching<T>(
  items: readonly T[],
  words: readonly string[],
  textOf: (item: T) => string,
): readonly T[] {
  if (words.length === 0) return items;
  const phrase = words.join(' ');
  const exactly = /\d/.test(phrase)
    ? new RegExp(`(?<![\\da-z])${phrase.replace(/\W/g, '\\$&')}(?!(?<=\\d)\\d)`)
    : undefined;
  const [all, exact]: [T[], T[]] = [[], []];
  for (const item of items) {
    const text = textOf(item).toLowerCase();
    if (words.every((word) => text.includes(word))) (exactly?.test(text) ? exact : all).push(item);
  }
  return exact.length > 0 ? exact : all;
}

/** Sorts Gi9 before Gi10. */
export const byText = new Intl.Collator('en', { numeric: true }).compare;

type SortKey = string | number | undefined;

/** `sign` is -1 for the largest first. What has no value comes last either way. */
export function compareKeys(a: SortKey, b: SortKey, sign: number): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : byText(String(a), String(b)));
}
