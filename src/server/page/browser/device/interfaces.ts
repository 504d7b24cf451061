/** One table of a device's interfaces, joined from ifTable, ifXTable and the LLDP neighbours. */
import type { Fault, TableCell, TableColumn } from '../../model.ts';
import type { History, LiveTable, Row, Sample } from '../tables/rates.ts';
import type { Tone } from '../widgets/tones.ts';

interface Value {
  readonly cell: TableCell;
  readonly history?: History;
  readonly tone?: Tone;
}

/** A row's values, by the names of their columns. */
type Values = Map<string, Value>;

const COLUMNS: readonly TableColumn[] = [
  { name: 'Port', kind: 'label' },
  { name: 'State', kind: 'word', help: 'ifOperStatus, or disabled if ifAdminStatus is down' },
  { name: 'In', kind: 'counter', unit: 'octets' },
  { name: 'Out', kind: 'counter', unit: 'octets' },
  { name: 'Errors', kind: 'counter', help: 'Received and sent' },
  { name: 'Discards', kind: 'counter', help: 'Received and sent' },
  { name: 'Description', kind: 'text', help: 'ifAlias' },
  { name: 'Neighbour', kind: 'text', help: 'From LLDP' },
  { name: 'Speed', kind: 'gauge', unit: 'bit/s' },
  { name: 'Type', kind: 'text' },
  { name: 'MTU', kind: 'gauge' },
];

const NONE: Value = { cell: null };

/** The interfaces with a fault come first, then those that are up. A column that no interface fills is left out. */
export function interfacesOf({ tables }: Sample, faults: readonly Fault[]): LiveTable | undefined {
  const ports = new Map<string, Values>();
  for (const values of rowsOf(tables, 'ifIndex', /^if(OperStatus|(HC)?InOctets|HighSpeed)$/)) {
    const ifIndex = textOf(values, 'ifIndex');
    ports.set(ifIndex, new Map([...(ports.get(ifIndex) ?? []), ...values]));
  }
  if (ports.size === 0) return undefined;
  const neighbours = neighboursOf(tables);
  const faultOf = (ifIndex: string): Fault | undefined =>
    faults.find((fault) => fault.ifIndex === ifIndex && fault.severity !== 'note');
  const rankOf = (ifIndex: string): number =>
    faultOf(ifIndex) ? 0 : ports.get(ifIndex)?.get('ifOperStatus')?.cell === 'up' ? 1 : 2;
  const all = [...ports]
    .sort(([a], [b]) => rankOf(a) - rankOf(b) || Number(a) - Number(b))
    .map(([ifIndex, values]) => lineOf(values, neighbours, faultOf(ifIndex)));
  const isFilled = (_: unknown, at: number): boolean =>
    all.some((line) => line[at]?.cell !== null && line[at]?.cell !== '');
  const filled = COLUMNS.map(isFilled);
  const rows = all.map((line): Row => {
    const kept = line.filter((_, at) => filled[at]);
    return {
      cells: kept.map(({ cell }) => cell),
      histories: kept.map(({ history }) => history),
      tones: kept.map(({ tone }) => tone),
    };
  });
  return { name: 'Interfaces', oid: '', columns: COLUMNS.filter((_, at) => filled[at]), rows };
}

/** In step with `COLUMNS`. */
function lineOf(values: Values, neighbours: ReadonlyMap<string, string>, fault?: Fault): Value[] {
  const of = (...names: string[]): Value => names.map((name) => values.get(name)).find(Boolean) ?? NONE;
  const text = (name: string): string => textOf(values, name);
  const state = text('ifAdminStatus') === 'down' ? 'disabled' : of('ifOperStatus').cell;
  const tone = fault && 'partial';
  const speed = Number(of('ifHighSpeed').cell) * 1e6 || Number(of('ifSpeed').cell) || null;
  return [
    { cell: text('ifName') || text('ifDescr') || text('ifIndex') },
    { cell: state, tone: state === 'up' ? undefined : tone },
    of('ifHCInOctets', 'ifInOctets'),
    of('ifHCOutOctets', 'ifOutOctets'),
    { ...sum(of('ifInErrors'), of('ifOutErrors')), tone: state === 'up' ? tone : undefined },
    sum(of('ifInDiscards'), of('ifOutDiscards')),
    { cell: text('ifAlias') },
    { cell: ['ifName', 'ifDescr', 'ifAlias'].map((name) => neighbours.get(text(name))).find(Boolean) ?? '' },
    { cell: speed },
    of('ifType'),
    of('ifMtu'),
  ];
}

/** LLDP numbers ports in its own way, so they are matched by name. */
function neighboursOf(tables: readonly LiveTable[]): Map<string, string> {
  const byPort = new Map<string, Set<string>>();
  const add = (port: string, name: string): void => {
    if (port && name) byPort.set(port, (byPort.get(port) ?? new Set<string>()).add(name));
  };
  for (const values of rowsOf(tables, 'lldpRemSysName', /^lldpRem/)) {
    const name = textOf(values, 'lldpRemSysName') || textOf(values, 'lldpRemChassisId');
    for (const port of [textOf(values, 'lldpLocPortId'), textOf(values, 'lldpLocPortDesc')]) add(port, name);
  }
  // Without the module lldp, as under `detail: essential`.
  for (const values of byPort.size === 0 ? rowsOf(tables, 'ifName', /^neighbor_name$/) : [])
    add(textOf(values, 'ifName'), textOf(values, 'neighbor_name') || textOf(values, 'neighbor_id'));
  return new Map([...byPort].map(([port, names]) => [port, [...names].join(', ')]));
}

/** The rows of each table that has the column `key`, and one that matches `other`. */
function rowsOf(tables: readonly LiveTable[], key: string, other: RegExp): Values[] {
  return tables
    .filter(
      ({ columns }) =>
        columns.some(({ name }) => name === key) && columns.some(({ name }) => other.test(name)),
    )
    .flatMap(({ columns, rows }) =>
      rows.map(({ cells, histories }) => {
        const values: Values = new Map();
        for (const [at, { name }] of columns.entries()) {
          const cell = cells[at] ?? null;
          if (cell !== null) values.set(name, { cell, history: histories[at] });
        }
        return values;
      }),
    );
}

function textOf(values: Values, name: string): string {
  return String(values.get(name)?.cell ?? '');
}

function sum(a: Value, b: Value): Value {
  if (typeof a.cell !== 'number') return b;
  if (typeof b.cell !== 'number') return a;
  const history = a.history?.map((rate, at, { length }) => rate + (b.history?.at(at - length) ?? 0));
  return { cell: a.cell + b.cell, history };
}
