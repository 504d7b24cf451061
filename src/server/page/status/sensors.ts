/** Temperatures and light levels against the device's own limits, judged as the bundled alerts judge them. */
import type { LabelSet } from '../../../metrics/label-set.ts';
import type { Limits, Severity } from '../model.ts';
import { labelOf, type ScrapedSeries, type Series } from './series.ts';

export interface Sensor extends Series {
  readonly limits?: Limits;
  readonly severity?: Severity;
  readonly remark?: string;
  /** The limit that it has passed. */
  readonly passed?: number;
}

/** At this level and below there is no light at all. */
const DARK_DBM = -30;

export function temperaturesOf(scraped: ScrapedSeries): Sensor[] {
  return withLimits(scraped, 'hw_temperature_celsius', 'hw_temperature_limit_celsius').map((sensor) => {
    const { value, limits = {} } = sensor;
    const { 'high.critical': critical = Infinity, 'high.degraded': degraded = Infinity } = limits;
    if (value > critical) return { ...sensor, severity: 'critical', remark: 'Too hot', passed: critical };
    if (value > degraded) return { ...sensor, severity: 'warning', remark: 'Hot', passed: degraded };
    const low = lowLimitOf(limits);
    return value < low ? { ...sensor, severity: 'note', remark: 'Cold', passed: low } : sensor;
  });
}

export function lightLevelsOf(scraped: ScrapedSeries): Sensor[] {
  const operStatusOf = scraped.lookUp('ifOperStatus', (labels) => labelOf(labels, 'ifName'));
  return withLimits(scraped, 'hw_optical_power_dbm', 'hw_optical_power_limit_dbm').map((sensor) => {
    const { value, labels, limits = {} } = sensor;
    if (value <= DARK_DBM) return { labels, value, remark: 'No light' };
    const low = lowLimitOf(limits);
    // Many transceivers run a little over their first high limit for years.
    const high = limits['high.critical'] ?? limits['high.degraded'] ?? Infinity;
    if (value >= low && value <= high) return sensor;
    if (labelOf(labels, 'ifName') && (operStatusOf(labels) ?? 1) !== 1)
      return { ...sensor, remark: 'Port is down' };
    return value < low
      ? { ...sensor, severity: 'warning', remark: 'Too weak', passed: low }
      : { ...sensor, severity: 'warning', remark: 'Too strong', passed: high };
  });
}

function lowLimitOf(limits: Limits): number {
  return Math.max(limits['low.critical'] ?? -Infinity, limits['low.degraded'] ?? -Infinity);
}

function withLimits(scraped: ScrapedSeries, metric: string, limitMetric: string): Sensor[] {
  if (!scraped.has(limitMetric)) return scraped.of(metric);
  const limits = new Map<string, Record<string, number>>();
  for (const { labels, value } of scraped.of(limitMetric)) {
    const key = sensorKeyOf(labels);
    const ofSensor = limits.get(key) ?? {};
    ofSensor[labelOf(labels, 'hw_limit_type')] = value;
    limits.set(key, ofSensor);
  }
  return scraped
    .of(metric)
    .map(({ labels, value }) => ({ labels, value, limits: limits.get(sensorKeyOf(labels)) }));
}

function sensorKeyOf(labels: LabelSet): string {
  return labelOf(labels, 'hw_id') + labelOf(labels, 'direction');
}
