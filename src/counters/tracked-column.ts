import type { AppliedColumn } from './apply.ts';
import type { CounterMode, TrackedColumn } from './model.ts';
import { Field, type Records } from './store/records.ts';
import type { AlignedColumn } from './store/state.ts';

/** What a column shows after an observation. Rows that found no room show the device's value. */
export function trackedColumnOf(
  aligned: AlignedColumn,
  applied: AppliedColumn,
  untrackedSince: number,
): TrackedColumn {
  const { observed, whole } = aligned;
  const corrected = new CorrectedColumn(aligned, applied);
  if (observed === whole) return corrected;
  let tracked = 0;
  const slots = whole.rows.map((row) => (observed.rows[tracked] === row ? tracked++ : undefined));
  const spread = (kept: readonly number[], untracked: readonly number[]): number[] =>
    slots.map((slot, position) => (slot === undefined ? untracked[position] : kept[slot]) as number);
  return {
    discontinuities: corrected.discontinuities,
    values: (mode) => spread(corrected.values(mode), whole.values),
    startTimes: (mode) =>
      spread(
        corrected.startTimes(mode),
        slots.map(() => untrackedSince),
      ),
  };
}

class CorrectedColumn implements TrackedColumn {
  readonly discontinuities: readonly number[] | undefined;
  readonly #records: Records;
  readonly #stored: readonly number[];
  readonly #dipped: ReadonlyMap<number, number> | undefined;
  readonly #isCounter32: boolean;

  constructor({ column, observed }: AlignedColumn, { stored, dipped }: AppliedColumn) {
    this.discontinuities = column.discontinuities;
    this.#records = column.lend();
    this.#stored = stored;
    this.#dipped = dipped;
    this.#isCounter32 = observed.bits === 32;
  }

  values(mode: CounterMode): readonly number[] {
    const records = this.#records;
    const stored = this.#stored;
    const dipped = this.#dipped;
    if (mode === 'raw') return dipped ? stored.map((value, slot) => dipped.get(slot) ?? value) : stored;
    // `rebase` must not depend on the state, and a Counter64 needs no base for that.
    if (mode === 'rebase' && !this.#isCounter32) return stored;
    if (mode === 'extend' && records.common(Field.dip) === 0 && records.common(Field.offset) === 0)
      return stored;
    const values = stored.slice();
    for (let slot = 0; slot < values.length; slot++) {
      const extended =
        (stored[slot] as number) + records.get(Field.dip, slot) + records.get(Field.offset, slot);
      values[slot] = mode === 'rebase' ? extended - records.get(Field.base, slot) : extended;
    }
    return values;
  }

  startTimes(mode: CounterMode): readonly number[] {
    const isRebased = mode === 'rebase' && this.#isCounter32;
    const field = mode === 'raw' ? Field.rawStartTime : isRebased ? Field.rebaseStartTime : Field.startTime;
    return this.#records.list(field, this.#stored.length);
  }
}
