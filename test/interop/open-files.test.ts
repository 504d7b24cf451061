/** The exporter under Linux's limit on open files. */
import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith } from '../support/exporter.ts';
import { silence } from '../support/faults.ts';
import { eventually, lab } from '../support/lab.ts';

const FILES = 128;

function limitedNode(): string {
  const script = `#!/bin/sh\nulimit -n ${FILES}\nexec '${process.execPath}' "$@"\n`;
  const path = join(folderWith({ node: script }), 'node');
  chmodSync(path, 0o755);
  return path;
}

describe(`an exporter with ${FILES} open files`, () => {
  const suite = lab(() => ({ node: limitedNode(), args: ['--snmp.timeout=100ms', '--snmp.retries=100'] }));

  it('serves live devices while more go dark than it has files for, and notices one that is back', async () => {
    const [live, back, ...others] = await Promise.all(Array.from({ length: 80 }, () => suite.device()));
    for (const device of [live, back, ...others]) assert.equal((await device.scrape()).status, 200);
    for (const device of [back, ...others]) device.hooks = [silence()];
    await back.scrape({ timeout: 0.2 });
    const hangUp = new AbortController();
    const scrapeInVain = async (device) => {
      const before = device.stats.received;
      let isOver = false;
      void suite.exporter
        .get(`/snmp?target=${device.address}`, { signal: hangUp.signal })
        .catch(() => undefined)
        .then(() => (isOver = true));
      await eventually(() => isOver || device.stats.received > before);
    };
    for (const device of others.slice(1)) await scrapeInVain(device);
    await sleep(600);
    assert.equal((await live.metrics()).value('snmp_scrape_success'), 1);
    await scrapeInVain(others[0]);
    await sleep(2100);
    back.hooks = [];
    assert.equal((await back.metrics()).value('snmp_scrape_success'), 1);
    assert.match(suite.exporter.output(), /The device had not replied when its scrape had to give way/);
    hangUp.abort();
    assert.doesNotMatch(suite.exporter.output(), /EMFILE/);
    assert.match(suite.exporter.output(), /open files lowers --snmp.max-scrapes.*scrapes=32/);
  });

  it('does not let idle connections use them up', async () => {
    const agents = Array.from({ length: FILES }, () => new Agent({ keepAlive: true }));
    for (const agent of agents) {
      await new Promise((resolve, reject) => {
        get(`${suite.exporter.url}/-/healthy`, { agent }, (response) =>
          response.resume().on('end', resolve),
        ).on('error', reject);
      });
    }
    assert.equal((await (await suite.device()).scrape()).status, 200);
    for (const agent of agents) agent.destroy();
  });
});
