/** The keys under `faults`. The table of rules has the same keys for its sources. */
import * as z from 'zod';
import * as is from './scalars.ts';

export const expression = is.textOrNumber;
export const namedExpressions = z.record(is.labelName, expression).default({});

/** A number, or a share such as `90%`. */
export const limit = is
  .fromText((text) => (/^[\d.]+ ?%$/.test(text) ? `${Number.parseFloat(text)}e-2` : text), is.number)
  .meta({ type: ['number', 'string'] });

export const sourceSchema = is.keys({
  rows: z.array(is.metricName).min(1).describe('The first of these metrics that a module has gives the rows'),
  state: is.labelName.optional().describe('The label that holds the state, if not named as the metric'),
  where: expression.optional().describe('Which rows count'),
  let: namedExpressions.describe('Named expressions, in place of those of its thing'),
  labels: namedExpressions.describe("Labels for a fault, beside the row's own"),
  fallback: is.boolean.default(false).describe('Gives way to other sources that have the same id'),
});

const setting = is
  .keys({
    fault: z.string().describe('The name of the fault'),
    limit: limit.optional().describe('In place of its usual limit'),
    enabled: is.boolean.optional().describe('False turns the fault off'),
    labels: z
      .record(is.labelName, is.textOrNumber)
      .default({})
      .describe('Only for targets that have all these labels'),
  })
  .refine(({ limit, enabled }) => limit !== undefined || enabled !== undefined, 'needs `limit` or `enabled`');

export const faultsSchema = is.keys({
  forget_after: is.duration.optional().describe('How long a part that has gone is missed; by default 24h'),
  rules: z
    .array(setting)
    .default([])
    .describe('Changes to faults. Of those that fit a device, the last wins'),
  sources: z
    .array(sourceSchema.extend({ thing: z.string().describe('What each row is, such as part') }))
    .default([])
    .describe("What a MIB's own metrics say of a thing's state"),
});

export type FaultsConfig = z.output<typeof faultsSchema>;
export type SourceConfig = FaultsConfig['sources'][number];
