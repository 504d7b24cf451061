/** The keys of a module: those of snmp_exporter's generator.yml and snmp.yml, and our own. */

import * as z from 'zod';
import { COUNTER_MODES } from '../../counters/model.ts';
import { detail } from './interfaces-schema.ts';
import { displayHint, formatKeys, octetsAsText, overrideSchema, valueType } from './override-schema.ts';
import * as is from './scalars.ts';
import { authSchema, version } from './schema.ts';
import { walkKeys } from './walk-schema.ts';

const commonKeys = {
  description: z.string().optional().describe('A line about the module, for the page'),
  ...walkKeys,
  counter32: is.oneOf(COUNTER_MODES).optional().describe('In place of --snmp.counter32'),
  health: is.boolean
    .optional()
    .describe('Also give the health metrics, by the profiles that suit the device'),
  profiles: z
    .string()
    .min(1)
    .optional()
    .describe('The same for the kinds of another module, such as routing'),
  charset: is.charset.optional().describe("The character set of the device's text; by default UTF-8"),
  octets_as_text: octetsAsText,
  detect: is
    .keys({
      has: is.names.min(1).optional().describe('The device has an instance below any of these objects'),
      sys_object_id: is.names.min(1).optional().describe('Its sysObjectID is at or below any of these'),
      detail: detail.optional().describe('Only for targets whose `interfaces` have this detail'),
    })
    .refine(({ has, sys_object_id }) => has ?? sys_object_id, 'needs `has` or `sys_object_id`')
    .optional()
    .describe('When module=auto chooses this module'),
  version: version.optional().describe('The SNMP version for a request that names no auth'),
  auth: authSchema.optional().describe('The credentials for a request that names no auth'),
};

const filterTargets = is.names.describe('The columns or tables to filter');

/** The keys that say what a module collects, as opposed to how. */
export const CONTENT_KEYS = [
  'walk',
  'get',
  'metrics',
  'extends',
  'lookups',
  'overrides',
  'filters',
  'discontinuity',
];

const dynamicFilters = z
  .array(
    is.keys({
      oid: z.string().describe('The column to test'),
      targets: filterTargets,
      values: is.names.describe('A row is kept if any of these expressions is found in its value'),
    }),
  )
  .optional()
  .describe('Rows chosen at each scrape by the value of a column');

const staticFilter = is.keys({
  targets: filterTargets,
  indices: z
    .array(is.textOrNumber.regex(/^\d+(\.\d+)*$/, 'must be an index, such as 3 or 1.2'))
    .describe('The rows to keep'),
});

const lookup = is.keys({
  source_indexes: is.names
    .default([])
    .describe('The indexes or earlier look-ups that give the row to read; none for a scalar'),
  lookup: z.string().describe('The column whose value becomes a label'),
  drop_source_indexes: is.boolean.optional().describe('Leave out the labels of the sources'),
  display_hint: displayHint,
});

export const mibModuleSchema = is.keys({
  ...commonKeys,
  extends: is.names.default([]).describe('Modules to build on'),
  walk: is.names.default([]).describe('Names, MODULE::names, numeric OIDs, instances or whole MIB modules'),
  lookups: z.array(lookup).default([]).describe('Columns that label the rows of others'),
  overrides: z.record(z.string(), overrideSchema).default({}).describe('How single objects read'),
  filters: is
    .keys({ static: z.array(staticFilter).optional().describe('Fixed rows'), dynamic: dynamicFilters })
    .optional()
    .describe('Which rows to fetch'),
  discontinuity: is.names.default([]).describe("Objects that change when a row's counters start afresh"),
});

const generatedFormat = {
  enum_values: z
    .record(z.string().regex(/^[+-]?(\d+|0x[\da-fA-F]+)$/, 'must be a number'), is.textOrNumber)
    .optional()
    .describe('The word for each number, or for each bit'),
  display_hint: displayHint,
};

const labelname = is.labelName.describe('The name of the label');

const generatedIndex = is.keys({
  ...generatedFormat,
  labelname,
  type: valueType,
  fixed_size: is.integer(0, 65_535).optional().describe('The octets of a string that has no length arc'),
  implied: is.boolean.optional().describe('The string takes the rest of the OID'),
});

const generatedLookup = is.keys({
  ...generatedFormat,
  labels: is.names
    .default([])
    .describe('The labels that give the row to read; with none, `labelname` is dropped'),
  labelname,
  oid: is.optionalOrEmpty(is.numericOid).describe('The column to read'),
  type: is.optionalOrEmpty(valueType).describe('How the column reads'),
});

const generatedMetric = is.keys({
  ...generatedFormat,
  ...formatKeys,
  name: is.metricName.describe('The name of the metric'),
  oid: is.numericOid.describe('The scalar or column'),
  type: valueType,
  indexes: z.array(generatedIndex).default([]).describe("The parts of a row's index, in order"),
  lookups: z.array(generatedLookup).default([]).describe('Columns that label its rows'),
});

export const generatedModuleSchema = is.keys({
  ...commonKeys,
  walk: z.array(is.numericOid).default([]).describe('Numeric OIDs to walk below'),
  get: z.array(is.numericOid).default([]).describe('Numeric OIDs of single instances'),
  metrics: z
    .array(generatedMetric)
    .describe("The objects to export, as snmp_exporter's generator lists them"),
  filters: dynamicFilters,
});

export type MibModuleConfig = z.output<typeof mibModuleSchema>;
export type GeneratedModuleConfig = z.output<typeof generatedModuleSchema>;
export type GeneratedMetricConfig = z.output<typeof generatedMetric>;
export type ModuleConfig = MibModuleConfig | GeneratedModuleConfig;
export type DynamicFilterConfig = NonNullable<z.output<typeof dynamicFilters>>[number];
