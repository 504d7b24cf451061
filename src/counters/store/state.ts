import { agentOf, type CounterColumn } from '../model.ts';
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
  /** The devices of each agent, one for each auth. */
  readonly #agents = new Map<string, DeviceState[]>();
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

  /** The same agent under other auths, the one read last coming first. */
  othersOf(device: DeviceState): DeviceState[] {
    const others = this.#agents.get(agentOf(device.name))?.filter((other) => other !== device) ?? [];
    return others.sort((b, a) => (a.facts.uptime?.finishedAt ?? 0) - (b.facts.uptime?.finishedAt ?? 0));
  }

  *columns(): Generator<SeriesBlock> {
    for (const device of this.#devices.values()) yield* device.columns.values();
  }

  /** A full state turns new series away: evicting one that has wrapped would make it spike. */
  align(device: DeviceState, whole: CounterColumn): AlignedColumn {
    const column = device.columns.get(whole.object) ?? new SeriesBlock(device, whole.object);
    if (column.hasRows(whole.rows)) return { column, observed: whole, whole };
    const inherits = whole.hasLabelledRows === true && isFirstByLabels(column, whole.rows);
    const fits = this.#fitting(column, whole.rows);
    const observed = fits.includes(false) ? partOf(whole, fits) : whole;
    if (!column.hasRows(observed.rows)) this.#resize(column, () => column.arrange(observed.rows));
    if (inherits) inheritFromIndexes(column, observed);
    return { column, observed, whole };
  }

  /** Saved series are taken even beyond a bound that has since been lowered, for the same reason. */
  restore(saved: SavedSeries): void {
    const device = this.device(saved.device);
    device.facts = saved.facts;
    const column = device.columns.get(saved.object) ?? new SeriesBlock(device, saved.object);
    const wasByIndex = column.size === 0 || column.loadedByIndexAt !== 0;
    this.#resize(column, () => column.unpack(saved));
    const isByIndex = wasByIndex && !saved.rows.some((row) => row.startsWith('{'));
    column.loadedByIndexAt = isByIndex ? saved.facts.boot : 0;
  }

  expire(cutoff: number): void {
    for (const column of this.columns()) {
      this.#resize(column, () => column.expire(cutoff));
      column.compact();
    }
  }

  #fitting(column: SeriesBlock, rows: readonly string[]): boolean[] {
    let room = this.#maxSeries - this.#seriesCount;
    return rows.map((row, at) => column.find(row, at) !== undefined || room-- > 0);
  }

  #resize(column: SeriesBlock, change: () => void): void {
    const before = column.size;
    change();
    if (column.size === before) return;
    this.#seriesCount += column.size - before;
    const { device } = column;
    if (column.size > 0) device.columns.set(column.object, column);
    else device.columns.delete(column.object);
    if (device.columns.size > 0 !== this.#devices.has(device.name)) this.#list(device);
  }

  /** Adds a device that has series, and removes one that has none. */
  #list(device: DeviceState): void {
    const isListed = device.columns.size > 0;
    const auths = isListed ? [...this.othersOf(device), device] : this.othersOf(device);
    if (isListed) this.#devices.set(device.name, device);
    else this.#devices.delete(device.name);
    if (auths.length > 0) this.#agents.set(agentOf(device.name), auths);
    else this.#agents.delete(agentOf(device.name));
  }
}

function partOf(whole: CounterColumn, kept: readonly boolean[]): CounterColumn {
  const { port, rowKeyOf, labels } = whole;
  const positions = [...whole.rows.keys()].filter((at) => kept[at]);
  return {
    ...whole,
    rows: whole.rows.filter((_, at) => kept[at]),
    values: whole.values.filter((_, at) => kept[at]),
    rowKeyOf: rowKeyOf && ((at) => rowKeyOf(positions[at] ?? at)),
    labels: labels && { ...labels, textOf: (at) => labels.textOf(positions[at] ?? at) },
    port: port && { ...port, limitsOf: (at) => port.limitsOf(positions[at] ?? at) },
  };
}

/** The first release saved every row by its index. A restart of the agent since then may have renumbered them. */
function isFirstByLabels(column: SeriesBlock, rows: readonly string[]): boolean {
  return (
    column.loadedByIndexAt === column.device.facts.boot &&
    rows.every((row, at) => column.find(row, at) === undefined)
  );
}

function inheritFromIndexes(column: SeriesBlock, { rows, rowKeyOf }: CounterColumn): void {
  for (const [slot, row] of rows.entries()) {
    const from = column.find(rowKeyOf?.(slot) ?? row, slot);
    if (from !== undefined) column.edit(slot).copyFrom(from);
  }
}
