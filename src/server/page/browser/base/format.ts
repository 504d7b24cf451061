/** Numbers as people read them. */
import type { TableColumn } from '../../model.ts';

const SI_PREFIXES = ['', 'k', 'M', 'G', 'T', 'P', 'E'];
const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];
const TIME_UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
] as const;

const MEASURED_UNITS: Readonly<Record<string, readonly [symbol: string, decimals: number]>> = {
  celsius: ['°C', 1],
  dbm: ['dBm', 1],
  rpm: ['rpm', 0],
  volts: ['V', 2],
  amperes: ['A', 3],
  watts: ['W', 1],
  hertz: ['Hz', 1],
};

/** Short numbers are often identifiers, which read better without separators. */
const PLAIN_BELOW = 100_000;
const grouped = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });

export function formatNumber(value: number): string {
  return Math.abs(value) < PLAIN_BELOW ? String(Number(value.toPrecision(7))) : grouped.format(value);
}

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${grouped.format(amount)} ${amount === 1 ? one : many}`;
}

export function formatSeconds(seconds: number): string {
  if (seconds === 0) return '0 s';
  if (seconds < 0.9995) return `${threeDigits(seconds * 1000)} ms`;
  if (seconds < 60) return `${threeDigits(seconds)} s`;
  const first = TIME_UNITS.findIndex(([, size]) => seconds >= size);
  return TIME_UNITS.slice(first, first + 2)
    .map(
      ([unit, size], at) =>
        `${Math.floor((at === 0 ? seconds : seconds % (TIME_UNITS[first]?.[1] ?? 1)) / size)} ${unit}`,
    )
    .join(' ');
}

/** Few MIBs give their counters a unit. A name such as etherStatsPkts64Octets counts packets of a size. */
export function isTraffic({ kind, name, unit }: TableColumn): boolean {
  if (kind !== 'counter') return false;
  if (unit !== undefined) return /^(octets|bytes)$/i.test(unit);
  return /\D(Octets|Bytes)([RT]x(Ok)?)?$/.test(name) && !/Pkts|Packets|Frames/.test(name);
}

export function isTrouble({ kind, name }: TableColumn): boolean {
  return kind === 'counter' && /(Errors|Errs|Discards)$/.test(name);
}

export function formatRate(perSecond: number, column: TableColumn): string {
  if (isTraffic(column)) return formatSpeed(perSecond * 8);
  const [amount, step] = scaled(perSecond, 1000, SI_PREFIXES.length);
  return `${amount}${SI_PREFIXES[step]}/s`;
}

export function formatValue(value: number, { kind, unit }: TableColumn): string {
  const date = new Date(value * 1000);
  if (kind === 'date' && !Number.isNaN(date.getTime()))
    return date
      .toISOString()
      .replace('T', ' ')
      .replace(/\.\d+Z/, ' UTC');
  if (kind === 'counter' || value < 0) return formatNumber(value);
  if (unit === 'seconds') return formatSeconds(value);
  if (unit === 'centiseconds') return formatSeconds(value / 100);
  if (unit === 'bit/s') return formatSpeed(value);
  if (unit === 'ratio') return formatMeasurement(value, unit);
  return unit === 'bytes' ? formatBytes(value) : formatNumber(value);
}

export function formatSpeed(bitsPerSecond: number): string {
  const [amount, step] = scaled(bitsPerSecond, 1000, SI_PREFIXES.length);
  return `${amount} ${SI_PREFIXES[step]}bit/s`;
}

export function formatBytes(value: number): string {
  const [amount, step] = scaled(value, 1024, BYTE_UNITS.length);
  return `${amount} ${BYTE_UNITS[step]}`;
}

/** What a profile gives, in base units. */
export function formatMeasurement(value: number, unit = ''): string {
  if (unit === 'ratio') return `${Math.round(value * 100)}%`;
  if (unit === 'seconds') return formatSeconds(value).replace(/ 0 \w+$/, '');
  if (unit === 'joules') return `${grouped.format(Math.round(value / 3.6e6))} kWh`;
  const [symbol = '', decimals = 0] = MEASURED_UNITS[unit] ?? [];
  return `${grouped.format(Number(value.toFixed(decimals)) || 0)} ${symbol}`.trim();
}

export function formatAge(millis: number): string {
  const seconds = Math.max(0, Date.now() - millis) / 1000;
  const [unit, size] = TIME_UNITS.find(([, size]) => seconds >= size) ?? ['s', 1];
  return `${Math.floor(seconds / size)} ${unit} ago`;
}

/** The unit that a column's heading must give, since its cells do not. */
export function headingUnitOf(column: TableColumn): string | undefined {
  const isInCells =
    isTraffic(column) ||
    (column.kind === 'gauge' &&
      ['centiseconds', 'bytes', 'bit/s', 'ratio', 'seconds'].includes(column.unit ?? ''));
  return isInCells || column.unit === column.name
    ? undefined
    : (MEASURED_UNITS[column.unit ?? '']?.[0] ?? column.unit?.replaceAll('_', ' '));
}

function scaled(value: number, base: number, steps: number): [amount: number, step: number] {
  let step = 0;
  while (step < steps - 1 && threeDigits(value / base ** step) >= 1000) step++;
  return [threeDigits(value / base ** step), step];
}

function threeDigits(value: number): number {
  return Number(value.toPrecision(3));
}
