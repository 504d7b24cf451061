/** The exporter's own /metrics, pushed through a MeterProvider under the same names. */
import { ExportResultCode } from '@opentelemetry/core';
import type { Resource } from '@opentelemetry/resources';
import {
  type CollectionResult,
  type DataPoint,
  DataPointType,
  type HistogramMetricData,
  MeterProvider,
  type MetricData,
  PeriodicExportingMetricReader,
  type PushMetricExporter,
  type ResourceMetrics,
} from '@opentelemetry/sdk-metrics';
import type { Registry } from 'prom-client';
import { groupBy } from '../common/group-by.ts';
import { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import { Deltas } from './deltas.ts';
import type { ExportQueue } from './export-queue.ts';
import { SCOPE, toMetricData } from './metric-data.ts';

export interface OwnMetricsOptions {
  readonly registry: Registry;
  readonly resource: Resource;
  readonly queue: ExportQueue<ResourceMetrics>;
  readonly intervalMillis: number;
  readonly isDelta: boolean;
}

type Registered = Awaited<ReturnType<Registry['getMetricsAsJSON']>>[number];

const POINT_BYTES = 200;
/** The label that tells a histogram's samples apart on their way: a bucket's bound, or the sum. */
const PART = 'le';
const SUM = 'sum';

export function pushOwnMetrics({
  registry,
  resource,
  queue,
  intervalMillis,
  isDelta,
}: OwnMetricsOptions): MeterProvider {
  const since = Math.floor(performance.timeOrigin);
  const deltas = new Deltas(since);
  const collect = async (): Promise<CollectionResult> => {
    const registered = await registry.getMetricsAsJSON();
    const time = Date.now();
    const histograms = new Set(registered.filter((metric) => isHistogram(metric)).map(({ name }) => name));
    const families = registered.map(familyOf);
    const metrics = toMetricData(isDelta ? deltas.next(families, time, true) : families, {
      time,
      since,
      isDelta,
    }).map((metric) => (histograms.has(metric.descriptor.name) ? histogramOf(metric) : metric));
    return { resourceMetrics: { resource, scopeMetrics: [{ scope: SCOPE, metrics }] }, errors: [] };
  };
  const exporter: PushMetricExporter = {
    export(request, done) {
      const metrics = request.scopeMetrics.flatMap((scope) => scope.metrics);
      const items = metrics.reduce((sum, { dataPoints }) => sum + dataPoints.length, 0);
      queue.post({ sender: exporter, items, bytes: items * POINT_BYTES, request: () => request });
      done({ code: ExportResultCode.SUCCESS });
    },
    forceFlush: () => Promise.resolve(),
    shutdown: () => Promise.resolve(),
  };
  const reader = new PeriodicExportingMetricReader({
    exporter,
    exportIntervalMillis: intervalMillis,
    metricProducers: [{ collect }],
  });
  return new MeterProvider({ resource, readers: [reader] });
}

function isHistogram({ type }: Registered): boolean {
  return String(type) === 'histogram';
}

function familyOf(metric: Registered): Family {
  const { name, help, type, values } = metric;
  const samples = values.flatMap((sample) => {
    const suffix = 'metricName' in sample ? String(sample.metricName).slice(name.length) : '';
    const labels = suffix === '_sum' ? { ...sample.labels, [PART]: SUM } : sample.labels;
    const pairs = Object.entries(labels).map(([label, text]) => [label, String(text)] as const);
    return suffix === '_count' ? [] : { labels: new LabelSet(pairs), value: sample.value };
  });
  return {
    name,
    help,
    type: String(type) === 'counter' || isHistogram(metric) ? 'counter' : 'gauge',
    unit: /_(seconds|bytes)(_total)?$/.exec(name)?.[1],
    labels: samples.map(({ labels }) => labels),
    values: samples.map(({ value }) => value),
  };
}

/** Prometheus's buckets each include those below; OTLP's do not. */
function histogramOf(
  flat: Pick<MetricData, 'descriptor' | 'aggregationTemporality'> & { dataPoints: DataPoint<number>[] },
): HistogramMetricData {
  const { descriptor, aggregationTemporality } = flat;
  const series = groupBy(flat.dataPoints, ({ attributes }) => JSON.stringify({ ...attributes, [PART]: '' }));
  const dataPoints = [...series.values()].map((parts) => {
    const { [PART]: _, ...attributes } = parts[0].attributes;
    const buckets = parts.filter((part) => part.attributes[PART] !== SUM);
    const value = {
      count: buckets.at(-1)?.value ?? 0,
      sum: parts.find((part) => part.attributes[PART] === SUM)?.value,
      buckets: {
        boundaries: buckets.slice(0, -1).map((bucket) => Number(bucket.attributes[PART])),
        counts: buckets.map((bucket, at) => bucket.value - (buckets[at - 1]?.value ?? 0)),
      },
    };
    return { ...parts[0], attributes, value };
  });
  return { descriptor, aggregationTemporality, dataPointType: DataPointType.HISTOGRAM, dataPoints };
}
