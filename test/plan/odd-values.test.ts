import assert from 'node:assert/strict';
import { counter32, counter64, hex, integer, ipAddress, text } from '../../src/simulator/values.ts';
import { column, moduleCases } from './cases.ts';
import { LAB, PEER, PORT, SCALARS } from './lab-mib.ts';

const SYS_NAME = '1.3.6.1.2.1.1.5.0';
const OCTETS = `${SCALARS}.3.0`;

describe('odd values', () => {
  const { gives, test, modules } = moduleCases();
  const names = (type: string) => ({ walk: ['portName'], overrides: { portName: { type } } });
  const labelled = (texts: string[]) =>
    Object.fromEntries(texts.map((label, at) => [`portName{portIndex="${at + 1}",portName="${label}"}`, 1]));

  gives(
    'reads a MAC address that is sent as text, and cuts no longer address',
    names('PhysAddress48'),
    column(`${PORT}.2`, [
      ...['00:00:5e:00:53:af', '0:0:5e:0:53:af\0', '00-00-5E-00-53-AF', '0000.5e00.53af', '00005E0053AF'].map(
        text,
      ),
      hex('02005E10000053AF'),
      text('abcdef'),
    ]),
    labelled([...Array(5).fill('00:00:5E:00:53:AF'), '02:00:5E:10:00:00:53:AF', '61:62:63:64:65:66']),
  );
  gives(
    'reads an IP address that is sent as text',
    names('InetAddressIPv4'),
    column(`${PORT}.2`, [text('192.0.2.1')]),
    labelled(['192.0.2.1']),
  );
  gives(
    'reads a number that is sent as text, and nothing else',
    names('gauge'),
    column(`${PORT}.2`, ['23', '41.5', ' -7 \0', '1e3', '', 'N/A', '41 C', '0x10', '1e999'].map(text)),
    Object.fromEntries([23, 41.5, -7, 1000].map((value, at) => [`portName{portIndex="${at + 1}"}`, value])),
  );
  gives(
    'reads addresses with a zone, and DNS names (RFC 4001)',
    { walk: ['peerRoutes'] },
    {
      [`${PEER}.4.1.3.8.192.0.2.10.0.0.0.2`]: integer(1),
      [`${PEER}.4.1.4.20.254.128.${'0.'.repeat(13)}1.0.0.1.0`]: integer(2),
      [`${PEER}.4.1.16.3.97.46.98`]: integer(3),
    },
    {
      'peerRoutes{peerAddress="192.0.2.10%2",peerKind="inner"}': 1,
      'peerRoutes{peerAddress="FE80:0000:0000:0000:0000:0000:0000:0001%256",peerKind="inner"}': 2,
      'peerRoutes{peerAddress="a.b",peerKind="inner"}': 3,
    },
  );
  gives(
    'reads a value with a zone by the type before it',
    { walk: ['labOctets'], overrides: { labOctets: { type: 'InetAddress' } } },
    { [`${SCALARS}.2.0`]: integer(3), [OCTETS]: hex('c000020a00000002') },
    { 'labOctets{labOctets="192.0.2.10%2"}': 1 },
  );
  gives(
    'reads a type that only renames DisplayString as text',
    { walk: ['labOwner'] },
    { [`${SCALARS}.9.0`]: text('noc') },
    { 'labOwner{labOwner="noc"}': 1 },
  );
  for (const [value, label] of [
    [text('Zürich 1\0'), 'Zürich 1'],
    [hex('41 00 42'), '0x410042'],
    [hex('C0 41'), '0xC041'],
    [hex('00'), '0x00'],
  ])
    gives(
      `shows ${label} with octets_as_text`,
      { walk: ['labOctets'], octets_as_text: true },
      { [OCTETS]: value },
      { [`labOctets{labOctets="${label}"}`]: 1 },
    );

  gives(
    'takes a regex and its value from two list items',
    {
      walk: ['sysName'],
      overrides: { sysName: { regex_extracts: { '': [{ regex: '(\\d+) C' }, { value: '$1' }] } } },
    },
    { [SYS_NAME]: text('41 C') },
    { sysName: 41 },
  );
  const port = { [`${PORT}.2.1`]: text('eth0'), [`${PORT}.5.1`]: integer(4), [`${PORT}.2.2`]: text('eth1') };
  gives(
    'takes old_index and new_index for a look-up that drops its source',
    { walk: ['portSlot'], lookups: [{ old_index: 'portIndex', new_index: 'portName' }] },
    port,
    { 'portSlot{portName="eth0"}': 4 },
  );
  gives(
    'labels every series with a scalar, or with one row of a column',
    {
      walk: ['portSlot', 'labNumber'],
      lookups: [{ lookup: 'sysName' }, { source_indexes: [], lookup: 'portName.2' }],
    },
    { ...port, [SYS_NAME]: text('core'), [`${SCALARS}.1.0`]: integer(9) },
    {
      'portSlot{portIndex="1",portName="eth1",sysName="core"}': 4,
      'labNumber{portName="eth1",sysName="core"}': 9,
    },
  );

  const unknown = `${LAB}.77`;
  const name = 'oid_1_3_6_1_4_1_32473_77';
  test(
    'collects an OID that no MIB defines, by the types on the wire',
    { walk: [unknown, `${LAB}.78.0`] },
    {
      values: {
        [`${unknown}.1.0`]: integer(-5),
        [`${unknown}.2.1.300`]: counter32(6),
        [`${unknown}.2.2.65`]: counter64(7),
        [`${unknown}.3`]: text('fan'),
        [`${unknown}.4`]: hex('00FF'),
        [`${unknown}.5`]: ipAddress('192.0.2.1'),
        [`${LAB}.78.0`]: integer(8),
      },
    },
    async (scrape) => {
      const { metrics } = await scrape();
      assert.deepEqual(metrics.device, {
        [`${name}{index="1.0"}`]: -5,
        [`${name}_total{index="2.1.300"}`]: 6,
        [`${name}_total{index="2.2.65"}`]: 7,
        [`${name}_info{index="3",value="fan"}`]: 1,
        [`${name}_info{index="4",value="0x00FF"}`]: 1,
        [`${name}_info{index="5",value="192.0.2.1"}`]: 1,
        oid_1_3_6_1_4_1_32473_78_0: 8,
      });
      assert.equal(metrics.types.get(`${name}_total`), 'counter');
    },
  );
  gives(
    'applies an override to such an OID',
    { walk: [unknown], overrides: { [unknown]: { name: 'heat', type: 'gauge', scale: 2 } } },
    { [`${unknown}.1`]: text('20.5') },
    { 'heat{index="1"}': 41 },
  );

  const SENSOR = '1.3.6.1.2.1.99.1.1.1';
  const sensors = (arc: number, numbers: number[]) => column(`${SENSOR}.${arc}`, numbers.map(integer));
  test(
    'scales no sensor that is unavailable or broken, or whose precision is outside -8..9 (RFC 3433)',
    { extends: ['entity_sensor'] },
    {
      values: {
        ...sensors(1, [8, 8, 8, 8, 8]),
        ...sensors(2, [9, 9, 9, 9, 9]),
        ...sensors(3, [1, 0, 0, 127, 0]),
        ...sensors(4, [415, 0, 0, 30, 22]),
        ...sensors(5, [1, 2, 3, 1]),
      },
    },
    async (scrape) => {
      const { metrics } = await scrape();
      const scaled = metrics
        .all('entPhySensorValue_celsius')
        .map(({ labels, value }) => [labels.entPhysicalIndex, value]);
      assert.deepEqual(scaled, [
        ['1', 41.5],
        ['5', 22],
      ]);
      assert.equal(metrics.all('entPhySensorValue').length, 5);
    },
  );

  const LLDP_REMOTE = '1.0.8802.1.1.2.1.4.1.1';
  test(
    'keeps every LLDP neighbour whose index has too few arcs',
    { extends: ['lldp'] },
    {
      values: Object.fromEntries(
        [21, 22, 23].flatMap((row) => [
          [`${LLDP_REMOTE}.9.${row}`, text(`peer${row}`)],
          [`${LLDP_REMOTE}.10.${row}`, text('A router')],
        ]),
      ),
    },
    async (scrape) => {
      const neighbours = (await scrape()).metrics.all('lldpRemSysDesc');
      assert.deepEqual(
        neighbours.map(({ labels }) => labels.lldpRemSysName),
        ['peer21', 'peer22', 'peer23'],
      );
    },
  );

  modules.plain = { walk: ['portSlot'] };
  modules.same = { walk: ['portSlot', 'portName'] };
  modules.named = { walk: ['portSlot'], lookups: [{ source_indexes: ['portIndex'], lookup: 'portName' }] };
  modules.other_rows = { ...modules.named, walk: ['portSlot.2'] };
  test(
    'warns once when two modules give the same values with different labels',
    { walk: ['sysName'] },
    { values: port },
    async (_, agent, exporter) => {
      const repeated = async (module: string) =>
        (await exporter.scrape(agent.address, { module })).metrics.all('snmp_scrape_anomalies', {
          kind: 'repeated_values',
        }).length;
      assert.deepEqual([await repeated('plain,same'), await repeated('plain,other_rows')], [0, 0]);
      assert.doesNotMatch(exporter.output(), /twice/);
      assert.deepEqual([await repeated('plain,named'), await repeated('plain,named')], [1, 1]);
      await exporter.waitUntil(() => exporter.output().includes('twice'));
      assert.equal(exporter.output().match(/modules plain and named both give portSlot/g).length, 1);
    },
  );

  modules.auto = { walk: ['portSlot'] };
  test(
    "scrapes the user's own module named auto",
    { walk: ['sysName'] },
    { values: port },
    async (_, agent, exporter) => {
      const { metrics } = await exporter.scrape(agent.address, { module: 'auto' });
      assert.deepEqual(metrics.device, { 'portSlot{portIndex="1"}': 4 });
    },
  );
});

describe('enum_labels: numbers', () => {
  moduleCases({ enum_labels: 'numbers' }).gives(
    'gives numbers for indexes and look-ups, unless an override asks for words',
    {
      walk: ['peerRoutes', 'portSlot'],
      lookups: [
        { source_indexes: ['portIndex'], lookup: 'portStatus' },
        { source_indexes: ['peerKind'], lookup: 'ifOperStatus' },
      ],
      overrides: { ifOperStatus: { type: 'EnumAsInfo' } },
    },
    {
      [`${PEER}.4.2.1.4.192.0.2.1`]: integer(7),
      '1.3.6.1.2.1.2.2.1.8.2': integer(1),
      [`${PORT}.3.1`]: integer(2),
      [`${PORT}.5.1`]: integer(4),
    },
    {
      'peerRoutes{ifOperStatus="up",peerAddress="192.0.2.1",peerKind="2"}': 7,
      'portSlot{portIndex="1",portStatus="2"}': 4,
    },
  );
});
