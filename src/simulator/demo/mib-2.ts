/** The system group and the interface tables, which every device has. */
import { FRAME_BYTES, parts, scaled, type Traffic, uptimeTicks } from './curves.ts';
import { mac, type Row, row, scalars } from './model.ts';

export interface Port {
  readonly name: string;
  readonly megabits: number;
  /** The port is down without it. */
  readonly traffic?: Traffic;
  readonly type?: string;
  /** Only a port with an alias is in ifXTable, which old agents lack. */
  readonly alias?: string;
}

/** How much a port sends for each byte that it receives. */
const OUT_SHARE = 0.6;

export function system(sysDescr: string, sysObjectID: string): Row {
  return scalars({ sysDescr, sysObjectID, sysUpTime: uptimeTicks, sysContact: 'noc@example.com' });
}

/** `firstStation` ends the first port's MAC address. */
export function interfaces(firstStation: number, ports: readonly Port[]): Row[] {
  const rows = ports.flatMap((port, at) => portRows(port, at + 1, mac(firstStation + at)));
  return [scalars({ ifNumber: ports.length }), ...rows];
}

function portRows({ name, megabits, traffic, type, alias }: Port, index: number, address: Buffer): Row[] {
  const octets = traffic?.octets ?? (() => 0);
  const frames = scaled(octets, 1 / FRAME_BYTES);
  const [ucastIn, ucastOut] = [0.97, 0.97 * OUT_SHARE];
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
    ...parts(octets, { ifInOctets: 1, ifOutOctets: OUT_SHARE }),
    ...parts(frames, { ifInUcastPkts: ucastIn, ifOutUcastPkts: ucastOut, ifOutDiscards: 1e-6 }),
  });
  if (alias === undefined) return [basic];
  const packets = (prefix: string): Record<string, number> => ({
    [`${prefix}InMulticastPkts`]: 0.02,
    [`${prefix}InBroadcastPkts`]: 0.01,
    [`${prefix}OutMulticastPkts`]: 0.02 * OUT_SHARE,
    [`${prefix}OutBroadcastPkts`]: 0.01 * OUT_SHARE,
  });
  const extended = row(index, {
    ifName: name,
    ifAlias: alias,
    ifHighSpeed: megabits,
    ifCounterDiscontinuityTime: 0,
    ...parts(octets, { ifHCInOctets: 1, ifHCOutOctets: OUT_SHARE }),
    ...parts(frames, { ifHCInUcastPkts: ucastIn, ifHCOutUcastPkts: ucastOut }),
    ...parts(frames, { ...packets('if'), ...packets('ifHC') }),
  });
  return [basic, extended];
}
