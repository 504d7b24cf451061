import assert from 'node:assert/strict';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { isAtOrBelow } from '../../src/common/oid.ts';
import { counter32, integer, text } from '../../src/simulator/values.ts';
import { endlessTable, errorAt, silence } from '../support/faults.ts';
import { eventually, IF, lab, SYS_UP_TIME, switchValues } from '../support/lab.ts';
import { parseMetrics } from '../support/metrics.ts';

const USER = {
  username: 'monitor',
  auth: { protocol: 'SHA256', password: 'maplesyrup' },
  priv: { protocol: 'AES', password: 'blueberries' },
};
const SECRETS = /maplesyrup|blueberries|hushhush|not-the-one/;

const config = `
auths:
  public_v2: { community: public }
  private: { community: hushhush }
  user: &user { version: 3, username: monitor, auth_protocol: SHA256, password: maplesyrup, priv_protocol: AES, priv_password: blueberries }
  mistaken: { <<: *user, password: not-the-one }
modules:
  octets: { walk: [ifInOctets] }
  sensors: { walk: [entPhySensorValue] }
`;

describe('/snmp', () => {
  const suite = lab({ config, args: ['--log.level=debug', '--snmp.module-concurrency=0'] });

  it('serves if_mib with public_v2 by default', async () => {
    const { headers, metrics } = await (await suite.device(switchValues(1))).scrape();
    assert.equal(headers.get('content-type'), 'text/plain; version=0.0.4; charset=utf-8');
    assert.equal(headers.get('etag'), null);
    assert.deepEqual(metrics.device, {
      'ifIndex{ifDescr="Port 1",ifIndex="1",ifName="eth1"}': 1,
      'ifInOctets{ifDescr="Port 1",ifIndex="1",ifName="eth1"}': 1000,
    });
    assert.equal(metrics.types.get('ifInOctets'), 'counter');
    assert.match(metrics.helps.get('ifInOctets'), /octets.* - 1\.3\.6\.1\.2\.1\.2\.2\.1\.10$/);
    assert.equal(metrics.value('snmp_scrape_success', { module: 'if_mib' }), 1);
  });

  it('counts the packets that the device saw', async () => {
    const device = await suite.device();
    assert.equal((await device.metrics()).value('snmp_scrape_packets_sent'), device.stats.received);
  });

  it('takes several modules, by comma or by repeating the parameter', async () => {
    const { address } = await suite.device();
    for (const modules of ['module=system,if_mib', 'module=system&module=if_mib,system']) {
      const { metrics } = await suite.exporter.get(`/snmp?target=${address}&${modules}`);
      assert.equal(metrics.value('sysName', { sysName: 'lab-switch' }), 1);
      assert.equal(metrics.value('ifInOctets', { ifName: 'eth2' }), 2000);
      assert.equal(metrics.all('snmp_scrape_success').length, 2);
    }
  });

  it('walks a column once for modules that share it', async () => {
    const device = await suite.device();
    await device.scrape({ module: 'if_mib,octets' });
    assert.equal(
      device.requests.flatMap(({ oids }) => oids).filter((oid) => oid === IF.ifInOctets).length,
      1,
    );
  });

  it('uses gzip only for a caller that accepts it', async () => {
    const { address } = await suite.device();
    const fetchRaw = (encoding) =>
      new Promise((resolve) =>
        get(
          `${suite.exporter.url}/snmp?target=${address}`,
          { headers: { 'accept-encoding': encoding } },
          resolve,
        ),
      );
    const packed = await fetchRaw('br, gzip;q=0.5');
    assert.equal(packed.headers['content-encoding'], 'gzip');
    assert.equal(parseMetrics(`${gunzipSync(await buffer(packed))}`).all('ifInOctets').length, 2);
    for (const encoding of ['identity', 'gzip;q=0']) {
      assert.match(`${await buffer(await fetchRaw(encoding))}`, /^# HELP/);
    }
  });

  it("is a success with no series when the device has none of the module's objects", async () => {
    const metrics = await (await suite.device()).metrics({ module: 'sensors' });
    assert.deepEqual(metrics.device, {});
    assert.equal(metrics.value('snmp_scrape_success'), 1);
  });

  it('warns once that a community has no context', async () => {
    const device = await suite.device();
    for (const snmp_context of ['20', '20']) await device.metrics({ module: 'octets', snmp_context });
    await suite.exporter.waitUntil(() => suite.exporter.output().includes('community@20'));
    assert.equal(suite.exporter.output().match(/community@20/g).length, 1);
  });

  it('reads the context that snmp_context names', async () => {
    const contexts = { 'vlan-7': { [`${IF.ifInOctets}.7`]: counter32(77) } };
    const device = await suite.device(switchValues(), { users: [USER], contexts });
    const metrics = await device.metrics({ auth: 'user', module: 'octets', snmp_context: 'vlan-7' });
    assert.deepEqual(metrics.device, { 'ifInOctets{ifIndex="7"}': 77 });
  });

  describe('a bad request', () => {
    const cases = {
      '': /'target'/,
      'target=': /'target'/,
      'target=127.0.0.1&target=127.0.0.2': /'target'.*once/,
      'target=127.0.0.1:99999': /'target'/,
      'target=ftp://127.0.0.1': /'target'/,
      'target=127.0.0.1&module=if_mob': /module 'if_mob'.*if_mib/,
      'target=127.0.0.1&module=__proto__': /module '__proto__'/,
      'target=127.0.0.1&auth=privat': /auth 'privat'.*private/,
      'target=127.0.0.1&auth=user&auth=user': /'auth'.*once/,
      'target=127.0.0.1&snmp_engineid=xyz': /'snmp_engineid'/,
      'target=127.0.0.1&debug=perhaps': /'debug'/,
    };
    for (const [query, message] of Object.entries(cases)) {
      it(`is a 400 that names the parameter: ?${query}`, async () => {
        const errors = async () =>
          (await suite.exporter.get('/metrics')).metrics.value('snmp_request_errors_total');
        const before = await errors();
        const { status, text, headers } = await suite.exporter.get(`/snmp?${query}`);
        assert.equal(status, 400);
        assert.match(text, message);
        assert.match(headers.get('content-type'), /^text\/plain/);
        assert.equal(await errors(), before + 1);
      });
    }

    it('is a 400 for a timeout header that is no time', async () => {
      const { status, text } = await (await suite.device()).scrape({ timeout: 'soon' });
      assert.deepEqual([status, text.includes('X-Prometheus-Scrape-Timeout-Seconds')], [400, true]);
    });
  });

  describe('a failing device', () => {
    it('is a 500 with the cause when it is silent, by the deadline that the header sets', async () => {
      const device = await suite.device(switchValues(), { hooks: [silence()] });
      const { status, text } = await device.scrape({ timeout: 0.3 });
      assert.equal(status, 500);
      assert.match(text, /community/);
      await eventually(() =>
        suite.exporter.output().includes(`msg="A scrape failed" target=${device.address}`),
      );
    });

    it('is a 200 with success 0 when one column fails, and the others are whole', async () => {
      const device = await suite.device(switchValues(5), { hooks: [errorAt(`${IF.ifInOctets}.3`)] });
      const metrics = await device.metrics({ module: 'if_mib,system' });
      assert.equal(metrics.value('snmp_scrape_success', { module: 'if_mib' }), 0);
      assert.equal(metrics.value('snmp_scrape_success', { module: 'system' }), 1);
      assert.equal(metrics.all('ifIndex').length, 5);
      assert.notDeepEqual(metrics.all('snmp_scrape_anomalies', { module: 'if_mib' }), []);
    });

    it('gives what is whole when a table outlasts the deadline', async () => {
      const hooks = [endlessTable(IF.ifOperStatus)];
      const metrics = await (await suite.device(switchValues(), { hooks, delayMillis: 5 })).metrics({
        timeout: 1.5,
      });
      assert.equal(metrics.value('snmp_scrape_success'), 0);
      assert.equal(metrics.value('ifInOctets', { ifName: 'eth2' }), 2000);
    });

    it('leaves out the rows whose label did not arrive', async () => {
      const device = await suite.device(switchValues(4), { hooks: [errorAt(`${IF.ifName}.3`)] });
      const metrics = await device.metrics();
      assert.deepEqual(
        metrics.all('ifInOctets').map(({ labels }) => labels.ifName),
        ['eth1', 'eth2'],
      );
      assert.equal(metrics.value('snmp_scrape_anomalies', { kind: 'missing_label' }), 2);
    });

    it('asks for uptime and look-up columns before any value', async () => {
      const device = await suite.device(switchValues(60));
      await device.scrape();
      const firstFor = (object) =>
        device.requests.findIndex(({ oids }) => oids.some((oid) => isAtOrBelow(oid, object)));
      assert.equal(firstFor(SYS_UP_TIME.slice(0, -2)), 0);
      assert.ok(firstFor(IF.ifName) <= firstFor(IF.ifInOctets));
    });
  });

  describe('callers', () => {
    const inFlight = async () =>
      (await suite.exporter.get('/metrics')).metrics.value('snmp_request_in_flight');
    const begin = (device, signal) => suite.exporter.get(`/snmp?target=${device.address}`, { signal });

    it('stop the walk by hanging up', async () => {
      const device = await suite.device(switchValues(), {
        hooks: [endlessTable(IF.ifType)],
        delayMillis: 10,
      });
      const caller = new AbortController();
      const scrape = begin(device, caller.signal);
      await eventually(() => device.stats.requests > 3);
      caller.abort();
      await assert.rejects(scrape);
      await eventually(async () => (await inFlight()) === 0);
      const { requests } = device.stats;
      // A walk that went on would send requests while another device, as slow, is read.
      await (await suite.device(switchValues(), { delayMillis: 10 })).scrape();
      assert.equal(device.stats.requests, requests);
    });

    it('share one walk when they ask the same, and it outlasts the one that leaves', async () => {
      const device = await suite.device(switchValues(), { delayMillis: 300 });
      const first = new AbortController();
      const leaving = begin(device, first.signal);
      await eventually(() => device.stats.requests > 0);
      const staying = [begin(device), begin(device)];
      // The exporter takes requests in order, so once it has answered this one, both have joined.
      await inFlight();
      first.abort();
      await assert.rejects(leaving);
      for (const { metrics } of await Promise.all(staying)) {
        assert.equal(metrics.value('snmp_scrape_packets_sent'), device.stats.requests);
      }
    });
  });

  describe('debug=true', () => {
    it('tells of requests, tables and anomalies, and keeps device text on its line', async () => {
      const values = { ...switchValues(), [`${IF.ifInOctets}.2`]: text('x\nResult: forged') };
      const { status, text: debugTrace } = await (await suite.device(values)).scrape({ debug: 'true' });
      assert.equal(status, 200);
      for (const part of [/GETBULK/, /table at/, /unusable_value: 1\n.*ifInOctets\.2/, /^Result: success/m]) {
        assert.match(debugTrace, part);
      }
      assert.doesNotMatch(debugTrace, /^Result: forged/m);
    });

    it('gives a likely cause, and no secret there, in errors, /config or the log', async () => {
      const values = { [`${IF.ifIndex}.1`]: integer(1) };
      const device = await suite.device(values, { users: [USER], community: 'hushhush' });
      const verbose = { debug: 'true', snmp_debug_packets: 'true' };
      const refused = await device.scrape({ auth: 'mistaken', ...verbose });
      assert.match(refused.text, /Likely cause: .*password/);
      const responses = [
        refused,
        await device.scrape({ auth: 'mistaken' }),
        await device.scrape({ auth: 'user', ...verbose }),
        await device.scrape({ auth: 'private', ...verbose }),
        await suite.exporter.get('/config'),
        await suite.exporter.get('/metrics'),
      ];
      assert.match(suite.exporter.output(), /level=debug msg="GET/);
      for (const { text } of responses) assert.doesNotMatch(text, SECRETS);
      assert.doesNotMatch(suite.exporter.output(), SECRETS);
    });
  });
});
