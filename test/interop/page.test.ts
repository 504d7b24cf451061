/** The page, in Debian's Chromium. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { startAgent } from '../../src/simulator/agent.ts';
import { encodePdu } from '../../src/simulator/pdu.ts';
import { counter32, encodeValue, integer, oid, text, timeTicks } from '../../src/simulator/values.ts';
import { encodeElement, encodeInteger, Tag } from '../../src/snmp/codec/ber.ts';
import { MARKUP, PUMP_MODULE, PUMP_VALUES, pumpMibs, SECRET } from '../server/page/device.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { silence } from '../support/faults.ts';
import { findProgram, freePort } from '../support/programs.ts';
import { PROMETHEUS_VERSIONS, promtoolPath } from '../support/prometheus.ts';
import { pageForEachTest } from './page-browser.ts';

const run = promisify(execFile);
const AWKWARD_NAME = `a: "b" 'c' #d, [e] \\ $1 & é\u0085\u2028\u007f <i>`;
const PORTS = 459;

/** Port `n` takes in `n` Mbit/s. */
function switchValues() {
  const cells = Array.from({ length: PORTS }, (_, at) => at + 1).flatMap((port) => [
    [`1.3.6.1.2.1.2.2.1.2.${port}`, text(`Gi1/${port}`)],
    [`1.3.6.1.2.1.2.2.1.8.${port}`, integer(port % 100 === 0 ? 2 : 1)],
    [`1.3.6.1.2.1.2.2.1.10.${port}`, (millis) => counter32(Math.floor(millis * 125 * port) % 2 ** 32)],
  ]);
  return Object.fromEntries(cells);
}

function coldStart(community) {
  const varbinds = [
    { oid: '1.3.6.1.2.1.1.3.0', value: timeTicks(1) },
    { oid: '1.3.6.1.6.3.1.1.4.1.0', value: oid('1.3.6.1.6.3.1.1.5.1') },
  ];
  const pdu = encodePdu(Tag.trapV2, { id: 1, errorStatus: 0, errorIndex: 0, varbinds });
  return encodeElement(Tag.sequence, [encodeInteger(1), encodeValue(text(community)), pdu]);
}

/** Serves `url` below /tools/snmp/, and nothing else. */
async function startProxy(url) {
  const server = createServer((incoming, response) => {
    const [, path] = /^\/tools\/snmp(\/.*)/.exec(incoming.url) ?? [];
    if (path === undefined) return response.writeHead(404).end();
    request(url + path, { headers: incoming.headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on('error', () => response.destroy())
      .end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: server.address().port, close: () => server.close().closeAllConnections() };
}

describe('the page', function () {
  this.timeout(120_000);
  let page;
  pageForEachTest((opened) => (page = opened));
  const keep = cleanUpAfterEach();
  const { args, env } = pumpMibs();
  let [exporter, pumps, wide, silent, trapsAddress] = [];

  const open = (query, url = exporter.url) => page.goto(`${url}/?${new URLSearchParams(query)}`);
  const see = (text) => page.getByText(text).first().waitFor();
  const link = (name) => page.getByRole('link', { name, exact: true });
  const clipboard = () => page.evaluate('navigator.clipboard.readText()');
  const firstCells = () => page.locator('tbody th').allTextContents();

  before(async () => {
    pumps = await startAgent({ values: PUMP_VALUES, community: SECRET });
    wide = await startAgent({ values: switchValues() });
    silent = await startAgent({ hooks: [silence()] });
    trapsAddress = `127.0.0.1:${await freePort()}`;
    const config = {
      auths: { public_v2: { community: 'public' }, site: { community: SECRET } },
      modules: { pumps: PUMP_MODULE },
      targets: [
        {
          name: AWKWARD_NAME,
          address: pumps.address,
          auth: 'site',
          modules: ['pumps'],
          labels: { hall: MARKUP },
        },
      ],
      traps: { auths: ['site'] },
    };
    exporter = await startExporter({
      config,
      env,
      args: [...args, `--traps.listen-address=${trapsAddress}`],
    });
  });
  after(() => Promise.all([exporter?.stop(), pumps?.close(), wide?.close(), silent?.close()]));

  it('is driven by keyboard alone, and keeps the probe in its URL', async () => {
    await open({});
    await page.getByLabel('Target', { exact: true }).waitFor();
    await page.keyboard.press('Tab');
    const linksInHeader = await page.locator('body > header a').count();
    for (let link = 0; link < linksInHeader; link++) await page.keyboard.press('Tab');
    await page.keyboard.type(pumps.address);
    for (const key of ['Tab', 's', 'Tab', 'Enter', 'Tab', 'Tab', 'Space', 'Escape', 'Tab', 'Tab', 'Enter']) {
      await page.keyboard.press(key);
    }
    await see('sysUpTime');
    await page.keyboard.press('/');
    await page.keyboard.type('sysname');
    const expected = {
      target: pumps.address,
      auth: 'site',
      module: 'system',
      show: 'tables',
      filter: 'sysname',
    };
    assert.deepEqual(Object.fromEntries(new URL(page.url()).searchParams), expected);
    await page.reload();
    await see('sysName');
    assert.deepEqual(await page.locator('dt').allTextContents(), ['sysName']);
  });

  it('shows words, anomalies and the time taken, and text as text', async () => {
    await open({});
    await page.getByRole('rowheader', { name: MARKUP }).getByRole('link').click();
    const row = page.getByRole('row', { name: 'North' });
    await row.waitFor();
    assert.match(
      await row.innerText(),
      /North\s+running\s+automatic\s+axial\s+dry, loud.*2020-01-02 03:04:05 UTC/s,
    );
    assert.equal(await page.getByRole('cell', { name: MARKUP }).textContent(), MARKUP);
    assert.equal(await page.locator('main :is(img, i, td b)').count(), 0);
    await see(/\d+ series in [\d.]+ m?s/);
    await page.getByText('1 anomaly: unusable_value').click();
    await see('pumpStrokes.2 came as octets');
    assert.ok(!(await page.content()).includes(SECRET));
  });

  it('pages, filters and sorts a large table, and keeps the focus through updates', async () => {
    await open({ target: wide.address, module: 'if_mib', table: 'ifTable', every: '2', timeout: '60' });
    await link('Next').click();
    assert.deepEqual((await firstCells()).slice(0, 2), ['101', '102']);
    assert.equal((await firstCells()).length, 100);
    await page.getByRole('searchbox').fill('down');
    assert.deepEqual(await firstCells(), ['100', '200', '300', '400']);
    await link('ifInOctets').click();
    await see('Mbit/s');
    assert.deepEqual(await firstCells(), ['400', '300', '200', '100']);
    await page.waitForResponse(/api\/probe/);
    assert.equal(await page.evaluate('document.activeElement.textContent'), 'ifInOctets');
    // A busy machine can spoil the timing of one probe, so any that is within a tenth will do.
    await page
      .getByRole('row', { name: 'Gi1/400' })
      .getByText(/^(3[6-9]|4[0-3])\d Mbit\/s$/)
      .waitFor();
    await link('Totals').click();
    assert.equal(await page.getByText('bit/s').count(), 0);
  });

  it('gives the likely cause of a failure, and lists it among the scrapes', async () => {
    await open({ target: silent.address, timeout: '1' });
    assert.match(await page.getByRole('alert').innerText(), /Likely cause: .*no answer.*community/);
    await link('Scrapes').click();
    await page
      .getByRole('region', { name: 'Failures' })
      .getByRole('link', { name: silent.address })
      .waitFor();
    await open({ target: MARKUP });
    assert.match(await page.getByRole('alert').innerText(), /Bad 'target' parameter/);
  });

  it('marks the last values as old when a device falls silent, and recovers', async () => {
    const agent = await keep(startAgent({ values: PUMP_VALUES }));
    await open({ target: agent.address, module: 'pumps', every: '2', timeout: '3' });
    await see('North');
    agent.hooks = [silence()];
    await see('Values from');
    assert.ok(await page.getByText('North').isVisible());
    agent.hooks = [];
    await page.getByText('Values from').waitFor({ state: 'detached' });
  });

  it('stops probing when paused, and when the reader goes to another view', async () => {
    let probes = 0;
    page.on('request', (sent) => sent.url().includes('api/probe') && probes++);
    await page.clock.install();
    await open({ target: AWKWARD_NAME, every: 'never' });
    await see('North');
    // Even then a second probe gives the rates.
    await page.clock.runFor(60_000);
    await page.getByText('…').waitFor({ state: 'detached' });
    await page.clock.runFor(60_000);
    await Promise.all([page.waitForResponse(/api\/probe/), link('30 s').click()]);
    await link('Traps').click();
    await page.clock.runFor(60_000);
    await link('Devices').click();
    await page.getByRole('table', { name: 'Devices' }).waitFor();
    assert.equal(probes, 3);
  });

  it('copies scrape configs that promtool accepts in one file, behind a path prefix on plain HTTP', async () => {
    const { port } = await keep(startProxy(exporter.url));
    await open({ target: AWKWARD_NAME, timeout: '120' }, `http://plain.test:${port}/tools/snmp`);
    assert.equal(await page.evaluate('isSecureContext'), false);
    await page.getByRole('button', { name: 'Copy scrape config' }).click();
    await see('Copied');
    const asText = await link('As text').evaluate((anchor) => anchor.href);
    assert.equal(new URL(asText).pathname, '/tools/snmp/api/text');

    await open({ target: pumps.address, auth: 'site' });
    const first = await clipboard();
    await page.getByRole('button', { name: 'Copy scrape config' }).click();
    await see('Copied');
    const copied = `scrape_configs:\n${first}${await clipboard()}`;
    const file = join(folderWith({ 'p.yml': copied }), 'p.yml');
    for (const promtool of PROMETHEUS_VERSIONS.map(promtoolPath))
      await run(promtool, ['check', 'config', file]);
    const [job] = parse(copied).scrape_configs;
    assert.deepEqual(job.static_configs, [{ targets: [AWKWARD_NAME] }]);
    assert.deepEqual(job.params, { module: ['pumps'], auth: ['site'] });
    assert.deepEqual(
      [job.metrics_path, job.relabel_configs.at(-1).replacement],
      ['/tools/snmp/snmp', `plain.test:${port}`],
    );
  });

  it('searches the MIBs, and copies a module that collects the table', async () => {
    await open({ view: 'mibs' });
    await link('PUMP-MIB').click();
    await link('pumpStrokes').waitFor();
    await page.getByRole('searchbox').fill('centrifugal');
    await page.getByRole('navigation', { name: 'Results' }).getByText('pumpTable').click();
    await see('Collected by pumps');
    // An only result opens by itself.
    await open({ view: 'mibs', q: 'PUMP-MIB::pumpTable' });
    await see('Collected by pumps');
    await page.getByText('A module for this alone').click();
    await page.getByRole('button', { name: 'Copy' }).click();
    await see('Copied');
    assert.match(await page.locator('article dl').innerText(), /<script>document.title=1<\/script>/);

    const cwd = folderWith({ 'modules.yml': await clipboard() });
    assert.equal((await runCli(['check', ...args], { cwd })).status, 0);
    const { stdout } = await runCli(
      ['scrape', pumps.address, '--module=pump_table', `--snmp.community=${SECRET}`, ...args],
      { cwd },
    );
    assert.match(stdout, /^pumpStrokes\{pumpIndex="1",pumpName="North"\} 1000$/m);
  });

  it('shows a trap as it arrives', async () => {
    await open({ view: 'traps' });
    await see('No trap has come yet');
    const linkDown = ['1.3.6.1.6.3.1.1.5.3', '1.3.6.1.2.1.2.2.1.2.7', 's', MARKUP];
    await run(findProgram('snmptrap', 'snmp'), ['-v2c', '-c', SECRET, trapsAddress, '', ...linkDown]);
    await see(`Link down on ${MARKUP}`);
    await page.getByRole('searchbox').fill('up');
    await see('No trap matches');
    await page.getByRole('searchbox').fill('link down');
    await link('linkDown').click();
    await see('IF-MIB::linkDown');
  });

  it('tells of traps that are dropped, or are no longer among the latest', async () => {
    const socket = await keep(createSocket('udp4'));
    const send = (community) =>
      new Promise((sent) => socket.send(coldStart(community), trapsAddress.split(':')[1], '127.0.0.1', sent));
    await open({ view: 'traps' });
    await send('wrong');
    await page.getByRole('row', { name: /^1 No auth in traps.auths has its community 127.0.0.1/ }).waitFor();
    for (let sent = 0; sent < 101; sent++) await send(SECRET);
    await see(/the latest 100 of 10\d traps/);
  });

  it('gives Debug and As text the timeout of the probe, and filters scrapes by their words', async () => {
    const late = await keep(startAgent({ values: PUMP_VALUES, delayMillis: 1500 }));
    for (const [name, words] of [
      ['As text', /^Cannot scrape .*no answer/],
      ['Debug', /no answer/],
    ]) {
      await open({ target: late.address, module: 'pumps', timeout: '1' });
      await link(name).click();
      await page.locator('body > pre').getByText(words).waitFor();
    }
    await open({ target: AWKWARD_NAME });
    await see('North');
    await open({ view: 'scrapes', filter: 'Complete' });
    const results = page.getByRole('region', { name: 'Recent scrapes' }).locator('.state');
    await results.first().waitFor();
    assert.deepEqual(new Set(await results.allTextContents()), new Set(['Complete']));
  });

  it('can try again after an error', async () => {
    await page.route(
      '**/api/explore*',
      (route) => route.fulfill({ status: 400, contentType: 'text/plain', body: 'Busy' }),
      { times: 1 },
    );
    await open({ target: AWKWARD_NAME, show: 'explore' });
    await page.getByRole('button', { name: 'Try again' }).click();
    await page.getByRole('row', { name: 'pumpTable pumps' }).waitFor();
  });

  it('fits a narrow screen, in light and dark', async () => {
    await page.setViewportSize({ width: 340, height: 700 });
    const views = [
      [{}, 'table'],
      [{ target: AWKWARD_NAME }, 'table'],
      [{ view: 'scrapes' }, 'table'],
      [{ view: 'mibs', object: 'IF-MIB::ifXTable' }, 'table'],
    ];
    for (const [query, ready] of views) {
      await open(query);
      await page.locator(ready).first().waitFor();
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 340, JSON.stringify(query));
    }
    const brightness = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      return Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor'))[0]);
    };
    assert.deepEqual([(await brightness('light')) > 200, (await brightness('dark')) < 50], [true, true]);
  });
});
