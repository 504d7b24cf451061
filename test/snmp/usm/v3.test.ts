import assert from 'node:assert/strict';
import { counter32, integer } from '../../../src/simulator/values.ts';
import { readMessage } from '../../../src/snmp/codec/message.ts';
import { netSnmp } from '../../../src/snmp/codec/net-snmp.ts';
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from '../../../src/snmp/model.ts';
import { reseal, toNetSnmpUser, unseal } from '../../../src/snmp/usm/usm.ts';
import * as faults from '../../support/faults.ts';
import { assertWhole, cellsOf, column, devices, range, scrape, V3, virtualDevices } from '../support.ts';

const ENGINE_ID = '80007ed90474657374';
const withPriv = (protocol, password = 'pancakes') => ({
  ...V3,
  auth: { ...V3.auth, protocol: 'SHA' },
  priv: { protocol, password },
});

describe('SNMPv3', () => {
  const startAny = virtualDevices();
  const start = (options = {}) => startAny({ credentials: V3, ...options });

  for (const [at, protocol] of PRIV_PROTOCOLS.entries()) {
    it(`works with ${AUTH_PROTOCOLS[5 - at]} and ${protocol}`, async () => {
      const credentials = { ...withPriv(protocol), auth: { ...V3.auth, protocol: AUTH_PROTOCOLS[5 - at] } };
      const device = await start({ credentials, users: [credentials] });
      assertWhole(await device.walk(), device.values);
    });
  }

  it('discovers once, over concurrent and later scrapes', async () => {
    const device = await start({ engineTime: 5000 });
    await Promise.all(range(3).map(() => device.walk()));
    await device.clock.pass(600_000);
    assertWhole(await device.walk(), device.values);
    assert.equal(device.agent.stats.reports, 1);
  });

  it('takes one more round when discovery gives boots and time as 0', async () => {
    const device = await start({ engineBoots: 9, engineTime: 5000, hooks: [faults.zeroClockAtDiscovery()] });
    assertWhole(await device.walk(), device.values);
    assert.equal(device.agent.stats.reports, 2);
  });

  const changes = {
    reboots: {},
    'reboots and its boot count falls': { engineBoots: 1 },
    'reboots and keeps its boot count': { engineBoots: 9 },
    'is replaced': { engineBoots: 1, engineId: ENGINE_ID },
  };
  for (const [name, identity] of Object.entries(changes)) {
    it(`goes on when the agent ${name}, between scrapes or during one`, async () => {
      for (const isDuring of [false, true]) {
        const device = await start({ columns: 20, engineBoots: 9, engineTime: 5000 });
        await device.walk();
        if (isDuring) setTimeout(() => device.agent.reboot(identity), 50);
        else device.agent.reboot(identity);
        const result = await device.walk({ maxInFlight: 4 });
        assertWhole(result, device.values);
        assert.equal(result.stats.packetsRetried, 0);
      }
    });
  }

  it('goes on when the new agent names another counter for the old engine ID', async () => {
    const varbinds = [{ oid: '1.3.6.1.6.3.15.1.1.3.0', value: counter32(1) }];
    const device = await start({ hooks: [{ report: (report) => ({ ...report, varbinds }) }] });
    await device.walk();
    device.agent.reboot(changes['is replaced']);
    assertWhole(await device.walk(), device.values);
  });

  it('goes on when the new agent is silent about the old engine ID', async () => {
    const device = await start();
    await device.walk();
    device.agent.reboot(changes['is replaced']);
    device.agent.hooks = [faults.loseFirst(2)];
    const { debugTrace } = await device.walk();
    assert.match(debugTrace, /discovered the SNMPv3 engine/);
    assertWhole(await device.walk(), device.values);
  });

  it('reads a context', async () => {
    const device = await start({ contexts: { blue: { [`${column(1)}.7`]: integer(7) } } });
    const result = await device.walk({ credentials: { ...V3, context: 'blue' } });
    assertWhole(result, { [`${column(1)}.7`]: integer(7) });
  });

  const flipLastBit = ({ bytes, delayMillis }) => [
    { bytes: bytes.map((byte, at) => (at === bytes.length - 1 ? byte ^ 1 : byte)), delayMillis },
  ];
  const forgeries = {
    'with no signature': [faults.lowerSecurityLevel(), /not at the configured security level/],
    'with no encryption': [faults.lowerSecurityLevel('authNoPriv'), /not at the configured security level/],
    'changed on the way': [{ send: flipLastBit }, /not signed with the configured password/],
  };
  for (const [name, [hook, cause]] of Object.entries(forgeries)) {
    it(`drops a reply ${name}`, async () => {
      const device = await start();
      await device.walk();
      device.agent.hooks = [hook];
      const result = await device.walk({ retries: 0 });
      assert.deepEqual([result.answered, cellsOf(result, column(1))], [false, []]);
      assert.match(result.failure.message, cause);
      assert.deepEqual(result.kinds, ['insecure_reply']);
    });
  }

  it('drops a reply for another user', async () => {
    const credentials = { version: 3, username: 'alice', context: '' };
    const rename = (packet) => [
      { ...packet, bytes: Buffer.from(packet.bytes.toString('latin1').replace('alice', 'carol'), 'latin1') },
    ];
    const device = await start({ credentials, users: [credentials], hooks: [{ send: rename }] });
    assert.match((await device.walk()).failure.message, /for another user/);
  });

  describe('a signed reply', () => {
    const credentials = { ...V3, priv: undefined, context: 'blue' };
    const user = toNetSnmpUser(credentials);
    const signedWith = (change) => ({
      send(packet) {
        const message = readMessage(packet.bytes);
        return [{ ...packet, bytes: reseal(message, { ...unseal(message, user), ...change }, user) }];
      },
    });
    const others = {
      context: signedWith({ context: Buffer.from('green') }),
      'context engine': signedWith({ contextEngineId: Buffer.from(ENGINE_ID, 'hex') }),
      'request id': { reply: (reply) => ({ ...reply, id: reply.id ^ 1 }) },
    };
    for (const [name, hook] of Object.entries(others)) {
      it(`is ignored when it is for another ${name}`, async () => {
        const values = { [`${column(1)}.7`]: integer(7) };
        const device = await start({
          credentials,
          users: [credentials],
          contexts: { blue: values },
          hooks: [signedWith({})],
        });
        assertWhole(await device.walk(), values);
        device.agent.hooks = [hook];
        const result = await device.walk({ retries: 0 });
        assert.deepEqual([result.answered, cellsOf(result, column(1))], [false, []]);
        assert.match(result.failure.message, /another context, context engine or request id/);
      });
    }
  });

  it('keeps to a msgMaxSize of 484 without a timeout', async () => {
    const hooks = [faults.refuses((request) => request.size > 484 || faults.valuesAskedFor(request) > 12)];
    const device = await start({ columns: 40, rows: 5, maxMessageSize: 484, hooks });
    for (const result of [await device.walk(), await device.read({ gets: Object.keys(device.values) })]) {
      assertWhole(result, device.values);
      assert.deepEqual([result.stats.packetsRetried, result.kinds], [0, []]);
    }
  });

  const PRIVATE = withPriv('AES256');
  const refusals = {
    user: [{ username: 'nobody' }, /does not know the user "nobody"; check username/],
    password: [{ auth: { protocol: 'SHA', password: 'wrong-secret' } }, /check password and auth_protocol/],
    'level, too low': [{ priv: undefined }, /refused access.*check security_level/],
    'level, too high': [{ username: 'plain' }, /security level for the user "plain"; check security_level/],
    context: [{ context: 'green' }, /does not know the context "green"; check context_name/],
    'privacy password': [withPriv('AES256', 'wrong-secret'), /discovery worked.*check priv_password/],
    'key extension': [withPriv('AES256C'), /discovery worked.*other key extension, AES256;/],
  };
  for (const [name, [change, cause]] of Object.entries(refusals)) {
    it(`names a wrong ${name}, on a known device too, and goes on serving the right one`, async () => {
      const device = await start({ credentials: PRIVATE, users: [PRIVATE, { username: 'plain' }] });
      for (const _ of range(2)) {
        const { answered, failure, debugTrace } = await device.walk({
          credentials: { ...PRIVATE, ...change },
        });
        assert.equal(answered, false);
        assert.match(failure.message, cause);
        assert.doesNotMatch(
          JSON.stringify([failure, failure.stack, failure.cause, debugTrace]),
          /maple|pancakes|secret/,
        );
        const right = await device.walk();
        assertWhole(right, device.values);
        assert.ok(right.millis <= 160, right.debugTrace);
      }
    });
  }

  it('takes no value from a reply that is outside the time window', async () => {
    for (const clock of [
      { boots: 8, time: 5000 },
      { boots: 9, time: 4800 },
    ]) {
      const replay = (reply) => ({ ...reply, clock });
      const device = await start({ engineBoots: 9, engineTime: 5000, hooks: [{ reply: replay }] });
      const { answered, failure } = await device.walk();
      assert.equal(answered, false);
      assert.match(failure.message, /time window/);
    }
  });

  it('gives up on an agent that rejects every clock', async () => {
    const never = { report: (report) => ({ ...report, clock: { boots: 3, time: 7 } }) };
    const { failure, stats } = await (await start({ engineBoots: 9, hooks: [never] })).walk();
    assert.match(failure.message, /keeps rejecting its own engine ID or time window/);
    assert.ok(stats.packetsSent < 10);
  });
});

describe('two SNMPv3 devices with one engine ID', () => {
  const start = devices();

  it('have a clock each', async () => {
    const old = await start({ credentials: V3, engineId: ENGINE_ID, engineBoots: 50, engineTime: 9000 });
    const young = await start({ credentials: V3, engineId: ENGINE_ID, rows: 3 });
    for (const { agent, values } of [old, young, old, young]) {
      assertWhole(
        await scrape(old.client, agent.address, { tables: [[column(1)]] }, { credentials: V3 }),
        values,
      );
    }
    assert.deepEqual([old.agent.stats.reports, young.agent.stats.reports], [1, 1]);
  });
});

describe('SNMPv3 keys', () => {
  const keyOf = (engine, protocol = 2) =>
    netSnmp.Authentication.passwordToKey(protocol, 'maplesyrup', Buffer.from(engine, 'hex'));
  const RFC_ENGINE = '000000000000000000000002';

  it('are those of RFC 3414, A.3', () => {
    assert.equal(keyOf(RFC_ENGINE).toString('hex'), '526f5eed9fcce26f8964c2930787d82b');
    assert.equal(keyOf(RFC_ENGINE, 3).toString('hex'), '6695febc9288e36282235fc7151f128497b38f3f');
  });

  it('are kept, but not without bound', () => {
    const first = keyOf(RFC_ENGINE);
    assert.equal(keyOf(RFC_ENGINE), first);
    for (const engine of range(30_000)) keyOf(engine.toString(16).padStart(10, '0'));
    assert.notEqual(keyOf(RFC_ENGINE), first);
  });
});
