/** Faults of parts, sensors and batteries. The rules follow deploy/prometheus/alerts.yml. */
import type { Fault } from '../model.ts';
import { isBatteryLowInUpsMib, type PartMemory, partFaults } from './part-faults.ts';
import { lightLevelsOf, temperaturesOf } from './sensors.ts';
import { isOne, labelOf, type ScrapedSeries } from './series.ts';

const LOW_CHARGE = 0.2;
const LOW_SECONDS = 300;

export function hardwareFaults(scraped: ScrapedSeries, memory: PartMemory, now: number): Fault[] {
  const isOnBattery = scraped.of('ups_on_battery', isOne).length > 0;
  const temperatures = temperatureFaults(scraped);
  const heat = (['critical', 'warning'] as const).find((each) =>
    temperatures.some(({ severity }) => severity === each),
  );
  const isCritical = heat === 'critical' || (heat && hasPart(scraped, 'temperature', /^failed$/));
  return [
    ...(isOnBattery ? [onBatteryFault(scraped)] : []),
    ...partFaults(scraped, { isOnBattery, heat }, memory, now),
    // Beside a critical temperature, a warm sensor is no fault of its own.
    ...temperatures.map(
      (fault): Fault => (isCritical && fault.severity === 'warning' ? { ...fault, severity: 'note' } : fault),
    ),
    ...lightFaults(scraped),
  ];
}

function hasPart(scraped: ScrapedSeries, type: string, states: RegExp): boolean {
  return scraped
    .inState('hw_status', states, 'hw_state')
    .some(({ labels }) => labelOf(labels, 'hw_type') === type);
}

function onBatteryFault(scraped: ScrapedSeries): Fault {
  const least = (name: string, test?: (value: number) => boolean): number =>
    scraped.of(name, test).reduce((lowest, { value }) => Math.min(lowest, value), Infinity);
  // Some devices give a time of 0 for "unknown".
  const seconds = least('hw_battery_time_left_seconds', (value) => value > 0);
  const charge = least('hw_battery_charge_ratio');
  const isLow =
    seconds < LOW_SECONDS ||
    charge < LOW_CHARGE ||
    hasPart(scraped, 'battery', /^(degraded|failed)$/) ||
    isBatteryLowInUpsMib(scraped);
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
