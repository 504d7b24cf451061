import type { Question } from '../session/question.ts';
import { AdaptiveLimit } from './adaptive-limit.ts';

export interface Shape {
  readonly operation: Question['operation'];
  /** The values asked for. */
  readonly size: number;
  readonly repetitions: number;
}

export interface Sizes {
  /** Values in a GETBULK. At one, GETNEXT is used instead. */
  readonly bulkValues: number;
  /** Rows in a GETBULK. */
  readonly repetitions: number;
  /** OIDs in a GETBULK. */
  readonly columns: number;
  /** OIDs in a GET or GETNEXT. */
  readonly names: number;
}

type Amount = readonly [AdaptiveLimit, number];

/** The four ways in which a request can be too large for an agent, and which of them a failure points to. */
export class SizeLimits {
  readonly #bulk = new AdaptiveLimit();
  readonly #repetitions = new AdaptiveLimit();
  readonly #columns = new AdaptiveLimit();
  readonly #names = new AdaptiveLimit();
  readonly #all = [this.#bulk, this.#repetitions, this.#columns, this.#names];

  upTo(most: number): Sizes {
    return {
      bulkValues: Math.min(most, this.#bulk.value),
      repetitions: Math.min(most, this.#repetitions.value),
      columns: Math.min(most, this.#columns.value),
      names: Math.min(most, this.#names.value),
    };
  }

  /** What is confirmed to fail below the configured size, if anything. */
  shortfall(configured: number): 'getbulk' | 'size' | undefined {
    if (this.#bulk.value === 1 && this.#bulk.isConfirmed) return 'getbulk';
    for (const limit of this.#all) if (limit.value < configured && limit.isConfirmed) return 'size';
    return undefined;
  }

  /** Whether the agent has answered as large a request before. */
  isProven(shape: Shape): boolean {
    return this.#amountsIn(shape).every(([limit, amount]) => amount <= limit.proven);
  }

  isTrial(shape: Shape): boolean {
    const [limit, amount] = this.#blame(shape);
    return limit.isTrial(amount);
  }

  worked(shape: Shape, configured: number): void {
    for (const amount of this.#amountsIn(shape)) amount[0].worked(amount[1], configured);
  }

  failed(shape: Shape, divisor: number, trialsToConfirm: number): void {
    // A request that was already in flight when a limit fell has nothing new to teach.
    if (this.#amountsIn(shape).some(([limit, amount]) => amount > limit.value)) return;
    const [limit, amount] = this.#blame(shape);
    const proven = limit.proven < amount ? limit.proven : 1;
    limit.failed(amount, Math.max(proven, Math.floor(amount / divisor)), trialsToConfirm);
  }

  doubt(): void {
    for (const limit of this.#all) limit.doubt();
  }

  /** What was new about a request that failed, or else its size. */
  #blame(shape: Shape): Amount {
    const amounts = this.#amountsIn(shape);
    // One row of many columns may fail where many rows of one do not, which is all that snmpbulkwalk asks.
    if (shape.operation === 'GETBULK' && shape.repetitions === 1 && shape.size > this.#columns.proven)
      return [this.#columns, shape.size];
    return amounts.find(([limit, amount]) => amount > limit.proven) ?? amounts[0];
  }

  #amountsIn({ operation, size, repetitions }: Shape): [Amount, ...Amount[]] {
    const names: Amount = [this.#names, size];
    if (operation === 'GET') return [names];
    // Each GETNEXT that works brings the next trial of GETBULK nearer.
    if (operation === 'GETNEXT') return [names, [this.#bulk, 1]];
    return [
      [this.#bulk, size],
      [this.#repetitions, repetitions],
      [this.#columns, size / repetitions],
    ];
  }
}
