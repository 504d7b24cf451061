export function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/**
 * For a list that is kept of a device, and made again by each scrape. The new copy then dies young. Were it kept, a
 * large fleet's heap would fill with the holes that the old ones leave.
 */
export function unlessSame<T>(kept: readonly T[], fresh: readonly T[]): readonly T[] {
  return isSameList(kept, fresh) ? kept : fresh;
}
