/** A longer gap between scrapes is an outage, not their interval. */
const LONGEST_GAP_MILLIS = 900_000;
/** Enough for one round of three scrapers. */
const GAPS_KEPT = 3;

/** How a column is being scraped. None of it is saved. */
export class ScrapeCadence {
  count = 0;
  /** The longest recent gap between scrapes, which with several scrapers is less than their interval. */
  gapMillis = 0;
  #scrapedAt = 0;
  #gapSeenAt = 0;
  /** Scrapes under the agent's other auths: their total at the last scrape here, and how many each recent gap held. */
  #othersCount = 0;
  #othersByGap: readonly number[] | undefined;

  note(at: number, othersCount: number): void {
    if (othersCount > 0 && this.count > 0) {
      this.#othersByGap = [...(this.#othersByGap ?? []), othersCount - this.#othersCount].slice(-GAPS_KEPT);
    }
    const gap = this.count === 0 ? 0 : Math.min(at - this.#scrapedAt, LONGEST_GAP_MILLIS);
    this.#othersCount = othersCount;
    this.#scrapedAt = at;
    this.count++;
    if (gap < 0.8 * this.gapMillis && at - this.#gapSeenAt < 4 * this.gapMillis) return;
    this.gapMillis = Math.max(gap, 0);
    this.#gapSeenAt = at;
  }

  /** How many scrapes under other auths have taken the place of this one's. It is 0 if they run side by side. */
  missed(othersCount: number): number {
    if (this.count === 0) return Infinity;
    const usual = Math.max(0, ...(this.#othersByGap ?? []));
    const since = othersCount - this.#othersCount;
    return usual > 0 && since <= usual + 1 ? 0 : since;
  }
}
