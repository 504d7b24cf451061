import { Counter, type Registry } from 'prom-client';

const MOST_SERIES = 20_000;
/** So that one sender cannot take every series. */
const MOST_SERIES_PER_SOURCE = 250;
const IDLE_MILLIS = 24 * 3_600_000;

interface TrapLabels {
  readonly source: string;
  readonly target?: string;
  readonly trap: string;
}

interface Series extends TrapLabels {
  readonly count: number;
  readonly countedAtMillis: number;
}

/** `snmp_traps_total`. A series stays until it has been idle for a day and another needs its place. */
export class TrapCounts {
  /** The longest idle first. */
  readonly #series = new Map<string, Series>();
  readonly #seriesPerSource = new Map<string, number>();

  constructor(registry: Registry) {
    const counter: Counter = new Counter({
      name: 'snmp_traps_total',
      help: 'Traps and informs received, by the sender, its target if it has one, and the name or OID of the trap.',
      labelNames: ['source', 'target', 'trap'],
      registers: [registry],
      collect: () => {
        counter.reset();
        for (const { source, target, trap, count } of this.#series.values())
          counter.inc({ source, ...(target !== undefined && { target }), trap }, count);
      },
    });
  }

  /** False when there is no room for its series. */
  add({ source, target, trap }: TrapLabels, nowMillis = performance.now()): boolean {
    const key = `${source} ${trap} ${target ?? ''}`;
    const count = this.#series.get(key)?.count ?? 0;
    if (count === 0) {
      if (!this.#hasRoom(source)) this.#forgetIdle(nowMillis);
      if (!this.#hasRoom(source)) return false;
      this.#changeSeriesCount(source, 1);
    }
    this.#series.delete(key);
    this.#series.set(key, { source, target, trap, count: count + 1, countedAtMillis: nowMillis });
    return true;
  }

  #hasRoom(source: string): boolean {
    return (
      this.#series.size < MOST_SERIES && (this.#seriesPerSource.get(source) ?? 0) < MOST_SERIES_PER_SOURCE
    );
  }

  #forgetIdle(nowMillis: number): void {
    for (const [key, { source, countedAtMillis }] of this.#series) {
      if (nowMillis - countedAtMillis < IDLE_MILLIS) return;
      this.#series.delete(key);
      this.#changeSeriesCount(source, -1);
    }
  }

  #changeSeriesCount(source: string, change: number): void {
    const count = (this.#seriesPerSource.get(source) ?? 0) + change;
    if (count === 0) this.#seriesPerSource.delete(source);
    else this.#seriesPerSource.set(source, count);
  }
}
