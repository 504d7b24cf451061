import type { AppliedColumn } from './apply.ts';
import type { CounterMode, TrackedColumn } from './model.ts';
import type { Records } from './store/records.ts';
import { Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

/** What a column shows after an observation. Rows that found no room show the device's value. */
export function viewOf(
  aligned: AlignedColumn,
  applied: AppliedColumn,
  untrackedSince: number,
): TrackedColumn {
  const { observed, whole } = aligned;
  const view = new ColumnView(aligned, applied);
  if (observed === whole) return view;
  let tracked = 0;
  const slots = whole.rows.map((row) => (observed.rows[tracked] === row ? tracked++ : undefined));
  return {
    discontinuities: view.discontinuities,
    value(position, mode): number {
      const slot = slots[position];
      return slot === undefined ? (whole.values[position] ?? Number.NaN) : view.value(slot, mode);
    },
    startTime(position, mode): number {
      const slot = slots[position];
      return slot === undefined ? untrackedSince : view.startTime(slot, mode);
    },
  };
}

class ColumnView implements TrackedColumn {
  readonly discontinuities: readonly number[] | undefined;
  readonly #records: Records;
  readonly #readings: readonly number[];
  readonly #dipped: ReadonlyMap<number, number> | undefined;
  readonly #isCounter32: boolean;

  constructor({ column, observed }: AlignedColumn, { readings, dipped }: AppliedColumn) {
    this.discontinuities = column.discontinuities;
    this.#records = column.lend();
    this.#readings = readings;
    this.#dipped = dipped;
    this.#isCounter32 = observed.bits === 32;
  }

  value(position: number, mode: CounterMode): number {
    const reading = this.#readings[position] ?? Number.NaN;
    if (mode === 'raw') return this.#dipped?.get(position) ?? reading;
    // `rebase` must not depend on the state, and a Counter64 needs no base for that.
    if (mode === 'rebase' && !this.#isCounter32) return reading;
    const series = new Series(this.#records, position);
    return reading + series.dip + series.offset - (mode === 'rebase' ? series.base : 0);
  }

  startTime(position: number, mode: CounterMode): number {
    const series = new Series(this.#records, position);
    if (mode === 'raw') return series.rawStartTime;
    return mode === 'rebase' && this.#isCounter32 ? series.rebaseStartTime : series.startTime;
  }
}
