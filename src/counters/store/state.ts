import type { CounterColumn } from '../model.ts';
import { type DeviceFacts, type DeviceState, newDevice } from './device-state.ts';
import { type PackedSeries, SeriesBlock } from './series-block.ts';

/** Some series of one column, as they are saved. */
export interface SavedSeries extends PackedSeries {
  readonly device: string;
  readonly facts: DeviceFacts;
  readonly object: string;
}

/** An observed column beside its state: the slot of each row is its position in `observed`. */
export interface AlignedColumn {
  readonly column: SeriesBlock;
  /** The rows that there is room for. */
  readonly observed: CounterColumn;
  /** Everything that was read; the same object as `observed` unless the state is full. */
  readonly whole: CounterColumn;
}

/** Every series in memory, within a bound. Columns and devices are listed only while they have series. */
export class CounterState {
  readonly #devices = new Map<string, DeviceState>();
  readonly #maxSeries: number;
  #seriesCount = 0;

  constructor(maxSeries: number) {
    this.#maxSeries = maxSeries;
  }

  get seriesCount(): number {
    return this.#seriesCount;
  }

  get deviceCount(): number {
    return this.#devices.size;
  }

  device(name: string): DeviceState {
    return this.#devices.get(name) ?? newDevice(name);
  }

  *columns(): Generator<SeriesBlock> {
    for (const device of this.#devices.values()) yield* device.columns.values();
  }

  /** A full state turns new series away: evicting one that has wrapped would make it spike. */
  align(device: DeviceState, whole: CounterColumn): AlignedColumn {
    const column = device.columns.get(whole.object) ?? new SeriesBlock(device, whole.object);
    if (column.startsWith(whole.rows)) return { column, observed: whole, whole };
    const fits = this.#fitting(column, whole.rows);
    const observed = fits.includes(false)
      ? {
          ...whole,
          rows: whole.rows.filter((_, at) => fits[at]),
          values: whole.values.filter((_, at) => fits[at]),
        }
      : whole;
    if (!column.startsWith(observed.rows)) this.#resize(column, () => column.arrange(observed.rows));
    return { column, observed, whole };
  }

  /** Saved series are taken even beyond a bound that has since been lowered, for the same reason. */
  restore(saved: SavedSeries): void {
    const device = this.device(saved.device);
    device.facts = saved.facts;
    const column = device.columns.get(saved.object) ?? new SeriesBlock(device, saved.object);
    this.#resize(column, () => column.unpack(saved));
  }

  expire(cutoff: number): void {
    for (const column of this.columns()) {
      this.#resize(column, () => column.expire(cutoff));
      column.dropIndex();
    }
  }

  #fitting(column: SeriesBlock, rows: readonly string[]): boolean[] {
    let room = this.#maxSeries - this.#seriesCount;
    return rows.map((row, at) => column.slotOf(row, at) !== undefined || room-- > 0);
  }

  #resize(column: SeriesBlock, change: () => void): void {
    const before = column.rows.length;
    change();
    if (column.rows.length === before) return;
    this.#seriesCount += column.rows.length - before;
    const { device } = column;
    if (column.rows.length > 0) device.columns.set(column.object, column);
    else device.columns.delete(column.object);
    if (device.columns.size > 0) this.#devices.set(device.name, device);
    else this.#devices.delete(device.name);
  }
}
