/** The ports on which one device has learned a MAC address. */
import { groupBy } from '../common/group-by.ts';
import { IF_MIB } from '../common/if-mib.ts';
import { toArcs } from '../common/oid.ts';
import { toText } from '../profiles/expressions/values.ts';
import type { Cell } from '../snmp/model.ts';
import { macIn } from './addresses.ts';
import type { Device, Reader } from './reader.ts';
import {
  BASE_PORT_IF_INDEX,
  IF_PHYS_ADDRESS,
  IF_STACK_STATUS,
  LAG_COLUMNS,
  RESERVED_VLANS,
  STATION_TABLES,
  type StationTable,
  VLAN_FDB_ID,
  VLAN_LISTS,
} from './sources.ts';

interface Station {
  readonly index: string;
  readonly mac: string;
  /** As the table gives it. */
  readonly port: string;
  readonly ifIndex?: string;
}

export interface Learned extends Station {
  readonly device: Device;
  readonly table: StationTable;
  readonly vlan?: number;
  readonly ifName?: string;
  /** The ifIndex of the port, and of those that it is made of. */
  readonly members: readonly string[];
  /** What a neighbour may call any of those, in lower case. */
  readonly names: readonly string[];
}

/** The other addresses that a device has on the port, and those that it has on other ports or as its own. */
export interface Company {
  readonly beside: ReadonlySet<string>;
  readonly elsewhere: ReadonlySet<string>;
}

/** After these in a row, a device is taken to refuse all. */
const MOST_SILENT_VLANS = 2;
/** A LAG's unit lies on its ports' units, and those on the ports. */
const STACK_DEPTH = 2;

export async function findLearned(device: Device, reader: Reader, mac: string): Promise<Learned[]> {
  const found: Learned[] = [];
  for (const table of STATION_TABLES) {
    let silences = 0;
    for (const vlan of table.isForEachVlan ? await listVlans(reader) : [undefined]) {
      const look = (own: Reader): Promise<Station[]> => lookUp(own, table, mac);
      const stations = await (vlan === undefined ? look(reader) : device.read(vlan, look));
      silences = stations === undefined ? silences + 1 : 0;
      if (silences === MOST_SILENT_VLANS) break;
      for (const station of stations ?? []) {
        const fdb = table.isBridge && table.macIs === 'index in a group' && station.index.split('.')[0];
        const port = await describePort(reader, table, station);
        found.push({ ...station, ...port, device, table, vlan: fdb ? await vlanOfFdb(reader, fdb) : vlan });
      }
    }
    if (found.length > 0) break;
  }
  return found;
}

/** For the ports of one device. It reads the whole table, or the VLAN's copy. */
export async function readCompany(reader: Reader, ports: readonly Learned[]): Promise<[Learned, Company][]> {
  const own = (await reader.walk(IF_PHYS_ADDRESS)).flatMap((cell) => macIn(cell) ?? []);
  const company: [Learned, Company][] = [];
  for (const [vlan, together] of groupBy(ports, ({ table, vlan }) =>
    table.isForEachVlan ? vlan : undefined,
  )) {
    const [{ device, table, mac }] = together;
    const list = async (from: Reader): Promise<Station[]> =>
      stationsOf(from, table, await from.walk(table.column));
    const stations = (await (vlan === undefined ? list(reader) : device.read(vlan, list))) ?? [];
    const where = (fits: (port: string) => boolean): string[] =>
      stations.flatMap((each) => (each.mac !== mac && fits(each.port) ? each.mac : []));
    for (const learned of together) {
      const beside = new Set(where((port) => port === learned.port));
      company.push([
        learned,
        { beside, elsewhere: new Set([...where((port) => port !== learned.port), ...own]) },
      ]);
    }
  }
  return company;
}

async function lookUp(reader: Reader, table: StationTable, mac: string): Promise<Station[]> {
  const { column, macIs, status, isBridge } = table;
  const key = Buffer.from(mac.replaceAll(':', ''), 'hex').join('.');
  const cells = await {
    index: () => reader.rows(column, [key]),
    'index in a group': () => reader.inEachGroup(column, key),
    'last source': () => reader.walk(column),
  }[macIs]();
  const stations = (await stationsOf(reader, table, cells)).filter((station) => station.mac === mac);
  const ports = isBridge
    ? await reader.rows(BASE_PORT_IF_INDEX, [...new Set(stations.map(({ port }) => port))])
    : [];
  return (await reader.withoutVoid(stations, status)).map((station) => ({
    ...station,
    ifIndex: ports.find(({ index, value }) => index === station.port && value !== 0)?.value.toString(),
  }));
}

async function stationsOf(
  reader: Reader,
  { macIs, portColumn, portOf }: StationTable,
  cells: Cell[],
): Promise<Station[]> {
  const inSlot = portColumn
    ? await reader.rows(
        portColumn,
        cells.map(({ index }) => index),
      )
    : [];
  const numbers = new Map(inSlot.map(({ index, value }) => [index, value]));
  return cells.flatMap(({ index, value }) => {
    const isLast = macIs === 'last source';
    const mac = macIn({ value: isLast ? value : Buffer.from(toArcs(index).slice(-6)) });
    const parts = isLast ? [portOf?.(index) ?? index] : portColumn ? [value, numbers.get(index)] : [value];
    // Port 0 is one that is not known.
    return mac !== undefined && parts.every(Boolean) ? { index, mac, port: parts.join('/') } : [];
  });
}

async function listVlans(reader: Reader): Promise<number[]> {
  for (const [column, pattern] of VLAN_LISTS) {
    const vlans = (await reader.walk(column)).map(({ index, value }) =>
      Number(pattern.exec(`${index}=${value}`)?.[1]),
    );
    const usable = vlans.filter((vlan) => vlan > 0 && !RESERVED_VLANS.includes(vlan));
    if (usable.length > 0) return [...new Set(usable)];
  }
  return [];
}

/** VLANs that share a database cannot be told apart. Some agents number the databases by VLAN, whatever they say. */
async function vlanOfFdb(reader: Reader, fdb: string): Promise<number | undefined> {
  const rows = (await reader.walk(VLAN_FDB_ID)).map(({ index, value }) => ({
    vlan: toArcs(index).at(-1),
    id: `${value}`,
  }));
  const [only, ...others] = new Set(rows.flatMap(({ vlan, id }) => (id === fdb ? [vlan] : [])));
  if (only !== undefined) return others.length === 0 ? only : undefined;
  const vlan = Number(fdb);
  return rows.some((row) => row.vlan === vlan) || (rows.length === 0 && vlan > 0 && vlan < 4095)
    ? vlan
    : undefined;
}

async function describePort(
  reader: Reader,
  { isBridge }: StationTable,
  { port, ifIndex: mapped }: Station,
): Promise<Pick<Learned, 'ifIndex' | 'ifName' | 'members' | 'names'>> {
  if (!isBridge) return { ifName: port, members: [], names: [port] };
  const namesOf = async (indexes: readonly string[]): Promise<string[]> =>
    [...(await reader.rows(IF_MIB.ifName, indexes)), ...(await reader.rows(IF_MIB.ifDescr, indexes))].flatMap(
      ({ value }) => (Buffer.isBuffer(value) && toText(value)) || [],
    );
  // Some agents give an ifIndex in place of a bridge port.
  const ifIndex = mapped ?? port;
  const [ifName] = await namesOf([ifIndex]);
  if (ifName === undefined && mapped === undefined) return { ifName: `Port ${port}`, members: [], names: [] };
  const members = new Set([ifIndex]);
  for (let depth = 0, upper = [ifIndex]; depth < STACK_DEPTH; depth++) {
    const layers = await Promise.all(upper.map((each) => reader.walk(IF_STACK_STATUS, each)));
    upper = layers.flat().flatMap(({ index }) => /\.([1-9]\d*)$/.exec(index)?.[1] ?? []);
    for (const lower of upper) members.add(lower);
  }
  for (const column of LAG_COLUMNS)
    for (const { index, value } of await reader.walk(column)) if (members.has(`${value}`)) members.add(index);
  const names = (await namesOf([...members])).map((name) => name.toLowerCase());
  return { ifIndex, ifName, members: [...members], names };
}
