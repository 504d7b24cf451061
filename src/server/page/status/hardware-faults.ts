/** Faults of parts, sensors and batteries. The rules follow deploy/prometheus/alerts.yml. */
import type { Fault, Severity } from '../model.ts';
import { lightLevelsOf, temperaturesOf } from './sensors.ts';
import { isOne, labelOf, type ScrapedSeries } from './series.ts';

interface UnwellPart {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly state: string;
}

const LOW_CHARGE = 0.2;
const LOW_SECONDS = 300;

/** What a part's name must say for a reader to know its type, and the word that is added if it does not. */
const TYPE_WORDS: Readonly<Record<string, readonly [RegExp, string]>> = {
  fan: [/fan|blower|cool/i, 'Fan'],
  power_supply: [/power|supply|ps|pwr|pem|rectif|input|output|inlet|bypass/i, 'Power supply'],
  battery: [/batt|bbu/i, 'Battery'],
  physical_disk: [/dis[kc]|drive|hdd|ssd/i, 'Disk'],
  logical_disk: [/vol|raid|pool|array|dis[kc]|drive/i, 'Volume'],
  temperature: [/temp|therm/i, 'Temperature'],
  voltage: [/volt|\dV/i, 'Voltage'],
};

export function hardwareFaults(scraped: ScrapedSeries): Fault[] {
  const parts = scraped.inState('hw_status', /^(degraded|failed)$/, 'hw_state').map(({ labels }) => ({
    id: labelOf(labels, 'hw_id'),
    name: labelOf(labels, 'hw_name'),
    type: labelOf(labels, 'hw_type'),
    state: labelOf(labels, 'hw_state'),
  }));
  const isOnBattery = scraped.of('ups_on_battery', isOne).length > 0;
  const heat = temperatureFaults(scraped);
  const hasHeat = (severity: Severity): boolean => heat.some((fault) => fault.severity === severity);
  const isExplained = (part: UnwellPart): boolean => {
    const { type, state, id } = part;
    if (type === 'power_supply' || type === 'battery') return isOnBattery;
    if (type === 'temperature') return hasHeat('critical') || (state === 'degraded' && hasHeat('warning'));
    // An enclosure with no index is the state of the whole device, which repeats the fault of any other part.
    if (type !== 'enclosure' || id.includes('.')) return false;
    if (isOnBattery || hasHeat('critical')) return true;
    const others = parts.filter((other) => other.type !== 'enclosure');
    return state === 'failed'
      ? others.some((other) => other.state === 'failed')
      : others.length > 0 || hasHeat('warning');
  };
  return [
    ...(isOnBattery ? [onBatteryFault(scraped, parts)] : []),
    ...parts.filter((part) => !isExplained(part)).map(partFault),
    ...heat,
    ...lightFaults(scraped),
  ];
}

function partFault({ name, type, state }: UnwellPart): Fault {
  const [pattern, word] = TYPE_WORDS[type] ?? [];
  const subject = pattern?.test(name) === false ? `${word} ${name}` : name;
  const isSensor = type === 'temperature' || type === 'voltage';
  const words = isSensor ? (state === 'failed' ? 'is critical' : 'is out of range') : state;
  // With the mains on, a bad battery can wait for the morning.
  return {
    severity: state === 'failed' && type !== 'battery' ? 'critical' : 'warning',
    text: `${subject} ${words}`,
  };
}

function onBatteryFault(scraped: ScrapedSeries, parts: readonly UnwellPart[]): Fault {
  const least = (name: string, test?: (value: number) => boolean): number =>
    scraped.of(name, test).reduce((lowest, { value }) => Math.min(lowest, value), Infinity);
  // Some devices give a time of 0 for "unknown".
  const seconds = least('hw_battery_time_left_seconds', (value) => value > 0);
  const charge = least('hw_battery_charge_ratio');
  const isLow = seconds < LOW_SECONDS || charge < LOW_CHARGE || parts.some(({ type }) => type === 'battery');
  const left = Number.isFinite(seconds) ? timeInWords(seconds) : Number.isFinite(charge) && percent(charge);
  const words = ['On battery', left && `${left} left`, isLow && 'battery low'];
  return { severity: 'critical', text: words.filter(Boolean).join(', ') };
}

function temperatureFaults(scraped: ScrapedSeries): Fault[] {
  if (!scraped.has('hw_temperature_limit_celsius')) return [];
  return temperaturesOf(scraped).flatMap(({ labels, value, severity, passed = 0 }) =>
    severity ? { severity, text: `${labelOf(labels, 'hw_name')} at ${beyond(value, passed, '°C')}` } : [],
  );
}

function lightFaults(scraped: ScrapedSeries): Fault[] {
  if (!scraped.has('hw_optical_power_limit_dbm')) return [];
  return lightLevelsOf(scraped).flatMap(({ labels, value, severity, passed = 0 }) => {
    if (severity === undefined) return [];
    const port = labelOf(labels, 'ifName') || labelOf(labels, 'hw_name');
    return { severity, text: `${port} ${labelOf(labels, 'direction')}s ${beyond(value, passed, 'dBm')}` };
  });
}

function beyond(value: number, limit: number, unit: string): string {
  const rounded = (number: number): number => Number(number.toFixed(1));
  return `${rounded(value)} ${unit}, ${value > limit ? 'over' : 'under'} its limit of ${rounded(limit)}`;
}

function timeInWords(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${Math.floor(seconds)} s`;
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h`;
}

export function percent(ratio: number): string {
  return `${Math.round(ratio * 100)}%`;
}
