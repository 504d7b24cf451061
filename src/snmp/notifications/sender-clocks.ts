/** SNMPv3's protection against old messages that are sent again (RFC 3414, 3.2, step 7). */

import { LRUCache } from 'lru-cache';
import type { Engine } from '../codec/message.ts';

const WINDOW_SECONDS = 150;
/** An engine that reaches this count is out of service. */
const LAST_BOOT = 2 ** 31 - 1;
const SENDERS_KEPT = 50_000;

interface SenderClock {
  readonly boots: number;
  /** The latest that it has sent. */
  readonly time: number;
}

/** An inform carries the receiver's clock. */
export function isInOwnWindow(claimed: Engine, own: Engine): boolean {
  return claimed.boots === own.boots && Math.abs(claimed.time - own.time) <= WINDOW_SECONDS;
}

/** A trap carries its sender's clock, which is learnt from the traps themselves. */
export class SenderClocks {
  readonly #clocks = new LRUCache<string, SenderClock>({ maxSize: SENDERS_KEPT, sizeCalculation: () => 1 });

  /** Only for a message whose digest is right. */
  isInWindow(ip: string, { id, boots, time }: Engine): boolean {
    if (boots === LAST_BOOT) return false;
    // Devices that were set up from one image share an engine ID, but not a clock.
    const key = `${ip} ${id.toString('hex')}`;
    const known = this.#clocks.get(key);
    if (known === undefined || boots > known.boots || (boots === known.boots && time > known.time)) {
      this.#clocks.set(key, { boots, time });
      return true;
    }
    // The window does not move on between traps, as many senders give the same time in each, often 0.
    return boots === known.boots && time >= known.time - WINDOW_SECONDS;
  }
}
