import { setMaxListeners } from 'node:events';
import { packagePath } from '../common/package.ts';
import type { Scraper } from '../scrape/scraper.ts';
import { type Fleet, startFleet } from '../simulator/demo/fleet.ts';
import type { TargetList } from '../targets/target-list.ts';
import { defaultsOf, type ValuesOf } from './flags/flag.ts';
import { type DEMO_FLAGS, SERVE_FLAGS } from './flags/flags.ts';
import { planSourcesOf } from './flags/settings.ts';
import { runExporter } from './service/exporter.ts';
import { tuneForStart } from './service/v8-settings.ts';

const POLL_MILLIS = 15_000;
const TIMEOUT_MILLIS = 10_000;
/** The first round probes every device, which takes a while on a busy machine. */
const FIRST_TIMEOUT_MILLIS = 40_000;
const OUTAGE_AFTER_MILLIS = 10_000;

export async function demo({ outage, ...given }: ValuesOf<typeof DEMO_FLAGS>): Promise<void> {
  const settings = {
    ...defaultsOf(SERVE_FLAGS),
    ...given,
    // A config in the current folder could lack the credentials that the fleet answers to.
    configFiles: [packagePath('modules.yml')],
    trapsAddress: { host: '127.0.0.1', port: 0 },
  };
  const fleet = await startFleet();
  let pollNow = (): void => undefined;
  const demoOutage = {
    isOn: false,
    set(isOn: boolean): void {
      if (isOn === this.isOn) return;
      this.isOn = isOn;
      if (isOn) fleet.startOutage();
      else fleet.endOutage();
      pollNow();
    },
  };
  const onReady = (url: string, trapsAddress?: string): void => {
    if (trapsAddress !== undefined) fleet.sendTraps(trapsAddress);
    if (outage) setTimeout(() => demoOutage.set(true), OUTAGE_AFTER_MILLIS).unref();
    const metrics = `${url}/snmp?target=${fleet.targets[0]?.name}`;
    process.stdout.write(`Open ${url}/\nMetrics of one device: ${metrics}\nStop with Ctrl-C.\n`);
  };
  try {
    tuneForStart();
    await runExporter(settings, {
      sources: { ...planSourcesOf(settings), targets: fleet.targets, traps: { auths: ['public_v2'] } },
      async startPolling(scraper, targets) {
        const polling = await startPolling(scraper, targets, fleet);
        pollNow = polling.pollNow;
        return polling;
      },
      demoOutage,
      onReady,
    });
  } finally {
    await fleet.close();
  }
}

/** Stands in for Prometheus, so that the page has data from the first moment. */
async function startPolling(
  scraper: Scraper,
  targets: TargetList,
  fleet: Fleet,
): Promise<{ pollNow(): void; close(): Promise<void> }> {
  const stop = new AbortController();
  setMaxListeners(fleet.targets.length, stop.signal);
  const poll = (timeoutMillis = TIMEOUT_MILLIS): Promise<unknown> =>
    Promise.all(
      Array.from(targets.current.keys(), (target) =>
        scraper.scrape(targets.jobOf({ target }), { timeoutMillis, signal: stop.signal }),
      ),
    );
  // The second round has the links, and the faults of what worked in the first.
  await poll(FIRST_TIMEOUT_MILLIS);
  fleet.startFailures();
  let polling = poll();
  await polling;
  const pollNow = (): void => {
    polling = poll();
  };
  const timer = setInterval(pollNow, POLL_MILLIS);
  return {
    pollNow,
    async close() {
      clearInterval(timer);
      stop.abort();
      await polling;
    },
  };
}
