import assert from 'node:assert/strict';
import { exploreDevice } from '../../src/explore/explore.ts';
import { openMibTree } from '../../src/mib/tree.ts';
import { jobOf } from '../../src/scrape/resolve-query.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { DataSet } from '../../src/simulator/data-set.ts';
import { integer, text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, runCli } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { compile, systemValues } from '../targets/network.ts';
import { EXAMPLE_MIBS, RESTATING_MIB } from '../traps/example-mib.ts';

const EXAMPLE = '1.3.6.1.4.1.32473';
/** From RFC 1213. */
const IP_AD_ENT_IF_INDEX = '1.3.6.1.2.1.4.20.1.2';
const IP_ROUTE_METRIC = '1.3.6.1.2.1.4.21.1.3';
const SECRET = 'hush';

const routes = Array.from({ length: 3000 }, (_, at) => [
  `${IP_ROUTE_METRIC}.10.0.${at >> 8}.${at & 255}`,
  integer(1),
]);
const data = new DataSet({
  ...switchValues(3),
  ...systemValues(SECRET),
  ...Object.fromEntries(routes),
  [`${IP_AD_ENT_IF_INDEX}.192.0.2.1`]: integer(2),
  '1.0.8802.1.1.2.1.3.7.1.3.1': text(SECRET),
  '1.3.6.1.4.1.9.9.99999.1.0': integer(1),
  [`${EXAMPLE}.6.0`]: text(SECRET),
  [`${EXAMPLE}.9.1.2.4.${[...Buffer.from(SECRET)].join('.')}`]: integer(1),
  [`${EXAMPLE}.77.1.0`]: integer(1),
});

describe('exploring a device', () => {
  const keep = cleanUpAfterEach();
  let plan: ReturnType<typeof compile>['plan'];
  before(() => {
    ({ plan } = compile({ targets: [] }));
  });
  const bundled = openMibTree({ dirs: [] });
  const explore = (agent, options = {}, auth = 'public_v2') =>
    exploreDevice(jobOf(plan, { target: agent.address, auth }), {
      tree: bundled,
      allowTargets: [],
      timeoutMillis: 50_000,
      maxRequests: 2000,
      maxRows: 100,
      ...options,
    });
  const sizes = ({ tables }) =>
    tables.map(({ name, rows, rowsAreExact }) => `${name} ${rows}${rowsAreExact ? '' : '+'}`);

  for (const auth of ['public_v2', 'public_v1']) {
    it(`lists the tables that have rows, without walking a large one, with ${auth}`, async () => {
      const agent = await keep(startAgent({ data }));
      const found = await explore(agent, {}, auth);
      assert.deepEqual(sizes(found), [
        'lldpLocPortTable 1',
        'ifTable 3',
        'ipAddrTable 1',
        'ipRouteTable 100+',
        'ifXTable 3',
      ]);
      assert.equal(found.shortfall, undefined);
      assert.equal(found.requests, agent.stats.received);
      assert.ok(found.requests < 300, `${found.requests} requests`);
    });
  }

  it('says what auto collects, and what no MIB defines', async () => {
    const { tables, groups, unknownSubtrees } = await explore(await keep(startAgent({ data })));
    const named = (name) => [...tables, ...groups].find((each) => each.name === name);
    assert.deepEqual([named('ifXTable').mib, named('ifXTable').collectedBy], ['IF-MIB', ['if_mib']]);
    assert.deepEqual(named('ipRouteTable').collectedBy, []);
    assert.deepEqual(
      [named('system').scalars, named('system').collectedBy.toSorted()],
      [4, ['health', 'system']],
    );
    assert.deepEqual(
      unknownSubtrees.map(({ enterprise, vendor }) => [enterprise, vendor]),
      [
        [9, 'Cisco'],
        [32473, undefined],
      ],
    );
  });

  it("uses the user's MIBs, and gives no value and no index", async () => {
    const tree = openMibTree({ dirs: [folderWith({ ...EXAMPLE_MIBS, ...RESTATING_MIB })] });
    const found = await explore(await keep(startAgent({ data })), { tree });
    assert.ok(sizes(found).includes('exampleTable 1'));
    assert.equal(found.tables.find(({ name }) => name === 'ifTable').mib, 'IF-MIB');
    assert.equal(found.unknownSubtrees.at(-1).oid, `${EXAMPLE}.77`);
    assert.doesNotMatch(JSON.stringify(found), /hush|104\.117/);
  });

  it('goes on past a subtree that gives an error', async () => {
    const reply = (answer) => {
      const at = answer.varbinds.findIndex(({ oid }) => oid.startsWith('1.3.6.1.2.1.4.'));
      return at < 0 ? undefined : { ...answer, errorStatus: 5, errorIndex: at + 1 };
    };
    const found = await explore(await keep(startAgent({ data, hooks: [{ reply }] })));
    assert.ok(sizes(found).includes('ifXTable 3'));
    assert.match(found.shortfall, /did not answer every request/);
  });

  it('ends at its limits with what it has, on a device that has no end', async () => {
    const next = (oid, real) => {
      const [, enterprise] = /^1\.3\.6\.1\.4\.1\.(\d+)/.exec(oid) ?? [];
      return enterprise ? { oid: `1.3.6.1.4.1.${Number(enterprise) + 1}.1.0`, value: integer(1) } : real(oid);
    };
    const agent = await keep(startAgent({ data, hooks: [{ next }] }));
    const byRequests = await explore(agent, { maxRequests: 25 });
    assert.ok(byRequests.requests === 25 && agent.stats.received <= 25);
    assert.match(byRequests.shortfall, /25 requests/);
    assert.ok(sizes(byRequests).includes('ifTable 1+'));
    assert.match((await explore(agent, { maxRequests: Infinity, timeoutMillis: 300 })).shortfall, /0\.3 s/);
  });

  it('sends nothing to an address that is not allowed', async () => {
    const agent = await keep(startAgent({ data }));
    await assert.rejects(explore(agent, { allowTargets: ['192.0.2.0/24'] }), /is not allowed/);
    assert.equal(agent.stats.received, 0);
  });

  it('prints tables on the command line, and a module that auto then collects', async () => {
    const { address } = await keep(startAgent({ data }));
    const listed = await runCli(['explore', address]);
    assert.match(listed.stdout, /^ifTable +IF-MIB +3 +if_mib$/m);
    assert.match(listed.stdout, /^ipRouteTable +\S+ +1000\+ +-$/m);
    assert.match(listed.stdout, /^1\.3\.6\.1\.4\.1\.32473 +enterprises +enterprise 32473 +-$/m);
    const { stdout, stderr } = await runCli([
      'explore',
      address,
      'ipAddrTable',
      'tcpConnTable',
      '--format=yaml',
    ]);
    assert.match(stderr, /has no values for tcpConnTable/);
    const scraped = await runCli(['scrape', address, '--module=auto'], {
      cwd: folderWith({ 'modules.yml': stdout }),
    });
    assert.match(scraped.stdout, /^ipAdEntIfIndex\{ipAdEntAddr="192.0.2.1"\} 2$/m);
  });

  it('refuses a misspelt table before it sends anything', async () => {
    const agent = await keep(startAgent({ data }));
    const { status, stderr } = await runCli(['explore', agent.address, 'ifXTabel', '--format=yaml']);
    assert.deepEqual([status, agent.stats.received], [1, 0]);
    assert.match(stderr, /ifXTable/);
  });
});
