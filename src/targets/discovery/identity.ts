/** The facts that tell one device from another. No single one does: factories and disk images repeat them all. */
import { SYSTEM } from '../../common/system-group.ts';
import { textReader } from '../../decode/text.ts';
import type { Cell, Connection, WalkOptions } from '../../snmp/model.ts';

/** A fact is absent when the device lacks it, or hides it from the auth that was used. */
export interface Identity {
  readonly sysName?: string;
  readonly sysObjectId?: string;
  readonly sysDescr?: string;
  readonly sysLocation?: string;
  /** These four are in hex. */
  readonly engineId?: string;
  readonly firstMac?: string;
  readonly secondMac?: string;
  readonly serial?: string;
  readonly uptimeTicks?: number;
  /** When the uptime arrived, in Unix milliseconds, and how long it had been asked for. */
  readonly readAt: number;
  readonly readMillis: number;
}

export const SYS_OBJECT_ID = `${SYSTEM.sysObjectID}.0`;
const SYS_DESCR = `${SYSTEM.sysDescr}.0`;
const SYS_UP_TIME = `${SYSTEM.sysUpTime}.0`;
const SYS_NAME = `${SYSTEM.sysName}.0`;
const SYS_LOCATION = `${SYSTEM.sysLocation}.0`;
const SNMP_ENGINE_ID = '1.3.6.1.6.3.10.2.1.1.0';
const IF_PHYS_ADDRESS = '1.3.6.1.2.1.2.2.1.6';
/** On a server, the first interface is the loopback, which has no address. */
const SECOND_PHYS_ADDRESS = `${IF_PHYS_ADDRESS}.2`;
const ENT_PHYSICAL_SERIAL_NUM = '1.3.6.1.2.1.47.1.1.1.1.11';

const HARDWARE_FACTS = ['firstMac', 'secondMac', 'serial'] as const;
export const TEXT_FACTS = [
  'sysName',
  'sysObjectId',
  'sysDescr',
  'sysLocation',
  'engineId',
  ...HARDWARE_FACTS,
] as const;

/** The most that a DisplayString holds (RFC 2579). */
const LONGEST_TEXT_BYTES = 255;
const MILLIS_PER_TICK = 10;
/** Many agents count their uptime in whole seconds, on a cheap clock. */
const CLOCK_ERROR = { millis: 1500, drift: 0.0005 };

const readText = textReader(undefined);

/** Undefined when the device gave no answer. */
export async function readIdentity(
  connection: Connection,
  options: WalkOptions,
): Promise<Identity | undefined> {
  const askedAt = performance.now();
  const system = await connection.read(
    { gets: [SYS_UP_TIME, SYS_OBJECT_ID, SYS_NAME, SYS_DESCR, SYS_LOCATION] },
    options,
  );
  if (!connection.answered) return undefined;
  const arrivedAt = system.get(SYS_UP_TIME)?.readAt?.first ?? performance.now();
  const readAt = Math.round(Date.now() - (performance.now() - arrivedAt));
  const hardware = await connection.read(
    { gets: [SNMP_ENGINE_ID, SECOND_PHYS_ADDRESS], firsts: [IF_PHYS_ADDRESS, ENT_PHYSICAL_SERIAL_NUM] },
    options,
  );
  const cell = (oid: string): Cell | undefined => (system.get(oid) ?? hardware.get(oid))?.cells[0];
  const bytes = (oid: string): Buffer | undefined => {
    const value = cell(oid)?.value;
    return Buffer.isBuffer(value) && value.some(Boolean) ? value.subarray(0, LONGEST_TEXT_BYTES) : undefined;
  };
  const text = (oid: string): string | undefined =>
    readText(bytes(oid) ?? Buffer.alloc(0)).trim() || undefined;
  const [objectId, uptime] = [cell(SYS_OBJECT_ID), cell(SYS_UP_TIME)?.value];
  return {
    sysName: text(SYS_NAME),
    sysObjectId: objectId?.type === 'oid' ? objectId.value : undefined,
    sysDescr: text(SYS_DESCR),
    sysLocation: text(SYS_LOCATION),
    engineId: bytes(SNMP_ENGINE_ID)?.toString('hex'),
    firstMac: bytes(IF_PHYS_ADDRESS)?.toString('hex'),
    secondMac: bytes(SECOND_PHYS_ADDRESS)?.toString('hex'),
    serial: bytes(ENT_PHYSICAL_SERIAL_NUM)?.toString('hex'),
    uptimeTicks: typeof uptime === 'number' ? uptime >>> 0 : undefined,
    readAt,
    readMillis: Math.round(arrivedAt - askedAt),
  };
}

export function isBlank(identity: Identity): boolean {
  return identity.uptimeTicks === undefined && TEXT_FACTS.every((fact) => identity[fact] === undefined);
}

/** Only identities with the same key can be of one device. */
export function identityKey({ sysObjectId, sysName }: Identity): string {
  return `${sysObjectId} ${sysName}`;
}

export function factsAgree(a: Identity, b: Identity): boolean {
  return agreeOn(TEXT_FACTS, a, b);
}

/** A restart may change the engine ID, an upgrade the description, and a move the location. */
export function isSameHardware(a: Identity, b: Identity): boolean {
  const isShared = HARDWARE_FACTS.some((fact) => a[fact] !== undefined && a[fact] === b[fact]);
  return isShared && agreeOn(HARDWARE_FACTS, a, b);
}

function agreeOn(facts: readonly (typeof TEXT_FACTS)[number][], a: Identity, b: Identity): boolean {
  return facts.every((fact) => a[fact] === undefined || b[fact] === undefined || a[fact] === b[fact]);
}

export function bootedTogether(a: Identity, b: Identity): boolean {
  if (a.uptimeTicks === undefined || b.uptimeTicks === undefined) return false;
  const elapsed = b.readAt - a.readAt;
  // As a signed 32-bit difference, since sysUpTime wraps after 497 days.
  const counted = ((b.uptimeTicks - a.uptimeTicks) | 0) * MILLIS_PER_TICK;
  const slack =
    CLOCK_ERROR.millis + Math.max(a.readMillis, b.readMillis) + Math.abs(elapsed) * CLOCK_ERROR.drift;
  // Some agents' uptime stands still.
  return counted === 0 || Math.abs(counted - elapsed) <= slack;
}

/** Whether `later` is from a device that started after `earlier` was read. */
export function bootedSince(earlier: Identity, later: Identity): boolean {
  if (later.uptimeTicks === undefined) return false;
  return later.readAt - later.uptimeTicks * MILLIS_PER_TICK > earlier.readAt;
}
