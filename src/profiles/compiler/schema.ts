/** The keys of a profile. `npm run schema` writes them to profiles.schema.json. */
import * as z from 'zod';
import * as is from '../../config/schema/scalars.ts';
import { kindSchema } from './kinds.ts';
import { STORAGE_KINDS } from './model.ts';

const expression = is.textOrNumber.min(1);
const optional = (description: string): z.ZodOptional<z.ZodString> =>
  expression.optional().describe(description);
const kind = z.string().min(1);
const name = z
  .string()
  .regex(/^[a-z]\w*$/, 'must be a name that starts with a small letter; write a hyphen as _');
const letName = z
  .string()
  .regex(/^[a-z]\w*(\([a-z]\w*(, ?[a-z]\w*)*\))?$/, 'must be a name, or one such as half(x)');
const INDEX_TYPES = [
  'gauge',
  'DisplayString',
  'ImpliedString',
  'PhysAddress48',
  'InetAddress',
  'InetAddressIPv4',
  'InetAddressIPv6',
] as const;
const codes = (state: string): z.ZodOptional<typeof is.names> =>
  is.names
    .optional()
    .describe(`The values that mean ${state}: numbers, text, or the MIB's form such as normal(1)`);
const sources = (what: string): z.ZodOptional<z.ZodType<string[]>> =>
  z
    .union(
      [expression.transform((one) => [one]), z.array(expression)],
      'must be an expression or a list of them',
    )
    .optional()
    .describe(`${what}: an expression, or several to try in order`);

export const readingSchema = is.keys({
  kind: kind.describe('What it measures, which decides the metric and its unit'),
  value: optional("The reading in the kind's unit, or a part's state"),
  used: optional('Bytes in use, for memory and file systems'),
  free: optional('Bytes that are free'),
  total: optional('The size in bytes'),
  values: z.record(is.labelName, expression).default({}).describe("The kind's other metrics"),
  labels: z.record(is.labelName, expression).default({}).describe("The kind's other labels"),
  name: sources(
    'The label that names the part, such as hw_name. Text that starts with a capital letter needs no quotes. Rows that share a name take the next',
  ),
  id: optional("The label hw_id; by default the object's name and the index"),
  interface: optional('The label ifName'),
  rows: optional('The object whose rows to read; by default those in the value'),
  when: optional('Only rows for which this is true'),
  unless: optional('No rows for which this is true'),
  disabled: optional('Rows that are switched off on purpose. They give no series, and are not missed'),
  transient: optional('Rows that come and go, and so are not missed'),
  ok: codes('ok'),
  degraded: codes('degraded'),
  failed: codes('failed'),
  absent: codes('that the part is not there'),
  left_out: codes('an unknown state, or that the part is switched off'),
  limits: is
    .keys({
      low_critical: optional('The lower alarm limit'),
      low_degraded: optional('The lower warning limit'),
      high_degraded: optional('The upper warning limit'),
      high_critical: optional('The upper alarm limit'),
    })
    .optional()
    .describe("The device's own limits for a temperature or a light level"),
  storage: is
    .oneOf(STORAGE_KINDS)
    .optional()
    .describe(
      'For a file system that is normally full: the label storage_kind, which the alerts leave alone',
    ),
  fallback: is.boolean.optional().describe('Use it only if no earlier reading gives this kind'),
  partial: is.boolean.optional().describe('It covers only some parts, so fallbacks still apply'),
});

export const profileSchema = is.keys({
  vendor: z.string().min(1).optional().describe("The maker's name"),
  description: z.string().optional().describe('The products that it covers'),
  mib_only: is.boolean.optional().describe('It was written from the MIB alone, and tried on no device'),
  enterprises: z
    .array(is.integer(0, 2 ** 32 - 1))
    .optional()
    .describe('It applies to devices with these enterprise numbers; with none, to every device'),
  when: optional('It applies only to devices for which this is true'),
  last_change: optional('When this changes, all that is kept of the device is read again'),
  roots: z
    .union([z.array(is.numericOid), z.record(is.numericOid, is.numericOid)], 'must be a list or map of OIDs')
    .default([])
    .describe(
      'Where each product has a copy of one MIB. Objects below the first move to the one in sysObjectID, or to the one that a map gives for it',
    ),
  generic: is.boolean
    .optional()
    .describe('It is for an agent that many makers ship, so their profiles go first'),
  without: z.array(kind).optional().describe('Kinds that later profiles must not give for these devices'),
  kinds: z.record(name, kindSchema).default({}).describe('New kinds of reading, which every profile may use'),
  objects: z
    .record(z.string(), z.union([z.string(), z.record(name, z.string())], 'must be an OID, or a map of them'))
    .default({})
    .describe(
      "The OID of each scalar or column, without an instance, or MODULE::name from your MIBs. They may stand below their MIB's name",
    ),
  indexes: z
    .array(z.record(name, is.oneOf(INDEX_TYPES)))
    .default([])
    .describe('For each INDEX, a name and a type for its parts from the first on'),
  cached: is.names
    .default([])
    .describe('Objects of other tables that conditions use, and that rarely change'),
  let: z
    .record(letName, expression)
    .default({})
    .describe('Names for expressions that are used more than once'),
  device: is
    .keys({
      vendor: sources('The maker, where the device tells it'),
      model: sources('The model'),
      version: sources('The software version'),
      serial: sources('The serial number'),
    })
    .default({})
    .describe('The labels of snmp_device_info'),
  readings: z.array(readingSchema).default([]).describe('What to measure'),
});

export type ProfileConfig = z.output<typeof profileSchema>;
export type ReadingConfig = z.output<typeof readingSchema>;

export function profileSchemaText(): string {
  const schema = z.toJSONSchema(profileSchema.meta({ title: 'mibmeter profile' }), {
    io: 'input',
    target: 'draft-7',
  });
  return `${JSON.stringify(schema, null, 2)}\n`;
}
