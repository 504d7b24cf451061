import { packagePath } from '../common/package.ts';
import type { Scraper } from '../scrape/scraper.ts';
import { startFleet } from '../simulator/demo/fleet.ts';
import type { TargetList } from '../targets/target-list.ts';
import { defaultsOf, type ValuesOf } from './flags/flag.ts';
import { type DEMO_FLAGS, SERVE_FLAGS } from './flags/flags.ts';
import { planSourcesOf } from './flags/settings.ts';
import { runExporter } from './service/exporter.ts';

const POLL_MILLIS = 15_000;

export async function demo(given: ValuesOf<typeof DEMO_FLAGS>): Promise<void> {
  const settings = {
    ...defaultsOf(SERVE_FLAGS),
    ...given,
    // A config in the current folder could lack the credentials that the fleet answers to.
    configFiles: [packagePath('modules.yml')],
    trapsAddress: { host: '127.0.0.1', port: 0 },
  };
  const fleet = await startFleet();
  const onReady = (url: string, trapsAddress?: string): void => {
    if (trapsAddress !== undefined) fleet.sendTraps(trapsAddress);
    const metrics = `${url}/snmp?target=${fleet.targets[0]?.name}`;
    process.stdout.write(`Open ${url}/\nMetrics of one device: ${metrics}\nStop with Ctrl-C.\n`);
  };
  try {
    await runExporter(settings, {
      sources: { ...planSourcesOf(settings), targets: fleet.targets, traps: { auths: ['public_v2'] } },
      startPolling,
      onReady,
    });
  } finally {
    await fleet.close();
  }
}

/** Stands in for Prometheus, so that the page has data from the first moment. */
async function startPolling(scraper: Scraper, targets: TargetList): Promise<{ close(): Promise<void> }> {
  const poll = (): Promise<unknown> =>
    Promise.all(
      Array.from(targets.current.keys(), (target) =>
        scraper.scrape(targets.jobOf({ target }), { timeoutMillis: POLL_MILLIS }),
      ),
    );
  let polling = poll();
  await polling;
  const timer = setInterval(() => {
    polling = poll();
  }, POLL_MILLIS);
  return {
    async close() {
      clearInterval(timer);
      await polling;
    },
  };
}
