import type { Transport } from '../../snmp/transport/transport.ts';

/** A timer that fires late may make up for this much lost time, and no more. */
const CATCH_UP_MILLIS = 10;

/** Spaces packets evenly. All the sweeps of a process share one budget. */
export class PacketBudget {
  readonly gapMillis: number;
  /** Packets whose timeout is already running go before those that can wait. */
  readonly #urgent: (() => void)[] = [];
  readonly #waiting: (() => void)[] = [];
  readonly #onIdle: (() => void)[] = [];
  #nextAt = -Infinity;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;
  packets = 0;

  constructor(packetsPerSecond: number) {
    this.gapMillis = 1000 / packetsPerSecond;
  }

  /** Resolves when one packet may be sent. */
  take(): Promise<void> {
    return new Promise((resolve) => this.#enqueue(this.#waiting, resolve));
  }

  /** Resolves when no packet is waiting. */
  async idle(): Promise<void> {
    if (this.#timer !== undefined) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  /** The same transport, with each message held back until the budget allows it. */
  pace(transport: Transport): Transport {
    let isOpen = true;
    return {
      open: (listener) => transport.open(listener),
      send: (bytes, hearStrangers) =>
        this.#enqueue(this.#urgent, () => isOpen && transport.send(bytes, hearStrangers)),
      close: () => {
        isOpen = false;
        transport.close();
      },
    };
  }

  /** Lets every caller go at once. Abort their sweeps first, so that they send nothing. */
  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    this.#release();
  }

  #enqueue(queue: (() => void)[], send: () => void): void {
    queue.push(send);
    if (this.#timer === undefined) this.#release();
  }

  #release(): void {
    this.#timer = undefined;
    const now = performance.now();
    this.#nextAt = Math.max(this.#nextAt, now - CATCH_UP_MILLIS);
    while (this.#urgent.length + this.#waiting.length > 0) {
      if (this.#nextAt > now && !this.#closed) {
        this.#timer ??= setTimeout(() => this.#release(), Math.ceil(this.#nextAt - now));
        return;
      }
      this.#nextAt += this.gapMillis;
      this.packets++;
      (this.#urgent.shift() ?? this.#waiting.shift())?.();
    }
    for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}
