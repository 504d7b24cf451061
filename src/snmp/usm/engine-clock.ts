import type { Engine } from '../codec/message.ts';

const TIME_WINDOW_SECONDS = 150;
const LATEST_ENGINE_TIME = 2 ** 31 - 1;

/** An agent's SNMPv3 engine as it last described itself, with a clock that runs on (RFC 3414, 2.3). */
export class EngineClock {
  readonly #engine: Engine;
  readonly #at = performance.now();

  constructor({ id, boots, time }: Engine, earlier?: EngineClock) {
    // A view would keep a whole datagram alive, and a pooled copy a whole pool.
    const known = earlier === undefined ? undefined : earlier.#engine.id;
    this.#engine = { id: known?.equals(id) ? known : Buffer.alloc(id.length, id), boots, time };
  }

  now(): Engine {
    const { id, boots, time } = this.#engine;
    const seconds = Math.floor((performance.now() - this.#at) / 1000);
    return { id, boots, time: Math.min(LATEST_ENGINE_TIME, time + seconds) };
  }
}

/** RFC 3414, 3.2, step 7b. */
export function isStale(reply: Engine, known: Engine): boolean {
  return reply.boots === known.boots
    ? reply.time < known.time - TIME_WINDOW_SECONDS
    : reply.boots < known.boots;
}
