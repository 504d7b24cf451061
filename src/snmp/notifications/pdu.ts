/** Reads a notification's PDU, and gives an SNMPv1 trap its SNMPv2 form (RFC 3584, 3.1). */

import { SYSTEM } from '../../common/system-group.ts';
import { encodeElement, encodeInteger, readElement, readOid, Tag } from '../codec/ber.ts';
import { Fields } from '../codec/fields.ts';
import { isWholeOid, nameOf, readVarbinds, Status } from '../codec/pdu.ts';
import { readCell } from '../codec/values.ts';
import type { NotificationContent, NotificationVarbind } from './model.ts';

const SYS_UP_TIME = SYSTEM.sysUpTime;
const SNMP_TRAP_OID = '1.3.6.1.6.3.1.1.4.1';
const SNMP_TRAP_ENTERPRISE = '1.3.6.1.6.3.1.1.4.3';
const SNMP_TRAP_ADDRESS = '1.3.6.1.6.3.18.1.3';
const SNMP_TRAP_COMMUNITY = '1.3.6.1.6.3.18.1.4';
const SNMP_TRAPS = '1.3.6.1.6.3.1.1.5';
const ENTERPRISE_SPECIFIC = 6;

/** Some agents leave out the instance. */
const HEADER_OBJECTS = new Map(
  [SYS_UP_TIME, SNMP_TRAP_OID, SNMP_TRAP_ADDRESS, SNMP_TRAP_COMMUNITY].flatMap((oid) => [
    [oid, oid],
    [`${oid}.0`, oid],
  ]),
);

export function isNotificationPdu(pdu: Buffer): boolean {
  return pdu[0] === Tag.trapV1 || pdu[0] === Tag.trapV2 || pdu[0] === Tag.inform;
}

/** Undefined when it is cut short, or does not say which notification it is. */
export function readNotification(pdu: Buffer): NotificationContent | undefined {
  const all = pdu[0] === Tag.trapV1 ? readTrapV1(pdu) : readList(pdu, readHeader(pdu));
  if (all === undefined) return undefined;
  const header = (object: string): NotificationVarbind['value'] =>
    all.find(({ oid }) => HEADER_OBJECTS.get(oid) === object)?.value;
  const [name, uptime, address] = [header(SNMP_TRAP_OID), header(SYS_UP_TIME), header(SNMP_TRAP_ADDRESS)];
  if (name?.type !== 'oid') return undefined;
  return {
    oid: name.value,
    uptimeTicks: uptime?.type === 'timeTicks' ? uptime.value : undefined,
    agentAddress: address?.type === 'ipAddress' && address.value !== '0.0.0.0' ? address.value : undefined,
    varbinds: all.filter(({ oid }) => !HEADER_OBJECTS.has(oid)),
  };
}

/** RFC 3416, 4.2.7: the same request-id and varbinds, and no error. */
export function responseTo(inform: Buffer): Buffer {
  const { id, offset } = readHeader(inform);
  const list = inform.subarray(offset, readElement(inform, offset)?.end);
  return encodeElement(Tag.response, [
    encodeInteger(id),
    encodeInteger(Status.noError),
    encodeInteger(0),
    list,
  ]);
}

function readHeader(pdu: Buffer): { id: number; offset: number; sound: boolean } {
  const fields = new Fields(pdu);
  fields.enter(pdu[0] ?? 0);
  const id = fields.integer();
  fields.integer();
  fields.integer();
  return { id, offset: fields.offset, sound: fields.sound };
}

function readTrapV1(pdu: Buffer): NotificationVarbind[] | undefined {
  const fields = new Fields(pdu);
  fields.enter(Tag.trapV1);
  const enterpriseBytes = fields.octets(Tag.oid);
  const address = readField(pdu, fields);
  const generic = fields.integer();
  const specific = fields.integer();
  const uptime = readField(pdu, fields);
  const own = readList(pdu, fields);
  const end = enterpriseBytes.length;
  const enterprise = isWholeOid(enterpriseBytes, 0, end)
    ? readOid(enterpriseBytes, { start: 0, end })
    : undefined;
  const oid = trapOidOf(enterprise, generic, specific);
  if (own === undefined || oid === undefined) return undefined;
  // The OID of a generic trap does not say what kind of device sent it.
  const addsEnterprise =
    generic !== ENTERPRISE_SPECIFIC && !own.some((varbind) => varbind.oid === `${SNMP_TRAP_ENTERPRISE}.0`);
  return [
    { oid: SYS_UP_TIME, value: uptime },
    { oid: SNMP_TRAP_OID, value: { type: 'oid', value: oid } },
    ...own,
    { oid: SNMP_TRAP_ADDRESS, value: address },
    ...(addsEnterprise && enterprise !== undefined
      ? [{ oid: `${SNMP_TRAP_ENTERPRISE}.0`, value: { type: 'oid', value: enterprise } as const }]
      : []),
  ];
}

function trapOidOf(enterprise: string | undefined, generic: number, specific: number): string | undefined {
  if (generic >= 0 && generic < ENTERPRISE_SPECIFIC) return `${SNMP_TRAPS}.${generic + 1}`;
  const fits = specific >= -(2 ** 31) && specific < 2 ** 32;
  if (generic !== ENTERPRISE_SPECIFIC || enterprise === undefined || !fits) return undefined;
  return `${enterprise}.0.${specific >>> 0}`;
}

/** A field of any type, so that a faulty address or time stamp costs only itself. */
function readField(pdu: Buffer, fields: Fields): NotificationVarbind['value'] {
  const value = readElement(pdu, fields.offset);
  fields.octets(value?.tag);
  if (value === undefined || !fields.sound) return undefined;
  const { tag, start, end } = value;
  return readCell(pdu, { nameStart: 0, nameEnd: 0, tag, valueStart: start, valueEnd: end, end }, '');
}

function readList(
  pdu: Buffer,
  header: { offset: number; sound: boolean },
): NotificationVarbind[] | undefined {
  const list = readVarbinds(pdu, header.offset);
  if (!header.sound || list.torn) return undefined;
  return list.varbinds.map((varbind) => ({ oid: nameOf(pdu, varbind), value: readCell(pdu, varbind, '') }));
}
