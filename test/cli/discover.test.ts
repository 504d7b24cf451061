import assert from 'node:assert/strict';
import { parse } from 'yaml';
import { integer, text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { replyFromOtherPort } from '../support/faults.ts';
import { eventually, switchValues } from '../support/lab.ts';
import { startAgentsOnOnePort } from '../targets/loopback.ts';
import { systemValues } from '../targets/network.ts';

const CISCO_PRODUCT = '1.3.6.1.4.1.9.1.1';
const device = (name: string, options = {}, more = {}) => ({
  values: { ...switchValues(), ...systemValues(name, more) },
  ...options,
});

describe('mibmeter --discover', () => {
  const keep = cleanUpAfterEach();

  it('goes from a range to scrapes with no config file, and has /sd whole at once after a restart', async () => {
    const community = 'from-a-flag';
    const { network, port, agents } = await keep(
      startAgentsOnOnePort(device('a', { community }), device('b', { community })),
    );
    const args = ['--discover', network, '--discovery.port', `${port}`, '--snmp.community', community];
    const exporter = await keep(startExporter({ args }));
    const listed = async (from) => JSON.parse((await from.get('/sd')).text).flatMap(({ targets }) => targets);
    await eventually(async () => (await listed(exporter)).length === 2);
    const names = agents.map(({ address }) => address);
    assert.deepEqual(await listed(exporter), names);
    assert.equal((await exporter.scrape(names[1])).metrics.value('ifInOctets', { ifName: 'eth2' }), 2000);
    assert.equal((await exporter.get('/metrics')).metrics.value('mibmeter_discovery_devices'), 2);
    assert.ok((await exporter.get('/api/targets')).text.includes(names[1]));
    await exporter.stop();
    assert.equal(exporter.exitCode(), 0);
    assert.ok(!exporter.output().includes(community));

    for (const agent of agents) agent.hooks = [{ request: () => 'drop' }];
    assert.deepEqual(await listed(await keep(startExporter({ args, folder: exporter.folder }))), names);
  });

  it('starts at the reload that adds an entry, and yields to a target that is configured by host name', async () => {
    const { network, port, agents } = await keep(startAgentsOnOnePort(device('a'), device('b')));
    const targets = [{ name: 'typed', address: `localhost:${port}` }];
    const exporter = await keep(startExporter({ config: { targets } }));
    exporter.writeConfig({ targets, discovery: [{ networks: [network], port }] });
    await exporter.reload();
    await exporter.waitUntil(() => exporter.output().includes('Swept'));
    assert.deepEqual(
      JSON.parse((await exporter.get('/sd')).text).flatMap((group) => group.targets),
      ['typed', agents[1].address],
    );
  });

  it('finds an agent that replies from another port, where a scrape would accept that', async () => {
    const { network, port } = await keep(
      startAgentsOnOnePort(device('a', { hooks: [replyFromOtherPort()] })),
    );
    const flag = '--snmp.use-unconnected-udp-socket';
    const entry = { networks: [network], port };
    const modules = { odd: { walk: ['sysName'], use_unconnected_udp_socket: true } };
    const exporters = await Promise.all([
      keep(startExporter({ config: { discovery: [entry] }, args: [flag] })),
      keep(startExporter({ config: { modules, discovery: [{ ...entry, modules: ['odd'] }] } })),
    ]);
    assert.match((await runCli(['discover', network, `--port=${port}`, flag])).stderr, /Found 1 device/);
    for (const exporter of exporters) {
      await exporter.waitUntil(() => exporter.output().includes('Swept'));
      assert.match(exporter.output(), /answered=1/);
    }
  });

  it('refuses bad input before it sends anything', async () => {
    const { network, port, agents } = await keep(startAgentsOnOnePort(device('a'), device('b')));
    const serve = ['--web.listen-address=127.0.0.1:0', '--discover', network, `--discovery.port=${port}`];
    const cases = [
      [
        [...serve, '--discovery.max-addresses=1'],
        /^--discover: 2 addresses are more than --discovery.max-addresses \(1\)/,
      ],
      [[...serve, '--auth=cora'], /^--auth: there is no auth "cora"/],
      [
        ['discover', network, '127.0.0.1/40', `--port=${port}`],
        /^NETWORK: "127.0.0.1\/40" needs a prefix length/,
      ],
      [['check', '--discovery.port=1161'], /needs --discover/],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = await runCli(args);
      assert.equal(status, 1);
      assert.match(stderr, message);
    }
    assert.deepEqual(
      agents.map(({ stats }) => stats.received),
      [0, 0],
    );
  });
});

describe('mibmeter discover', () => {
  const auths = 'auths: { core: { community: core-secret } }\n';
  let lan: Awaited<ReturnType<typeof startAgentsOnOnePort>>;
  let run: (...args: string[]) => ReturnType<typeof runCli>;
  before(async () => {
    const community = 'core-secret';
    const known = device('true', { community }, { product: CISCO_PRODUCT });
    // entPhysicalClass chassis(3), and its entPhysicalModelName (RFC 6933).
    known.values['1.3.6.1.2.1.47.1.1.1.1.5.1'] = integer(3);
    known.values['1.3.6.1.2.1.47.1.1.1.1.13.1'] = text('X-100');
    lan = await startAgentsOnOnePort(known, device('odd: "name"\n\x1b[2J', { community }), known);
    const cwd = folderWith({ 'modules.yml': auths });
    run = (...args) =>
      runCli(['discover', lan.network, `--port=${lan.port}`, '--auth=core', ...args], { cwd });
  });
  after(() => lan.close());

  it("prints a table, in which a device's text stays text", async () => {
    const { status, stdout, stderr } = await run();
    assert.deepEqual([status, stderr], [0, 'Found 2 devices in 3 addresses.\n']);
    assert.deepEqual(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => line.split(/ {2,}/)),
      [
        ['ADDRESS', 'NAME', 'VENDOR', 'MODEL', 'AUTH'],
        [lan.agents[0].address, 'true', 'Cisco', 'X-100', 'core'],
        [lan.agents[1].address, 'odd: "name"\\u000a\\u001b[2J', '-', '-', 'core'],
      ],
    );
  });

  it('prints targets that load and can be scraped', async () => {
    const { stdout } = await run('--format=yaml');
    assert.deepEqual(
      parse(stdout).targets.map(({ name }) => name),
      ['true', lan.agents[1].address],
    );
    const scraped = await runCli(['scrape', 'true'], { cwd: folderWith({ 'modules.yml': auths + stdout }) });
    assert.match(scraped.stdout, /^ifInOctets\{.*\} 1000$/m);
  });

  it('prints JSON', async () => {
    const [first] = JSON.parse((await run('--format=json')).stdout);
    assert.deepEqual(
      [first.address, first.auth, first.sys_object_id, first.other_addresses],
      [lan.agents[0].address, 'core', CISCO_PRODUCT, [lan.agents[2].address]],
    );
  });
});

describe('a flag without its prefix', () => {
  it('gets the right spelling, and its value is not printed', async () => {
    for (const args of [
      ['scrape', 'unused', '--community=hush'],
      ['--community', 'hush'],
    ]) {
      const { status, stderr } = await runCli(args);
      assert.deepEqual(
        [status, stderr],
        [1, "error: unknown option '--community'\n(Did you mean --snmp.community?)\n"],
      );
    }
  });
});
