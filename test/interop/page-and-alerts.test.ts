/**
 * One exporter scrapes the same devices for the page, the alerts and the dashboards, on a clock that the test moves,
 * so that the rules run unchanged and wait their full time.
 */
import assert from 'node:assert/strict';
import { packagePath } from '../../src/common/package.ts';
import { promtoolTest } from '../dashboards/promtool.ts';
import { interpolate, queryOf } from '../dashboards/support.ts';
import { DEVICES, FAULTS, mended } from '../faults/faulty-devices.ts';
import { faultyFleet } from '../faults/support.ts';
import { PROMETHEUS_VERSIONS } from '../support/prometheus.ts';

/** The slowest alert is the spanning tree's: three steps to fill its window, and then 30 minutes. */
const [STEP_MINUTES, MENDED_AFTER, LAST_MINUTE] = [4, 44, 60];
const STEPS = LAST_MINUTE / STEP_MINUTES + 1;
const FIRING = 'count by (instance, alertname, severity) (ALERTS{alertstate="firing"})';

describe('devices on either side of each limit', function () {
  this.timeout(120_000);
  const { lab, devices, scrapeAll, onPage } = faultyFleet();
  /** Each series, with its value at each step. */
  const scraped = new Map<string, (number | string)[]>();
  let shown;

  before(async () => {
    for (let step = 0; step < STEPS; step++, lab.pass(STEP_MINUTES)) {
      for (const [instance, { samples }] of await scrapeAll()) {
        for (const { name, key, value } of samples.filter(({ name }) =>
          /^snmp_(fault|scrape_[sp])/.test(name),
        )) {
          const series = `${name}{job="snmp",instance="${instance}",${key.slice(name.length + 1, -1)}}`;
          if (!scraped.has(series)) scraped.set(series, Array(STEPS).fill('stale'));
          scraped.get(series)[step] = value;
        }
      }
      if (lab.minute !== MENDED_AFTER) continue;
      shown = await onPage();
      for (const [name, [values]] of Object.entries(DEVICES))
        devices.get(name).set(mended(values, MENDED_AFTER));
    }
  });

  it('have their faults on the page', () =>
    assert.deepEqual(
      shown,
      FAULTS.map(({ instance, severity, text }) => `${instance}: ${severity} ${text}`).sort(),
    ));

  for (const version of PROMETHEUS_VERSIONS) {
    const check = (minute: number, expected: object) =>
      promtoolTest(version, {
        ruleFiles: [packagePath('deploy/prometheus/alerts.yml')],
        interval: `${STEP_MINUTES}m`,
        input: Object.fromEntries([...scraped].map(([series, values]) => [series, values.join(' ')])),
        at: `${minute}m`,
        expected,
      });
    const variables = { job: 'snmp', instance: '.+', __range: '1h' };
    const list = `max by (instance, text) (${interpolate(queryOf('health', 'Faults'), variables)})`;

    it(`have the same in the alerts and the dashboards' list, on Prometheus ${version}`, () => {
      const [alerts, listed] = [{}, {}];
      for (const { instance, severity, alertname, text } of FAULTS) {
        const labels = `{instance="${instance}", alertname="${alertname}", severity="${severity}"}`;
        alerts[labels] = (alerts[labels] ?? 0) + 1;
        listed[`{instance="${instance}", text="${text.replace(/ \(-?\d[^(]*\)$/, '')}"}`] =
          severity === 'critical' ? 2 : 1;
      }
      return check(MENDED_AFTER, { [FIRING]: alerts, [list]: listed });
    });

    it(`have none once they are mended, on Prometheus ${version}`, () =>
      check(LAST_MINUTE, { ALERTS: {}, [list]: {} }));

    it(`raise no alert for a fault that lasts one poll of a minute, on Prometheus ${version}`, () => {
      // A pushed series is not marked stale, and the next poll may end half a minute late.
      const once = [...scraped.keys()].filter((series) => /^snmp_fault\{(?!.*restarted)/.test(series));
      return promtoolTest(version, {
        ruleFiles: [packagePath('deploy/prometheus/alerts.yml')],
        interval: '15s',
        input: Object.fromEntries(once.map((series) => [series, '1 _x5 0 _x3 0'])),
        at: '20m',
        expected: { 'count(last_over_time(ALERTS{alertstate="firing"}[1h]))': {} },
      });
    });
  }
});
