/** The readings of `module=health` in one probe, each with its limits. */
import { groupBy } from '../../common/group-by.ts';
import type { Family } from '../../metrics/model.ts';
import { readBundledIndex } from '../../profiles/compiler/catalog.ts';
import { HEALTH, type Kind } from '../../profiles/compiler/model.ts';
import { DEVICE_INFO } from '../../profiles/identity.ts';
import type { Health, Reading } from './model.ts';
import { lightLevelsOf, type Sensor, temperaturesOf } from './status/sensors.ts';
import { isOne, labelOf, ScrapedSeries, type Series } from './status/series.ts';
import { CPU, FILE_SYSTEM, MEMORY, SUPPLY, type Volume, volumesOf } from './status/usage-faults.ts';

const MEASURES = new Map(
  readBundledIndex()
    .kinds.filter(({ module, metrics }) => module === HEALTH && !metrics.value?.states)
    .map((kind) => [kind.metrics.value?.name, kind]),
);

export function healthOf(families: readonly Family[]): Health | undefined {
  const scraped = new ScrapedSeries(families);
  const [info] = scraped.of(DEVICE_INFO.name);
  if (info === undefined) return undefined;
  return {
    info: Object.fromEntries(info.labels.pairs),
    readings: [...MEASURES.values()].flatMap((kind) => readingsOf(kind, scraped)),
    parts: scraped.of('hw_status', isOne).map(({ labels }) => ({
      name: labelOf(labels, 'hw_name'),
      type: labelOf(labels, 'hw_type'),
      state: labelOf(labels, 'hw_state'),
    })),
  };
}

function readingsOf({ metrics: { value: metric, used, total } }: Kind, scraped: ScrapedSeries): Reading[] {
  if (metric === undefined) return [];
  const usedOf = scraped.lookUp(used?.name ?? '');
  const totalOf = scraped.lookUp(total?.name ?? '');
  const sensors = judged(metric.name, scraped);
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

/** The series of a metric, each with its severity if it is out of range. */
function judged(metric: string, scraped: ScrapedSeries): Sensor[] {
  const noted = (isOutOfRange: (value: number) => boolean, remark: string): Sensor[] =>
    scraped
      .of(metric)
      .map((series) => (isOutOfRange(series.value) ? { ...series, severity: 'note', remark } : series));
  switch (metric) {
    case 'hw_temperature_celsius':
      return temperaturesOf(scraped);
    case 'hw_optical_power_dbm':
      return lightLevelsOf(scraped);
    case FILE_SYSTEM.metric:
      return volumesOf(scraped).map(judgedVolume);
    case SUPPLY.metric:
      return noted((value) => value <= SUPPLY.limit, 'Low');
    case CPU.metric:
      return noted((value) => value > CPU.limit, 'High');
    case MEMORY.metric:
      return noted((value) => value > MEMORY.limit, 'High');
    default:
      return scraped.of(metric);
  }
}

function judgedVolume({ labels, value, exemption, mayBeImage }: Volume): Sensor {
  if (value <= FILE_SYSTEM.limit) return { labels, value };
  if (exemption !== undefined) return { labels, value, remark: exemption };
  return mayBeImage
    ? { labels, value, severity: 'note', remark: 'May be an image' }
    : { labels, value, severity: 'warning', remark: 'Nearly full' };
}
