/** In place: a list that `filter` left behind in the old heap would keep finished walks alive. */
export function removeFrom<T>(items: T[], item: T): void {
  const at = items.indexOf(item);
  if (at >= 0) items.splice(at, 1);
}
