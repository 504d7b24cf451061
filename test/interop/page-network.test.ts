/** The map, and a Summary of thousands of rows, in Debian's Chromium. The test moves the exporter's clock. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { counter32, gauge } from '../../src/simulator/values.ts';
import { faultLab } from '../faults/support.ts';
import { arp, basePorts, IP, MAC, qFdb } from '../locate/support.ts';
import { MARKUP, QUEUE_PROFILE, QUEUES } from '../server/page/device.ts';
import { silence } from '../support/faults.ts';
import { IF } from '../support/lab.ts';
import { lldpRow, lldpSwitch, newMac, portDown, row } from '../topology/support.ts';
import { pageForEachTest } from './page-browser.ts';

/** A chain, in which each switch's Gi2 leads to the next one's Gi1. The last has a host on Gi4. */
const CHAIN = ['core', 'dist', 'access', 'closet'].map((name) => lldpSwitch(name));
const STRANGER = { name: MARKUP, mac: newMac(), address: '192.0.2.99' };
/** 8 Mbit/s of 10. */
const BUSY_PORT = {
  [`${IF.ifSpeed}.102`]: gauge(10_000_000),
  [`${IF.ifInOctets}.102`]: counter32(0),
  [`${IF.ifOutOctets}.102`]: (minute) => counter32(Math.round(minute * 60_000_000) % 2 ** 32),
};

describe('the page, on a network', function () {
  this.timeout(120_000);
  let page;
  pageForEachTest((opened) => (page = opened));
  const devices = {};
  const lab = faultLab(async () => {
    for (const [at, { name, values }] of CHAIN.entries()) {
      const [near, far] = [CHAIN[at - 1], CHAIN[at + 1]];
      const own = at === 0 && BUSY_PORT;
      devices[name] = await lab.device({
        ...values,
        ...(near && lldpRow(1, near, 2)),
        ...(far && lldpRow(2, far, 1)),
        ...own,
        ...basePorts(),
        ...qFdb(20, far ? 2 : 4),
        ...(at === 0 && arp(101, IP)),
        ...((at === 0 || at === 3) && lldpRow(3, STRANGER)),
      });
    }
    writeFileSync(join(lab.folder, 'profiles/queues.yml'), QUEUE_PROFILE);
    const targets = CHAIN.map(({ name }) => ({
      name,
      address: devices[name].address,
      labels: { site: name === 'closet' ? 'annex' : 'main' },
    }));
    return { targets, modules: { queues: { profiles: 'queues' } } };
  });
  async function scrapeAll(silent = []) {
    lab.pass(1);
    await Promise.all(
      CHAIN.map(({ name }) => lab.exporter.scrape(name, { timeout: silent.includes(name) ? 0.5 : 30 })),
    );
  }
  before(async () => {
    // A link is known once both its ends are scraped, and its load takes two scrapes more.
    for (let round = 0; round < 3; round++) await scrapeAll();
  });

  const open = (query) => page.goto(`${lab.exporter.url}/?${new URLSearchParams(query)}`);
  const node = (name) => page.locator(`.map .node[data-key="${name}"]`);
  const nodes = (attribute) =>
    page
      .locator('.map a.node')
      .evaluateAll(
        (all, name) => Object.fromEntries(all.map((each) => [each.dataset.key, each.getAttribute(name)])),
        attribute,
      );
  const rowsOf = async (title) => {
    const rows = page.getByRole('region', { name: title }).locator('tbody tr');
    await rows.first().waitFor();
    return (await rows.allInnerTexts()).map((each) => each.replace(/\s+/g, ' ').trim());
  };

  it('draws and lists each link with its load, and opens a port or a device', async () => {
    await open({ view: 'map' });
    assert.deepEqual(await rowsOf('Links'), [
      'access Gi1 dist Gi2 up cable',
      'access Gi2 closet Gi1 up cable',
      'core Gi2 dist Gi1 busy 80% 8 Mbit/s cable',
    ]);
    await page.locator('.link', { hasText: '80%' }).locator('.grip').first().click();
    assert.match((await rowsOf('Interfaces')).join('\n'), /^Gi2 up .* dist · Gi1 .*$/);
    await page.goBack();
    await node('closet').locator('circle').click();
    await page.getByRole('heading', { name: 'closet' }).waitFor();
    await page.getByRole('link', { name: 'On the map' }).click();
    assert.deepEqual(await rowsOf('Links'), ['access Gi2 closet Gi1 up cable']);
  });

  it('offers to locate an address in the search, and links to its device', async () => {
    await open({});
    await page.getByRole('searchbox').fill('192.0.2.777');
    await page.getByRole('button', { name: 'Locate 192.0.2.777' }).click();
    await page.getByText('is not a MAC or IP address').waitFor();
    await page.getByRole('searchbox').fill(IP);
    await page.getByRole('button', { name: `Locate ${IP}`, exact: true }).click();
    assert.deepEqual(await rowsOf('Host'), [`closet Gi4 20 ${MAC} ${IP}`]);
    await page.getByRole('region', { name: 'Host' }).getByRole('link', { name: 'closet' }).click();
    assert.equal(new URL(page.url()).searchParams.get('target'), 'closet');
  });

  it('lists what is not monitored, draws it on request, and offers no way to probe it', async () => {
    await open({ view: 'map' });
    assert.match((await rowsOf('Not monitored')).join(), /^<img .* 192.0.2.99 switch (core|closet) Gi3 /);
    const [places, others] = [await nodes('transform'), page.locator('.map .other')];
    assert.equal(await others.count(), 0);
    await page.getByRole('link', { name: 'Show' }).click();
    await others.waitFor();
    assert.deepEqual(await nodes('transform'), places);
    assert.equal(await page.locator('main img, [href*="192.0.2.99"], [href*="img"], a .other').count(), 0);
  });

  it('is narrowed by a label to those devices and their neighbours', async () => {
    await open({ view: 'map' });
    await node('core').waitFor();
    const places = await nodes('transform');
    await page.getByRole('searchbox').pressSequentially('site=annex');
    await node('core').waitFor({ state: 'detached' });
    assert.deepEqual(
      Object.entries(await nodes('class'))
        .map(([name, style]) => [name, /aside/.test(style)])
        .sort(),
      [
        ['access', true],
        ['closet', false],
      ],
    );
    await page.getByRole('searchbox').fill('');
    await node('core').waitFor();
    assert.deepEqual(await nodes('transform'), places);
  });

  it('keeps still through an outage, and marks its cause apart from what lies behind it', async () => {
    await open({ view: 'map' });
    await page.getByRole('button', { name: 'Zoom out' }).click();
    const view = async () => [await nodes('transform'), await page.locator('.map > g').getAttribute('style')];
    const before = await view();
    const silent = ['dist', 'access', 'closet'];
    for (const name of silent) devices[name].agent.hooks = [silence()];
    devices.core.set(portDown(2));
    await scrapeAll(silent);
    await page.getByText('dist is down, and 2 devices are unreachable behind it').waitFor();
    assert.deepEqual(await view(), before);
    assert.match(await node('dist').textContent(), /Cause · 2 behind it/);
    const signs = await Promise.all(
      ['core', 'dist', 'access'].map((name) => node(name).locator('path').getAttribute('d')),
    );
    assert.equal(new Set(signs).size, 3);
    assert.deepEqual(await rowsOf('Links'), [
      'core Gi2 dist Gi1 down cable',
      'access Gi1 dist Gi2 unknown cable',
      'access Gi2 closet Gi1 unknown cable',
    ]);
  });

  it('shows the one bad row of 5,000 first, and finds any other', async () => {
    const queues = Array.from({ length: 5000 }, (_, at) =>
      row(QUEUES, at + 1, { 1: `q-${at + 1}`, 2: at === 4320 ? 2 : 1 }),
    );
    const { address } = await lab.device(Object.assign({}, ...queues));
    await open({ target: address, module: 'queues', timeout: '60', every: 'never' });
    const rows = await rowsOf('queue');
    assert.deepEqual([rows.length, ...rows.slice(0, 2)], [100, 'q-4321 down', 'q-1 up']);
    await page.getByRole('searchbox').fill('q-49');
    assert.deepEqual(await rowsOf('queue'), ['q-49 up']);
  });
});
