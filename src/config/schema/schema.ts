/** The keys of a config file, but for those of its modules. Descriptions are for the JSON Schema. */
import * as z from 'zod';
import { allowRuleProblem } from '../../common/allow-list.ts';
import { messageOf } from '../../common/errors.ts';
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS, SECURITY_LEVELS } from '../../snmp/model.ts';
import { parseEndpoint } from '../../snmp/transport/endpoint.ts';
import { choiceSchema } from './interfaces-schema.ts';
import * as is from './scalars.ts';

export const version = is
  .oneOf(['1', '2', '3'], {
    '2c': '2',
    '1.0': '1',
    '2.0': '2',
    '3.0': '3',
    v1: '1',
    v2: '2',
    v2c: '2',
    v3: '3',
  })
  .meta({ type: ['integer', 'string'], enum: [1, 2, 3, '1', '2', '2c', '3'] });

const secretFile = z.string().optional().describe('A file that holds it, relative to this one');

export const authSchema = is.keys({
  version: version.optional().describe('The SNMP version; by default 2'),
  community: is.textOrNumber.optional().describe('For versions 1 and 2; by default public'),
  community_file: secretFile,
  username: is.textOrNumber.optional().describe('The SNMPv3 user'),
  username_file: secretFile,
  security_level: is
    .optionalOrEmpty(is.oneOf(SECURITY_LEVELS))
    .describe('By default the highest that the passwords allow'),
  auth_protocol: is.optionalOrEmpty(is.oneOf(AUTH_PROTOCOLS, { SHA1: 'SHA' })).describe('By default MD5'),
  password: is.textOrNumber.optional().describe('The authentication password'),
  password_file: secretFile,
  priv_protocol: is.optionalOrEmpty(is.oneOf(PRIV_PROTOCOLS, { AES128: 'AES' })).describe('By default DES'),
  priv_password: is.textOrNumber.optional().describe('The privacy password'),
  priv_password_file: secretFile,
  context_name: is.textOrNumber.optional().describe('The SNMPv3 context'),
  allow_targets: z
    .array(is.checkedText(allowRuleProblem))
    .optional()
    .describe('The CIDR ranges and host patterns that these credentials may be sent to'),
});

const address = is.checkedText((text) => {
  try {
    parseEndpoint(text);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
});

export const targetSchema = is.keys({
  address: address.describe('[tcp://]host[:port]'),
  name: is.textOrNumber.min(1).optional().describe('By default the address'),
  auth: z
    .union([is.textOrNumber, is.names.min(1)], 'must be the name of an auth, or a list of them')
    .optional()
    .describe('The name of an auth, or several to try; by default public_v2'),
  modules: is.names.min(1).default(['auto']).describe('What to collect'),
  interval: is.duration.default(60_000).describe('How often to collect it; by default 60s'),
  labels: z.record(is.labelName, is.textOrNumber).default({}).describe('For /sd and OTLP'),
  interfaces: choiceSchema.optional().describe('Keys in place of those at the top of the config'),
});

const enumLabels = is.oneOf(['words', 'numbers']);

/** The entries of each section are checked one by one, so that a bad one hides no fault in another. */
export const fileSchema = is.keys({
  auths: z.record(z.string(), z.unknown()).default({}).describe('Credentials, by name'),
  modules: z.record(z.string(), z.unknown()).default({}).describe('What to collect, by name'),
  conventions: z
    .record(z.string(), z.unknown())
    .default({})
    .describe('Overrides for every object of a textual convention, by its name or MODULE::name'),
  enum_labels: enumLabels
    .optional()
    .describe('How an enumerated index or look-up reads in your modules; by default words'),
  interfaces: z.unknown().optional().describe('Which interfaces are exported, and how much of each'),
  targets: z.array(z.unknown()).default([]).describe('Devices, for OTLP push, /sd and scrapes by name'),
  target_lists: z.array(z.unknown()).default([]).describe('Files and URLs that list more devices'),
  discovery: z.array(z.unknown()).default([]).describe('Networks to search for devices'),
  traps: z.unknown().optional().describe('Which traps and informs are accepted, and how they are named'),
  faults: z.unknown().optional().describe('Limits of faults, and which are turned off'),
  version: is.textOrNumber.optional().describe("No effect: snmp_exporter's generator may write it"),
});

export type EnumLabels = z.output<typeof enumLabels>;
export type AuthConfig = z.output<typeof authSchema>;
export type TargetConfig = z.output<typeof targetSchema>;
