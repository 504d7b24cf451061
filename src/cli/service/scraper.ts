import type { Registry } from 'prom-client';
import { messageOf } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import type { CounterTracker } from '../../counters/model.ts';
import { FaultMonitor } from '../../faults/monitor.ts';
import { CounterObserver } from '../../scrape/counters/counter-observer.ts';
import { CounterSampler } from '../../scrape/counters/counter-sampler.ts';
import { registerSamplerMetrics } from '../../scrape/counters/counter-sampler-metrics.ts';
import { Scraper } from '../../scrape/scraper.ts';
import type { SnmpClient } from '../../snmp/client.ts';
import type { Topology } from '../../topology/topology.ts';
import type { COUNTER_FLAGS } from '../flags/counter-flags.ts';
import type { ValuesOf } from '../flags/flag.ts';
import type { ServeSettings } from '../flags/settings.ts';
import { type WALK_FLAGS, walkDefaultsOf } from '../flags/walk-flags.ts';

type ScraperSettings = ValuesOf<typeof COUNTER_FLAGS & typeof WALK_FLAGS> &
  Pick<ServeSettings, 'maxValues' | 'allowTargets' | 'maxScrapes' | 'maxDevices' | 'debugPackets'>;

interface ScraperParts {
  readonly client: SnmpClient;
  readonly tracker: CounterTracker;
  readonly log: Logger;
  /** Without one, faults are remembered only in memory. */
  readonly faults?: FaultMonitor;
  readonly topology?: Topology;
  /** For the exporter's own metrics. A single scrape from the command line has none. */
  readonly registry?: Registry;
}

export function scraperOf(settings: ScraperSettings, parts: ScraperParts): Scraper {
  const { client, tracker, log } = parts;
  const { allowTargets, counterMode, wrapLargeCounters, maxScrapes, maxDevices, debugPackets } = settings;
  return new Scraper({
    client,
    log,
    counters: new CounterObserver(tracker, settings.sampleCounters ? samplerOf(parts) : undefined),
    faults: parts.faults ?? new FaultMonitor(maxDevices),
    topology: parts.topology,
    walkDefaults: walkDefaultsOf(settings),
    valueLimit: settings.maxValues,
    allowTargets,
    counterMode,
    wrapLargeCounters,
    maxScrapes,
    maxDevices,
    debugPackets,
  });
}

function samplerOf({ client, tracker, log, registry }: ScraperParts): CounterSampler {
  const onError = (error: unknown): void => log.error('Sampling counters failed', { err: messageOf(error) });
  const sampler = new CounterSampler({ client, tracker, onError });
  if (registry !== undefined) registerSamplerMetrics(sampler, registry).catch(onError);
  return sampler;
}
