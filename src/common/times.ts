/** Divides where it can: 3 / 10 is 0.3, but 3 * 0.1 is not. */
export function times(value: number, factor: number): number {
  const divisor = Math.round(1 / factor);
  return divisor > 1 && 1 / divisor === factor ? value / divisor : value * factor;
}
