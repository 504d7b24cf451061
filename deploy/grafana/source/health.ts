/** Queries on the metrics of module=health. */
import { series } from './promql.ts';

const INFO = series('snmp_device_info');
/** A silent device keeps the model and location that it last gave, since that is when they are needed. */
export const DEVICE_INFO = `${INFO} or on (instance) topk by (instance) (1, last_over_time(${INFO}[$__range])) and on (instance) ${series('up')}`;
export const FILESYSTEM_USE = series('system_filesystem_utilization_ratio');
/** Storage with a `storage_kind` is meant to fill. */
export const ORDINARY_FILESYSTEM_USE = series('system_filesystem_utilization_ratio', 'storage_kind=""');
export const TEMPERATURE = series('hw_temperature_celsius');
export const LIGHT = series('hw_optical_power_dbm');
export const ON_BATTERY = series('ups_on_battery');
export const PART_LEGEND = '{{instance}} {{hw_name}}';

const TYPE_NAMES = {
  fan: 'Fan',
  power_supply: 'Power supply',
  battery: 'Battery',
  physical_disk: 'Disk',
  logical_disk: 'Volume',
  temperature: 'Temperature',
  voltage: 'Voltage',
  memory: 'Memory',
  cpu: 'Processor',
  network: 'Port',
  enclosure: 'Unit',
  load: 'Load',
  alarm: 'Alarm',
};

/** Adds the label `type`, which is `hw_type` in words. */
export function withTypeName(query: string): string {
  return Object.entries(TYPE_NAMES).reduce(
    (inner, [type, name]) => `label_replace(${inner}, "type", "${name}", "hw_type", "${type}")`,
    query,
  );
}

/** Of the limits whose type fits `types`, the one that a reading passes first. It has the reading's labels. */
function limit(metric: string, types: string): string {
  const first = types.startsWith('high') ? 'min' : 'max';
  return `${first} without (hw_limit_type) (${series(metric, `hw_limit_type=~"${types}"`)})`;
}

export const temperatureLimit = (types: string): string => limit('hw_temperature_limit_celsius', types);
export const lightLimit = (types: string): string => limit('hw_optical_power_limit_dbm', types);

/** At -30 dBm and below there is no light, which is normal on a port that is unused or down. */
export const LIT = `(${LIGHT} > -30 unless on (instance, ifName) ${series('ifOperStatus', 'ifName!=""')} != 1)`;
