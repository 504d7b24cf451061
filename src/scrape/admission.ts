/** Bounds the scrapes in flight, in such a way that dead targets cannot crowd out live ones. */
import { LRUCache } from 'lru-cache';

export interface Running {
  readonly target: string;
  readonly hasAnswered: () => boolean;
  /** `isSilent` when the target has had time enough to answer. */
  readonly evict: (isSilent: boolean) => void;
}

const Liveness = { silent: 0, dead: 1, unknown: 2, live: 3 } as const;

/** After this long with no answer, a target that was live may have gone dark, and gives way to other live ones. */
const DOUBT_MILLIS = 500;
/** After this long it gives way to any, so that a dead target that has come back gets its turn. */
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
      const isSilent = performance.now() - (this.#running.get(victim) ?? 0) > GRACE_MILLIS;
      this.#running.delete(victim);
      // Or a target that has gone dark would keep the rank of a live one for as long as it is evicted.
      this.#live.delete(victim.target);
      victim.evict(isSilent);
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
      const effective = Math.min(this.#livenessOf(scrape.target), bestLivenessAfter(now - startedAt));
      if (effective < liveness && !scrape.hasAnswered()) return scrape;
    }
    return undefined;
  }
}

function bestLivenessAfter(silentMillis: number): number {
  if (silentMillis > GRACE_MILLIS) return Liveness.silent;
  return silentMillis > DOUBT_MILLIS ? Liveness.unknown : Liveness.live;
}
