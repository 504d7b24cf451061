/** The neighbour, bridge and ARP tables that each device has because of its place in the campus. */
import {
  CABLES,
  CORE,
  type End,
  HOST_VLAN,
  HOSTS,
  MEMBERS,
  OSPF_ADJACENCIES,
  type Protocol,
} from './campus.ts';
import { type Cells, columns, type DemoDevice, mac, prefixed, type Row, row, scalars } from './model.ts';

const CDP = '1.3.6.1.4.1.9.9.23.1';
const S5_TOPOLOGY = '1.3.6.1.4.1.45.1.6.13';
const LLDP_CAPABILITIES = { router: 0x08, switch: 0x20, host: 0x01 };
const CDP_CAPABILITIES = { router: 0x01, switch: 0x08, host: 0x10 };

const hostOf = (name: string): number => MEMBERS[name]?.host ?? 0;
const roleOf = (name: string): keyof typeof LLDP_CAPABILITIES => MEMBERS[name]?.role ?? 'host';
const addressOf = (name: string): string => `192.0.2.${hostOf(name)}`;
const octetsOf = (name: string): Buffer => Buffer.from([192, 0, 2, hostOf(name)]);
const slotAndPort = (port: string): number[] => port.split('/').map(Number);

/** A row that is there only while the device that it is `from` lives. */
export interface HeardRow extends Row {
  readonly from?: string;
}

export class CampusTables {
  readonly #devices: ReadonlyMap<string, DemoDevice>;

  constructor(devices: readonly DemoDevice[]) {
    this.#devices = new Map(devices.map((device) => [device.name, device]));
  }

  rowsOf(name: string): HeardRow[] {
    if (roleOf(name) === 'host') return [];
    const cables = endsOf(name, CABLES);
    const spoken = new Set(cables.flatMap(({ heardBy }) => heardBy));
    const own = [...spoken].flatMap((protocol) => this.#ownIds(name, protocol));
    const tables = { lldp: this.#lldp, cdp: this.#cdp, sonmp: this.#sonmp };
    const heard = cables.flatMap(({ near, far, heardBy }) =>
      heardBy
        .flatMap((protocol) => tables[protocol].call(this, near, far))
        .map((each) => ({ ...each, from: far[0] })),
    );
    const isBridge = roleOf(name) === 'switch' && spoken.has('lldp');
    return [...own, ...heard, ...this.#routing(name), ...(isBridge ? this.#bridge(name) : [])];
  }

  /** The interfaces that lead to this neighbour. */
  ifIndexesTo(name: string, neighbor: string): number[] {
    const ends = [...endsOf(name, CABLES), ...endsOf(name, OSPF_ADJACENCIES)];
    return ends.filter(({ far }) => far[0] === neighbor).map(({ near }) => this.#ifIndex(near));
  }

  #lldp(near: End, [name, port]: End): Row[] {
    const local = this.#ifIndex(near);
    const index = [4200 + local, local, 1];
    return [
      row(local, prefixed('lldpLocPort', { IdSubtype: 'interfaceName', Id: near[1], Desc: near[1] })),
      row(index, {
        ...prefixed('lldpRem', { ChassisIdSubtype: 'macAddress', ChassisId: this.#mac(name), SysName: name }),
        ...prefixed('lldpRemPort', { IdSubtype: 'interfaceName', Id: port, Desc: port }),
        lldpRemSysCapEnabled: Buffer.from([LLDP_CAPABILITIES[roleOf(name)]]),
      }),
      row([...index, 1, octetsOf(name)], { lldpRemManAddrIfSubtype: 'unknown' }),
    ];
  }

  #cdp(near: End, [name, port]: End): Row[] {
    const capabilities = Buffer.from([0, 0, 0, CDP_CAPABILITIES[roleOf(name)]]);
    const cells = { 3: 1, 4: octetsOf(name), 6: name, 7: port, 9: capabilities };
    return [row([this.#ifIndex(near), 1], columns(`${CDP}.2.1.1`, cells))]; // cdpCacheTable
  }

  /** A SynOptics 3000 has the older of the two tables. */
  #sonmp([own, ownPort]: End, [name, port]: End): Row[] {
    const index = [...slotAndPort(ownPort), addressOf(name)];
    if (this.#devices.get(own)?.mibs.includes('SYNOPTICS-ETHERNET-MIB'))
      return [row(index, { s3EnetTopNmmMacAddr: this.#mac(name) })];
    const [slot = 0, number = 0] = this.#ifIndex([name, port]) > 0 ? slotAndPort(port) : [];
    return [row([...index, slot * 256 + number], columns(`${S5_TOPOLOGY}.2.1.1`, { 5: this.#mac(name) }))];
  }

  #ownIds(name: string, protocol: Protocol): Row[] {
    if (protocol === 'sonmp') return this.#sonmp([name, '0/0'], [name, '0/0']);
    if (protocol === 'cdp') return [scalars({ [`${CDP}.3.4`]: name })]; // cdpGlobalDeviceId
    const SysCapEnabled = Buffer.from([LLDP_CAPABILITIES[roleOf(name)]]);
    const cells = {
      ChassisIdSubtype: 'macAddress',
      ChassisId: this.#mac(name),
      SysName: name,
      SysCapEnabled,
    };
    return [scalars(prefixed('lldpLoc', cells))];
  }

  #routing(name: string): HeardRow[] {
    return endsOf(name, OSPF_ADJACENCIES).flatMap(({ near, far, place, side }) => {
      const [ours, theirs] = [side, 1 - side].map((end) => `198.51.100.${4 * place + 5 + end}`) as [
        string,
        string,
      ];
      const neighbor = row([theirs, 0], { ospfNbrRtrId: addressOf(far[0]), ospfNbrState: 'full' });
      return [
        scalars({ ospfRouterId: addressOf(name) }),
        row(ours, { ipAdEntIfIndex: this.#ifIndex(near), ipAdEntNetMask: '255.255.255.252' }),
        { ...neighbor, from: far[0] },
      ];
    });
  }

  /** Bridge ports have the numbers of their interfaces. */
  #bridge(name: string): Row[] {
    const uplink = CABLES.find(([, far]) => far[0] === name)?.[1];
    const rootPort = uplink === undefined ? 0 : this.#bridgePort(uplink);
    const portTo = (end: End | undefined): number => {
      if (end === undefined) return rootPort;
      return end[0] === name
        ? this.#bridgePort(end)
        : portTo(CABLES.find(([, far]) => far[0] === end[0])?.[0]);
    };
    const learned = HOSTS.map((host) => ({ ...host, port: portTo(host.at) }));
    const ports = [
      ...learned.map(({ port }) => port),
      ...endsOf(name, CABLES).map(({ near }) => this.#bridgePort(near)),
    ];
    const vlanIndex = this.#ifIndex([name, `vlan${HOST_VLAN}`]);
    const arp = ({ host, station }: (typeof HOSTS)[number]): Row =>
      row(
        [vlanIndex, `192.0.2.${host}`],
        prefixed('ipNetToMedia', { PhysAddress: mac(station), Type: 'dynamic' }),
      );
    return [
      scalars({
        dot1dBaseBridgeAddress: this.#mac(name),
        dot1dStpDesignatedRoot: Buffer.concat([Buffer.from([0x10, 0]), this.#mac(CORE)]),
        ...prefixed('dot1dStp', { RootPort: rootPort, TopChanges: 14 }),
      }),
      ...ports.map((port) => row(port, { dot1dBasePortIfIndex: port, dot1dStpPortState: 'forwarding' })),
      row([0, HOST_VLAN], { dot1qVlanFdbId: HOST_VLAN }),
      ...learned.map(({ station, port }) =>
        row([HOST_VLAN, mac(station)], prefixed('dot1qTpFdb', { Port: port, Status: 'learned' })),
      ),
      ...(name === CORE ? HOSTS.map(arp) : []),
    ];
  }

  #bridgePort(end: End): number {
    const ifIndex = this.#ifIndex(end);
    const lag = this.#find(end[0], (cells, at) => at === ifIndex && 'dot3adAggPortAttachedAggID' in cells);
    return Number(lag?.cells.dot3adAggPortAttachedAggID ?? ifIndex);
  }

  /** 0 for a hub's port, which is no interface. */
  #ifIndex([name, port]: End): number {
    return Number(this.#find(name, ({ ifDescr }) => ifDescr === port)?.index[0] ?? 0);
  }

  #mac(name: string): Buffer {
    const first = this.#find(name, (cells) => 'ifPhysAddress' in cells)?.cells.ifPhysAddress;
    return Buffer.isBuffer(first) ? first : mac(MEMBERS[name]?.station ?? 0);
  }

  #find(name: string, fits: (cells: Cells, at: unknown) => boolean): Row | undefined {
    return this.#devices.get(name)?.rows.find(({ cells, index }) => fits(cells, index[0]));
  }
}

interface Joined {
  readonly near: End;
  readonly far: End;
  readonly heardBy: readonly Protocol[];
  /** Which pair of the list it is, and which of the two ends is the near one. */
  readonly place: number;
  readonly side: number;
}

/** The pairs that this device is part of, as it sees them. */
function endsOf(name: string, pairs: typeof CABLES): Joined[] {
  return pairs.flatMap(([a, b, ...heardBy], place) =>
    [
      { near: a, far: b, heardBy, place, side: 0 },
      { near: b, far: a, heardBy, place, side: 1 },
    ].filter(({ near }) => near[0] === name),
  );
}
