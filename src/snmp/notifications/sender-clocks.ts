/** SNMPv3's protection against old messages that are sent again (RFC 3414, 3.2, step 7). */

import { LRUCache } from 'lru-cache';
import type { Engine } from '../codec/message.ts';

const WINDOW_SECONDS = 150;
/** An engine that reaches this count is out of service. */
const LAST_BOOT = 2 ** 31 - 1;
/** Over less time than this, a clock in whole seconds shows no pace. */
const LEAST_PACE_SECONDS = 10;
const SENDERS_KEPT = 50_000;

interface EngineTime {
  readonly time: number;
  readonly seenAtMillis: number;
}

interface SenderClock {
  readonly boots: number;
  /** Of this boot. */
  readonly first: EngineTime;
  readonly latest: EngineTime;
}

/** An inform carries the receiver's clock. */
export function isInOwnWindow(claimed: Engine, own: Engine): boolean {
  return claimed.boots === own.boots && Math.abs(claimed.time - own.time) <= WINDOW_SECONDS;
}

/** A trap carries its sender's clock, which is learnt from the traps themselves. */
export class SenderClocks {
  readonly #clocks = new LRUCache<string, SenderClock>({ maxSize: SENDERS_KEPT, sizeCalculation: () => 1 });

  /** Only for a message whose digest is right. */
  isInWindow(ip: string, { id, boots, time }: Engine, nowMillis: number): boolean {
    if (boots === LAST_BOOT) return false;
    // Devices that were set up from one image share an engine ID, but not a clock.
    const key = `${ip} ${id.toString('hex')}`;
    const known = this.#clocks.get(key);
    const clock = { time, seenAtMillis: nowMillis };
    if (known === undefined || boots > known.boots) {
      this.#clocks.set(key, { boots, first: clock, latest: clock });
      return true;
    }
    if (boots < known.boots) return false;
    const { latest } = known;
    if (time > latest.time) {
      this.#clocks.set(key, { ...known, latest: clock });
      return true;
    }
    // Many senders give the same time in every trap, often 0.
    if (time === latest.time && !isRunning(known)) return true;
    return time >= latest.time + Math.floor((nowMillis - latest.seenAtMillis) / 1000) - WINDOW_SECONDS;
  }
}

/** Whether it has been seen to keep pace with our own clock. */
function isRunning({ first, latest }: SenderClock): boolean {
  const elapsed = (latest.seenAtMillis - first.seenAtMillis) / 1000;
  return elapsed >= LEAST_PACE_SECONDS && Math.abs(latest.time - first.time - elapsed) <= elapsed / 5;
}
