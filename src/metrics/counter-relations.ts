/** Which other objects say something about a counter: its 64-bit twin, and for a port its speed and packets. */
import { IF_ENTRY, IF_MIB, IFX_ENTRY } from '../common/if-mib.ts';
import type { CounterColumn } from '../counters/model.ts';
import type { Columns } from './column.ts';

/** By ifInOctets and ifOutOctets: the unicast and the other packets. */
const PACKETS = new Map([
  [`${IF_ENTRY}.10`, [`${IF_ENTRY}.11`, `${IF_ENTRY}.12`]],
  [`${IF_ENTRY}.16`, [`${IF_ENTRY}.17`, `${IF_ENTRY}.18`]],
]);
/** These go by OID, since a config may rename them. */
const IF_TWINS = new Map([
  [`${IFX_ENTRY}.6`, `${IF_ENTRY}.10`],
  [`${IFX_ENTRY}.7`, `${IF_ENTRY}.11`],
  [`${IFX_ENTRY}.10`, `${IF_ENTRY}.16`],
  [`${IFX_ENTRY}.11`, `${IF_ENTRY}.17`],
]);
/** As in ifHCInOctets, etherStatsHighCapacityOctets and a vendor's portOctets64. */
const WIDE_MARK = /HC|Hc(?=[A-Z])|HighCapacity|64$/;

const ETHERNET_MTU = 1500;
/** An Ethernet header with a VLAN tag, and the checksum. */
const FRAMING_OCTETS = 22;
/** What ifSpeed reads on a port that is faster than it can hold. */
const SATURATED_SPEED = 2 ** 32 - 1;

export interface CounterObject {
  readonly oid: string;
  readonly name: string;
}

/** The Counter32 that counts the same as `wide`, by the MIBs' conventions. The tracker checks that it does. */
export function narrowTwinOf<T extends CounterObject>(
  wide: CounterObject,
  narrow: readonly T[],
): T | undefined {
  const known = IF_TWINS.get(wide.oid);
  if (known !== undefined) return narrow.find(({ oid }) => oid === known);
  const plainName = wide.name.replace(WIDE_MARK, '');
  return plainName === wide.name
    ? undefined
    : narrow.find(({ name }) => name === plainName || name === `${plainName}32`);
}

export function portOf(
  oid: string,
  columns: Columns,
  indexOf: (position: number) => string,
): CounterColumn['port'] {
  const packets = PACKETS.get(oid);
  return (
    packets && {
      packets,
      limitsOf(position) {
        const read = (object: string): number => columns.get(object).number(indexOf(position)) ?? 0;
        const speed = read(IF_MIB.ifSpeed);
        const bitsPerSecond = Math.max(read(IF_MIB.ifHighSpeed) * 1e6, speed === SATURATED_SPEED ? 0 : speed);
        return {
          speed: bitsPerSecond > 0 ? bitsPerSecond / 8000 : undefined,
          largestFrame: Math.max(read(IF_MIB.ifMtu), ETHERNET_MTU) + FRAMING_OCTETS,
        };
      },
    }
  );
}
