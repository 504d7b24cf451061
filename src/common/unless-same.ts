/**
 * For a list that is kept of a device, and made again by each scrape. The new copy then dies young. Were it kept, a
 * large fleet's heap would fill with the holes that the old ones leave.
 */
export function unlessSame<T>(kept: readonly T[], fresh: readonly T[]): readonly T[] {
  return kept.length === fresh.length && kept.every((item, at) => item === fresh[at]) ? kept : fresh;
}
