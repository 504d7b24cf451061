import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { packagePath } from '../../src/common/package.ts';
import { folderWith } from '../support/exporter.ts';
import { findProgram } from '../support/programs.ts';
import { PROMETHEUS_VERSIONS, promtoolPath } from '../support/prometheus.ts';
import { hasIpv6Loopback } from '../support/snmpd.ts';
import { startReceiver } from '../traps/support.ts';
import { COLD_START, LINK_DOWN, SENDER_ENGINE, SYNOPTICS, USER } from '../traps/wire.ts';

const REPEATER = '1.3.6.1.2.1.22';
/** As the vendors' MIBs and RFC 1516 number them: name, enterprise, generic trap, specific trap. */
const VENDOR_TRAPS = [
  ...'coldStart warmStart linkDown linkUp authenticationFailure egpNeighborLoss'
    .split(' ')
    .map((name, generic) => [name, SYNOPTICS, generic, 0]),
  ...Object.entries({
    chassisPowerSupplyFailure: 0,
    chassisFanFailure: 1,
    boardFailure: 2,
    enetBoardPowerSupplyFailure: 3,
    portAutoPartition: 4,
    portDTEJabbering: 5,
    nmmSaturation: 6,
    localBridgePortOperationChanged: 7,
    localBridgeDiagnostic: 8,
    remoteBridgePortOperationChanged: 9,
    remoteBridgeDiagnostic: 10,
    stationBeacons: 14,
    newActMonDetect: 22,
    boardPowerSupplyFailure: 27,
    routerOperationChanged: 33,
    routerDiagnostic: 34,
  }).map(([name, specific]) => [name, SYNOPTICS, 6, specific]),
  ...['rptrHealth', 'rptrGroupChange', 'rptrResetEvent'].map((name, at) => [name, REPEATER, 6, at + 1]),
];

const USERS = Object.fromEntries(
  [
    [],
    ['SHA'],
    ['MD5', 'DES'],
    ['SHA', 'AES'],
    ['SHA224', 'AES192'],
    ['MD5', 'AES256'],
    ['SHA', 'AES192C'],
    ['SHA', 'AES256C'],
    ['SHA256', 'AES'],
    ['SHA384', 'DES'],
    ['SHA512', 'AES256'],
  ].map(([auth, priv]) => {
    const username = `user-${auth ?? 'none'}-${priv ?? 'none'}`;
    const signing = auth && { auth_protocol: auth, password: USER.password };
    const privacy = priv && { priv_protocol: priv, priv_password: USER.priv_password };
    return [username, { version: 3, username, ...signing, ...privacy }];
  }),
);
const AES_USER = USERS['user-SHA-AES'];
const CONFIG = {
  auths: { lab: { community: 'lab-community' }, ...USERS },
  traps: { auths: ['lab', ...Object.keys(USERS)] },
};
const V2C = ['-v2c', '-c', 'lab-community'];

function v3({ username, auth_protocol, password, priv_protocol, priv_password }) {
  // Net-SNMP writes SHA-256 and AES-256-C.
  const spelt = (protocol) => protocol.replace(/\d{3}/, '-$&').replace(/C$/, '-C');
  return [
    ...['-v3', '-u', username, '-l', priv_password ? 'authPriv' : password ? 'authNoPriv' : 'noAuthNoPriv'],
    ...(password ? ['-a', spelt(auth_protocol), '-A', password] : []),
    ...(priv_password ? ['-x', spelt(priv_protocol), '-X', priv_password] : []),
  ];
}

/** Rejects if the program fails, as snmpinform does without an acknowledgement. */
function run(program: string, ...args) {
  const folder = folderWith();
  const env = { ...process.env, MIBS: '', SNMPCONFPATH: folder, SNMP_PERSISTENT_DIR: folder };
  return promisify(execFile)(findProgram(program, 'snmp'), ['-r0', '-t10', ...args.flat().map(String)], {
    env,
  });
}

describe("traps from Net-SNMP's programs", function () {
  this.timeout(90_000);
  let receiver;
  beforeEach(async () => {
    receiver = await startReceiver({ config: CONFIG });
  });
  afterEach(() => receiver.stop());

  it('names all 25 vendor traps, in v1 and in v2 form', async () => {
    assert.equal(VENDOR_TRAPS.length, 25);
    for (const [, enterprise, generic, specific] of VENDOR_TRAPS) {
      const oid = generic === 6 ? `${enterprise}.0.${specific}` : `1.3.6.1.6.3.1.1.5.${generic + 1}`;
      const v1 = ['-v1', '-c', 'lab-community', receiver.address, enterprise, '192.0.2.1', generic, specific];
      await run('snmptrap', v1, 100);
      await run('snmptrap', V2C, receiver.address, 100, oid);
    }
    assert.deepEqual(
      (await receiver.lines(50)).map(({ trap, version }) => `${trap} ${version}`),
      VENDOR_TRAPS.flatMap(([name]) => [`${name} v1`, `${name} v2c`]),
    );
    assert.deepEqual(await receiver.settled(50), {
      counted: Object.fromEntries(VENDOR_TRAPS.map(([name]) => [name, 2])),
      dropped: {},
    });
  });

  it('takes traps and informs on v2c, and on v3 with every protocol', async () => {
    const senders = [['lab', V2C], ...Object.entries(USERS).map(([name, user]) => [name, v3(user)])];
    const content = [receiver.address, 100, LINK_DOWN, '1.3.6.1.2.1.2.2.1.8.7', 'i', 2];
    for (const [, credentials] of senders) {
      await run('snmptrap', credentials, '-e', SENDER_ENGINE, '-Z', '1,1000', content);
      await run('snmpinform', credentials, content);
    }
    const lines = await receiver.lines(senders.length * 2);
    assert.deepEqual(
      lines.map(({ auth, kind, trap, ifIndex, ifOperStatus }) => [auth, kind, trap, ifIndex, ifOperStatus]),
      senders.flatMap(([name]) => ['trap', 'inform'].map((kind) => [name, kind, 'linkDown', '7', 'down'])),
    );
    assert.deepEqual((await receiver.settled(lines.length)).dropped, {});
  });

  it("takes a user at the auth's security level or above", async () => {
    receiver.writeConfig({
      auths: { core: { ...AES_USER, security_level: 'authNoPriv' } },
      traps: { auths: ['core'] },
    });
    await receiver.reload();
    const signing = { ...AES_USER, priv_password: undefined };
    for (const user of [AES_USER, signing])
      await run('snmpinform', v3(user), receiver.address, 1, COLD_START);
    await run('snmptrap', v3({ ...signing, password: undefined }), receiver.address, 1, COLD_START);
    assert.deepEqual(await receiver.settled(3), { counted: { coldStart: 2 }, dropped: { wrong_level: 1 } });
  });

  it('tells the time to a sender that was given only the engine ID', async () => {
    await run(
      'snmpinform',
      v3(AES_USER),
      '-r1',
      '-e',
      receiver.engineId,
      '-n',
      'vlan-7',
      receiver.address,
      1,
      COLD_START,
    );
    assert.equal((await receiver.lines(1))[0].context, 'vlan-7');
    assert.deepEqual((await receiver.settled(1)).counted, { coldStart: 1 });
  });

  it('tells the sender of an inform what is wrong with its credentials', async () => {
    for (const [changes, complaint] of [
      [{ username: 'stranger' }, /Unknown user name/],
      [{ password: 'another-password' }, /Authentication failure/],
      [{ priv_password: undefined }, /Unsupported security level/],
    ]) {
      await assert.rejects(
        run('snmpinform', v3({ ...AES_USER, ...changes }), receiver.address, 1, COLD_START),
        {
          stderr: complaint,
        },
      );
    }
    assert.deepEqual(await receiver.settled(3), {
      counted: {},
      dropped: { unknown_user: 1, wrong_digest: 1, wrong_level: 1 },
    });
  });

  it("drops a v3 trap from before its sender's time window", async () => {
    for (const clock of ['5,1000', '5,990', '5,800', '4,2000', '6,1']) {
      await run('snmptrap', v3(AES_USER), '-e', SENDER_ENGINE, '-Z', clock, receiver.address, 1, COLD_START);
    }
    assert.deepEqual(await receiver.settled(5), { counted: { coldStart: 3 }, dropped: { time_window: 2 } });
  });

  it("listens on IPv6, and gives each sender's address in its own form", async function () {
    if (!hasIpv6Loopback) this.skip();
    for (const [host, peer, source] of [
      ['[::1]', 'udp6:[::1]', '::1'],
      ['[::ffff:127.0.0.1]', '127.0.0.1', '127.0.0.1'],
    ]) {
      await receiver.stop();
      receiver = await startReceiver({ config: CONFIG }, host);
      await run('snmpinform', V2C, `${peer}:${receiver.port}`, 1, COLD_START);
      assert.equal((await receiver.metrics()).value('snmp_traps_total', { source }), 1);
    }
  });
});

describe('the alert in docs/traps.md', () => {
  it('fires for each trap, first ones included, and not for a failed scrape', async () => {
    const [rules] = /# traps\.rules\.yml[^`]+/.exec(readFileSync(packagePath('docs/traps.md'), 'utf8'));
    const exporter = { job: 'mibmeter', instance: 'exporter' };
    const labels = { ...exporter, source: '192.0.2.1', trap: 'linkDown' };
    const series = (name, of, values) => ({
      series: `${name}{${Object.entries(of).map(([label, value]) => `${label}="${value}"`)}}`,
      values,
    });
    /** A sample a minute. `firing` says by the minute whether the alert is on. */
    const ruleTest = (firing, traps, up = '1x40', started = '-9000x40') => ({
      interval: '1m',
      input_series: [
        series('snmp_traps_total', labels, traps),
        series('up', exporter, up),
        series('process_start_time_seconds', exporter, started),
      ],
      alert_rule_test: Object.entries(firing).map(([minute, fires]) => ({
        eval_time: `${minute}m`,
        alertname: 'LinkDownTrap',
        exp_alerts: fires ? [{ exp_labels: labels }] : [],
      })),
    });
    const tests = [
      ruleTest({ 9: false, 10: true, 14: true, 19: false, 21: true, 27: false }, '_x10 1x10 2x19'),
      ruleTest({ 21: false, 25: false, 26: false }, '1x19 stale 1x19', '1x19 0 1x19'),
      ruleTest({ 19: false, 20: true, 30: false }, '1x40', '1x40', '-9000x19 1190x20'),
      ruleTest({ 27: false, 28: true, 35: false }, '1x19 stale _x7 1x12', '1x40', '-9000x19 1190x20'),
    ];
    const cwd = folderWith({
      'rules.yml': rules,
      'test.yml': JSON.stringify({ rule_files: ['rules.yml'], tests }),
    });
    for (const promtool of PROMETHEUS_VERSIONS.map(promtoolPath)) {
      const { stdout } = await promisify(execFile)(promtool, ['test', 'rules', 'test.yml'], { cwd });
      assert.match(stdout, /SUCCESS/);
    }
  });
});
