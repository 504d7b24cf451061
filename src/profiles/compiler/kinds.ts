/** A kind says what a reading's rows are: their module, labels and metrics. */
import * as z from 'zod';
import * as is from '../../config/schema/scalars.ts';
import type { Kind, KindMetric } from './model.ts';

const fixedLabels = z.record(is.labelName, z.string()).default({}).describe('Labels with one value');
const metricKeys = {
  name: is.metricName.describe('Its last word is the unit, and _total marks a counter'),
  help: z.string().min(1),
};

export const kindSchema = is.keys({
  module: z.string().min(1).describe('The value of `profiles` in the module that gives it'),
  noun: z.string().min(1).describe('For the default name, as in Fan 2'),
  title: z
    .string()
    .min(1)
    .optional()
    .describe("Of its table on the page, which kinds may share; by default the kind's name"),
  labels: z.array(is.labelName).default([]).describe('They identify a row, and stand on all its series'),
  name_label: is.labelName.optional().describe('The one among them that `name` fills'),
  fixed_labels: fixedLabels,
  metrics: z
    .record(
      is.labelName,
      is.keys({
        ...metricKeys,
        fixed_labels: fixedLabels,
        range: z.tuple([is.number, is.number]).optional().describe('What a working sensor can give'),
        states: is
          .oneOf(['set', 'binary'])
          .optional()
          .describe('For `value`: a series for each hw_state, or one that is 0 when failed and else 1'),
      }),
    )
    .default({})
    .describe("By their keys in a reading's `values`. `value`, `used` and `total` are keys of the reading"),
  info: is
    .keys({ ...metricKeys, labels: z.array(is.labelName).default([]) })
    .optional()
    .describe('A series of 1 with the labels that describe a row, and may change'),
  limits: is
    .keys({ ...metricKeys, high_above: is.number.optional().describe('A lower upper limit is unset') })
    .optional()
    .describe("The metric of the device's own limits"),
  duplicates: is.keys(metricKeys).optional().describe('Marks a row with the `used` and `total` of another'),
  cached: is.boolean.optional().describe('Its rows are read once an hour'),
  internal: is.boolean.optional().describe('Its series serve the exporter itself, and are not exported'),
});

const UNIT = /_(ratio|bytes|seconds|celsius|rpm|volts|amperes|watts|hertz|dbm|joules)(_total)?$/;

function metricOf({ name, help }: { name: string; help: string }): KindMetric {
  return { name, help, unit: UNIT.exec(name)?.[1], isCounter: name.endsWith('_total') };
}

export function compileKind(name: string, config: z.output<typeof kindSchema>): Kind {
  const { module, noun, labels, info, limits, duplicates, cached, internal } = config;
  const metrics = Object.entries(config.metrics).map(([key, metric]): [string, KindMetric] => {
    const { range, states } = metric;
    return [key, { ...metricOf(metric), range, states, fixedLabels: Object.entries(metric.fixed_labels) }];
  });
  return {
    name,
    module,
    noun,
    title: config.title,
    labels,
    nameLabel: config.name_label,
    fixedLabels: Object.entries(config.fixed_labels),
    metrics: Object.fromEntries(metrics),
    info: info && { ...metricOf(info), labels: info.labels },
    limits: limits && { ...metricOf(limits), highAbove: limits.high_above },
    duplicates: duplicates && metricOf(duplicates),
    cached,
    internal,
  };
}
