/** The system group, the interfaces, and other standard tables that several devices have. */
import { FRAME_BYTES, parts, scaled, type Traffic, traffic, uptimeTicks } from './curves.ts';
import { type Cell, columns, mac, prefixed, type Row, row, scalars } from './model.ts';

export interface Port {
  readonly name: string;
  readonly megabits: number;
  /** The port is down without it. */
  readonly traffic?: Traffic;
  /** How much it sends for each byte that it receives. */
  readonly outShare?: number;
  readonly type?: string;
  /** Only a port with an alias is in ifXTable, which old agents lack. */
  readonly alias?: string;
}

const OUT_SHARE = 0.6;

/** The traffic of a port whose far end receives this much. */
export function facing(bytesPerSecond: number): Pick<Port, 'traffic' | 'outShare'> {
  return { traffic: traffic(bytesPerSecond * OUT_SHARE), outShare: 1 / OUT_SHARE };
}

export function system(sysDescr: string, sysObjectID: string): Row {
  return scalars({ sysDescr, sysObjectID, sysUpTime: uptimeTicks, sysContact: 'noc@example.com' });
}

/** `firstStation` ends the first port's MAC address. */
export function interfaces(firstStation: number, ports: readonly Port[]): Row[] {
  const rows = ports.flatMap((port, at) => portRows(port, at + 1, mac(firstStation + at)));
  return [scalars({ ifNumber: ports.length }), ...rows];
}

export function lag(ifIndex: number, members: readonly number[]): Row[] {
  const cells = { SelectedAggID: ifIndex, AttachedAggID: ifIndex, ActorOperState: Buffer.from([0xbc]) };
  return members.map((member) => row(member, prefixed('dot3adAggPort', cells)));
}

/** One group, with the address 192.0.2.254. */
export function vrrp(ifIndex: number, state: 'master' | 'backup'): Row[] {
  return [
    row([ifIndex, 10], columns('1.3.6.1.2.1.68.1.3.1', { 3: state === 'master' ? 3 : 2 })), // vrrpOperState
    row([ifIndex, 10, '192.0.2.254'], columns('1.3.6.1.2.1.68.1.4.1', { 2: 1 })), // vrrpAssoIpAddrRowStatus
  ];
}

export function poe(Power: number, ConsumptionPower: Cell, poweredPorts: readonly number[]): Row[] {
  return [
    row(1, prefixed('pethMainPse', { Power, ConsumptionPower, OperStatus: 'on' })),
    ...poweredPorts.map((port) => row([1, port], { pethPsePortDetectionStatus: 'deliveringPower' })),
  ];
}

function portRows(port: Port, index: number, address: Buffer): Row[] {
  const { name, megabits, traffic, outShare = OUT_SHARE, type, alias } = port;
  const octets = traffic?.octets ?? (() => 0);
  const frames = scaled(octets, 1 / FRAME_BYTES);
  const [ucastIn, ucastOut] = [0.97, 0.97 * outShare];
  const basic = row(index, {
    ifDescr: name,
    ifType: type ?? 'ethernetCsmacd',
    ifMtu: 1500,
    ifSpeed: megabits * 1e6,
    ifPhysAddress: address,
    ifAdminStatus: 'up',
    ifOperStatus: traffic ? 'up' : 'down',
    ifLastChange: 4200,
    ifInErrors: traffic?.errors ?? 0,
    ...parts(octets, { ifInOctets: 1, ifOutOctets: outShare }),
    ...parts(frames, { ifInUcastPkts: ucastIn, ifOutUcastPkts: ucastOut, ifOutDiscards: 1e-6 }),
  });
  if (alias === undefined) return [basic];
  const packets = (prefix: string): Record<string, number> => ({
    [`${prefix}InMulticastPkts`]: 0.02,
    [`${prefix}InBroadcastPkts`]: 0.01,
    [`${prefix}OutMulticastPkts`]: 0.02 * outShare,
    [`${prefix}OutBroadcastPkts`]: 0.01 * outShare,
  });
  const extended = row(index, {
    ifName: name,
    ifAlias: alias,
    ifHighSpeed: megabits,
    ifCounterDiscontinuityTime: 0,
    ...parts(octets, { ifHCInOctets: 1, ifHCOutOctets: outShare }),
    ...parts(frames, { ifHCInUcastPkts: ucastIn, ifHCOutUcastPkts: ucastOut }),
    ...parts(frames, { ...packets('if'), ...packets('ifHC') }),
  });
  return [basic, extended];
}
