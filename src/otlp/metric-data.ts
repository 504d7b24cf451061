/** Families in the SDK's data model. */
import { type Attributes, type HrTime, ValueType } from '@opentelemetry/api';
import { millisToHrTime } from '@opentelemetry/core';
import {
  AggregationTemporality,
  type DataPoint,
  DataPointType,
  type GaugeMetricData,
  type SumMetricData,
} from '@opentelemetry/sdk-metrics';
import { memoize } from '../common/memoize.ts';
import { VERSION } from '../common/package.ts';
import type { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import { ucumOf } from './units.ts';

export const SCOPE = { name: 'mibmeter', version: VERSION };

/** Times are in Unix milliseconds. */
export interface PointTimes {
  readonly time: number;
  /** The start of counters that have none of their own. */
  readonly since: number;
  readonly isDelta: boolean;
}

export interface Slice {
  readonly families: Family[];
  items: number;
  /** An estimate of its size as protobuf. */
  bytes: number;
}

const UNKNOWN_START: HrTime = [0, 0];
const BYTES = { metric: 24, point: 32, attribute: 4, resource: 512 };

export function toMetricData(
  families: readonly Family[],
  times: PointTimes,
): (SumMetricData | GaugeMetricData)[] {
  const { time, since, isDelta } = times;
  const attributesOf = memoize((labels: LabelSet): Attributes => Object.fromEntries(labels.pairs));
  const endTime = millisToHrTime(time);
  const aggregationTemporality = isDelta ? AggregationTemporality.DELTA : AggregationTemporality.CUMULATIVE;
  return families.flatMap(({ name, help, type, unit, labels, values, startTimes, isAdditive }) => {
    const dataPoints: DataPoint<number>[] = [];
    for (const [at, labelSet] of labels.entries()) {
      const value = values[at] ?? Number.NaN;
      // The SDK writes the others as null in JSON, which reads as zero.
      if (!Number.isFinite(value)) continue;
      const startTime =
        type === 'gauge' && !isAdditive
          ? UNKNOWN_START
          : millisToHrTime(Math.min(startTimes?.[at] ?? since, time));
      dataPoints.push({ attributes: attributesOf(labelSet), startTime, endTime, value });
    }
    if (dataPoints.length === 0) return [];
    // A double holds each value as /snmp shows it, and a series never changes its type.
    const descriptor = { name, description: help, unit: ucumOf(unit), valueType: ValueType.DOUBLE };
    const common = { descriptor, aggregationTemporality, dataPoints };
    // Its points are whole values, whatever the temporality of counters is.
    const { CUMULATIVE } = AggregationTemporality;
    if (isAdditive)
      return {
        ...common,
        aggregationTemporality: CUMULATIVE,
        dataPointType: DataPointType.SUM,
        isMonotonic: false,
      };
    return type === 'gauge'
      ? { ...common, dataPointType: DataPointType.GAUGE }
      : { ...common, dataPointType: DataPointType.SUM, isMonotonic: true };
  });
}

/** Cuts a large device's series into requests that a collector takes. */
export function slicesOf(families: readonly Family[], maxBytes: number): Slice[] {
  let slice: Slice = { families: [], items: 0, bytes: BYTES.resource };
  const slices = [slice];
  const bytesOf = memoize(({ byteLength, pairs }: LabelSet) => byteLength + BYTES.attribute * pairs.length);
  for (const family of families) {
    const { name, help, labels, values } = family;
    let from = 0;
    for (const [at, labelSet] of labels.entries()) {
      if (slice.bytes >= maxBytes) {
        if (at > from) slice.families.push(partOf(family, from, at));
        from = at;
        slice = { families: [], items: 0, bytes: BYTES.resource };
        slices.push(slice);
      }
      if (at === from) slice.bytes += BYTES.metric + name.length + help.length;
      slice.bytes += BYTES.point + bytesOf(labelSet);
      if (Number.isFinite(values[at])) slice.items++;
    }
    slice.families.push(from === 0 ? family : partOf(family, from, labels.length));
  }
  return slices;
}

function partOf(family: Family, from: number, to: number): Family {
  return {
    ...family,
    labels: family.labels.slice(from, to),
    values: family.values.slice(from, to),
    startTimes: family.startTimes?.slice(from, to),
  };
}
