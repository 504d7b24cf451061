import assert from 'node:assert/strict';
import { readRuleTable } from '../../src/faults/rules/table.ts';
import { DEVICES, FAULTS, mended } from './faulty-devices.ts';
import { faultyFleet, holding } from './support.ts';

for (const detail of ['full', 'essential'])
  describe(`devices on either side of each limit, with ${detail} detail`, function () {
    this.timeout(180_000);
    const { lab, devices, scrapeAll, onPage } = faultyFleet({ interfaces: { detail } });
    async function scrapeAt(...minutes: number[]) {
      let scraped;
      for (const minute of minutes) {
        lab.pass(minute - lab.minute);
        scraped = await scrapeAll();
      }
      return scraped;
    }

    it('have a case for every alert on a fault', () => {
      const alerts = Object.values(readRuleTable().faults).flatMap(({ alert }) => alert ?? []);
      assert.deepEqual(new Set(FAULTS.map(({ alertname }) => alertname)), new Set(alerts));
    });

    it('have their faults and no others, in the scrape and on the page, until they are mended', async () => {
      const { faults: rules } = readRuleTable();
      const raised = (scraped) =>
        scraped
          .flatMap(([name, metrics]) => holding(metrics).map((fault) => [name, ...fault.split(' ')]))
          .filter(([, severity]) => severity !== 'note')
          .map(([name, severity, fault]) => `${name}: ${severity} ${rules[fault].alert}`)
          .sort();
      const expected = (key: string) =>
        FAULTS.map((fault) => `${fault.instance}: ${fault.severity} ${fault[key]}`).sort();

      assert.deepEqual(raised(await scrapeAt(0, 30, 36)), expected('alertname'));
      assert.deepEqual(await onPage(), expected('text'));
      for (const [name, [values]] of Object.entries(DEVICES)) devices.get(name).set(mended(values, 36));
      assert.deepEqual(raised(await scrapeAt(50)), []);
      assert.deepEqual(await onPage(), []);
    });
  });
