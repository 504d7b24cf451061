/** What the scrapes of one device have shown. It holds a few words and numbers, and no series. */
import type { Family } from '../../../metrics/model.ts';
import type { DeviceState, DeviceStatus, Fault, Identity, ScrapeSummary } from '../model.ts';
import { hardwareFaults } from './hardware-faults.ts';
import { LINK_RULES, LinkMemory } from './link-faults.ts';
import { PartMemory } from './part-faults.ts';
import { labelOf, ScrapedSeries } from './series.ts';
import { CPU, MEMORY, UsageMemory, usageFaults } from './usage-faults.ts';

/** What one rule found, and in which scrape. */
interface Finding {
  readonly faults: readonly Fault[];
  readonly count: number;
  readonly modules: string;
  readonly at: number;
}

const MOST_FAULTS = 20;
const MOST_CHARACTERS = 160;
/** How long a finding outlasts scrapes of other modules, as when two jobs share a device. */
const KEPT_MILLIS = 3_600_000;
const SEVERITIES = ['critical', 'warning', 'note'];

const DEVICE_INFO = 'snmp_device_info';
/** Without one of these, a device has told nothing that could be a fault of its own. */
const JUDGED_METRICS = [
  'hw_status',
  'hw_temperature_limit_celsius',
  'hw_optical_power_limit_dbm',
  'ups_on_battery',
  'system_filesystem_utilization_ratio',
  'printer_supply_level_ratio',
  CPU.metric,
  MEMORY.metric,
];

export class DeviceRecord {
  last: ScrapeSummary;
  /** False while only the page has probed it. */
  isMonitored = false;
  #identity: Identity = {};
  #health: { at: number; isJudged: boolean; cpu?: number; memory?: number } | undefined;
  /** By the rule's metric. A rule that found nothing has no entry. */
  #findings: Map<string, Finding> | undefined;
  readonly #usage = new UsageMemory();
  readonly #links = new LinkMemory();
  readonly #parts = new PartMemory();

  constructor(first: ScrapeSummary) {
    this.last = first;
  }

  add(scrape: ScrapeSummary, families: readonly Family[]): void {
    this.last = scrape;
    if (scrape.outcome === 'failed') return;
    const { startedAt: now } = scrape;
    const scraped = new ScrapedSeries(families);
    for (const [metric, { modules, at }] of this.#findings ?? []) {
      // A complete scrape of the same modules that lacks the metric means that its table is gone.
      const hasGone = modules === scrape.query.module && scrape.outcome === 'success';
      if (hasGone || scraped.has(metric) || now - at > KEPT_MILLIS) this.#findings?.delete(metric);
    }
    if (scraped.has(DEVICE_INFO)) this.#addHealth(scraped, now);
    else if (now - (this.#health?.at ?? now) > KEPT_MILLIS) this.#health = undefined;
    for (const { metric, faultsOf } of LINK_RULES)
      if (scraped.has(metric)) this.#keep(metric, faultsOf(scraped, this.#links, now));
  }

  /** `scrape` is for a probe that was not recorded, such as one with other credentials. */
  status({ outcome, cause = '', startedAt }: ScrapeSummary = this.last): DeviceStatus {
    const findings = [...(this.#findings?.values() ?? [])];
    // Two MIBs can show one port's fault.
    const found = new Map(findings.flatMap(({ faults }) => faults).map((fault) => [fault.text, fault]));
    const faults = [...found.values()];
    if (outcome === 'partial')
      faults.push({ severity: 'warning', text: `Part of the data is missing: ${cause}` });
    faults.sort(bySeverity);
    const isDown = outcome === 'failed';
    // A UPS that was on battery explains its own silence.
    const shown: Fault[] = isDown
      ? [
          { severity: 'critical', text: cause },
          ...faults
            .filter(({ severity }) => severity === 'critical')
            .map(({ text }): Fault => ({ severity: 'note', text: `Before that: ${text}` })),
        ]
      : faults;
    const dropped = isDown ? 0 : findings.reduce((sum, { faults, count }) => sum + count - faults.length, 0);
    return {
      ...this.#identity,
      state: isDown ? 'down' : this.#stateOf(faults[0]),
      faults: shown.slice(0, MOST_FAULTS),
      moreFaults: dropped + Math.max(0, shown.length - MOST_FAULTS),
      ...(!isDown && { cpu: this.#health?.cpu, memory: this.#health?.memory }),
      checkedAt: startedAt,
      isHealthRead: this.#health !== undefined,
    };
  }

  #stateOf(worst: Fault | undefined): DeviceState {
    if (worst !== undefined && worst.severity !== 'note') return worst.severity;
    return this.#health?.isJudged ? 'ok' : 'up';
  }

  #addHealth(scraped: ScrapedSeries, now: number): void {
    const [info] = scraped.of(DEVICE_INFO);
    const label = (name: string): string | undefined =>
      (info && clipped(labelOf(info.labels, name))) || undefined;
    const highest = ({ metric }: { metric: string }): number | undefined =>
      scraped.has(metric)
        ? scraped.of(metric).reduce((most, { value }) => Math.max(most, value), 0)
        : undefined;
    this.#identity = {
      vendor: label('vendor'),
      model: label('model'),
      sysName: label('sys_name'),
      location: label('sys_location'),
    };
    const isJudged = JUDGED_METRICS.some((metric) => scraped.has(metric));
    this.#health = { at: now, isJudged, cpu: highest(CPU), memory: highest(MEMORY) };
    this.#keep(DEVICE_INFO, [
      ...hardwareFaults(scraped, this.#parts, now),
      ...usageFaults(scraped, this.#usage, now),
    ]);
  }

  #keep(metric: string, all: Fault[]): void {
    if (all.length === 0) return;
    const faults = all
      .sort(bySeverity)
      .slice(0, MOST_FAULTS)
      .map((fault) => ({ ...fault, text: clipped(fault.text) }));
    this.#findings ??= new Map();
    this.#findings.set(metric, {
      faults,
      count: all.length,
      modules: this.last.query.module,
      at: this.last.startedAt,
    });
  }
}

function bySeverity(a: Fault, b: Fault): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

/** The middle goes, because a fault's last words say what is wrong. */
function clipped(text: string): string {
  const half = MOST_CHARACTERS / 2;
  return text.length > MOST_CHARACTERS ? `${text.slice(0, half)}…${text.slice(1 - half)}` : text;
}
