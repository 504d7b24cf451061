import type { Cell, ReadTimes } from '../snmp/model.ts';

/** The values of one object that a scrape has. */
export class Column {
  static readonly ABSENT = new Column([], true);

  readonly cells: readonly Cell[];
  /** False when the device may hold more than arrived. */
  readonly complete: boolean;
  readonly readAt: ReadTimes | undefined;
  #byIndex: Map<string, Cell> | undefined;

  constructor(cells: readonly Cell[], complete: boolean, readAt?: ReadTimes) {
    this.readAt = readAt;
    this.cells = cells;
    this.complete = complete;
  }

  /** The cell is likely to be at `position`. */
  cell(index: string, position = 0): Cell | undefined {
    if (position < this.cells.length && this.cells[position]?.index === index) return this.cells[position];
    if (this.#byIndex === undefined) {
      this.#byIndex = new Map();
      for (const cell of this.cells) this.#byIndex.set(cell.index, cell);
    }
    return this.#byIndex.get(index);
  }

  number(index: string, position = 0): number | undefined {
    const value = this.cell(index, position)?.value;
    return typeof value === 'number' ? value : undefined;
  }

  /** For keeping. A cell's bytes are a view of the datagram that brought it, and a small copy's of a pool. */
  detached(): Column {
    const copy = (cell: Cell): Cell =>
      cell.type === 'octets' ? { ...cell, value: Buffer.from(new Uint8Array(cell.value).buffer) } : cell;
    return this.complete && this.cells.length === 0
      ? Column.ABSENT
      : new Column(this.cells.map(copy), this.complete);
  }

  /** Whether the row's value, if it has one, failed to arrive. */
  lacks(index: string): boolean {
    return !this.complete && this.cell(index) === undefined;
  }
}

/** One module's columns, by the OIDs of their objects. */
export interface Columns {
  get(oid: string): Column;
  /** An overflow count as it stood once all else had been read. */
  reread(oid: string): Column;
}
