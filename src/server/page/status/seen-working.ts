/** A link, a session or a spare supply that has never worked is unused, and not broken. */

const MOST_KEYS = 2000;

export class SeenWorking<Key> {
  #keys: readonly Key[] = [];

  /** Takes every row of a scrape, so that one that has gone is forgotten. */
  update(rows: readonly (readonly [key: Key, isWorking: boolean])[]): void {
    const keys = rows.filter(([key, isWorking]) => isWorking || this.has(key)).map(([key]) => key);
    keys.splice(MOST_KEYS);
    // An unchanged list is kept, so that the old heap gains no garbage with each scrape.
    if (keys.length !== this.#keys.length || keys.some((key, at) => key !== this.#keys[at]))
      this.#keys = keys;
  }

  has(key: Key): boolean {
    return this.#keys.includes(key);
  }
}
