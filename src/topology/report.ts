/** Reads a scrape's series into a report for the graph. The metrics are those of profiles/kinds. */
import { groupBy } from '../common/group-by.ts';
import { parseNetwork } from '../common/ip-range.ts';
import { type MetricRows, metricRowsOf } from '../faults/series.ts';
import type { Family } from '../metrics/model.ts';
import { addressKeyOf, hostOf, isFactoryName, macKeyOf } from './keys.ts';
import type { Identity, Interface, Neighbor, NeighborTable, OwnAddress, Port } from './model.ts';
import { portKeyOf } from './sightings.ts';

export const NEIGHBORS = 'neighbors';
export const ROUTING = 'routing';

/** A scrape of a device that answered. */
export interface Scrape {
  readonly target: string;
  /** Resolved, with its port. */
  readonly endpoint: string;
  readonly sysName?: string;
  readonly startedAt: number;
  /** Whether each module of profiles was read whole, by its `profiles`. */
  readonly modules: ReadonlyMap<string, boolean>;
  /** With the internal ones. */
  readonly families: readonly Family[];
  /** Whether the target's `interfaces` leave the port out. It then has no series and no faults. */
  readonly isLeftOut?: (port: Port) => boolean;
  /** The vendors that the profiles name, in lower case. */
  readonly makers: ReadonlySet<string>;
  readonly forgetAfterMillis: number;
}

/** A session with a router, whether or not it is up or next door. */
export interface Session extends Neighbor {
  readonly isUp: boolean;
}

/** A series' labels, and its `value`. */
type Row = Partial<Record<string, string>>;

const MOST_ADDRESSES = 4000;
const MOST_IDS = 256;
/** A host takes its chassis ID from one of its first interfaces. */
const MOST_MACS = 4;
/** down, notPresent and lowerLayerDown (RFC 2863). */
const DOWN: readonly unknown[] = [2, 6, 7];

export function identityOf(scrape: Scrape): Identity {
  const { endpoint, sysName, modules, makers } = scrape;
  const named = sysName === undefined ? {} : { sysName, hasFactoryName: isFactoryName(sysName, makers) };
  if (!modules.get(NEIGHBORS)) return { endpoint, ...named };
  const own = rowsOf(scrape, 'network_own_id_info');
  const ids = own
    .flatMap(({ protocol, id }) => (id === undefined ? [] : { protocol, id }))
    .slice(0, MOST_IDS);
  const virtual = new Set(rowsOf(scrape, 'gateway_info').map(({ address }) => address));
  const addresses = rowsOf(scrape, 'network_own_address_info').map(
    ({ address = '', prefix_length: length, ifIndex, ifName }): OwnAddress => ({
      address,
      prefixLength: Number(length) || undefined,
      isVirtual: virtual.has(address) || undefined,
      ifIndex,
      ifName,
    }),
  );
  const hasChassisId = ids.some(({ protocol }) => protocol === 'lldp');
  const macs = hasChassisId
    ? []
    : columnIn(scrape, 'ifPhysAddress')?.values.flatMap((text) => macKeyOf(`${text}`) ?? []);
  return {
    endpoint,
    ...named,
    role: own.find(({ role }) => role)?.role,
    ids,
    addresses: addresses.slice(0, MOST_ADDRESSES),
    ...(macs && { macs: [...new Set(macs)].slice(0, MOST_MACS) }),
  };
}

export function interfacesOf(scrape: Scrape): Interface[] | undefined {
  const column = columnIn(scrape, 'ifOperStatus');
  return column?.labels.map((labels, at) => {
    const ifDescr = labels.get('ifDescr') || undefined;
    const ifName = labels.get('ifName') || ifDescr;
    return { ifIndex: labels.get('ifIndex'), ifName, ifDescr, isDown: DOWN.includes(column.values[at]) };
  });
}

/** `addresses` are the device's own. */
export function tablesOf(
  scrape: Scrape,
  addresses: readonly OwnAddress[] = [],
  interfaces: readonly Interface[] = [],
): NeighborTable[] {
  const [cables, routers] = [NEIGHBORS, ROUTING].map((module) => scrape.modules.get(module));
  const tables: NeighborTable[] = [];
  if (cables !== undefined) tables.push({ layer: 2, neighbors: neighborsOf(scrape), isWhole: cables });
  if (routers !== undefined)
    tables.push({ layer: 3, neighbors: adjacenciesOf(scrape, addresses, interfaces), isWhole: routers });
  return tables;
}

export function sessionsOf(scrape: Scrape): Session[] {
  const keyOf = ({ neighbor, ifName }: Row): string => `${neighbor} ${ifName}`;
  const described = new Map(rowsOf(scrape, 'isis_adjacency_info').map((row) => [keyOf(row), row.address]));
  const each = (metric: string, protocol: string, read: (row: Row) => Partial<Neighbor>): Session[] =>
    rowsOf(scrape, metric).map((row) => ({
      layer: 3,
      protocol,
      ifName: row.ifName,
      isUp: row.value === '1',
      ...read(row),
    }));
  return [
    ...each('ospf_neighbor_up', 'ospf', ({ neighbor, address }) => ({ id: neighbor, address })),
    ...each('isis_adjacency_up', 'isis', (row) => ({ id: row.neighbor, address: described.get(keyOf(row)) })),
    ...each('bgp_peer_up', 'bgp', ({ peer }) => ({ address: peer })),
    ...each('bfd_session_up', 'bfd', ({ neighbor }) => ({ address: neighbor })),
  ];
}

function neighborsOf(scrape: Scrape): Neighbor[] {
  const roles = new Map(
    rowsOf(scrape, 'network_neighbor_role_info').map((row) => [row.neighbor_id, row.role]),
  );
  const neighbors = rowsOf(scrape, 'network_neighbor_info').map(
    (row): Neighbor => ({
      layer: 2,
      protocol: row.protocol ?? '',
      ifIndex: row.ifIndex,
      ifName: row.ifName,
      id: row.neighbor_id,
      name: row.neighbor_name,
      address: row.neighbor_address,
      remotePort: row.neighbor_port,
      role: roles.get(row.neighbor_id),
    }),
  );
  // A phone or an access point may say so in only one of its protocols.
  const alike = groupBy(neighbors, (each) => `${portKeyOf(each)} ${hostOf(each.name ?? each.id ?? '')}`);
  return [...alike.values()].flatMap((group) => {
    const { role } = group.find((each) => each.role === 'phone' || each.role === 'access_point') ?? {};
    return role === undefined ? group : group.map((each) => ({ ...each, role }));
  });
}

/** A BGP peer is next door if it is in one of the device's subnets. BFD only watches the others. */
function adjacenciesOf(
  scrape: Scrape,
  addresses: readonly OwnAddress[],
  interfaces: readonly Interface[],
): Neighbor[] {
  const sessions = sessionsOf(scrape).filter(({ isUp, protocol }) => isUp && protocol !== 'bfd');
  if (sessions.length === 0) return [];
  const subnetOf = subnetFinderOf(addresses);
  const byName = new Map<string | undefined, Port>(
    [...addresses, ...interfaces].map((port) => [port.ifName, port]),
  );
  return sessions.flatMap(({ layer, protocol, id, address, ifName: named }) => {
    const subnet = subnetOf(address);
    if (protocol === 'bgp' && subnet === undefined) return [];
    const { ifIndex, ifName = named } = (named === undefined ? subnet : byName.get(named)) ?? {};
    return { layer, protocol, ifIndex, ifName, id, address, role: 'router' };
  });
}

/** The narrowest subnet wins. */
function subnetFinderOf(addresses: readonly OwnAddress[]): (address: string | undefined) => Port | undefined {
  const startOf = (address: string, length: number | undefined): bigint | undefined => {
    const network = parseNetwork(`${address}/${length}`);
    return typeof network === 'string' ? undefined : network.first;
  };
  const byLength = [...groupBy(addresses, ({ prefixLength = 0 }) => prefixLength)]
    .filter(([length]) => length > 0)
    .sort(([a], [b]) => b - a)
    .map(([length, owns]) => ({
      length,
      byStart: new Map(owns.map((own) => [startOf(own.address, length), own])),
    }));
  return (address) => {
    if (address === undefined || addressKeyOf(address) === undefined) return undefined;
    for (const { length, byStart } of byLength) {
      const start = startOf(address, length);
      if (start !== undefined && byStart.has(start)) return byStart.get(start);
    }
    return undefined;
  };
}

function columnIn({ families }: Scrape, metric: string): MetricRows | undefined {
  const family = families.find(({ name }) => name === metric);
  return family && metricRowsOf(family);
}

function rowsOf({ families }: Scrape, metric: string): Row[] {
  const { labels = [], values = [] } = families.find(({ name }) => name === metric) ?? {};
  const rows: Row[] = [];
  for (const { pairs } of labels) {
    const row: Row = {};
    for (const [name, text] of pairs) row[name] = text;
    row.value = `${values[rows.length]}`;
    rows.push(row);
  }
  return rows;
}
