/** The parts that `hw_status` calls degraded or failed, each with the severity of its bundled alert. */
import type { Fault, Severity } from '../model.ts';
import { SeenWorking } from './seen-working.ts';
import { isOne, labelOf, type ScrapedSeries } from './series.ts';

interface Part {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly state: string;
}

/** What else the scrape has shown, which may explain a part's state. */
interface Circumstances {
  readonly isOnBattery: boolean;
  /** Of the worst temperature that is over its limit. */
  readonly heat?: Severity;
}

export class PartMemory {
  readonly supplies = new SeenWorking<string>();
  lastOnBatteryAt = Number.NEGATIVE_INFINITY;
}

const RECHARGE_MILLIS = 2 * 3_600_000;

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

export function partFaults(
  scraped: ScrapedSeries,
  { isOnBattery, heat }: Circumstances,
  memory: PartMemory,
  now: number,
): Fault[] {
  const parts = scraped.of('hw_status', isOne).map(({ labels }) => ({
    id: labelOf(labels, 'hw_id'),
    name: labelOf(labels, 'hw_name'),
    type: labelOf(labels, 'hw_type'),
    state: labelOf(labels, 'hw_state'),
  }));
  const supplies = parts.filter(({ type }) => type === 'power_supply');
  memory.supplies.update(supplies.map(({ id, state }) => [id, state !== 'failed']));
  if (isOnBattery) memory.lastOnBatteryAt = now;
  const unwell = parts.filter(({ state }) => state !== 'ok');
  if (unwell.length === 0) return [];

  const criticalIds = criticalInOwnMib(scraped);
  const isAny = (type: string, state: string): boolean =>
    parts.some((part) => part.type === type && part.state === state);

  /** Undefined for a part that only repeats another fault. A note is a consequence of one. */
  function severityOf(part: Part): Severity | undefined {
    const { id, type, state } = part;
    const own = state === 'failed' ? 'critical' : 'warning';
    if (isOnBattery && (type === 'battery' || type === 'power_supply')) return undefined;
    if (criticalIds.has(id)) return 'critical';
    switch (type) {
      case 'battery':
        if (isBatteryLowInUpsMib(scraped)) return 'critical';
        return now - memory.lastOnBatteryAt < RECHARGE_MILLIS ? 'note' : 'warning';
      case 'power_supply':
        // Many devices report an empty bay or a supply with no cable just as they do a failed one.
        return !memory.supplies.has(id) && isAny(type, 'ok') ? 'warning' : own;
      case 'logical_disk':
        return state === 'degraded' && unwell.some((other) => other.type === 'physical_disk') ? 'note' : own;
      case 'temperature':
        if (heat === 'critical' || heat === own) return undefined;
        return state === 'degraded' && isAny(type, 'failed') ? 'note' : own;
      case 'enclosure':
        return isExplained(part, unwell, scraped, { isOnBattery, heat }) ? undefined : own;
      default:
        return own;
    }
  }

  return unwell.flatMap((part) => {
    const severity = severityOf(part);
    return severity === undefined ? [] : { severity, text: inWords(part) };
  });
}

export function isBatteryLowInUpsMib(scraped: ScrapedSeries): boolean {
  return scraped.inState('upsBatteryStatus', /^battery(Low|Depleted)$/).length > 0;
}

/** An enclosure with no index is the whole device, which fails with any part. Any enclosure is degraded by one. */
function isExplained(
  { id, state }: Part,
  unwell: readonly Part[],
  scraped: ScrapedSeries,
  { isOnBattery, heat }: Circumstances,
): boolean {
  const isOtherPart = (other: Part): boolean => other.type !== 'enclosure' || other.id.includes('.');
  if (state === 'failed') {
    const hasFailedPart = unwell.some((other) => other.state === 'failed' && isOtherPart(other));
    return !id.includes('.') && (hasFailedPart || isOnBattery || heat === 'critical');
  }
  return (
    unwell.some((other) => other.type !== 'enclosure' || other.state === 'failed') ||
    isOnBattery ||
    heat !== undefined ||
    scraped.inState('rptrPortAutoPartitionState', /^autoPartitioned$/).length > 0
  );
}

/** The alerts on the SynOptics and Nortel MIBs are critical even for some parts that still work. Gives their `hw_id`s. */
function criticalInOwnMib(scraped: ScrapedSeries): Set<string> {
  const idsOf = (metric: string, states: RegExp, ...index: string[]): string[] =>
    scraped
      .inState(metric, states)
      .map(({ labels }) => [metric, ...index.map((label) => labelOf(labels, label))].join('.'));
  const components = (states: RegExp): string[] =>
    idsOf('s5ChasComOperState', states, 's5ChasComGrpIndx', 's5ChasComIndx', 's5ChasComSubIndx');
  return new Set([
    ...idsOf('s3ChassisPsStatus', /Fail$/),
    ...idsOf('s3CommonBoardPsStatus', /^fail$/, 's3CommonBoardIndex'),
    ...components(/^(nonFatalErr|fatalErr)$/),
    // Group 4 holds the power supplies, and 6 the fans.
    ...components(/^warning$/).filter((id) => /^\w+\.[46]\./.test(id)),
  ]);
}

function inWords({ name, type, state }: Part): string {
  const [pattern, word] = TYPE_WORDS[type] ?? [];
  const subject = pattern?.test(name) === false ? `${word} ${name}` : name;
  const isSensor = type === 'temperature' || type === 'voltage';
  return `${subject} ${isSensor ? (state === 'failed' ? 'is critical' : 'is out of range') : state}`;
}
