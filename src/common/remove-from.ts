/** For short lists that change with every packet, where this costs less than a Set or `splice`. */
export function removeFrom<T>(items: T[], item: T): void {
  let at = items.indexOf(item);
  if (at < 0) return;
  for (; at + 1 < items.length; at++) items[at] = items[at + 1] as T;
  items.pop();
}
