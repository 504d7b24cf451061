/** The rate of errors on each port that has ever had one. */

interface Window {
  readonly startedAt: number;
  readonly errors: number;
  readonly packets: number;
  /** The rate of the window before, if it was too high. */
  readonly earlierRate?: number;
}

const WINDOW_MILLIS = 5 * 60_000;
const LEAST_PER_SECOND = 0.1;
const LEAST_PER_PACKET = 1e-4;
/** A few errors in the seconds between two probes are no rate yet. */
const LEAST_ERRORS = 10;
const MOST_PORTS = 256;

export class ErrorRates {
  #windows: Map<string, Window> | undefined;

  /** Errors a second, if that is over the bundled alerts' limits. With no count of packets, the rate alone decides. */
  excessOf(port: string, errors: number, packets: number, now: number): number | undefined {
    this.#windows ??= new Map();
    const window = this.#windows.get(port);
    if (window === undefined || errors < window.errors || packets < window.packets) {
      if (window !== undefined || this.#hasRoom(this.#windows, now))
        this.#windows.set(port, { startedAt: now, errors, packets });
      return undefined;
    }
    const [added, millis] = [errors - window.errors, now - window.startedAt];
    const rate = (added / millis) * 1000;
    const isHigh =
      millis > 0 &&
      added >= LEAST_ERRORS &&
      rate > LEAST_PER_SECOND &&
      added > LEAST_PER_PACKET * (packets - window.packets);
    if (millis < WINDOW_MILLIS) return isHigh ? rate : window.earlierRate;
    const earlierRate = isHigh ? rate : undefined;
    this.#windows.set(port, { startedAt: now, errors, packets, earlierRate });
    return earlierRate;
  }

  /** A port that has gone no longer renews its window, so it can make way. */
  #hasRoom(windows: Map<string, Window>, now: number): boolean {
    if (windows.size < MOST_PORTS) return true;
    for (const [port, { startedAt }] of windows)
      if (now - startedAt > 12 * WINDOW_MILLIS) return windows.delete(port);
    return false;
  }
}

export function perSecond(rate: number): string {
  return String(rate < 10 ? Number(rate.toFixed(1)) : Math.round(rate));
}
