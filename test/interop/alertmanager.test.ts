import assert from 'node:assert/strict';
import { parse } from 'yaml';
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

  it('holds back the devices of an exporter that is down', () =>
    check({ exporter: ['MibmeterDown'], router: ['SnmpDeviceDown'] }, { exporter: ['MibmeterDown'] }));
});
