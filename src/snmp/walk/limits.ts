/** Learns how much a device can be asked at once, and tells that from a network that loses packets. */

import type { Question } from '../session/request-writer.ts';
import { AdaptiveLimit, REST_MILLIS } from './adaptive-limit.ts';

/** A failed trial proves little if packets are being lost, or if the error may be an object's own. */
const TRIALS_WHEN_IN_DOUBT = 3;
const MOST_EXCUSES = 5;

export interface Shape {
  readonly operation: Question['operation'];
  /** The values asked for. */
  readonly size: number;
  readonly repetitions: number;
}

type Amount = readonly [AdaptiveLimit, number];

export class Limits {
  /** Values in a GETBULK. At one, GETNEXT is used instead. */
  readonly bulk = new AdaptiveLimit();
  /** Rows in a GETBULK. */
  readonly repetitions = new AdaptiveLimit();
  /** OIDs in a GETBULK. */
  readonly columns = new AdaptiveLimit();
  /** OIDs in a GET or GETNEXT. */
  readonly names = new AdaptiveLimit();
  readonly all = [this.bulk, this.repetitions, this.columns, this.names];
  /** Silent attempts that were never resolved. The next request goes on from them. */
  misses: readonly Shape[] = [];
  /** Each plain loss excuses one later run of them, as chance brings far fewer runs than single losses. */
  #excuses = 1;
  #lossyUntil = 0;
  #serialUntil = 0;
  #trustedUntil = 0;

  /** Whether to keep to one request in flight. */
  get serial(): boolean {
    return performance.now() < this.#serialUntil;
  }

  /** Whether a request was lately answered only when it was sent again unchanged. */
  get lossy(): boolean {
    return performance.now() < this.#lossyUntil;
  }

  describe(configured: number): string {
    const most = ({ value }: AdaptiveLimit): number => Math.min(value, configured);
    const bulk = `${most(this.bulk)} values, ${most(this.columns)} columns and ${most(this.repetitions)} rows a`;
    return `${most(this.names)} OIDs a GET, ${this.bulk.value === 1 ? 'no' : bulk} GETBULK`;
  }

  timedOut(): void {
    this.#serialUntil = performance.now() + REST_MILLIS;
  }

  /** An object hangs the agent, and may be what failed the trials. Now that it is known, they are repeated. */
  foundHang(): void {
    if (performance.now() < this.#trustedUntil) return;
    this.#trustedUntil = performance.now() + REST_MILLIS;
    for (const limit of this.all) limit.doubt();
  }

  /** Whether the device has answered as large a request before. */
  isProven(shape: Shape): boolean {
    return this.#amountsIn(shape).every(([limit, amount]) => amount <= limit.proven);
  }

  answered(shape: Shape, configured: number): void {
    for (const [limit, amount] of this.#amountsIn(shape)) limit.worked(amount, configured);
  }

  /** The device answered `shape` after it had ignored `misses`. */
  ignored(misses: readonly Shape[], shape: Shape): void {
    const [first] = misses;
    const smallest = misses.findLast(({ size }) => size > shape.size);
    if (first === undefined) return;
    if (smallest === undefined) {
      this.#lossyUntil = performance.now() + REST_MILLIS;
      this.#excuses = Math.min(MOST_EXCUSES, this.#excuses + 1);
    } else if (this.isProven(first) && this.#excuses > 0) {
      this.#excuses--;
    } else {
      // Too large a request leaves some agents deaf for a while, so the smaller ones after it prove nothing.
      const [limit, amount] = this.#blame(first);
      const miss = limit.isTrial(amount) ? first : smallest;
      this.#lower(miss, 4, this.lossy ? TRIALS_WHEN_IN_DOUBT : 1);
    }
  }

  /** The device replied with tooBig, or with something else that a smaller request may avoid. */
  refused(shape: Shape, isTooBig: boolean): void {
    this.#lower(shape, 2, isTooBig ? 1 : TRIALS_WHEN_IN_DOUBT);
  }

  #lower(shape: Shape, divisor: number, trialsToConfirm: number): void {
    // A request that was already in flight when a limit fell has nothing new to teach.
    if (this.#amountsIn(shape).some(([limit, amount]) => amount > limit.value)) return;
    const [limit, amount] = this.#blame(shape);
    const proven = limit.proven < amount ? limit.proven : 1;
    limit.failed(amount, Math.max(proven, Math.floor(amount / divisor)), trialsToConfirm);
  }

  /** What was new about a request that failed, or else its size. */
  #blame(shape: Shape): Amount {
    const amounts = this.#amountsIn(shape);
    // One row of many columns may fail where many rows of one do not, which is all that snmpbulkwalk asks.
    if (shape.operation === 'GETBULK' && shape.repetitions === 1 && shape.size > this.columns.proven)
      return [this.columns, shape.size];
    return amounts.find(([limit, amount]) => amount > limit.proven) ?? amounts[0];
  }

  #amountsIn({ operation, size, repetitions }: Shape): [Amount, ...Amount[]] {
    const names: Amount = [this.names, size];
    if (operation === 'GET') return [names];
    // Each GETNEXT that works brings the next trial of GETBULK nearer.
    if (operation === 'GETNEXT') return [names, [this.bulk, 1]];
    return [
      [this.bulk, size],
      [this.repetitions, repetitions],
      [this.columns, size / repetitions],
    ];
  }
}
