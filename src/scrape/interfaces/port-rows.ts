/** Holds one module's columns to the rows of the chosen ports, and asks for no more where that saves requests. */
import { isOfIfTables } from '../../common/if-mib.ts';
import { Column } from '../../metrics/column.ts';
import type { Fetch } from '../../plan/model.ts';
import { instanceFetches } from '../../plan/modules/fetches.ts';
import type { Answer, Cell } from '../../snmp/model.ts';
import type { Answers } from '../answers/answers.ts';
import type { ColumnOf, PortColumn, PortModule } from './port-module.ts';
import type { Ports } from './ports.ts';

/**
 * By OID, how many rows a column had when it was last walked. It shapes requests, and never stands in for a value.
 * With 0 the column is walked, and with `Infinity` it is not.
 */
export type ColumnLengths = Map<string, number>;

export interface PortContext {
  readonly ports: Ports;
  readonly answers: Answers;
  readonly lengths: ColumnLengths;
  readonly isV1: boolean;
}

/** A GET names each of its values, and this many fit in one frame. */
const VALUES_IN_A_GET = 50;
/** A value costs the device and us more in a GET than in a walk, so the GETs must be clearly fewer. */
const LEAST_SAVING = 0.2;

export class PortRows {
  readonly #columns: PortModule['columns'];
  readonly #context: PortContext;
  readonly #fetches = new Map<string, readonly Fetch[]>();
  /** Set once the columns that the stand-ins stand in for have been read. */
  #read: ColumnOf | undefined;

  constructor(columns: PortModule['columns'], context: PortContext) {
    this.#columns = columns;
    this.#context = context;
  }

  get portAnswers(): readonly Answer[] {
    return this.#context.ports.answers;
  }

  /** In place of `planned`. A stand-in has none until it is known where it is needed. */
  fetchesOf(oid: string, planned: readonly Fetch[]): readonly Fetch[] {
    const column = this.#columns.get(oid);
    if (column === undefined) return planned;
    const known = this.#fetches.get(oid);
    const rows = known === undefined ? this.#wanted(column) : undefined;
    if (rows === undefined) return known ?? [];
    const [walk] = planned;
    const isWalk = planned.length === 1 && walk?.how === 'walk' && walk.oid === oid;
    const { ports, answers } = this.#context;
    const mayGet = isWalk && !column.portOf && ports.complete && !answers.of(walk).complete;
    const fetches = mayGet && this.#isGetCheaper(oid, rows) ? instanceFetches(oid, rows) : planned;
    this.#fetches.set(oid, fetches);
    return fetches;
  }

  /** Lets the stand-ins be fetched. */
  chooseStandIns(read: ColumnOf): void {
    this.#read = read;
  }

  /** The cells of what was fetched that are kept. */
  narrow(oid: string, fetchedOf: ColumnOf): Column {
    const fetched = fetchedOf(oid);
    const column = this.#columns.get(oid);
    if (column === undefined || fetched.cells.length === 0) return fetched;
    const { when, unless, portOf } = column;
    const { ports } = this.#context;
    const ifIndexOf = portOf?.(fetchedOf);
    const others = unless && fetchedOf(unless.oid);
    const kept: Cell[] = [];
    for (const cell of fetched.cells) {
      const ifIndex = ifIndexOf ? ifIndexOf(cell.index) : cell.index;
      if (ifIndex !== undefined) {
        if (!ports.isChosen(ifIndex) || (when === 'up' && !ports.isUp(ifIndex))) continue;
        const other = others?.cell(cell.index, kept.length);
        if (unless && (!fallsShort(other, unless.atLeast) || other?.value === cell.value)) continue;
      }
      kept.push(cell);
    }
    return new Column(kept, fetched.complete, fetched.readAt);
  }

  /** To be called when all has been fetched. */
  noteLengths(): void {
    const { ports, answers, lengths, isV1 } = this.#context;
    for (const [oid, fetches] of this.#fetches) {
      const [first] = fetches;
      if (first?.how === 'get') {
        // Some were absent, so a walk may be cheaper. The next one will tell.
        const found = fetches.filter((fetch) => answers.of(fetch).cells.length > 0).length;
        const isSparse = found < fetches.length && fetches.every((fetch) => answers.of(fetch).complete);
        if (isSparse && (isV1 || !lengths.has(oid))) lengths.set(oid, found);
      } else if (first?.oid === oid && ports.complete) {
        const { cells, complete } = answers.of(first);
        // A GET would miss a row that is no port's. A walk that does not end may hang on a port that is left out.
        if (!cells.every(({ index }) => ports.verdicts.has(index))) lengths.set(oid, 0);
        else if (complete) lengths.set(oid, cells.length);
        else if (lengths.get(oid) !== 0 || cells.length > 0) lengths.set(oid, Infinity);
      }
    }
  }

  #wanted({ when, unless }: PortColumn): readonly string[] | undefined {
    const { ports, lengths } = this.#context;
    const rows = when === 'up' ? ports.up : ports.chosen;
    if (unless === undefined) return rows;
    // A device that had no such column gets its stand-in with the rest of the row.
    if (this.#read === undefined) return lengths.get(unless.oid) === 0 ? rows : undefined;
    const others = this.#read(unless.oid);
    const lacking: string[] = [];
    for (const [at, ifIndex] of rows.entries())
      if (fallsShort(others.cell(ifIndex, at), unless.atLeast)) lacking.push(ifIndex);
    return lacking;
  }

  #isGetCheaper(oid: string, { length: wanted }: readonly string[]): boolean {
    const { ports, answers, lengths, isV1 } = this.#context;
    const all = ports.verdicts.size;
    const length = lengths.get(oid) ?? (isOfIfTables(oid) && !isV1 ? all : 0);
    // On SNMPv1, each instance that the device lacks costs a request.
    if (wanted === all || (isV1 && wanted > 0 && length < all)) return false;
    const walked = isV1 ? length : length * Math.min(1, VALUES_IN_A_GET / answers.options.maxValues);
    return wanted < (1 - LEAST_SAVING) * walked || (wanted === 0 && isOfIfTables(oid));
  }
}

function fallsShort(cell: Cell | undefined, atLeast: number): boolean {
  return cell === undefined || Number(cell.value) < atLeast;
}
