/** The list of devices and each device's summary, in Debian's Chromium. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, integer, text } from '../../src/simulator/values.ts';
import { startCollector } from '../otlp/collector.ts';
import { MARKUP, upsValues } from '../server/page/device.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { silence } from '../support/faults.ts';
import { startAgentsOnOnePort } from '../targets/loopback.ts';
import { pageForEachTest } from './page-browser.ts';

describe('the page, on faulty devices', function () {
  this.timeout(120_000);
  let page;
  pageForEachTest((opened) => (page = opened));
  const keep = cleanUpAfterEach();
  let demo;
  before(async () => {
    demo = await startExporter({ command: 'demo' });
  });
  after(() => demo?.stop());

  const open = (query, { url } = demo) => page.goto(`${url}/?${new URLSearchParams(query)}`);
  const see = (words) => page.getByText(words).first().waitFor();
  const link = (name) => page.getByRole('link', { name, exact: true });
  const row = (name) => page.getByRole('row', { name });
  const panel = (title) =>
    page.locator('.panel', { has: page.getByRole('heading', { name: title, exact: true }) });
  const names = () => page.locator('.fleet tbody th a').allTextContents();
  /** Does something, and waits until the list has been drawn from the answer to it. */
  async function untilFirstIs(name, action) {
    await action;
    await page.locator('.fleet tbody tr:first-child').getByRole('link', { name, exact: true }).waitFor();
  }

  it("downloads every device's parts", async () => {
    await open({});
    const saving = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download CSV' }).click();
    const file = await saving;
    const lines = readFileSync(await file.path(), 'utf8').split('\r\n');
    assert.equal(file.suggestedFilename(), 'inventory.csv');
    assert.match(lines[0], /^\ufeffdevice,sys_name,/);
    assert.deepEqual(new Set(lines.slice(1, -1).map((line) => line.split(',')[0])), new Set(await names()));
  });

  it('opens the demo on its faults, worst first', async () => {
    const { unchecked } = JSON.parse((await demo.get('/api/targets')).text);
    assert.equal(unchecked, 0);
    await open({});
    assert.match(
      await row('backup-nas').innerText(),
      /Critical.*Disk 3 failed.*Volume 1 degraded.*Synology Demo NAS/s,
    );
    assert.match(await row('wan-router').innerText(), /Warning.*PSU 2 failed.*Cisco Demo router/s);
    assert.match(await row('system-5000').innerText(), /Critical.*Supply 2 degraded/s);
    assert.match(await row('warehouse-ups').innerText(), /Critical.*On battery \(14 min left\)/s);
    assert.match(await row('file-server').innerText(), /Warning.*\/srv is almost full \(93%\)/s);
    assert.match(await row('workshop-hub').innerText(), /Warning.*Port 1.4 is partitioned/s);
    assert.match(await row('upps-gateway').innerText(), /Warning.*The FDDI ring is wrapped/s);
    assert.match(await row('rack-ups').innerText(), /OK.*No faults/s);
    const states = await page.locator('.state-cell').allTextContents();
    assert.deepEqual(
      states.filter((state, at) => state !== states[at - 1]),
      ['Critical', 'Warning', 'OK'],
    );
  });

  it('searches faults and vendors, picks a state, and sorts', async () => {
    await open({});
    await untilFirstIs('backup-nas', page.getByRole('searchbox').fill('synology disk'));
    assert.deepEqual(await names(), ['backup-nas']);
    await page.getByRole('searchbox').fill('');
    await untilFirstIs(
      'office-printer',
      page.getByRole('navigation', { name: 'States' }).getByText('OK').click(),
    );
    await untilFirstIs('gate-radio', link('Device').click());
    await untilFirstIs('gate-radio', page.reload());
    assert.deepEqual(await names(), ['gate-radio', 'office-printer', 'rack-ups', 'synoptics-ring']);
  });

  it('gives each tone a shape of its own', async () => {
    await open({});
    await see('Black toner');
    const shapes = await page.evaluate(`['failed', 'partial', 'success', 'note'].map((tone) =>
      getComputedStyle(document.querySelector('.' + tone + '.state, .' + tone + ' .state'), '::before').clipPath)`);
    assert.equal(new Set(shapes).size, 4);
  });

  it('opens a device on its faults, identity, load and parts', async () => {
    await open({});
    await link('backup-nas').click();
    assert.match(
      await page.getByRole('region', { name: 'Faults' }).innerText(),
      /^Disk 3 failed\s+Volume 1 degraded$/,
    );
    assert.match(
      await panel('Identity').innerText(),
      /Vendor\s+Synology\s+Model\s+Demo NAS.*Serial\s+DEMO0004.*Uptime\s+10 d/s,
    );
    assert.match(await panel('Load').innerText(), /CPU\s+\d+%\s+Memory\s+25%\s+977 MiB of 3.81 GiB/);
    assert.match(await panel('Parts').getByRole('listitem').first().innerText(), /^Disk 3.*failed$/s);
  });

  it('has a table for each network module in the Summary', async () => {
    const expected = {
      'wan-router': ['BGP peers', 'OSPF neighbours', 'Neighbours', 'Inventory'],
      'warehouse-switch': ['Stack members', 'LAGs', 'PoE supplies', 'Spanning tree'],
      'edge-firewall': ['Redundant pair', 'VPN tunnels'],
      'wifi-controller': ['Access points'],
      'load-balancer': ['Virtual servers', 'Pool members'],
      'gate-radio': ['Radios'],
    };
    for (const [target, titles] of Object.entries(expected)) {
      const { summary } = JSON.parse((await demo.get(`/api/probe?target=${target}`)).text);
      for (const title of titles) assert.ok(summary.find(({ name }) => name === title)?.rows.length, title);
    }
  });

  it('shows sensors against their limits, the worst first, and a dark receiver as no fault', async () => {
    await open({ target: 'wan-router' });
    assert.match(
      await panel('Temperatures').innerText(),
      /Outlet\s+6\d(\.\d)? °C\s+Hot · warning over 65, critical over 75\s+Inlet/,
    );
    const lines = await panel('Light levels').getByRole('listitem').allInnerTexts();
    assert.match(lines[0], /^Te0\/2 receive.*Too weak · warning outside -14.4 to 0.5/s);
    assert.match(lines[2], /^Te0\/3 receive\s+-40 dBm\s+No light$/);
    assert.doesNotMatch(await page.getByRole('region', { name: 'Faults' }).innerText(), /Te0\/3/);
  });

  it('shows state, traffic and errors before type and MTU', async () => {
    await open({ target: 'core-switch' });
    await panel('Interfaces').getByRole('row', { name: 'eth3' }).getByText('Mbit/s').first().waitFor();
    assert.deepEqual(
      await panel('Interfaces').locator('thead th', { hasNotText: 'Fault' }).allTextContents(),
      'Port Status In Out Errors Discards Description Neighbour Speed Type MTU'.split(' '),
    );
    assert.match(
      await panel('Interfaces').getByRole('row', { name: 'eth4' }).innerText(),
      /up.*File server\s+file-server · eth0\s+10 Gbit\/s\s+ethernetCsmacd\s+1500/s,
    );
    await link('Tables').click();
    const headings = await panel('ifTable').locator('thead th').allTextContents();
    assert.ok(
      headings.indexOf('ifOutErrors') > 0 && headings.indexOf('ifOutErrors') < headings.indexOf('ifType'),
    );
  });

  it('shows the interfaces and their neighbours with essential detail', async () => {
    const essential = await keep(startExporter({ command: 'demo', args: ['--interfaces.detail=essential'] }));
    await open({ target: 'core-switch' }, essential);
    await row('eth3').getByText('Mbit/s').first().waitFor();
    assert.match(
      await panel('Interfaces').getByRole('row', { name: 'eth4' }).innerText(),
      /up.*bit\/s.*File server\s+file-server · eth0\s+10 Gbit\/s/s,
    );
  });

  it("lists a hub's ports, with their traffic and faults", async () => {
    const cutOff = { 'workshop-hub': '1.4', 'synoptics-ethernet': '2.4', 'system-5000': '2.4' };
    for (const [target, port] of Object.entries(cutOff)) {
      await open({ target });
      await panel('Hub ports').getByText('bit/s').first().waitFor();
      await panel('Hub ports')
        .getByRole('row', { name: `Port ${port} partitioned` })
        .locator('.partial')
        .waitFor();
    }
  });

  it('filters by what is on the screen', async () => {
    const shown = async (query, title, cells = 'tbody tr') => {
      await open(query);
      await panel(title).waitFor();
      return (await panel(title).locator(cells).allInnerTexts()).map((each) => each.replace(/\s+/g, ' '));
    };
    const ring = { target: 'synoptics-ring' };
    assert.deepEqual(await shown({ ...ring, filter: '2.3' }, 's3TrPortTable'), ['2 3 on on connect']);
    assert.ok(
      (await shown({ ...ring, filter: 'errors' }, 's3TrNodeTable', 'thead th')).includes('s3TrNode LineErrs'),
    );
    const ports = (target, words, title = 'Interfaces') => shown({ target, ports: words }, title, 'tbody th');
    assert.deepEqual(await ports('workshop-hub', 'Port 2', 'Hub ports'), [
      'Port 2.1',
      'Port 2.2',
      'Port 2.3',
      'Port 2.4',
    ]);
    assert.deepEqual(await ports('core-switch', 'eth1'), ['eth1']);
    assert.deepEqual(await ports('warehouse-switch', '10 Gbit'), ['Te1/1/1']);
    await untilFirstIs('system-5000', open({ filter: 'power' }));
    assert.ok((await names()).includes('wan-router'));
    await untilFirstIs('gate-radio', open({ filter: 'ok no faults' }));
  });

  it('sorts by neighbour with the blanks last, and counts what has stopped rising', async () => {
    await open({ target: 'core-switch', show: 'summary', table: 'Interfaces', sort: 'Neighbour' });
    await page.locator('tbody tr:first-child').getByText('access-stack · 1/1').waitFor();
    await page.getByRole('columnheader', { name: 'Neighbour' }).getByRole('link').click();
    await page.locator('tbody tr:first-child').getByText('workshop-switch · port1').waitFor();
    await see(/^[\d,]+ earlier$/);
  });

  it('returns from a device to the same place and link, and keeps the focus on a row that moves', async () => {
    await page.setViewportSize({ width: 1200, height: 400 });
    await open({});
    await link('rack-ups').click();
    await panel('Identity').waitFor();
    await page.goBack();
    await page.locator('a:focus', { hasText: 'rack-ups' }).waitFor();
    assert.ok((await link('rack-ups').boundingBox()).y < 400);
    await page.route('**/api/targets*', async (route) => {
      const fleet = await (await route.fetch()).json();
      await route.fulfill({ json: { ...fleet, devices: fleet.devices.reverse() } });
    });
    await page.locator('.fleet tbody tr:first-child .success').waitFor();
    assert.equal(await page.evaluate('document.activeElement.textContent'), 'rack-ups');
  });

  it("names a trap's device and port", async () => {
    await open({ view: 'traps' });
    await row(/Link down on eth2/)
      .first()
      .getByRole('link', { name: 'core-switch' })
      .click();
    await panel('Interfaces').getByText('1 of').waitFor();
  });

  it('marks a link that goes down, and not a port that was never up, until it is forgotten', async () => {
    let state = 1;
    const ports = [
      ['Spare', () => integer(2)],
      [MARKUP, () => integer(state)],
    ].flatMap(([alias, status], at) => [
      [`1.3.6.1.2.1.2.2.1.2.${at + 1}`, text(`eth${at + 1}`)],
      [`1.3.6.1.2.1.2.2.1.7.${at + 1}`, integer(1)],
      [`1.3.6.1.2.1.2.2.1.8.${at + 1}`, status],
      [`1.3.6.1.2.1.2.2.1.10.${at + 1}`, counter32(0)],
      [`1.3.6.1.2.1.31.1.1.1.18.${at + 1}`, text(alias)],
    ]);
    const agent = await keep(startAgent({ values: { ...upsValues(), ...Object.fromEntries(ports) } }));
    await open({ target: agent.address, every: '2' });
    await see('No faults');
    state = 2;
    await see(`eth2 (${MARKUP}) is down`);
    const marks = await page.locator('tbody .state').evaluateAll((all) => all.map((each) => each.className));
    assert.deepEqual(marks, ['state partial', 'state idle']);
    assert.equal(await page.locator('main img').count(), 0);
    await page.getByRole('button', { name: /^Forget: eth2/ }).click();
    await see('No faults');
    assert.equal(await page.getByRole('region', { name: 'Faults' }).getByText('eth2').count(), 0);
  });

  it('follows a device that is pushed, and that nothing scrapes, from well to faulty to down', async () => {
    let source = 3;
    const values = { ...upsValues(), '1.3.6.1.2.1.33.1.4.1.0': () => integer(source) };
    const [agent, collector] = [await keep(startAgent({ values })), await keep(startCollector())];
    const targets = [{ name: 'pushed-ups', address: agent.address, modules: ['health'], interval: '2s' }];
    await open({}, await keep(startExporter({ config: { targets }, env: collector.env })));
    await see('No faults');
    assert.match(await row('pushed-ups').innerText(), /OK.*Tower 900/s);
    source = 5;
    await see('On battery (14 min left)');
    assert.match(await row('pushed-ups').innerText(), /Critical/);
    agent.hooks = [silence()];
    await see('Before that: On battery');
    assert.match(await row('pushed-ups').innerText(), /Down.*no answer.*Tower 900/is);
    assert.ok(collector.of('pushed-ups').some((push) => push.find('ups_on_battery')?.value === 1));
  });

  it('shows what explore finds, one click from a module for it', async () => {
    await open({ target: 'backup-nas' });
    await link('Explore').click();
    assert.match(await row('hrStorageTable').innerText(), /health, host_resources\s+1\s+HOST-RESOURCES-MIB/);
    assert.match(await row('1.3.6.1.4.1.6574').innerText(), /Synology/);
    await link('hrStorageTable').click();
    await see('Collected by host_resources');
    await page.getByText('A module for this alone').click();
    await see('walk: [HOST-RESOURCES-MIB::hrStorageTable]');
  });

  it('follows a sweep, and checks what it finds with one click', async () => {
    const { network, port, agents } = await keep(
      startAgentsOnOnePort(
        { values: upsValues({ name: 'well' }) },
        { values: upsValues({ name: 'unwell', isOnBattery: true }), hooks: [silence()] },
      ),
    );
    // At this rate, the sweep is still trying the second device when the page is clicked.
    const auths = Object.fromEntries(
      Array.from({ length: 40 }, (_, at) => [`try_${at}`, { community: 'public' }]),
    );
    const config = {
      auths,
      discovery: [{ name: 'lab', networks: [network], port, auths: Object.keys(auths) }],
    };
    const exporter = await keep(startExporter({ config, args: ['--discovery.rate=2'] }));
    await open({}, exporter);
    await see('1 of 2 addresses, 1 device found');
    assert.equal(await page.getByRole('progressbar', { name: 'Sweeping lab' }).getAttribute('value'), '1');
    assert.match(await row(agents[0].address).innerText(), /Not checked/);
    await page.getByRole('button', { name: 'Check all' }).click();
    await see('No faults');
    agents[1].hooks = [];
    await see('On battery (14 min left)');
    await see(/Swept lab .* 2 devices in 2 addresses/);
    assert.deepEqual(await names(), [agents[1].address, agents[0].address]);
    assert.equal(await page.locator('.model-cell bdi').first().textContent(), MARKUP);
  });

  it('finds the one faulty device among 1,000, and draws a hundred at a time', async () => {
    const agent = await keep(startAgent({ values: upsValues({ isOnBattery: true }) }));
    const targets = Array.from({ length: 1000 }, (_, at) => ({
      name: `ups-${at + 1}`,
      address: agent.address,
    }));
    await open({}, await keep(startExporter({ config: { targets } })));
    await see('1,000 devices have not been checked');
    await untilFirstIs('ups-101', link('Next').click());
    assert.equal((await names()).length, 100);
    await page.getByRole('searchbox').fill('ups-777');
    await page.getByRole('button', { name: 'Check ups-777' }).click();
    await see('On battery');
    await page.getByRole('searchbox').fill('');
    await see('Page 1 of 10');
    assert.deepEqual((await names()).slice(0, 2), ['ups-777', 'ups-1']);
  });

  it('starts and ends an outage in the demo, which no other exporter offers', async () => {
    const other = await keep(startExporter());
    const asked = await fetch(`${other.url}/api/outage?on=true`, {
      method: 'POST',
      headers: { 'X-Requested-With': 'test' },
    });
    assert.equal(asked.status, 404);
    await open({});
    await page.getByRole('button', { name: 'Start an outage' }).click();
    await see('warehouse-switch is down, and 6 devices are unreachable behind it');
    await page.getByRole('button', { name: 'End the outage' }).click();
    const broken = page.locator('.map :is(.down, .unreachable, .unknown)');
    await broken.first().waitFor({ state: 'detached' });
    await see('19 devices · 21 links');
  });

  it('fits 390 px, with every fault in sight', async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    const views = [
      [{}, 'Disk 3 failed'],
      [{ target: 'backup-nas' }, 'Disk 3 failed'],
      [{ target: 'core-switch' }, 'BGP session with 203.0.113.1 is down'],
      [{ target: 'backup-nas', show: 'explore' }, 'hrStorageTable'],
      [{ view: 'traps' }, 'oper status'],
      [{ view: 'scrapes' }, 'Complete'],
      [{ view: 'map' }, 'Link down'],
      [{ view: 'map' }, /^cable$/],
    ];
    for (const [query, words] of views) {
      await open(query);
      const { x, width } = await page.getByText(words).first().boundingBox();
      assert.ok(x >= 0 && x + width <= 390, String(words));
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 390, String(words));
    }
  });
});
