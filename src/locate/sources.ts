/** The tables that know of hosts. */

/** A column with the same index as the table, and its values that void a row. */
export type Status = readonly [column: string, ...voiding: number[]];

/** Its values are MAC addresses. Its index is an ifIndex, one of the `prefixes`, and that many octets of an IP address. */
export interface ArpTable {
  readonly column: string;
  readonly prefixes: Readonly<Record<string, 4 | 16>>;
  readonly status?: Status;
}

export const ARP_TABLES: readonly ArpTable[] = [
  // ipNetToMediaTable, ipNetToPhysicalTable and ipv6NetToMediaTable. A type of 2 is invalid.
  { column: '1.3.6.1.2.1.4.22.1.2', prefixes: { '': 4 }, status: ['1.3.6.1.2.1.4.22.1.4', 2] },
  {
    column: '1.3.6.1.2.1.4.35.1.4',
    prefixes: { '1.4.': 4, '2.16.': 16, '4.20.': 16 },
    status: ['1.3.6.1.2.1.4.35.1.6', 2],
  },
  { column: '1.3.6.1.2.1.55.1.12.1.2', prefixes: { '': 16 } },
];

export interface StationTable {
  readonly column: string;
  /** The MAC address is the whole index, or follows one number in it, or else is the value, and the index is the port. */
  readonly macIs: 'index' | 'index in a group' | 'last source';
  /** On a hub, `column` has the slot, and this has the port. */
  readonly portColumn?: string;
  /** For a last source: the port's name, from the index. */
  readonly portOf?: (index: string) => string;
  readonly status?: Status;
  /** Its values are bridge ports. */
  readonly isBridge?: boolean;
  /** Each VLAN has its own copy, which the community `public@20` or the context `vlan-20` selects. */
  readonly isForEachVlan?: boolean;
}

/** dot1dTpFdbTable. A status of 2 is invalid, and 4 is the bridge's own address. */
const BRIDGE: StationTable = {
  column: '1.3.6.1.2.1.17.4.3.1.2',
  macIs: 'index',
  status: ['1.3.6.1.2.1.17.4.3.1.3', 2, 4],
  isBridge: true,
};
const SYNOPTICS = '1.3.6.1.4.1.45.1';

/** The first that has the address counts. */
export const STATION_TABLES: readonly StationTable[] = [
  // dot1qTpFdbTable, whose groups are filtering databases.
  {
    column: '1.3.6.1.2.1.17.7.1.2.2.1.2',
    macIs: 'index in a group',
    status: ['1.3.6.1.2.1.17.7.1.2.2.1.3', 2, 4],
    isBridge: true,
  },
  { ...BRIDGE, isForEachVlan: true },
  BRIDGE,
  // s3EnetFindNodesTable and s5CmFNodeTable.
  { column: `${SYNOPTICS}.3.2.5.3.1.2`, macIs: 'index', portColumn: `${SYNOPTICS}.3.2.5.3.1.3` },
  { column: `${SYNOPTICS}.6.5.1.2.1.3`, macIs: 'index in a group', portColumn: `${SYNOPTICS}.6.5.1.2.1.4` },
  // rptrAddrTrackNewLastSrcAddress, rptrAddrTrackLastSourceAddress and s3EnetPortLastSrcAddr.
  { column: '1.3.6.1.2.1.22.3.3.1.1.5', macIs: 'last source' },
  { column: '1.3.6.1.2.1.22.3.3.1.1.3', macIs: 'last source' },
  { column: `${SYNOPTICS}.3.2.10.1.1.8`, macIs: 'last source', portOf: (index) => index.replace('.', '/') },
  // s5EnPStatLastSourceAddr. Its index has a digit for the kind, two for the board and three for the port.
  {
    column: `${SYNOPTICS}.6.6.2.2.1.4`,
    macIs: 'last source',
    portOf: (index) => `${Number(index.slice(1, 3))}/${Number(index.slice(3))}`,
  },
];

/** The VLANs that have their own copy of a table. Each pattern finds one in a row's `index=value`. */
export const VLAN_LISTS: readonly (readonly [column: string, vlan: RegExp])[] = [
  ['1.3.6.1.4.1.9.9.46.1.3.1.1.2', /\.(\d+)=1$/], // vtpVlanState is operational
  ['1.3.6.1.2.1.47.1.2.1.1.2', /=vlan(\d+)$/], // entLogicalDescr
];
/** Cisco keeps these for FDDI and Token Ring, and many of its switches do not answer for them. */
export const RESERVED_VLANS: readonly number[] = [1002, 1003, 1004, 1005];

/** By ifIndex, the LAG that a port is in: dot3adAggPortAttachedAggID and pagpGroupIfIndex. */
export const LAG_COLUMNS = ['1.2.840.10006.300.43.1.2.1.1.13', '1.3.6.1.4.1.9.9.98.1.1.1.1.8'];
export const IF_STACK_STATUS = '1.3.6.1.2.1.31.1.2.1.3';
export const IF_PHYS_ADDRESS = '1.3.6.1.2.1.2.2.1.6';
export const BASE_PORT_IF_INDEX = '1.3.6.1.2.1.17.1.4.1.2';
export const VLAN_FDB_ID = '1.3.6.1.2.1.17.7.1.4.2.1.3';
