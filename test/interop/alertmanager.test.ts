import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { eventually } from '../dashboards/demo.ts';
import { filesIn, RULES } from '../dashboards/support.ts';
import { cleanUpAfterEach } from '../support/exporter.ts';
import { startAlertmanager } from '../support/prometheus.ts';

const EXAMPLE = filesIn('deploy/alertmanager', '.yml').get('alertmanager.yml');

describe("Alertmanager's example", () => {
  const keep = cleanUpAfterEach();

  /** Raises these alerts on each instance, and checks the groups that would be sent. */
  async function check(raised: Record<string, string[]>, sent: Record<string, string[]>) {
    const { url } = await keep(startAlertmanager(parse(EXAMPLE)));
    const alerts = Object.entries(raised).flatMap(([instance, names]) =>
      names.map((alertname) => ({ labels: { instance, alertname } })),
    );
    const headers = { 'Content-Type': 'application/json' };
    await fetch(`${url}/api/v2/alerts`, { method: 'POST', headers, body: JSON.stringify(alerts) });
    await eventually(async () => {
      const groups = await (await fetch(`${url}/api/v2/alerts/groups?inhibited=false`)).json();
      const found = groups.map((group) => [
        group.labels.instance,
        group.alerts.map(({ labels }) => labels.alertname).sort(),
      ]);
      assert.deepEqual(found.sort(), Object.entries(sent).sort());
    });
  }

  it('names only alerts that exist', () => {
    const known = RULES.map(({ alert }) => alert);
    for (const name of EXAMPLE.match(/(Snmp|Mibmeter)\w+/g)) assert.ok(known.includes(name), name);
  });

  it('groups alerts by device, and holds back those that another explains', () =>
    check(
      {
        switch: ['SnmpFanFailed', 'SnmpLinkDown'],
        router: ['SnmpDeviceDown', 'SnmpCpuHigh'],
        ups: ['SnmpUpsOnBattery', 'SnmpUpsBatteryLow'],
        plant: ['SnmpUpsOnBattery'],
      },
      {
        switch: ['SnmpFanFailed', 'SnmpLinkDown'],
        router: ['SnmpDeviceDown'],
        ups: ['SnmpUpsBatteryLow'],
        plant: ['SnmpUpsOnBattery'],
      },
    ));

  it('makes one readable notification of many alerts of one kind', async () => {
    const server = await keep(createServer());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const config = parse(EXAMPLE);
    const { url } = await keep(
      startAlertmanager({
        route: { ...config.route, group_wait: '1s' },
        templates: config.templates.map((name) => packagePath(`deploy/alertmanager/${name}`)),
        receivers: [
          {
            ...config.receivers[0],
            slack_configs: [{ api_url: `http://127.0.0.1:${server.address().port}` }],
          },
        ],
      }),
    );
    const alert = (alertname: string, part: string, description: string) => ({
      labels: { instance: '192.0.2.7', sys_name: 'core', alertname, part },
      annotations: { summary: `${part} is down`, description },
    });
    const links = Array.from({ length: 40 }, (_, at) =>
      alert('SnmpLinkDown', `eth${at + 10}`, 'Check the cable.'),
    );
    const body = JSON.stringify([...links, alert('SnmpFanFailed', 'Fan', 'Replace it.')]);
    const sent = once(server, 'request');
    await fetch(`${url}/api/v2/alerts`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body,
    });
    const [request, response] = await sent;
    const [{ title, text }] = (await json(request)).attachments;
    response.end('ok');
    assert.equal(title, '192.0.2.7 (core): 41 alerts');
    assert.match(
      text,
      /^- Fan is down\nReplace it.\n\n(- eth\d+ is down\n){10}- and 30 more\nCheck the cable.\s*$/,
    );
  });

  it('holds back the devices of an exporter that is down', () =>
    check({ exporter: ['MibmeterDown'], router: ['SnmpDeviceDown'] }, { exporter: ['MibmeterDown'] }));
});
