/** The commands of docs/getting-started.md, with a loopback device in place of the subnet. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { State } from '../../deploy/grafana/source/device-state.ts';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { integer, text } from '../../src/simulator/values.ts';
import { eventually } from '../dashboards/demo.ts';
import { DASHBOARDS, interpolate, queryOf, WINDOWS } from '../dashboards/support.ts';
import { CLEAN_ENV, cleanUpAfterEach, folderWith, MAIN } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { freePort, startProgram } from '../support/programs.ts';
import { PROMETHEUS_VERSIONS, promtoolPath } from '../support/prometheus.ts';

const [UP, DOWN] = [1, 2];
const read = (path: string) => readFileSync(packagePath(path), 'utf8');
const PAGE = read('docs/getting-started.md');

describe('Getting started', function () {
  this.timeout(180_000);
  const keep = cleanUpAfterEach();

  it('is the first page that the README links to, and names dashboards that exist', () => {
    assert.equal(/\]\((docs\/.*?)\)/.exec(read('README.md'))[1], 'docs/getting-started.md');
    const titles = [...PAGE.matchAll(/deploy\/grafana\/(\w+)\.json/g)].map(
      ([, name]) => DASHBOARDS[name].title,
    );
    assert.ok(titles.includes(/Open \*\*(.*?)\*\*/.exec(PAGE)[1]));
  });

  for (const version of PROMETHEUS_VERSIONS) {
    it(`leads to a dashboard with data and a firing alert, on Prometheus ${version}`, async () => {
      let link = UP;
      const values = {
        ...switchValues(1),
        '1.3.6.1.2.1.2.2.1.7.1': integer(UP),
        '1.3.6.1.2.1.2.2.1.8.1': () => integer(link),
        '1.3.6.1.2.1.31.1.1.1.18.1': text('Desk'),
      };
      const device = await keep(startAgent({ community: 'your-community', values }));
      const [host, port] = device.address.split(':');
      const [exporter, prometheus] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
      const onLoopback = (content: string) =>
        content
          .replaceAll('discover 192.0.2.0/24', `discover ${host}/32`)
          .replace(/(?<=mibmeter discover \S+)(?= )/, ` --port ${port}`)
          .replace(/(?<=--discover \S+)(?= )/, ` --discovery.port ${port}`)
          .replaceAll('localhost:9116', exporter)
          .replaceAll('localhost:9090', prometheus);
      // Only the addresses and the pace differ from the files.
      const config = parse(onLoopback(read('deploy/prometheus/prometheus.yml')));
      config.global = { scrape_interval: '2s', scrape_timeout: '2s', evaluation_interval: '1s' };
      const folder = folderWith({
        'deploy/prometheus/prometheus.yml': JSON.stringify(config),
        'deploy/prometheus/alerts.yml': read('deploy/prometheus/alerts.yml').replaceAll('for: 5m', 'for: 2s'),
      });
      const programs = `
        mibmeter() { exec "$NODE" "$MAIN" "$@"; }
        prometheus() { exec "\${PROMTOOL%promtool}prometheus" --web.listen-address=${prometheus} "$@"; }
        promtool() { exec "$PROMTOOL" "$@"; }`;
      const start = (commands: string) =>
        keep(
          startProgram('sh', ['-ec', `${programs}\ncd\n${commands}`], {
            ...CLEAN_ENV,
            NODE: process.execPath,
            MAIN,
            PROMTOOL: promtoolPath(version),
            HOME: folder,
            XDG_STATE_HOME: folder,
            MIBMETER_WEB_LISTEN_ADDRESS: exporter,
          }),
        );
      async function outputOf(commands: string) {
        const program = await start(commands);
        await assert.rejects(
          program.waitUntil(() => false, 60_000),
          /ended/,
        );
        assert.equal(program.exitCode(), 0, program.output());
        return program.output();
      }

      const blocks = [...onLoopback(PAGE).matchAll(/^```sh\n(.*?)^```/gms)].map(([, block]) => block);
      // The tests run in a clone that is already installed, and must not link it into the system.
      const [install, find, monitor, scrape, listDevices, listAlerts, ...others] = blocks;
      assert.deepEqual([install, others], ['npm ci && npm link\n', []]);

      assert.match(await outputOf(find), /lab-switch/);
      await start(monitor);
      await eventually(async () =>
        assert.match(await (await fetch(`http://${exporter}/sd`)).text(), /lab-switch/),
      );
      await start(scrape);
      await eventually(async () => assert.match(await outputOf(listDevices), /sys_name="lab-switch"/));

      const query = interpolate(queryOf('health', 'Devices', 'State'), {
        ...WINDOWS,
        job: 'snmp',
        instance: '.+',
      });
      async function health() {
        const body = new URLSearchParams({ query });
        const { data } = await (
          await fetch(`http://${prometheus}/api/v1/query`, { method: 'POST', body })
        ).json();
        return data.result.map(({ value }) => value[1]);
      }
      await eventually(async () => {
        assert.deepEqual(await health(), [`${State.well}`]);
        assert.doesNotMatch(await outputOf(listAlerts), /alertname/);
      });

      link = DOWN;
      await eventually(async () =>
        assert.match(
          await outputOf(listAlerts),
          /alertname="SnmpLinkDown", alertstate="firing".*ifAlias="Desk"/,
        ),
      );
      assert.deepEqual(await health(), [`${State.warning}`]);
    });
  }
});
