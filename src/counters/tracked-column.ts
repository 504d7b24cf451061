import type { CounterMode, TrackedColumn } from './model.ts';
import { Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

/** What a column shows after an observation. Rows that found no room show the device's value. */
export function viewOf(
  aligned: AlignedColumn,
  readings: readonly number[],
  untrackedSince: number,
): TrackedColumn {
  const { column, observed, whole } = aligned;
  const view = new ColumnView(column.lend(), readings, observed.bits);
  if (observed === whole) return view;
  let tracked = 0;
  const slots = whole.rows.map((row) => (observed.rows[tracked] === row ? tracked++ : undefined));
  return {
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
  readonly #data: DataView;
  readonly #readings: readonly number[];
  readonly #corrected: boolean;

  constructor(data: DataView, readings: readonly number[], bits: 32 | 64) {
    this.#data = data;
    this.#readings = readings;
    this.#corrected = bits === 32;
  }

  value(position: number, mode: CounterMode): number {
    const reading = this.#readings[position] ?? Number.NaN;
    if (mode === 'raw' || !this.#corrected) return reading;
    const series = new Series(this.#data, position);
    return reading + series.dip + series.offset - (mode === 'rebase' ? series.base : 0);
  }

  startTime(position: number, mode: CounterMode): number {
    const series = new Series(this.#data, position);
    if (mode === 'raw' || !this.#corrected) return series.rawStartTime;
    return mode === 'rebase' ? series.rebaseStartTime : series.startTime;
  }
}
