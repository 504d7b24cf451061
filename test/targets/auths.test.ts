import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, integer, text } from '../../src/simulator/values.ts';
import { V3 } from '../snmp/support.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { eventually, IF, switchValues } from '../support/lab.ts';
import { namesOn } from './list-server.ts';
import { systemValues, V3_AUTH } from './network.ts';

const auths = {
  new: { community: 'new' },
  old: { community: 'old' },
  far: { community: 'far', allow_targets: ['127.0.0.2'] },
  user: { ...V3_AUTH, password: 'not the password' },
};
const modules = {
  octets: { walk: ['ifInOctets'], timeout: '600ms', retries: 1 },
  slow: { walk: ['ifDescr'], refresh: '1h' },
};
const OCTETS = `${IF.ifInOctets}.1`;

describe('a target with several auths', () => {
  const keep = cleanUpAfterEach();

  /** Takes the communities in `accepted`, and notes each that it is shown. */
  async function device(...accepted) {
    const state = {
      accepted,
      shown: [],
      octets: 1000,
      operStatus: 1,
      description: 'Port 1',
      isLost: () => false,
    };
    const values = {
      ...switchValues(),
      ...systemValues('sw'),
      [`${IF.ifDescr}.1`]: () => text(state.description),
      [`${IF.ifAlias}.1`]: text('Uplink'),
      '1.3.6.1.2.1.2.2.1.7.1': integer(1),
      [`${IF.ifOperStatus}.1`]: () => integer(state.operStatus),
      [OCTETS]: () => counter32(state.octets),
    };
    const agents = new Map();
    for (const community of ['new', 'old', 'far'])
      agents.set(community, await keep(startAgent({ values, community, users: [V3] })));
    const socket = createSocket('udp4').on('message', (bytes, { port, address }) => {
      // A community follows the message's header and its version.
      const community = [...agents.keys()].find((name) => bytes.subarray(5, 12).includes(name));
      if (community) state.shown.push(community);
      if (community && (!state.accepted.includes(community) || state.isLost())) return;
      agents.get(community ?? 'new').receive(bytes, (reply) => socket.send(reply.bytes, port, address));
    });
    await keep(once(socket.bind(0, '127.0.0.1'), 'listening').then(() => socket));
    const { port } = socket.address();
    return Object.assign(state, { address: `127.0.0.1:${port}`, port });
  }
  const exporterFor = ({ address }, auth) =>
    keep(
      startExporter({
        config: { auths, modules, targets: [{ name: 'sw', address, auth, modules: ['octets'] }] },
      }),
    );
  const octetsOf = ({ metrics }) => metrics.value('ifInOctets', { ifIndex: '1' });

  /** As Prometheus would, from /sd. */
  async function scraperFromSd(exporter) {
    const [{ labels }] = JSON.parse((await exporter.get('/sd')).text);
    const parameters = Object.entries(labels).flatMap(([name, value]) =>
      name.startsWith('__param_') ? [[name.slice('__param_'.length), value]] : [],
    );
    return () => exporter.get(`/snmp?${new URLSearchParams(parameters)}`);
  }

  it('changes its auth within one scrape, keeps its counters, and stays with the one that worked', async () => {
    const sw = await device('old');
    const exporter = await exporterFor(sw, ['new', 'old']);
    const scrape = await scraperFromSd(exporter);
    sw.octets = 2 ** 32 - 100;
    assert.equal(octetsOf(await scrape()), 2 ** 32 - 100);
    Object.assign(sw, { shown: [], octets: 50 });
    assert.equal(octetsOf(await scrape()), 2 ** 32 + 50);
    assert.deepEqual([...new Set(sw.shown)], ['old']);
    for (const [community, octets] of [
      ['new', 70],
      ['old', 90],
    ]) {
      Object.assign(sw, { accepted: [community], octets });
      assert.equal(octetsOf(await scrape()), 2 ** 32 + octets);
      assert.equal(JSON.parse((await exporter.get('/api/scrapes')).text).recent[0].auth, community);
    }
    assert.equal(
      (await exporter.scrape('sw', { auth: 'new' })).status,
      500,
      'an auth that is asked for stands alone',
    );
  });

  it('counts a wrap that falls in the change', async () => {
    const sw = await device('new');
    const exporter = await exporterFor(sw, ['new', 'old']);
    for (const octets of [2 ** 32 - 200, 2 ** 32 - 100]) {
      sw.octets = octets;
      await exporter.scrape('sw');
    }
    Object.assign(sw, { accepted: ['old'], octets: 50 });
    assert.equal(octetsOf(await exporter.scrape('sw')), 2 ** 32 + 50);
  });

  it('keeps the result of a background walk', async () => {
    const sw = await device('new');
    const exporter = await exporterFor(sw, ['new', 'old']);
    const scrape = async () =>
      (await exporter.scrape('sw', { module: 'octets,slow' })).metrics.all('ifDescr');
    const before = await scrape();
    sw.accepted = ['old'];
    sw.description = 'Walked again';
    assert.equal(before.length, 2);
    assert.deepEqual(await scrape(), before);
  });

  it('still knows that a link has worked', async () => {
    const sw = await device('new');
    const exporter = await exporterFor(sw, ['new', 'old']);
    const scrape = () => exporter.scrape('sw', { module: 'if_mib', timeout: 3 });
    await scrape();
    Object.assign(sw, { accepted: ['old'], operStatus: 2 });
    assert.equal(
      (await scrape()).metrics.value('snmp_fault', { fault: 'link_down', severity: 'warning' }),
      1,
    );
  });

  it('passes over a refused user and an auth that may not be sent there', async () => {
    const sw = await device('far', 'old');
    const exporter = await exporterFor(sw, ['far', 'user', 'old']);
    assert.equal(octetsOf(await exporter.scrape('sw')), 1000);
    sw.accepted = ['far'];
    const { status, text } = await exporter.scrape('sw');
    assert.equal(status, 500);
    assert.match(text, /no answer.*none of the auths old, far, user worked/);
    assert.ok(!sw.shown.includes('far'));
  });

  it('is not moved to a later auth by lost packets', async () => {
    const sw = await device('new', 'old');
    sw.isLost = () => !sw.shown.includes('old');
    const exporter = await exporterFor(sw, ['new', 'old']);
    assert.equal(octetsOf(await exporter.scrape('sw')), 1000);
    assert.equal(sw.shown.at(-1), 'new');
    assert.equal(sw.shown.filter((community) => community === 'old').length, 1);
  });

  it('stays up when it was discovered, and the community changes between sweeps', async () => {
    const sw = await device('old');
    const configWith = (...names) => ({
      auths: Object.fromEntries(names.map((name) => [name, auths[name]])),
      modules,
      discovery: [{ networks: ['127.0.0.1'], port: sw.port, auths: names, modules: ['octets'] }],
    });
    const exporter = await keep(startExporter({ config: configWith('old', 'new') }));
    await eventually(async () => (await namesOn(exporter)).length === 1);
    const scrape = await scraperFromSd(exporter);
    sw.accepted = ['new'];
    assert.equal(octetsOf(await scrape()), 1000);
    exporter.writeConfig(configWith('new'));
    await exporter.reload();
    assert.equal(octetsOf(await scrape()), 1000, 'Prometheus still names the old auth');
  });

  it('is read by every command, from a list too', async () => {
    const sw = await device('old');
    const cwd = folderWith({
      'modules.yml': JSON.stringify({ auths, target_lists: [{ file: 'd.csv' }] }),
      'd.csv': `name,address,auth\nsw,${sw.address},user old`,
    });
    const results = await Promise.all(
      ['scrape', 'record', 'explore'].map((command) => runCli([command, 'sw'], { cwd })),
    );
    for (const [at, expected] of [/^ifInOctets/m, /\|65\|2000/, /ifTable/].entries())
      assert.match(results[at].stdout, expected, results[at].stderr);
  });
});
