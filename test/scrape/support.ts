/** The whole scrape, from module names to families, wired to a simulated switch on a virtual clock. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { defaultsOf } from '../../src/cli/flags/flag.ts';
import { SERVE_FLAGS } from '../../src/cli/flags/flags.ts';
import { planSourcesOf } from '../../src/cli/flags/settings.ts';
import { scraperOf } from '../../src/cli/service/scraper.ts';
import { createLogger } from '../../src/common/log.ts';
import { openCounterTracker } from '../../src/counters/tracker.ts';
import { compilePlan } from '../../src/plan/compile.ts';
import { jobOf } from '../../src/scrape/resolve-query.ts';
import { counter32, counter64, gauge, integer, text, timeTicks } from '../../src/simulator/values.ts';
import { devices, range } from '../snmp/support.ts';
import { folderWith } from '../support/exporter.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { virtualTime } from '../support/virtual-time.ts';

const each = (columns, value) => columns.map((at) => [at, value]);
/** The columns of ifEntry and ifXEntry (RFC 2863). */
const COLUMNS = {
  '1.3.6.1.2.1.2.2.1': [
    [2, (port) => text(`Port ${port}`)],
    [1, integer],
    ...each([3, 4, 7, 8], () => integer(1)),
    ...each([5, 21], gauge),
    [9, timeTicks],
    ...each([10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20], counter32),
  ],
  '1.3.6.1.2.1.31.1.1.1': [
    ...each([1, 18], (port) => text(`eth${port}`)),
    ...each([2, 3, 4, 5], counter32),
    ...each([6, 7, 8, 9, 10, 11, 12, 13], counter64),
    ...each([14, 16, 17], () => integer(1)),
    [15, gauge],
    [19, () => timeTicks(0)],
  ],
};
export const COLUMN_COUNT = Object.values(COLUMNS).flat().length;

function switchOf(ports) {
  const cells = Object.entries(COLUMNS).flatMap(([entry, columns]) =>
    columns.flatMap(([at, value]) => range(ports).map((port) => [`${entry}.${at}.${port}`, value(port)])),
  );
  return {
    [SYS_UP_TIME]: (millis) => timeTicks(100_000 + Math.floor(millis / 10)),
    ...Object.fromEntries(cells),
  };
}

/** For a suite. Gives a function that starts a switch, with a scraper of its own. */
export function virtualSwitches(modules) {
  const defaults = defaultsOf(SERVE_FLAGS);
  let plan;
  before(() => {
    const configFiles = [join(folderWith({ 'config.yml': JSON.stringify({ modules }) }), 'config.yml')];
    const compiled = compilePlan(planSourcesOf({ ...defaults, configFiles }));
    assert.deepEqual(compiled.errors, []);
    plan = compiled.plan;
  });
  const clock = virtualTime();
  const start = devices(clock);

  return async (ports, { flags = {}, values = {}, ...options } = {}) => {
    const { agent, client } = await start({ values: { ...switchOf(ports), ...values }, ...options });
    const exporter = async () => {
      const log = createLogger('error', 'logfmt', assert.fail);
      const tracker = await openCounterTracker({ maxSeries: Infinity, retentionMillis: Infinity, log });
      const observe = tracker.observe.bind(tracker);
      const observations = [];
      tracker.observe = (observation) => observations.push(observation) && observe(observation);
      const scraper = scraperOf({ ...defaults, ...flags }, { client, tracker, log });
      async function scrape(names, timeoutMillis, { ofPlan = plan, auth, isOneOff, ...more } = {}) {
        const job = { ...jobOf(ofPlan, { target: agent.address, auth, modules: names.split(',') }), ...more };
        const result = await clock.runUntil(scraper.scrape(job, { timeoutMillis, isOneOff }));
        const family = (name) => result.families.find((candidate) => candidate.name === name);
        return { ...result, family, valuesOf: (name) => family(name)?.values ?? [] };
      }
      return { observations, scrape };
    };
    return { agent, clock, plan, ...(await exporter()), anotherExporter: exporter };
  };
}
