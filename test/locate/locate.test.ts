/** The command, on simulated devices. The OIDs are from IP-MIB, BRIDGE-MIB, Q-BRIDGE-MIB and the vendors' MIBs. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { parseHostAddress } from '../../src/locate/addresses.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { gauge, hex, integer, text } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, runCli } from '../support/exporter.ts';
import { silence } from '../support/faults.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { CAPABILITIES, lldpRow, lldpSwitch, ports } from '../topology/support.ts';
import { arp, BRIDGE, basePorts, fdb, HOST, IP, KEY, keyOf, MAC, qFdb } from './support.ts';

const SYNOPTICS = '1.3.6.1.4.1.45.1';
const VTP_VLAN_STATE = '1.3.6.1.4.1.9.9.46.1.3.1.1.2.1';
const plain = () => ({ ...ports(), ...basePorts() });
const others = (count: number, port: number, first = 0) =>
  Object.assign(
    {},
    ...Array.from({ length: count }, (_, at) =>
      qFdb(20, port, `0200${(first + at).toString(16).padStart(8, '0')}`),
    ),
  );
const typed = (values = {}) =>
  Object.fromEntries(
    Object.entries({ [SYS_UP_TIME]: 1, ...values }).map(([oid, value]) => [
      oid,
      typeof value === 'number' ? integer(value) : typeof value === 'string' ? text(value) : value,
    ]),
  );

describe('mibmeter locate', function () {
  this.timeout(60_000);
  const keep = cleanUpAfterEach();
  const device = (values, more = {}) => keep(startAgent({ values: typed(values), history: 1000, ...more }));
  /** Each of `devices` is an agent, or the values for one. */
  async function locate(
    address: string,
    devices,
    { args = ['--format=json'], auths = {}, auth = undefined } = {},
  ) {
    const targets = [];
    for (const [name, each] of Object.entries(devices))
      targets.push({ name, address: each.address ?? (await device(each)).address, auth });
    const file = join(folderWith({ 'a.yml': JSON.stringify({ auths, targets }) }), 'a.yml');
    const run = await runCli(['locate', address, `--config.file=${file}`, ...args]);
    const places = args.includes('--format=json') ? JSON.parse(run.stdout) : [];
    return { ...run, places, found: places.map(({ target, ifName, vlan }) => `${target} ${ifName} ${vlan}`) };
  }
  const IMPATIENT = ['--format=json', '--snmp.timeout=500ms', '--snmp.retries=1'];

  /** The host is on Gi3 of `access`, whose Gi1 and Gi2 are a LAG to the core. `side` hangs off the core's Gi3. */
  function campus() {
    const [core, access, side] = ['core', 'access', 'side'].map((name) => lldpSwitch(name));
    const lag = { '1.3.6.1.2.1.31.1.1.1.1.900': 'Po1', [`${BRIDGE}.1.4.1.2.9`]: 900 };
    const common = { ...basePorts(), [`${BRIDGE}.7.1.4.2.1.3.0.20`]: gauge(7) };
    return {
      core: {
        ...core.values,
        ...common,
        ...lag,
        '1.3.6.1.2.1.31.1.2.1.3.900.101': 1,
        ...lldpRow(1, access, 1),
        ...lldpRow(3, side, 1),
        ...qFdb(7, 9),
        ...arp(50, IP),
      },
      access: {
        ...access.values,
        ...common,
        ...lldpRow(3, { name: 'phone', capabilities: CAPABILITIES.phone }),
        ...qFdb(7, 3),
      },
      side: {
        ...side.values,
        ...common,
        ...lag,
        '1.2.840.10006.300.43.1.2.1.1.13.101': 900,
        ...lldpRow(1, core, 3),
        ...qFdb(7, 9),
      },
    };
  }

  it('reads every usual spelling, and refuses a mistyped address', async () => {
    for (const each of [
      '00:00:5E:00:53:01',
      '00-00-5e-00-53-01',
      '0000.5e00.5301',
      '0000-5e00-5301',
      '00005e-005301',
      '00005E005301',
      ' 0:0:5e:0:53:1\n',
      '00 00 5E 00 53 01',
    ])
      assert.deepEqual(parseHostAddress(each), { mac: MAC }, each);
    assert.deepEqual(parseHostAddress('FE80:0::0001%eth0'), { ip: 'fe80::1' });
    for (const each of [
      '',
      'switch',
      'swïtc',
      '00:00:5e:00:53',
      '00:00:5e:00:53:0g',
      '00:00:5e:00:53:01:02',
      '192.0.2.256',
      '192.0.2.0/24',
      '2001:db8:::1',
    ])
      assert.throws(() => parseHostAddress(each), /is not a MAC or IP address/, each);
    const { status, stderr } = await runCli(['locate', '192.0.2']);
    assert.equal(status, 1);
    assert.match(stderr, /^"192.0.2" is not a MAC or IP address; write one such as/);
  });

  it("names the port behind a phone, and no LAG on the way, with the VLAN of the port's database", async () => {
    const { places, status, stderr } = await locate(IP, campus());
    assert.deepEqual(places, [{ target: 'access', ifIndex: 103, ifName: 'Gi3', vlan: 20, mac: MAC, ip: IP }]);
    assert.deepEqual([status, stderr], [0, '']);
    const { stdout } = await locate('0000.5e00.5301', campus(), { args: [] });
    assert.equal(stdout, `DEVICE  PORT  VLAN  MAC                IP\naccess  Gi3   20    ${MAC}  ${IP}\n`);
  });

  it('says which device is silent, and where the trail ends', async () => {
    const access = await device({}, { hooks: [silence()] });
    const { places, status, stderr } = await locate(MAC, { ...campus(), access }, { args: IMPATIENT });
    assert.deepEqual([places, status], [[], 1]);
    assert.match(stderr, /It lies beyond core Po1 \(to access\)\.\n/);
    assert.match(stderr, /^access did not answer: /m);
    assert.ok(access.stats.received <= 3, `${access.stats.received} packets`);
  });

  it('takes an uplink from the far end alone, and a neighbour with its address for the host', async () => {
    const [top, low] = [lldpSwitch('top'), lldpSwitch('low')];
    const router = { name: 'router', mac: HOST, capabilities: CAPABILITIES.router };
    const { found } = await locate(MAC, {
      top: { ...top.values, ...basePorts(), ...qFdb(20, 4) },
      low: { ...low.values, ...basePorts(), ...lldpRow(1, top, 4), ...lldpRow(2, router), ...qFdb(20, 2) },
    });
    assert.deepEqual(found, ['low Gi2 20']);
  });

  it('goes by the other addresses on each port where no device hears a neighbour', async () => {
    // The host shares its port with 12 others, and the uplink of `side` has fewer.
    const { found, stderr } = await locate(MAC, {
      core: { ...plain(), ...qFdb(20, 2), ...others(15, 2) },
      access: { ...plain(), ...qFdb(20, 3), ...others(12, 3), ...others(3, 4, 12) },
      side: { ...plain(), ...qFdb(20, 1), ...others(3, 1, 12) },
    });
    assert.deepEqual(found, ['access Gi3 20']);
    assert.match(stderr, /access Gi3 has 12 other addresses/);
  });

  it('GETs its rows from large tables, by IPv4 or IPv6, and passes over void ones', async () => {
    const neighbor = (index: string, mac = HOST) => ({ [`1.3.6.1.2.1.4.35.1.4.${index}`]: hex(mac) });
    const crowd = Array.from({ length: 3000 }, (_, at) =>
      arp(50, `10.0.${at >> 8}.${at & 255}`, '020000000001'),
    );
    const big = await device(
      Object.assign(plain(), others(3000, 1), ...crowd, {
        ...arp(50, IP, '020000000002'),
        [`1.3.6.1.2.1.4.22.1.4.50.${IP}`]: 2,
        ...arp(60, IP),
        ...neighbor(`60.2.16.${keyOf('20010db8000000000000000000000007')}`),
        ...neighbor(`60.4.20.${keyOf('fe8000000000000000000000000000070000003c')}`),
        ...qFdb(30, 2),
        ...qFdb(40, 0),
        ...qFdb(50, 4),
        [`${BRIDGE}.7.1.2.2.1.3.50.${KEY}`]: 4,
      }),
    );
    for (const ip of [IP, '2001:db8::7']) {
      const { places } = await locate(ip, { big });
      assert.deepEqual(places, [{ target: 'big', ifIndex: 102, ifName: 'Gi2', vlan: 30, mac: MAC, ip }]);
    }
    const walks = big.requests.filter(
      ({ type, oids }) =>
        type === 'getBulk' && oids.some((oid) => /\.(4\.22\.1\.2\.50\.10|2\.2\.1\.2\.20\.2)\./.test(oid)),
    );
    assert.deepEqual(walks, []);
    assert.deepEqual((await locate('fe80::7', { big })).found, ['big Gi2 30']);
    assert.match((await locate(MAC, { big })).stderr, /has 192.0.2.7, 2001:db8::7, fe80::7\./);
  });

  it('gives no VLAN where several share a database, and takes an ifIndex for a bridge port', async () => {
    const shared = { [`${BRIDGE}.7.1.4.2.1.3.0.1`]: gauge(1), [`${BRIDGE}.7.1.4.2.1.3.0.20`]: gauge(1) };
    const { places } = await locate(MAC, { only: { ...plain(), ...shared, ...qFdb(1, 104) } });
    assert.deepEqual(places, [
      { target: 'only', ifIndex: 104, ifName: 'Gi4', vlan: null, mac: MAC, ip: null },
    ]);
  });

  it('asks for each VLAN with the auth that works, by community or by context, and says which refuses', async () => {
    const vlans = Object.fromEntries([1, 20, 30, 1002].map((vlan) => [`${VTP_VLAN_STATE}.${vlan}`, 1]));
    const contexts = { 'vlan-1': typed(), 'vlan-20': typed({ ...basePorts(), ...fdb(2) }) };
    const catalyst = await device(
      { ...ports(), ...vlans },
      { contexts, community: 'right', users: [{ username: 'ops' }] },
    );
    const auths = {
      wrong: { community: 'wrong' },
      right: { community: 'right' },
      user: { version: 3, username: 'ops' },
    };
    for (const auth of [['wrong', 'right'], 'user']) {
      const { found, stderr } = await locate(MAC, { catalyst }, { auths, auth, args: IMPATIENT });
      assert.deepEqual(found, ['catalyst Gi2 20'], stderr);
      assert.match(stderr, /^catalyst did not answer: in VLAN 30, /);
      assert.doesNotMatch(stderr, /right/);
    }
  });

  it('sends nothing to a target that is not allowed', async () => {
    const only = await device({ ...plain(), ...fdb(2) });
    const { found, stderr } = await locate(
      MAC,
      { only },
      { args: ['--format=json', '--snmp.allow-target=127.0.0.2'] },
    );
    assert.deepEqual([found, only.stats.received], [[], 0]);
    assert.match(stderr, /^only .* is not allowed/m);
  });

  it("reads hubs' node tables and last sources", async () => {
    const { found } = await locate(MAC, {
      s3000: { [`${SYNOPTICS}.3.2.5.3.1.2.${KEY}`]: 2, [`${SYNOPTICS}.3.2.5.3.1.3.${KEY}`]: 11 },
      s5000: { [`${SYNOPTICS}.6.5.1.2.1.3.0.${KEY}`]: 3, [`${SYNOPTICS}.6.5.1.2.1.4.0.${KEY}`]: 12 },
    });
    assert.deepEqual(found, ['s3000 2/11 null', 's5000 3/12 null']);
    const hubs = {
      repeater: { '1.3.6.1.2.1.22.3.3.1.1.5.1.4': hex(HOST), '1.3.6.1.2.1.22.3.3.1.1.5.1.5': hex('') },
      old: { '1.3.6.1.2.1.22.3.3.1.1.3.2.5': hex(HOST) },
      s3000: { [`${SYNOPTICS}.3.2.10.1.1.8.4.6`]: hex(HOST) },
      s5000: { [`${SYNOPTICS}.6.6.2.2.1.4.212007`]: hex(HOST) },
    };
    assert.deepEqual((await locate(MAC, hubs)).found, [
      'repeater 1.4 null',
      'old 2.5 null',
      's3000 4/6 null',
      's5000 12/7 null',
    ]);
  });

  it("tells a hub's own port from its uplink", async () => {
    const hub = { '1.3.6.1.2.1.22.3.3.1.1.5.1.4': hex(HOST), '1.3.6.1.2.1.2.2.1.6.1': hex('020000000000') };
    const onHub = await locate(MAC, { hub, switch: { ...plain(), ...qFdb(20, 2), ...others(1, 2) } });
    assert.deepEqual(onHub.found, ['hub 1.4 20']);
    const onSwitch = await locate(MAC, { hub, switch: { ...plain(), ...qFdb(20, 3), ...others(1, 2) } });
    assert.deepEqual(onSwitch.found, ['switch Gi3 20']);
  });
});
