import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startAgent } from '../../../src/simulator/agent.ts';
import { startExporter } from '../../support/exporter.ts';
import { silence } from '../../support/faults.ts';
import { MARKUP, PUMP_MIB, PUMP_MODULE, PUMP_VALUES, pumpMibs, ROW, SECRET } from './device.ts';

const BY_NAME = {
  indexes: [{ labelname: 'pumpIndex', type: 'gauge' }],
  lookups: [
    { labels: ['pumpIndex'], labelname: 'pumpName', oid: `${ROW}.2`, type: 'DisplayString' },
    { labels: [], labelname: 'pumpIndex' },
  ],
};
const GENERATED_MODULE = {
  walk: [ROW],
  metrics: [
    { name: 'pumpState', oid: `${ROW}.3`, type: 'gauge', enum_values: { 1: 'running' }, ...BY_NAME },
    { name: 'pumpNote', oid: `${ROW}.9`, type: 'DisplayString', ...BY_NAME },
  ],
};

describe("the page's routes", () => {
  const { mibs, args, env } = pumpMibs();
  let agent;
  let silent;
  let exporter;
  const api = async (route, parameters = {}, init = {}) => {
    const { status, text } = await exporter.get(`/api/${route}?${new URLSearchParams(parameters)}`, init);
    assert.equal(status, 200, text);
    assert.ok(!text.includes(SECRET));
    return JSON.parse(text);
  };
  const searchAll = async (q) => {
    await exporter.waitUntil(async () => (await api('mibs/search', { q })).unread === 0);
    return api('mibs/search', { q });
  };

  before(async () => {
    agent = await startAgent({ values: PUMP_VALUES, community: SECRET });
    silent = await startAgent({ hooks: [silence()] });
    const spares = Array.from({ length: 150 }, (_, at) => ({
      name: `spare-${at}`,
      address: silent.address,
      auth: 'site',
    }));
    const config = {
      auths: {
        site: { community: SECRET },
        elsewhere: { community: SECRET, allow_targets: ['192.0.2.0/24'] },
      },
      modules: { pump_table: PUMP_MODULE, generated: GENERATED_MODULE },
      targets: [
        {
          name: 'pumps',
          address: agent.address,
          auth: 'site',
          modules: ['pump_table'],
          labels: { hall: 'west' },
        },
        ...spares,
      ],
    };
    exporter = await startExporter({ config, args, env });
  });
  after(() => Promise.all([exporter?.stop(), agent?.close(), silent?.close()]));

  it('serves the page and its files under a strict policy', async () => {
    const { headers, text } = await exporter.get('/');
    assert.match(headers.get('content-security-policy'), /^default-src 'none'; script-src 'self';/);
    assert.doesNotMatch(headers.get('content-security-policy'), /unsafe|\*/);
    const files = [...text.matchAll(/(?:src|href)="([^"?]+)"/g)].map(([, file]) => file);
    assert.ok(files.includes('main.js'));
    for (const file of files) assert.equal((await exporter.get(`/${file}`)).status, 200, file);
  });

  it('folds every kind of series back into one row for each index', async () => {
    const { tables, sysName } = await api('probe', { target: 'pumps' });
    assert.equal(sysName, MARKUP);
    assert.deepEqual(
      tables.map(({ name, oid }) => [name, oid]),
      [['pumpTable', '1.3.6.1.4.1.32473.9.1']],
    );
    const [{ columns, rows }] = tables;
    assert.deepEqual(
      columns.map(({ name, kind }, at) => [name, kind, ...rows.map((row) => row[at])]),
      [
        ['pumpIndex', 'label', '1', '2'],
        ['pumpName', 'label', 'North', MARKUP],
        ['pumpState', 'word', 'running', '7'],
        ['pumpMode', 'word', 'automatic', 'manual'],
        ['pumpKind', 'word', 'axial', null],
        ['pumpAlarms', 'word', 'dry, loud', ''],
        ['pumpStrokes', 'counter', 1000, null],
        ['pumpPressure', 'gauge', 25, null],
        ['pumpPressure_pascals', 'gauge', 25_000, null],
        ['pumpNote', 'text', null, 'a "note"\n'],
        ['pumpServiced', 'date', Date.parse('2020-01-02T03:04:05Z') / 1000, null],
        ['pumpPlace', 'gauge', 312, null],
        ['floor', 'text', '3', null],
      ],
    );
  });

  it("folds a module in snmp_exporter's generated form, whose index is dropped", async () => {
    const [{ columns, rows }] = (await api('probe', { target: 'pumps', module: 'generated' })).tables;
    assert.deepEqual(
      columns.map(({ name }) => name),
      ['pumpName', 'pumpState', 'pumpNote'],
    );
    assert.deepEqual(rows, [
      ['North', 'running', null],
      [MARKUP, '7', 'a "note"\n'],
    ]);
  });

  it('counts and explains anomalies', async () => {
    const { outcome, anomalies, anomalyKinds } = await api('probe', { target: 'pumps' });
    assert.deepEqual([outcome, anomalies, anomalyKinds[0].kind], ['success', 1, 'unusable_value']);
    assert.match(anomalyKinds[0].examples[0], /pumpStrokes\.2/);
  });

  it('detects the modules of a target that is not configured', async () => {
    const { query, modules } = await api('probe', { target: agent.address, auth: 'site' });
    assert.deepEqual(query, { target: agent.address, module: 'auto', auth: 'site' });
    assert.deepEqual(modules, ['system', 'health']);
  });

  it('sends nothing to a target that the auth does not allow', async () => {
    const before = agent.stats.received;
    const { outcome, cause } = await api('probe', { target: agent.address, auth: 'elsewhere' });
    assert.equal(outcome, 'failed');
    assert.match(cause, /allow/);
    assert.equal(agent.stats.received, before);
  });

  it('names the mistake in a bad probe', async () => {
    const { status, text } = await exporter.get('/api/probe?target=pumps&module=pump_tabel');
    assert.equal(status, 400);
    assert.match(text, /pump_tabel.*pump_table/);
  });

  it('lists auths and modules by name', async () => {
    const { auths, modules } = await api('overview');
    assert.deepEqual(auths, [
      { name: 'site', version: 2 },
      { name: 'elsewhere', version: 2 },
    ]);
    assert.ok(modules.some(({ name }) => name === 'pump_table'));
  });

  it('pages and filters a large fleet, and shows its failed targets first', async () => {
    await exporter.scrape('spare-149', { timeout: 0.1 });
    const { total, lastPage, devices } = await api('targets');
    assert.deepEqual(
      [total, lastPage, devices.length, devices[0].name, devices[0].state],
      [151, 2, 100, 'spare-149', 'down'],
    );
    const names = async (parameters) => (await api('targets', parameters)).devices.map(({ name }) => name);
    assert.deepEqual(await names({ filter: 'HALL=west pump' }), ['pumps']);
    assert.deepEqual(await names({ state: 'down' }), ['spare-149']);
    assert.deepEqual((await names({ sort: '-name' })).slice(0, 2), ['spare-149', 'spare-148']);
    assert.equal((await names({ page: '99', sort: '__proto__', state: 'constructor' })).length, 51);
  });

  it('explores a device with the MIBs of --mibs.dir and its own modules, and only where its auth is allowed', async () => {
    const { tables } = await api('explore', { target: 'pumps' });
    assert.deepEqual(
      tables.map(({ name, mib, rows, collectedBy }) => [name, mib, rows, collectedBy]),
      [['pumpTable', 'PUMP-MIB', 2, ['pump_table']]],
    );
    const before = agent.stats.received;
    const { status, text } = await exporter.get('/api/explore?target=pumps&auth=elsewhere');
    assert.deepEqual([status, agent.stats.received], [502, before]);
    assert.match(text, /allow/);
  });

  it('does not blame a device when the reader leaves its probe', async () => {
    const leaving = new AbortController();
    const before = silent.stats.received;
    const probing = exporter.get('/api/probe?target=spare-7', { signal: leaving.signal });
    await exporter.waitUntil(() => silent.stats.received > before);
    leaving.abort();
    await assert.rejects(probing);
    await exporter.waitUntil(
      async () => (await exporter.get('/metrics')).metrics.value('snmp_request_in_flight') === 0,
    );
    assert.doesNotMatch(JSON.stringify(await api('scrapes')), /spare-7"/);
  });

  it('says when traps are not received', async () => {
    assert.equal((await api('traps')).listening, false);
  });

  it('finds objects by words, names first, and by OID', async () => {
    const namesOf = ({ objects }) => objects.map(({ name }) => name);
    assert.deepEqual(namesOf(await searchAll('CENTRIFUGAL')), ['pumpTable', 'pumpPressure']);
    assert.deepEqual(namesOf(await searchAll('centrifugal stage')), ['pumpPressure']);
    assert.deepEqual(namesOf(await searchAll('pumps')), [
      'pumps',
      'pumpState',
      'pumpStrokes',
      'pumpServiced',
    ]);
    assert.deepEqual(namesOf(await searchAll('.1.3.6.1.2.1.1.3.0')), ['sysUpTime']);
    assert.deepEqual(namesOf(await searchAll('(.*[')), []);
    assert.deepEqual((await searchAll('pump-m')).modules, ['PUMP-MIB']);
  });

  it('finds an object however a walk or a manual writes it', async () => {
    const expected = {
      'iso.3.6.1.2.1.2.2.1.10.1': 'ifInOctets',
      'IF-MIB::ifInOctets.1 = Counter32: 1234': 'ifInOctets',
      'iso.3.6.1.2.1.1.5.0 = STRING: "core 1.2.3"': 'sysName',
      '.iso.org.dod.internet.mgmt.mib-2.system.sysName.0 = STRING: core': 'sysName',
      '1.3.6.1.2.1.1.5.0|4|core': 'sysName',
      'IP-MIB::ipAddressIfIndex.ipv4."192.0.2.1" = INTEGER: 2': 'ipAddressIfIndex',
      'IF-MIB::ifDescr[2] eth0': 'ifDescr',
      'sysUpTime.0': 'sysUpTime',
      'sysuptime.0': 'sysUpTime',
      'if-mib::ifxtable': 'ifXTable',
      'SNMPv2-SMI::enterprises.2021.10.1.3.1': 'laLoad',
      'enterprises.32473.9.1.1.3.2': 'pumpState',
    };
    for (const [q, name] of Object.entries(expected))
      assert.deepEqual(
        (await searchAll(q)).objects.map((object) => object.name),
        [name],
        q,
      );
  });

  it('finds everyday words, values, and words late in a description', async () => {
    const expected = {
      poe: 'pethPsePortTable',
      toner: 'prtMarkerSuppliesTable',
      axial: 'pumpKind',
      impeller: 'pumpPlace',
    };
    for (const [q, name] of Object.entries(expected))
      assert.ok(
        (await searchAll(q)).objects.some((object) => object.name === name),
        q,
      );
  });

  it('says which MIB to add for what none has', async () => {
    const expected = {
      '1.3.6.1.4.1.6574.1.2.0': /Add the MIBs of Synology to --mibs.dir/,
      'SNMPv2-SMI::enterprises.4294967.1.0 = INTEGER: 1': /the owner of 1.3.6.1.4.1.4294967 /,
      '1.3.6.1.2.1.9999.1': /Add its MIB/,
      'CISCO-ENVMON-MIB::ciscoEnvMonFanState.1': /CISCO-ENVMON-MIB/,
      'CISCO-ENVMON-MIB': /vendor's MIBs in --mibs.dir/,
    };
    for (const [q, advice] of Object.entries(expected)) {
      const found = await searchAll(q);
      assert.deepEqual(found.objects, [], q);
      assert.match(found.advice, advice);
    }
  });

  it('lists a scrape that is refused', async () => {
    await exporter.scrape('spare-9', { module: 'pump_tabel' });
    const [{ target, outcome, cause }] = (await api('scrapes')).failures;
    assert.deepEqual([target, outcome], ['spare-9', 'refused']);
    assert.match(cause, /pump_tabel/);
  });

  it('describes an object, and suggests a name for a misspelt one', async () => {
    const { facts, parents } = await api('mibs/object', { q: 'pumpState' });
    assert.equal(new Map(facts).get('Values'), 'running(1), failed(2)');
    assert.deepEqual(parents, ['PUMP-MIB::', 'PUMP-MIB::pumps', 'PUMP-MIB::pumpTable']);
    const { status, text } = await exporter.get('/api/mibs/object?q=pumpStat');
    assert.equal(status, 404);
    assert.match(text, /pumpState/);
  });

  it("gives a column's table a module that replaces none of the config's", async () => {
    const { yaml, collectedBy } = await api('mibs/object', { q: 'pumpState' });
    assert.deepEqual(collectedBy, ['pump_table', 'generated']);
    assert.match(yaml, /^ {2}my_pump_table:\n {4}walk: \[PUMP-MIB::pumpTable\]/m);
    assert.match(yaml, /lookup: PUMP-MIB::pumpName/);
  });

  it('finds a new MIB after a reload', async () => {
    assert.deepEqual((await searchAll('valve')).modules, []);
    const valves = PUMP_MIB.replaceAll('PUMP', 'VALVE')
      .replaceAll('pump', 'valve')
      .replace('32473 9', '32473 10');
    writeFileSync(join(mibs, 'valve.mib'), valves);
    assert.equal((await exporter.reload()).status, 200);
    assert.deepEqual((await searchAll('valve')).modules, ['VALVE-MIB']);
  });
});
