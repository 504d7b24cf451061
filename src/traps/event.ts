/** Decodes a notification to an event with named fields. */
import type { DeviceEvent } from '../common/event.ts';
import type { Label } from '../decode/format.ts';
import { previousOid } from '../plan/modules/fetches.ts';
import type { Notification } from '../snmp/notifications/model.ts';
import { type FieldValue, readUntyped } from './field-value.ts';
import type { KnownObject, NotificationCatalog } from './notification-catalog.ts';

type Fields = Map<string, FieldValue>;

interface OwnValue {
  readonly field: FieldValue;
  /** What the object's `split` adds. */
  readonly extra: readonly Label[];
}

const MOST_VARBINDS = 100;
const LONGEST_TEXT = 1024;
const VERSIONS = { 1: 'v1', 2: 'v2c', 3: 'v3' } as const;
/** The keys of a log line and the facts about a message, which no MIB object may pass for. */
const RESERVED = new Set(
  'time level msg source target trap oid kind version auth context agent_address uptime_seconds omitted'.split(
    ' ',
  ),
);

export function eventOf(
  notification: Notification,
  { source, target }: Pick<DeviceEvent, 'source' | 'target'>,
  catalog: NotificationCatalog,
): DeviceEvent {
  const trap = catalog.trap(notification.oid);
  const oid = trap?.oid ?? notification.oid;
  const fields: Record<string, FieldValue> = {};
  for (const part of [factsOf(notification), varbindFields(notification, catalog)]) {
    for (const [key, value] of part) fields[key] = shortened(value);
  }
  return {
    time: Date.now(),
    source,
    target,
    name: trap?.name ?? oid,
    oid,
    description: trap?.description,
    fields,
  };
}

function factsOf({ kind, version, auth, context, agentAddress, uptimeTicks }: Notification): Fields {
  const facts: Fields = new Map([
    ['kind', kind],
    ['version', VERSIONS[version]],
    ['auth', auth.name],
  ]);
  if (context.length > 0) facts.set('context', readUntyped({ type: 'octets', value: context }));
  if (agentAddress !== undefined) facts.set('agent_address', agentAddress);
  if (uptimeTicks !== undefined) facts.set('uptime_seconds', uptimeTicks / 100);
  return facts;
}

function varbindFields({ varbinds, auth }: Notification, catalog: NotificationCatalog): Fields {
  const fields: Fields = new Map();
  const numbers = new Map<string, number>();
  const community = auth.credentials.version === 3 ? undefined : auth.credentials.community;
  let omitted = Math.max(0, varbinds.length - MOST_VARBINDS);
  for (const { oid, value } of varbinds.slice(0, MOST_VARBINDS)) {
    const object = catalog.object(oid);
    // No MIB says that an unknown object is secret, but its value may show it.
    const isSecret = object?.secret ?? (value?.type === 'octets' && readUntyped(value) === community);
    if (value === undefined || isSecret) omitted++;
    else if (object === undefined) fields.set(oid, readUntyped(value));
    else {
      const instance = oid.slice(object.oid.length + 1);
      const field = object.read(value, numbers.get(`${previousOid(object.oid)}.${instance}`));
      addInstance(fields, object, instance, { field, extra: object.split(value) });
    }
    if (value?.type === 'integer') numbers.set(oid, value.value);
  }
  return omitted > 0 ? fields.set('omitted', omitted) : fields;
}

/** The first row's values go under their bare names, beside its index; those of other rows keep theirs. */
function addInstance(fields: Fields, object: KnownObject, instance: string, own: OwnValue): void {
  const { name } = object;
  const { parts, oddity } = object.readIndex(instance);
  const others = parts.filter(({ label }) => label !== name);
  const fits = others.every(({ label, text }) => !clashes(fields, [label, text]));
  // Old agents send a column with no index, or with 0 as if it were a scalar.
  const hasRow = instance !== '' && (instance !== '0' || (fits && oddity === undefined));
  if ((hasRow && !fits) || clashes(fields, [name, String(own.field)])) {
    fields.set(`${name}.${instance}`, own.field);
    return;
  }
  for (const { label, text, extra } of hasRow ? others : []) {
    if (!fields.has(label)) fields.set(label, text);
    addSplit(fields, label, extra);
  }
  // An index is text wherever it comes from, so that a field keeps one type.
  fields.set(name, others.length < parts.length ? String(own.field) : own.field);
  addSplit(fields, name, own.extra);
}

function addSplit(fields: Fields, owner: string, labels: readonly Label[]): void {
  const prefix = labels.some((label) => clashes(fields, label)) ? `${owner}_` : '';
  for (const [key, text] of labels) fields.set(prefix + key, text);
}

function clashes(fields: Fields, [key, text]: Label): boolean {
  return RESERVED.has(key) || (fields.has(key) && String(fields.get(key)) !== text);
}

function shortened(value: FieldValue): FieldValue {
  if (typeof value === 'number' || value.length <= LONGEST_TEXT) return value;
  // By way of bytes, since a slice keeps the whole text in memory and may end in half a character.
  return `${Buffer.from(value.slice(0, LONGEST_TEXT))}…`;
}
