/** The readings of `module=health` in one probe, each with its limits. */
import { groupBy } from '../../common/group-by.ts';
import { DEVICE_INFO, HW_STATUS, KINDS, type KindDefinition } from '../../health/profiles/kinds.ts';
import type { Family } from '../../metrics/model.ts';
import type { Health, Reading } from './model.ts';
import { lightLevelsOf, type Sensor, temperaturesOf } from './status/sensors.ts';
import { isOne, labelOf, ScrapedSeries, type Series } from './status/series.ts';
import { CPU, FILE_SYSTEM, MEMORY, mayBeImage, SUPPLY } from './status/usage-faults.ts';

const MEASURES = new Map(
  Object.values<KindDefinition>(KINDS)
    .filter(({ metric }) => metric !== HW_STATUS)
    .map((kind) => [kind.metric.name, kind]),
);

export function healthOf(families: readonly Family[]): Health | undefined {
  const scraped = new ScrapedSeries(families);
  const [info] = scraped.of(DEVICE_INFO.name);
  if (info === undefined) return undefined;
  return {
    info: Object.fromEntries(info.labels.pairs),
    readings: [...MEASURES.values()].flatMap((kind) => readingsOf(kind, scraped)),
    parts: scraped.of(HW_STATUS.name, isOne).map(({ labels }) => ({
      name: labelOf(labels, 'hw_name'),
      type: labelOf(labels, 'hw_type'),
      state: labelOf(labels, 'hw_state'),
    })),
  };
}

function readingsOf({ metric, bytes }: KindDefinition, scraped: ScrapedSeries): Reading[] {
  const usedOf = scraped.lookUp(bytes?.usage.name ?? '');
  const totalOf = scraped.lookUp(bytes?.limit.name ?? '');
  const sensors: Sensor[] =
    metric === KINDS.temperature.metric
      ? temperaturesOf(scraped)
      : metric === KINDS.optical_receive.metric
        ? lightLevelsOf(scraped)
        : scraped.of(metric.name).map((series) => judged(metric.name, series, totalOf(series.labels)));
  const nameBy = (label: string, { labels }: Series): string =>
    `${labelOf(labels, label) || labelOf(labels, 'hw_name')} ${labelOf(labels, 'direction')}`.trim();
  const byPort = groupBy(sensors, (sensor) => nameBy('ifName', sensor));
  return sensors.map((sensor) => {
    const { labels, value, limits, severity, remark } = sensor;
    // A port with several lanes has several sensors, and only their own names tell them apart.
    const isAlone = byPort.get(nameBy('ifName', sensor))?.length === 1;
    return {
      metric: metric.name,
      name: nameBy(isAlone ? 'ifName' : 'hw_name', sensor),
      value,
      unit: metric.unit,
      limits,
      usedBytes: usedOf(labels),
      totalBytes: totalOf(labels),
      severity,
      remark,
    };
  });
}

function judged(metric: string, series: Series, totalBytes?: number): Sensor {
  const { value } = series;
  if (metric === SUPPLY.metric && value <= SUPPLY.limit)
    return { ...series, severity: 'note', remark: 'Low' };
  if ([CPU, MEMORY].some((kind) => kind.metric === metric && value > kind.limit))
    return { ...series, severity: 'note', remark: 'High' };
  if (metric !== FILE_SYSTEM.metric || value <= FILE_SYSTEM.limit) return series;
  return mayBeImage(labelOf(series.labels, 'hw_name'), totalBytes)
    ? { ...series, severity: 'note', remark: 'May be an image' }
    : { ...series, severity: 'warning', remark: 'Nearly full' };
}
