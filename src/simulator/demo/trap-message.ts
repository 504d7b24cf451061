/** A notification as a device sends it, with the community `public`. */
import { parentOid } from '../../common/oid.ts';
import { encodeElement, encodeInteger, encodeOid, Tag } from '../../snmp/codec/ber.ts';
import type { Varbind } from '../model.ts';
import { encodePdu, encodeVarbind } from '../pdu.ts';
import { encodeValue, ipAddress, oid, text, timeTicks } from '../values.ts';

const SYS_UP_TIME = '1.3.6.1.2.1.1.3.0';
const SNMP_TRAP_OID = '1.3.6.1.6.3.1.1.4.1.0';
const ENTERPRISE_SPECIFIC = 6;

export interface Notification {
  /** The sender's IP address. */
  readonly host: string;
  /** In its SNMPv2 form. On SNMPv1 it must be an enterprise's own: the enterprise, 0 and the trap's number. */
  readonly oid: string;
  readonly ticks: number;
  readonly varbinds: readonly Varbind[];
}

export function encodeTrap(version: 1 | 2, notification: Notification): Buffer {
  const pdu = version === 1 ? v1Pdu(notification) : v2Pdu(notification);
  return encodeElement(Tag.sequence, [encodeInteger(version - 1), encodeValue(text('public')), pdu]);
}

/** RFC 1157 section 4.1.6. */
function v1Pdu({ host, oid, ticks, varbinds }: Notification): Buffer {
  return encodeElement(Tag.trapV1, [
    encodeOid(parentOid(parentOid(oid))),
    encodeValue(ipAddress(host)),
    encodeInteger(ENTERPRISE_SPECIFIC),
    encodeInteger(Number(oid.split('.').at(-1))),
    encodeValue(timeTicks(ticks)),
    encodeElement(Tag.sequence, varbinds.map(encodeVarbind)),
  ]);
}

/** RFC 3416 section 4.2.6. */
function v2Pdu(notification: Notification): Buffer {
  const varbinds = [
    { oid: SYS_UP_TIME, value: timeTicks(notification.ticks) },
    { oid: SNMP_TRAP_OID, value: oid(notification.oid) },
    ...notification.varbinds,
  ];
  return encodePdu(Tag.trapV2, { id: notification.ticks >>> 1, errorStatus: 0, errorIndex: 0, varbinds });
}
