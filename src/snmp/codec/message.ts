/** The envelope of a message (RFC 1157, 1901 and 3412), read without trusting any length in it. */

import { encodeElement, encodeInteger, Tag } from './ber.ts';
import { Fields } from './fields.ts';

export const Flag = { auth: 1, priv: 2 } as const;

/** What every engine must accept, and the least msgMaxSize (RFC 3412, 6). */
export const SMALLEST_MESSAGE_BYTES = 484;

const USER_SECURITY_MODEL = 3;
const LARGEST_INTEGER = 2 ** 31 - 1;
const LONGEST_ENGINE_ID = 32;

export interface CommunityMessage {
  readonly version: 1 | 2;
  readonly community: Buffer;
  readonly pdu: Buffer;
}

export interface Engine {
  readonly id: Buffer;
  readonly boots: number;
  readonly time: number;
}

export interface UserMessage {
  readonly version: 3;
  /** The whole message, of which `digest` is a view. */
  readonly bytes: Buffer;
  readonly id: number;
  readonly maxSize: number;
  readonly flags: number;
  readonly engine: Engine;
  readonly username: Buffer;
  readonly digest: Buffer;
  readonly salt: Buffer;
  /** The scoped PDU, encrypted if the flags say so. */
  readonly data: Buffer;
}

export type Message = CommunityMessage | UserMessage;

/** Undefined when the bytes are not SNMP. The PDU inside may still be cut or damaged. */
export function readMessage(bytes: Buffer): Message | undefined {
  const fields = new Fields(bytes);
  const end = fields.enter(Tag.sequence);
  const version = fields.integer();
  if (version === 3) return readUserMessage(bytes.subarray(0, end), fields);
  const community = fields.octets();
  if (!fields.sound || (version !== 0 && version !== 1)) return undefined;
  return { version: version === 0 ? 1 : 2, community, pdu: fields.rest() };
}

function readUserMessage(bytes: Buffer, fields: Fields): UserMessage | undefined {
  fields.enter(Tag.sequence);
  const id = fields.integer();
  const maxSize = fields.integer();
  const flags = fields.octets()[0] ?? 0;
  const model = fields.integer();
  fields.enter(Tag.octets);
  fields.enter(Tag.sequence);
  const engine = { id: fields.octets(), boots: fields.integer(), time: fields.integer() };
  const username = fields.octets();
  const digest = fields.octets();
  const salt = fields.octets();
  const data = flags & Flag.priv ? fields.octets() : fields.rest();
  const privacyAlone = (flags & (Flag.auth | Flag.priv)) === Flag.priv;
  if (!fields.sound || model !== USER_SECURITY_MODEL || privacyAlone || !isInRange(engine)) return undefined;
  return { version: 3, bytes, id, maxSize, flags, engine, username, digest, salt, data };
}

function isInRange({ id, boots, time }: Engine): boolean {
  return (
    id.length <= LONGEST_ENGINE_ID && Math.min(boots, time) >= 0 && Math.max(boots, time) <= LARGEST_INTEGER
  );
}

export function encodeMessage(message: Message): Buffer {
  if (message.version !== 3) {
    const { version, community, pdu } = message;
    return encodeElement(Tag.sequence, [encodeInteger(version - 1), encodeOctets(community), pdu]);
  }
  const { id, maxSize, flags, engine, username, digest, salt, data } = message;
  const header = encodeElement(Tag.sequence, [
    encodeInteger(id),
    encodeInteger(maxSize),
    encodeOctets(Buffer.from([flags])),
    encodeInteger(USER_SECURITY_MODEL),
  ]);
  const security = encodeElement(Tag.sequence, [
    encodeOctets(engine.id),
    encodeInteger(engine.boots),
    encodeInteger(engine.time),
    ...[username, digest, salt].map(encodeOctets),
  ]);
  const body = flags & Flag.priv ? encodeOctets(data) : data;
  return encodeElement(Tag.sequence, [encodeInteger(3), header, encodeOctets(security), body]);
}

export function encodeOctets(content: Buffer): Buffer {
  return encodeElement(Tag.octets, [content]);
}
