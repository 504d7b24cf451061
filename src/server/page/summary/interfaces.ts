/** One table of a device's interfaces, joined from ifTable, ifXTable and its neighbours. */
import { groupBy } from '../../../common/group-by.ts';
import type { Fault } from '../../../faults/model.ts';
import { LabelSet } from '../../../metrics/label-set.ts';
import type { Link } from '../../../topology/model.ts';
import type { Query, Table, TableCell, TableColumn } from '../model.ts';
import { type Line, tableOf } from './lines.ts';

/** A row's cells, by the names of their columns. */
type Cells = Readonly<Record<string, TableCell | undefined>>;
/** The name of a port, and what it leads to. */
type Heard = readonly [port: TableCell | undefined, neighbor: string];

const COLUMNS: readonly TableColumn[] = [
  { name: 'Port', kind: 'label' },
  { name: 'In', kind: 'counter', unit: 'octets' },
  { name: 'Out', kind: 'counter', unit: 'octets' },
  { name: 'Errors', kind: 'counter', help: 'Received and sent' },
  { name: 'Discards', kind: 'counter', help: 'Received and sent' },
  { name: 'Description', kind: 'text', help: 'ifAlias' },
  { name: 'Neighbour', kind: 'text', help: 'With its port' },
  { name: 'Speed', kind: 'gauge', unit: 'bit/s' },
  { name: 'Type', kind: 'text' },
  { name: 'MTU', kind: 'gauge' },
];

/** Those that are up come before those that are unused. */
export function interfaceTable(
  tables: readonly Table[],
  faults: readonly Fault[],
  links: readonly Link[],
  queryOf: (target: string) => Partial<Query>,
): Table[] {
  const faultsAt = groupBy(
    faults.filter(({ severity }) => severity !== 'note'),
    ({ labels }) => new LabelSet(labels).get('ifIndex'),
  );
  const [linksAt, neighbors] = [groupBy(links, ({ from }) => from.ifIndex), neighborsOf(tables)];
  const rows = rowsOf(tables, 'ifIndex', /^if(OperStatus|(HC)?InOctets|HighSpeed)$/);
  const ports = [...groupBy(rows, ({ ifIndex }) => String(ifIndex))].sort(
    ([a], [b]) => Number(a) - Number(b),
  );
  const taken = new Set<string>();
  const lines = ports.map(([ifIndex, parts]): Line => {
    const port: Cells = Object.assign({}, ...parts);
    const { ifName, ifDescr, ifAlias, ifAdminStatus, ifOperStatus } = port;
    const name = String(ifName || ifDescr || ifIndex);
    // A row's rates go by its name.
    const isTaken = taken.has(name);
    taken.add(name);
    const far = linksAt.get(ifIndex)?.[0].to;
    const heard = [ifName, ifDescr, ifAlias].map((each) => each && neighbors.get(each)).find(Boolean) || [];
    return {
      status: ifAdminStatus === 'down' ? 'disabled' : ifOperStatus?.toString(),
      faults: faultsAt.get(ifIndex) ?? [],
      cells: {
        Port: isTaken ? `${name} (${ifIndex})` : name,
        In: port.ifHCInOctets ?? port.ifInOctets,
        Out: port.ifHCOutOctets ?? port.ifOutOctets,
        Errors: sum(port.ifInErrors, port.ifOutErrors),
        Discards: sum(port.ifInDiscards, port.ifOutDiscards),
        Description: ifAlias,
        Neighbour: far
          ? { text: withPort(far.target, far.ifName), link: { ...queryOf(far.target), ports: far.ifName } }
          : [...new Set(heard.map(([, neighbor]) => neighbor))].join(', '),
        Speed: Number(port.ifHighSpeed) * 1e6 || Number(port.ifSpeed) || undefined,
        Type: port.ifType,
        MTU: port.ifMtu,
      },
    };
  });
  lines.sort((a, b) => Number(a.status !== 'up') - Number(b.status !== 'up'));
  return tableOf('Interfaces', COLUMNS, lines);
}

/** From the module `neighbors`, or else from `lldp`, which numbers ports in its own way. So they go by name. */
function neighborsOf(tables: readonly Table[]): Map<Heard[0], Heard[]> {
  const heard = rowsOf(tables, 'ifName', /^neighbor_(name|id)$/).map(
    (row): Heard => [row.ifName, withPort(row.neighbor_name || row.neighbor_id, row.neighbor_port)],
  );
  const byLldp = rowsOf(tables, 'lldpRemSysName', /^lldpRem/).flatMap((row) =>
    [row.lldpLocPortId, row.lldpLocPortDesc].map(
      (port): Heard => [port, withPort(row.lldpRemSysName || row.lldpRemChassisId, row.lldpRemPortId)],
    ),
  );
  return groupBy(heard.length > 0 ? heard : byLldp, ([port]) => port);
}

function withPort(name: TableCell | undefined, port: TableCell | undefined): string {
  return [name, port].filter(Boolean).join(' · ');
}

/** The rows of each table that has the column `key`, and one that matches `other`. */
function rowsOf(tables: readonly Table[], key: string, other: RegExp): Cells[] {
  return tables.flatMap(({ columns, rows }) => {
    const names = columns.map(({ name }) => name);
    if (!names.includes(key) || !names.some((name) => other.test(name))) return [];
    return rows.map((cells) =>
      Object.fromEntries(names.flatMap((name, at) => (cells[at] === null ? [] : [[name, cells[at]]]))),
    );
  });
}

function sum(...cells: (TableCell | undefined)[]): number | undefined {
  const numbers = cells.filter((cell) => typeof cell === 'number');
  return numbers.length > 0 ? numbers.reduce((a, b) => a + b) : undefined;
}
