/** What a scrape's values cost in memory, from their arrival until their metrics have been sent. */

/** Fitted to the peak of scrapes of one endless column. Text is copied several times, and triples as hex. */
const COST_BYTES = { perValue: 800, perByte: 24 };
const LARGEST_DEFAULT_BYTES = 2 ** 30;

/** Leaves a container room for the program, and for the garbage of the scrape before. */
export const DEFAULT_MAX_BYTES = Math.floor(
  Math.min(LARGEST_DEFAULT_BYTES, (process.constrainedMemory() || Infinity) / 4),
);

export function memoryCostOf(index: string, valueBytes: number): number {
  return COST_BYTES.perValue + COST_BYTES.perByte * (index.length + valueBytes);
}
