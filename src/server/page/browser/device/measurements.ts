/** The measurements of `module=health`, in a panel for each subject. */
import { byText } from '../../common/filter.ts';
import { bySeverity, SEVERITY_TONES } from '../../common/states.ts';
import type { Limits, Measurement } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { formatBytes, formatMeasurement } from '../base/format.ts';
import { bar, limitBar } from '../widgets/gauge.ts';
import { dotted, panel } from '../widgets/widgets.ts';

/** Each panel's metrics, with the word that tells them apart where a part's name may not. */
const PANELS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Load: {
    system_cpu_utilization_ratio: 'CPU',
    system_memory_utilization_ratio: 'memory',
    network_sessions: 'sessions',
    wireless_clients: 'clients',
  },
  'Battery and load': {
    ups_on_battery: 'power source',
    hw_battery_time_left_seconds: 'time left',
    hw_battery_charge_ratio: 'charge',
    hw_power_supply_utilization_ratio: 'load',
  },
  'File systems': { system_filesystem_utilization_ratio: '' },
  Supplies: { printer_supply_level_ratio: '' },
  Temperatures: { hw_temperature_celsius: '' },
  'Light levels': { hw_optical_power_dbm: '' },
  'Fans and humidity': { hw_fan_speed_rpm: '', hw_humidity_ratio: 'humidity' },
  Electrical: {
    hw_power_watts: '',
    hw_voltage_volts: '',
    hw_current_amperes: '',
    hw_frequency_hertz: '',
    hw_energy_joules_total: '',
  },
};

const UNFOLDED_LINES = 6;

export function measurementPanels(measurements: readonly Measurement[]): Child {
  return Object.entries(PANELS).map(([title, words]) => {
    const own = Object.keys(words).flatMap((metric) =>
      measurements.filter((measurement) => measurement.metric === metric),
    );
    // An outlet's watts, volts and amperes belong together.
    if (title === 'Electrical') own.sort((a, b) => byText(a.name, b.name));
    own.sort(bySeverity);
    const isFansAlone = own.every(({ metric }) => metric === 'hw_fan_speed_rpm');
    const lines = own.map((measurement) => lineOf(measurement, words[measurement.metric] ?? ''));
    return own.length > 0 && panel(isFansAlone ? 'Fans' : title, undefined, folded(lines));
  });
}

/** A chassis has hundreds of sensors. The worst come first, and the rest open on a click. */
export function folded(lines: readonly HTMLElement[]): Child {
  const shown = lines.length > UNFOLDED_LINES + 1 ? UNFOLDED_LINES : lines.length;
  const list = (items: readonly HTMLElement[]): HTMLElement => h('ul', { class: 'measurements' }, items);
  return [
    list(lines.slice(0, shown)),
    shown < lines.length &&
      h('details', {}, h('summary', {}, `${lines.length - shown} more`), list(lines.slice(shown))),
  ];
}

function lineOf(measurement: Measurement, word: string): HTMLElement {
  const { metric, name, value, unit, limits, usedBytes, totalBytes, remark } = measurement;
  const isSource = metric === 'ups_on_battery';
  const severity = isSource && value === 1 ? 'critical' : measurement.severity;
  const tone = severity && SEVERITY_TONES[severity];
  const text = isSource ? (value === 1 ? 'Battery' : 'Mains') : formatMeasurement(value, unit);
  const size =
    totalBytes !== undefined &&
    `${formatBytes(usedBytes ?? value * totalBytes)} of ${formatBytes(totalBytes)}`;
  const details = [remark, size, limits && limitsInWords(limits)].filter(Boolean);
  return h(
    'li',
    {},
    h(
      'span',
      {},
      h('bdi', {}, name),
      !name.toLowerCase().includes(word.toLowerCase()) && [' ', h('small', {}, word)],
    ),
    h('b', { class: tone && `state ${tone}` }, text),
    unit === 'ratio' ? bar(value, tone) : limits && limitBar(value, limits, tone),
    details.length > 0 && h('small', {}, dotted(details)),
  );
}

function limitsInWords(limits: Limits): string {
  const range = (label: string, ...ends: (number | undefined)[]): string | false => {
    const [low, high] = ends.map((end) => (end === undefined ? undefined : String(Number(end.toFixed(1)))));
    if (low && high) return `${label} outside ${low} to ${high}`;
    return low ? `${label} under ${low}` : high !== undefined && `${label} over ${high}`;
  };
  const words = [
    range('warning', limits['low.degraded'], limits['high.degraded']),
    range('critical', limits['low.critical'], limits['high.critical']),
  ];
  return words.filter(Boolean).join(', ');
}
