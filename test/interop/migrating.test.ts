/** The differences in series that docs/migrating.md lists, each shown on snmp_exporter's current release. */
import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, hex, integer, text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { parseMetrics } from '../support/metrics.ts';
import { currentPeer, freePort, startProgram } from '../support/programs.ts';

const ROOT = '1.3.6.1.4.1.32473';
const FAILS = 'fails';
const index = (type: string) => ({ indexes: [{ labelname: 'i', type }] });
const lookup = (labelname: string, arc: number, source: string) => ({
  labels: [source],
  labelname,
  oid: `${ROOT}.${arc}`,
  type: 'DisplayString',
});

/** The keys of the metric `m` at arc 1, the device's values, snmp_exporter's series, and ours. */
const CASES = {
  'rows collide': [
    { ...index('gauge'), lookups: [lookup('n', 2, 'i'), { labels: [], labelname: 'i' }] },
    { '1.1': integer(5), '1.2': integer(6), '2.1': text('a'), '2.2': text('a') },
    FAILS,
    { 'm{i="1",n="a"}': 5, 'm{i="2",n="a"}': 6 },
  ],
  'a state set has the name of a label': [
    { type: 'EnumAsStateSet', indexes: [{ labelname: 'm', type: 'gauge' }] },
    { '1.1': integer(5) },
    FAILS,
    { 'm{m="1",m_state="5"}': 1 },
  ],
  'text ends in NULs': [{ type: 'DisplayString' }, text('a\0'), { 'm{m="a\0"}': 1 }, { 'm{m="a"}': 1 }],
  'text is not UTF-8': [
    { type: 'DisplayString' },
    hex('E9'),
    { 'm{m="\uFFFD"}': 1 },
    { 'm{m="\\\\xE9"}': 1 },
  ],
  'a number is sent as text': [{}, text('41.5'), { m: 0 }, { m: 41.5 }],
  'a number is of the wrong type': [{}, text('N/A'), { m: 0 }, {}],
  'a date is of the year 0': [{ type: 'DateAndTime' }, hex('0000010100000000'), { m: -62167219200 }, {}],
  'a MAC address is text': [
    { type: 'PhysAddress48' },
    text('00:00:5e:00:53:01'),
    { 'm{m="30:30:3A:30:30:3A"}': 1 },
    { 'm{m="00:00:5E:00:53:01"}': 1 },
  ],
  'a hardware address is long': [
    { type: 'PhysAddress48' },
    hex('0102030405060708'),
    { 'm{m="01:02:03:04:05:06"}': 1 },
    { 'm{m="01:02:03:04:05:06:07:08"}': 1 },
  ],
  'an IP address is short': [{ type: 'InetAddressIPv4' }, hex('C000'), { 'm{m="192.0.0.0"}': 1 }, {}],
  'an address has a zone': [
    index('InetAddress'),
    { '1.3.8.192.0.2.10.0.0.0.2': integer(1) },
    { 'm{i="0x0308C000020A00000002"}': 1 },
    { 'm{i="192.0.2.10%2"}': 1 },
  ],
  'an address is a DNS name': [
    index('InetAddress'),
    { '1.16.1.97': integer(1) },
    { 'm{i="0x100161"}': 1 },
    { 'm{i="a"}': 1 },
  ],
  'a MAC index has a length': [
    index('PhysAddress48'),
    { '1.6.1.2.3.4.5.7': integer(1) },
    { 'm{i="06:01:02:03:04:05"}': 1 },
    { 'm{i="01:02:03:04:05:07"}': 1 },
  ],
  'an index is too long': [index('gauge'), { '1.1.2': integer(1) }, { 'm{i="1"}': 1 }, { 'm{i="1.2"}': 1 }],
  'a chained look-up starts from text': [
    { ...index('gauge'), lookups: [lookup('n', 2, 'i'), lookup('o', 3, 'n')] },
    { '1.1': integer(5), '2.1': text('a'), '3.1.97': text('b') },
    { 'm{i="1",n="a"}': 5 },
    { 'm{i="1",n="a",o="b"}': 5 },
  ],
  'a scalar has several instances': [{}, { '1.1': integer(5), '1.2': integer(6) }, FAILS, { m: 5 }],
  'text has a scale': [{ type: 'DisplayString', scale: 2 }, text('a'), { 'm{m="a"}': 2 }, { 'm{m="a"}': 1 }],
  'an extract has a scale': [
    { type: 'DisplayString', scale: 2, offset: 1, regex_extracts: { '': [{ regex: '(.*)' }] } },
    text('20'),
    { m: 20 },
    { m: 41 },
  ],
  'the type is Integer': [{ type: 'Integer' }, integer(5), { 'm{m="5"}': 1 }, { m: 5 }],
  'the type is Counter32': [{ type: 'Counter32' }, counter32(5), { 'm{m="5"}': 1 }, { m: 5 }],
};

describe('where mibmeter differs from snmp_exporter 0.30.1', function () {
  this.timeout(300_000);
  const keep = cleanUpAfterEach();
  let ours, theirs, address;

  before(async () => {
    const modules = Object.values(CASES).map(([keys], at) => [
      `m${at}`,
      { walk: [ROOT], metrics: [{ name: 'm', oid: `${ROOT}.1`, type: 'gauge', ...keys }] },
    ]);
    ours = await startExporter({
      config: { auths: { public_v2: {} }, modules: Object.fromEntries(modules) },
    });
    address = `127.0.0.1:${await freePort()}`;
    theirs = startProgram(currentPeer('prometheus-snmp-exporter'), [
      `--config.file=${ours.configFile}`,
      `--web.listen-address=${address}`,
    ]);
    await theirs.waitUntil(() => fetch(`http://${address}`));
  });
  after(() => Promise.all([ours?.stop(), theirs?.stop()]));

  for (const [at, [title, [, given, theirSeries, ourSeries]]] of Object.entries(CASES).entries()) {
    it(title, async () => {
      const values = Object.entries('type' in given ? { '1.0': given } : given).map(([arcs, value]) => [
        `${ROOT}.${arcs}`,
        value,
      ]);
      const agent = await keep(startAgent({ values: new Map(values) }));
      const response = await fetch(`http://${address}/snmp?target=${agent.address}&module=m${at}`);
      assert.deepEqual(response.ok ? parseMetrics(await response.text()).device : FAILS, theirSeries);
      assert.deepEqual((await ours.scrape(agent.address, { module: `m${at}` })).metrics.device, ourSeries);
    });
  }
});
