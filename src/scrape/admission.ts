/** Bounds the scrapes in flight, in such a way that dead targets cannot crowd out live ones. */
import { LRUCache } from 'lru-cache';

export interface Running {
  readonly target: string;
  readonly hasAnswered: () => boolean;
  readonly evict: () => void;
}

const Liveness = { dead: 0, unknown: 1, live: 2 } as const;

/** An unknown target that stays silent for this long counts as dead. */
const GRACE_MILLIS = 2000;

export class Admission {
  readonly #limit: number;
  /** With the time at which each started, oldest first. */
  readonly #running = new Map<Running, number>();
  // Apart, so that a flood of dead targets does not make us forget the live ones.
  readonly #live: LRUCache<string, true>;
  readonly #dead: LRUCache<string, true>;

  constructor(limit: number, maxTargets: number) {
    this.#limit = limit;
    this.#live = new LRUCache({ maxSize: maxTargets, sizeCalculation: () => 1 });
    this.#dead = new LRUCache({ maxSize: maxTargets, sizeCalculation: () => 1 });
  }

  /** At the limit, a scrape gets in only in the place of one whose target is less likely to answer. */
  admit(scrape: Running): boolean {
    if (this.#running.size >= this.#limit) {
      const victim = this.#findBelow(this.#livenessOf(scrape.target));
      if (victim === undefined) return false;
      this.#running.delete(victim);
      victim.evict();
    }
    this.#running.set(scrape, performance.now());
    return true;
  }

  release(scrape: Running): void {
    if (!this.#running.delete(scrape)) return;
    const [now, notNow] = scrape.hasAnswered() ? [this.#live, this.#dead] : [this.#dead, this.#live];
    now.set(scrape.target, true);
    notNow.delete(scrape.target);
  }

  #livenessOf(target: string): number {
    return this.#live.has(target) ? Liveness.live : this.#dead.has(target) ? Liveness.dead : Liveness.unknown;
  }

  #findBelow(liveness: number): Running | undefined {
    const now = performance.now();
    for (const [scrape, startedAt] of this.#running) {
      const own = this.#livenessOf(scrape.target);
      const effective = own === Liveness.unknown && now - startedAt > GRACE_MILLIS ? Liveness.dead : own;
      if (effective < liveness && !scrape.hasAnswered()) return scrape;
    }
    return undefined;
  }
}
