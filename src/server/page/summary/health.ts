/** The measurements of `module=health` in one probe, each with its limits. */
import { groupBy } from '../../../common/group-by.ts';
import type { Fault } from '../../../faults/model.ts';
import type { LabelSet } from '../../../metrics/label-set.ts';
import type { Family } from '../../../metrics/model.ts';
import { readBundledIndex } from '../../../profiles/compiler/catalog.ts';
import { HEALTH, type Kind } from '../../../profiles/compiler/model.ts';
import { DEVICE_INFO } from '../../../profiles/identity.ts';
import type { Health, Limits, Measurement } from '../model.ts';
import { isOne, labelOf, type Series, SeriesByName } from '../status/series-by-name.ts';

const KINDS = readBundledIndex().kinds.filter(({ module }) => module === HEALTH);
const MEASURES = new Map(
  KINDS.filter(({ metrics }) => !metrics.value?.states).map((kind) => [kind.metrics.value?.name, kind]),
);
/** These have panels of their own, where any other kind has a table. */
export const HEALTH_METRICS = new Set(KINDS.map(({ metrics }) => metrics.value?.name));

const OVERLOADS = { overloaded: 'Overloaded', nearly_overloaded: 'Nearly overloaded' };
/** The faults that a measurement can have, each with the words that stand beside it. */
const REMARKS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  hw_temperature_celsius: { temperature_critical: 'Too hot', temperature_warning: 'Hot' },
  hw_optical_power_dbm: { optical_power_out_of_range: 'Too strong' },
  system_filesystem_utilization_ratio: { disk_almost_full: 'Nearly full' },
  system_cpu_utilization_ratio: { cpu_high: 'High' },
  system_memory_utilization_ratio: { memory_high: 'High' },
  printer_supply_level_ratio: { printer_supply_low: 'Low' },
  hw_current_amperes: OVERLOADS,
  hw_power_supply_utilization_ratio: OVERLOADS,
};
const STORAGE_REMARKS: Readonly<Record<string, string>> = {
  block_volume: 'Blocks ever written',
  circular: 'Overwrites its oldest data',
};
const DUPLICATES = 'system_filesystem_duplicate_info';
const DARK_DBM = -30;

/** Each severity is that of the fault, so that no colour on the page disagrees with the list. */
export function healthOf(families: readonly Family[], faults: readonly Fault[]): Health | undefined {
  const scraped = new SeriesByName(families);
  const [info] = scraped.of(DEVICE_INFO.name);
  if (info === undefined) return undefined;
  const byId = groupBy(faults, ({ id }) => id);
  return {
    info: Object.fromEntries(info.labels.pairs),
    measurements: [...MEASURES.values()].flatMap((kind) => measurementsOf(kind, scraped, byId)),
    parts: scraped.of('hw_status', isOne).map(({ labels }) => {
      const [name, type, state] = [
        labelOf(labels, 'hw_name'),
        labelOf(labels, 'hw_type'),
        labelOf(labels, 'hw_state'),
      ];
      const fault = byId.get(idOf(labels))?.find((found) => found.thing === 'part');
      return { name, type, state, severity: fault?.severity, remark: fault?.text };
    }),
  };
}

function measurementsOf(
  { metrics: { value: metric, used, total } }: Kind,
  scraped: SeriesByName,
  faults: ReadonlyMap<string, readonly Fault[]>,
): Measurement[] {
  if (metric === undefined) return [];
  const usedOf = scraped.lookUp(used?.name ?? '');
  const totalOf = scraped.lookUp(total?.name ?? '');
  const limits = groupBy(scraped.of(metric.name.replace(/_[a-z]+$/, '_limit$&')), ({ labels }) =>
    idOf(labels),
  );
  const duplicates = groupBy(used ? scraped.of(DUPLICATES) : [], ({ labels }) => idOf(labels));
  const remarks = REMARKS[metric.name] ?? {};
  const sensors = scraped.of(metric.name);
  const nameBy = (label: string, { labels }: Series): string =>
    `${labelOf(labels, label) || labelOf(labels, 'hw_name')} ${labelOf(labels, 'direction')}`.trim();
  const byPort = groupBy(sensors, (sensor) => nameBy('ifName', sensor));
  return sensors.map((sensor) => {
    const { labels, value } = sensor;
    const id = idOf(labels);
    const fault = faults.get(id)?.find((found) => Object.hasOwn(remarks, found.fault));
    const isDark = metric.unit === 'dbm' && value <= DARK_DBM;
    const own = isDark ? undefined : limitsOf(limits.get(id));
    const isWeak =
      fault && value < Math.max(own?.['low.degraded'] ?? -Infinity, own?.['low.critical'] ?? -Infinity);
    const sameAs = duplicates.get(id)?.[0].labels.get('same_as');
    // A port with several lanes has several sensors, and only their own names tell them apart.
    const isAlone = byPort.get(nameBy('ifName', sensor))?.length === 1;
    return {
      metric: metric.name,
      name: nameBy(isAlone ? 'ifName' : 'hw_name', sensor),
      value,
      unit: metric.unit,
      limits: own,
      usedBytes: usedOf(labels),
      totalBytes: totalOf(labels),
      severity: fault?.severity,
      remark:
        (isWeak ? 'Too weak' : remarks[fault?.fault ?? '']) ??
        STORAGE_REMARKS[labelOf(labels, 'storage_kind')] ??
        (isDark ? 'No light' : sameAs && `Same as ${sameAs}`),
    };
  });
}

function limitsOf(series: readonly Series[] | undefined): Limits | undefined {
  return (
    series && Object.fromEntries(series.map(({ labels, value }) => [labelOf(labels, 'hw_limit_type'), value]))
  );
}

/** As the rules have it. */
function idOf(labels: LabelSet): string {
  return `${labelOf(labels, 'hw_id')} ${labelOf(labels, 'direction')}`.trim();
}
