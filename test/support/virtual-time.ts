/** A clock that jumps to the next timer whenever nothing else is left to do. */

import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';

export class VirtualClock {
  #now = 0;
  #runners = [];
  readonly #timers = new Set();
  readonly #real = { setTimeout, clearTimeout };

  install() {
    this.#now = Math.ceil(performance.now());
    performance.now = () => this.#now;
    globalThis.setTimeout = (action, millis = 0) => {
      const timer = { action, at: this.#now + Math.max(1, millis), unref: () => timer };
      this.#timers.add(timer);
      return timer;
    };
    globalThis.clearTimeout = (timer) => this.#timers.delete(timer) || this.#real.clearTimeout(timer);
  }

  uninstall() {
    this.#timers.clear();
    delete performance.now;
    Object.assign(globalThis, this.#real);
  }

  async runUntil(promise) {
    const runner = { settled: false };
    const settle = () => Object.assign(runner, { settled: true });
    promise.then(settle, settle);
    this.#runners.push(runner);
    try {
      // Of several callers only one moves the clock, or it would move while work was still due.
      for (await setImmediate(); !runner.settled; await setImmediate()) {
        if (this.#runners[0] === runner && !this.#isWorkDue) this.#step();
      }
    } finally {
      this.#runners = this.#runners.filter((other) => other !== runner);
    }
    return promise;
  }

  /** Work that has given way to the event loop has an immediate waiting, as each of the other callers has. */
  get #isWorkDue() {
    const immediates = process.getActiveResourcesInfo().filter((kind) => kind === 'Immediate');
    return immediates.length >= this.#runners.length;
  }

  #step() {
    assert.ok(this.#timers.size > 0, 'it hangs: no timer is left that could end it');
    const next = [...this.#timers].reduce((first, timer) => (timer.at < first.at ? timer : first));
    this.#timers.delete(next);
    this.#now = next.at;
    next.action();
  }

  pass(millis) {
    return this.runUntil(new Promise((resolve) => setTimeout(resolve, millis)));
  }
}

/** For a suite: the clock is in force during each of its tests. */
export function virtualTime() {
  const clock = new VirtualClock();
  beforeEach(() => clock.install());
  afterEach(() => clock.uninstall());
  return clock;
}
