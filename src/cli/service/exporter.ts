/** Starts the parts of the running exporter, and stops them in the opposite order. */

import type { Logger } from '../../common/log.ts';
import { VERSION } from '../../common/package.ts';
import { openCounterTracker } from '../../counters/tracker.ts';
import { FaultMonitor } from '../../faults/monitor.ts';
import { HistoryStore } from '../../faults/store.ts';
import { pushSettingsOf } from '../../otlp/settings.ts';
import type { PlanSources } from '../../plan/compile.ts';
import { LivePlan } from '../../plan/live-plan.ts';
import type { Plan } from '../../plan/model.ts';
import { logOutcome } from '../../scrape/reports/outcome-log.ts';
import type { Scraper } from '../../scrape/scraper.ts';
import { fileShares } from '../../server/open-files.ts';
import type { PageParts } from '../../server/page/page.ts';
import { loadWebConfig } from '../../server/tls/web-config.ts';
import { TargetList } from '../../targets/target-list.ts';
import { GraphStore } from '../../topology/store.ts';
import { Topology } from '../../topology/topology.ts';
import { loggerOf, type ServeSettings } from '../flags/settings.ts';
import { startDiscoveryWhenUsed } from './lazy-discovery.ts';
import { watchListsWhenUsed } from './lazy-lists.ts';
import { stopSignal } from './signals.ts';
import { tuneForScrapes } from './v8-settings.ts';

export interface ExporterOptions extends Pick<PageParts, 'demoOutage'> {
  readonly sources: PlanSources;
  /** Without one, nothing is kept on disk. */
  readonly storagePath?: string;
  /** For the demo, which scrapes its own devices. Nothing listens until it has resolved. */
  readonly startPolling?: (scraper: Scraper, targets: TargetList) => Promise<Closable>;
  /** Gets the URL of the page, and the address of the trap receiver if there is one. */
  readonly onReady?: (url: string, trapsAddress?: string) => void;
}

interface Closable {
  close(): Promise<void> | void;
}

type Keep = <T extends Closable>(part: T) => T;

const LINGER_MILLIS = 200;

export async function runExporter(given: ServeSettings, options: ExporterOptions): Promise<void> {
  const log = loggerOf(given);
  const settings = withinOpenFiles(given, log);
  const stopped = stopSignal();
  const started: Closable[] = [];
  try {
    await start(settings, options, log, (part) => {
      started.unshift(part);
      return part;
    });
    log.info('Stopping', { signal: await stopped });
  } finally {
    for (const part of started) await part.close();
    // A gRPC call to a collector that hangs outlives its channel.
    setTimeout(() => process.exit(), LINGER_MILLIS).unref();
  }
}

async function start(
  settings: ServeSettings,
  options: ExporterOptions,
  log: Logger,
  keep: Keep,
): Promise<void> {
  const { sources, storagePath } = options;
  const loading = LivePlan.load(sources, log);
  // A failed reload has been logged, and leaves the old config in force.
  process.on('SIGHUP', () => loading.then((plans) => plans.reload()).catch(() => undefined));
  // The packages load here while another process compiles the config.
  const [plans, web, { OwnMetrics }, { SnmpClient }, { scraperOf }, { createApp }, { startServer }] =
    await Promise.all([
      loading,
      loadWebConfig(settings.webConfigFile, log),
      import('../../server/own-metrics.ts'),
      import('../../snmp/client.ts'),
      import('./scraper.ts'),
      import('../../server/app.ts'),
      import('../../server/server.ts'),
    ]);
  const warn = (plan: Plan): void => warnOfUnlimitedAuths(plan, settings, log);
  warn(plans.current);
  plans.onChange(warn);

  const { maxSeries, retentionMillis, shard, trapsAddress, telemetryPath } = settings;
  const tracker = keep(await openCounterTracker({ directory: storagePath, maxSeries, retentionMillis, log }));
  const own = new OwnMetrics();
  const { registry } = own;
  const client = keep(new SnmpClient({ ...settings, onPacket: own.countPacket }));
  const { maxDevices } = settings;
  const store =
    storagePath === undefined ? undefined : new HistoryStore({ directory: storagePath, maxDevices, log });
  const faults = keep(new FaultMonitor(maxDevices, store));
  const links = storagePath === undefined ? undefined : new GraphStore(storagePath, log);
  const topology = keep(await Topology.open({ maxDevices, isOutOfBand: settings.isOutOfBand, store: links }));
  const scraper = scraperOf(settings, { client, tracker, faults, topology, log, registry });
  scraper.onFinished((job, result) => logOutcome(job, result, log));
  own.watch({ plans, scraper, tracker });

  const targets = new TargetList(plans, { ...shard, by: settings.shardBy });
  const shared = { plans, targets, registry, log };
  keep(await watchListsWhenUsed({ ...shared, storagePath }));
  keep(
    await startDiscoveryWhenUsed({
      ...shared,
      storagePath,
      packetsPerSecond: settings.discoveryRate,
      allowTargets: settings.allowTargets,
      acceptAnySource: settings.acceptAnySource,
      transportTo: (peer) => client.udpTransportTo(peer),
    }),
  );
  topology.follow(targets.current);
  targets.onChange((current) => topology.follow(current));
  const pushSettings = pushSettingsOf(process.env, log);
  (await import('../../topology/own-metrics.ts')).registerTopologyMetrics(
    topology,
    registry,
    pushSettings !== undefined,
  );
  const push = pushSettings
    ? keep(
        await (await import('../../otlp/push.ts')).startPush({
          ...shared,
          scraper,
          semanticNames: settings.semanticNames,
          settings: pushSettings,
        }),
      )
    : undefined;
  const traps =
    trapsAddress &&
    keep(
      await (await import('../../traps/receiver.ts')).startTrapReceiver({
        ...shared,
        address: trapsAddress,
        mibs: sources.mibs,
        storagePath,
        onTrap: push?.emitEvent,
      }),
    );
  const app = createApp({
    plans,
    targets,
    scraper,
    faults,
    topology,
    own,
    log,
    web,
    telemetryPath,
    mibs: sources.mibs,
    snmp: settings,
    recentTraps: traps?.recent,
    demoOutage: options.demoOutage,
  });
  if (options.startPolling) keep(await options.startPolling(scraper, targets));
  const { urls } = keep(await startServer(app, { ...settings, web, log }));
  for (const url of urls) log.info('Listening', { url, version: VERSION });
  tuneForScrapes(scraper);
  options.onReady?.(urls[0] ?? '', traps?.address);
}

function withinOpenFiles(settings: ServeSettings, log: Logger): ServeSettings {
  const { files, scrapes } = fileShares();
  if (scrapes >= settings.maxScrapes) return settings;
  log.warn('The limit on open files lowers --snmp.max-scrapes; see `ulimit -Hn`', { files, scrapes });
  return { ...settings, maxScrapes: scrapes };
}

function warnOfUnlimitedAuths({ auths, modules }: Plan, { allowTargets }: ServeSettings, log: Logger): void {
  const names = [...auths.values(), ...[...modules.values()].flatMap(({ auth }) => auth ?? [])]
    .filter(({ credentials }) => credentials.version === 3 || credentials.community !== 'public')
    .filter((auth) => auth.allowTargets === undefined)
    .map(({ name }) => name);
  if (names.length === 0 || allowTargets.length > 0) return;
  log.warn(
    'Any caller can have these credentials sent to any host; set allow_targets or --snmp.allow-target',
    {
      auths: names.join(','),
    },
  );
}
