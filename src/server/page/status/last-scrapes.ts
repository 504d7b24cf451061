/** What the scrapes of one device have shown. It holds a few words and numbers: its faults are the monitor's. */
import { sentenceOf } from '../../../faults/findings.ts';
import type { Fault as Found } from '../../../faults/model.ts';
import { clipped } from '../../../faults/review.ts';
import type { ScrapeResult } from '../../../scrape/model.ts';
import { bySeverity } from '../common/states.ts';
import type { DeviceState, DeviceStatus, Fault, Identity, ScrapeSummary } from '../model.ts';
import type { PortLoads } from './port-loads.ts';
import { labelOf, SeriesByName } from './series-by-name.ts';

const MOST_FAULTS = 20;
/** How long what one job found outlasts scrapes of other modules, as when two jobs share a device. */
const KEPT_MILLIS = 3_600_000;
const MOST_JOBS = 8;

const DEVICE_INFO = 'snmp_device_info';
const CPU = 'system_cpu_utilization_ratio';
const MEMORY = 'system_memory_utilization_ratio';
/** Without one of these, a device has told nothing that could be a fault of its own. */
const JUDGED_METRICS = [
  'hw_status',
  'hw_temperature_limit_celsius',
  'hw_optical_power_limit_dbm',
  'ups_on_battery',
  'system_filesystem_utilization_ratio',
  'printer_supply_level_ratio',
  CPU,
  MEMORY,
];

export class LastScrapes {
  last: ScrapeSummary;
  /** When something other than the page last scraped it. */
  monitoredAt: number | undefined;
  /** Its name in the history of faults, once it has answered. */
  device: string | undefined;
  /** Absent unless it has links. */
  loads: PortLoads | undefined;
  #identity: Identity = {};
  #health: { at: number; isJudged: boolean; cpu?: number; memory?: number } | undefined;
  /** The modules that each `module` parameter has stood for. */
  #jobs: readonly { parameter: string; modules: readonly string[]; at: number }[] = [];

  constructor(first: ScrapeSummary) {
    this.last = first;
  }

  get modules(): string[] {
    return this.#jobs.flatMap(({ modules }) => modules);
  }

  add(scrape: ScrapeSummary, { families, judged }: Pick<ScrapeResult, 'families' | 'judged'>): void {
    this.last = scrape;
    if (scrape.outcome === 'failed') return;
    const { startedAt: now, query } = scrape;
    const { device = this.device, modules = [] } = judged ?? {};
    this.device = device;
    const others = this.#jobs.filter(
      ({ parameter, at }) => parameter !== query.module && now - at <= KEPT_MILLIS,
    );
    this.#jobs = [{ parameter: query.module, modules, at: now }, ...others].slice(0, MOST_JOBS);
    const scraped = new SeriesByName(families);
    if (scraped.has(DEVICE_INFO)) this.#addHealth(scraped, now);
    else if (now - (this.#health?.at ?? now) > KEPT_MILLIS) this.#health = undefined;
  }

  status(found: readonly Found[]): DeviceStatus {
    const { outcome, cause = '', startedAt } = this.last;
    const faults = found.map(shown);
    if (outcome === 'partial')
      faults.push({ severity: 'warning', text: `Part of the data is missing: ${cause}` });
    faults.sort(bySeverity);
    const isDown = outcome === 'failed';
    // A UPS that was on battery explains its own silence.
    const all: Fault[] = isDown
      ? [
          { severity: 'critical', text: cause },
          ...faults
            .filter(({ severity }) => severity === 'critical')
            .map(({ text }): Fault => ({ severity: 'note', text: `Before that: ${text}` })),
        ]
      : faults;
    return {
      ...this.#identity,
      state: isDown ? 'down' : this.#stateOf(faults[0]),
      faults: all.slice(0, MOST_FAULTS),
      moreFaults: Math.max(0, all.length - MOST_FAULTS),
      ...(!isDown && { cpu: this.#health?.cpu, memory: this.#health?.memory }),
      checkedAt: startedAt,
      isHealthRead: this.#health !== undefined,
    };
  }

  /** For a probe that must change nothing. */
  copy(): LastScrapes {
    const copy = new LastScrapes(this.last);
    [copy.device, copy.#identity, copy.#health, copy.#jobs] = [
      this.device,
      this.#identity,
      this.#health,
      this.#jobs,
    ];
    return copy;
  }

  #stateOf(worst: Fault | undefined): DeviceState {
    if (worst !== undefined && worst.severity !== 'note') return worst.severity;
    return this.#health?.isJudged ? 'ok' : 'up';
  }

  #addHealth(scraped: SeriesByName, now: number): void {
    const [info] = scraped.of(DEVICE_INFO);
    const label = (name: string): string | undefined =>
      (info && clipped(labelOf(info.labels, name))) || undefined;
    const highest = (metric: string): number | undefined =>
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
  }
}

function shown(found: Found): Fault {
  const { severity, fault, part, canBeForgotten } = found;
  return {
    name: fault,
    severity,
    text: sentenceOf(found),
    ...(canBeForgotten && { forget: { fault, part } }),
  };
}
