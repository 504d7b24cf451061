import type { Packet } from './model.ts';

/** Beyond this many delayed packets, more are lost, as they are when a device's queue is full. */
const MAX_DELAYED = 10_000;

/** Sends packets after their delays, and knows how many requests are waiting for a reply. */
export class ReplyQueue {
  readonly #timers = new Set<NodeJS.Timeout>();
  #waiting = 0;

  get waiting(): number {
    return this.#waiting;
  }

  /** The packets are those of one request, which waits until the first of them has left. */
  post(packets: readonly Packet[], send: (packet: Packet) => void): void {
    if (packets.length === 0 || this.#timers.size >= MAX_DELAYED) return;
    let answered = false;
    const deliver = (packet: Packet): void => {
      if (!answered) this.#waiting--;
      answered = true;
      send(packet);
    };
    this.#waiting++;
    for (const packet of packets) {
      if (packet.delayMillis > 0) this.#later(packet.delayMillis, () => deliver(packet));
      else deliver(packet);
    }
  }

  clear(): void {
    this.#waiting = 0;
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers.clear();
  }

  #later(delayMillis: number, action: () => void): void {
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      action();
    }, delayMillis);
    this.#timers.add(timer);
  }
}
