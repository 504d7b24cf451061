/** A device of the demo fleet, written in its MIBs' own names. */
import type { Value } from '../../snmp/model.ts';

/** A number that changes with the seconds since the demo began. */
export type Curve = (seconds: number) => number;

/** A string is whatever the object's syntax asks for: text, an enumeration's word, an IP address or an OID. */
export type Fixed = number | string | Buffer;
export type Cell = Fixed | ((seconds: number) => Fixed | Value);
/** By an object's name, or by its OID where its MIB is not bundled. */
export type Cells = Readonly<Record<string, Cell>>;

/** Objects with one index; scalars have none. Their index columns are filled in, and other counters stay at 0. */
export interface Row {
  readonly index: readonly Fixed[];
  readonly cells: Cells;
}

export interface DemoTrap {
  readonly name: string;
  readonly rows: readonly Row[];
}

export interface DemoDevice {
  readonly name: string;
  readonly site: string;
  /** The MIB modules that it implements, beside the standard ones of any switch. */
  readonly mibs: readonly string[];
  readonly version: 1 | 2;
  /** The modules to scrape beside those that `auto` finds. */
  readonly furtherModules?: readonly string[];
  readonly rows: readonly Row[];
  /** What changes once the exporter has seen it work. What has never worked is only a note. */
  readonly failures?: readonly Row[];
  readonly traps?: readonly DemoTrap[];
}

export const scalars = (cells: Cells): Row => ({ index: [], cells });

export function row(index: Fixed | readonly Fixed[], cells: Cells): Row {
  return { index: [index].flat(), cells };
}

export function prefixed(prefix: string, cells: Cells): Cells {
  return Object.fromEntries(Object.entries(cells).map(([name, cell]) => [prefix + name, cell]));
}

/** Cells by their numbers below an OID. */
export const columns = (oid: string, cells: Cells): Cells => prefixed(`${oid}.`, cells);

/** From the block that RFC 7042 keeps for documentation. */
export const mac = (station: number): Buffer => Buffer.from([0x00, 0x00, 0x5e, 0x00, 0x53, station]);
