/**
 * The page, the alerts and the dashboards each have the limits written into them. Here one exporter scrapes the same
 * devices for all three, on a clock that the test moves, so that the rules run unchanged and wait their full time.
 */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { timeTicks } from '../../src/simulator/values.ts';
import { promtoolTest } from '../dashboards/promtool.ts';
import { interpolate, queryOf } from '../dashboards/support.ts';
import { deviceValues } from '../health/support.ts';
import { DEVICES, PROFILE, wireValueOf } from '../server/page/faulty-devices.ts';
import { folderWith, startExporter } from '../support/exporter.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { PROMETHEUS_VERSIONS } from '../support/prometheus.ts';

const [STEP_MINUTES, LAST_MINUTE] = [4, 40];
const CLOCK = `
  const now = Date.now;
  Date.now = () => now() + 60_000 * Number(require('node:fs').readFileSync(__dirname + '/minute'));`;

const FAULTS = Object.entries(DEVICES).flatMap(([instance, [, ...faults]]) =>
  faults.map((fault) => {
    const [, severity, alertname, text] = /^(\w+) (\w+) (.*)$/.exec(fault);
    return { instance, severity, alertname, text };
  }),
);

describe('devices on either side of each limit', function () {
  this.timeout(120_000);
  let agents = [];
  let exporter;
  /** Each series, with its value at each step. */
  const scraped = new Map<string, (number | string)[]>();

  before(async () => {
    let minute = 0;
    const folder = folderWith({
      'clock.cjs': CLOCK,
      minute: '0',
      'profiles/example.yml': JSON.stringify(PROFILE),
    });
    agents = await Promise.all(
      Object.values(DEVICES).map(([values]) => {
        const changing = Object.entries(values).map(([oid, value]) => [
          oid,
          () => wireValueOf(value, minute),
        ]);
        const uptime = (millis) => timeTicks(8_640_000 + minute * 6000 + Math.floor(millis / 10));
        return startAgent({
          values: deviceValues({ ...Object.fromEntries(changing), [SYS_UP_TIME]: uptime }),
        });
      }),
    );
    const targets = Object.keys(DEVICES).map((name, at) => ({
      name,
      address: agents[at].address,
      modules: ['auto'],
    }));
    exporter = await startExporter({
      config: { targets },
      args: [`--profiles.dir=${join(folder, 'profiles')}`],
      env: { NODE_OPTIONS: `--require ${join(folder, 'clock.cjs')}` },
    });
    for (; minute <= LAST_MINUTE; minute += STEP_MINUTES) {
      writeFileSync(join(folder, 'minute'), String(minute));
      for (const { name: instance } of targets) {
        for (const { name, key, value } of (await exporter.scrape(instance)).metrics.samples) {
          const series = `${name}{job="snmp",instance="${instance}",${key.slice(name.length + 1, -1)}}`;
          if (!scraped.has(series)) scraped.set(series, Array(LAST_MINUTE / STEP_MINUTES + 1).fill('stale'));
          scraped.get(series)[minute / STEP_MINUTES] = value;
        }
      }
    }
  });
  after(() => Promise.all([exporter?.stop(), ...agents.map((agent) => agent.close())]));

  it('have their faults, and no others, on the page', async () => {
    const { devices } = JSON.parse((await exporter.get('/api/targets')).text);
    assert.equal(devices.length, Object.keys(DEVICES).length);
    const shown = devices.flatMap(({ name, faults }) =>
      faults
        .filter(({ severity }) => severity !== 'note')
        .map(({ severity, text }) => `${name}: ${severity} ${text}`),
    );
    const expected = new Set(
      FAULTS.map(({ instance, severity, text }) => `${instance}: ${severity} ${text}`),
    );
    assert.deepEqual(shown.sort(), [...expected].sort());
  });

  for (const version of PROMETHEUS_VERSIONS) {
    it(`have the same faults in the alerts, and the same state on the dashboards, on Prometheus ${version}`, () => {
      const alerts = {};
      // The dashboards do not wait, and list every part that is not well.
      const worst = {
        '{instance="memory full for 12 minutes"}': 1,
        '{instance="battery that recharges"}': 1,
      };
      for (const { instance, severity, alertname } of FAULTS) {
        const labels = `{instance="${instance}", alertname="${alertname}", severity="${severity}"}`;
        alerts[labels] = (alerts[labels] ?? 0) + 1;
        worst[`{instance="${instance}"}`] = severity === 'critical' ? 2 : 1;
      }
      const health = interpolate(queryOf('health', 'Devices', 'Health'), {
        job: 'snmp',
        instance: '.+',
        __range: '1h',
        __rate_interval: '16m',
      });
      return promtoolTest(version, {
        ruleFiles: [packagePath('deploy/prometheus/alerts.yml')],
        interval: `${STEP_MINUTES}m`,
        input: Object.fromEntries([...scraped].map(([series, values]) => [series, values.join(' ')])),
        at: `${LAST_MINUTE}m`,
        expected: {
          'count by (instance, alertname, severity) (ALERTS{alertstate="firing"})': alerts,
          [`max by (instance) (${health}) > 0`]: worst,
        },
      });
    });
  }
});
