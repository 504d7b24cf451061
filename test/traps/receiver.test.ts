import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { counter64, hex, integer, ipAddress, text } from '../../src/simulator/values.ts';
import { Tag } from '../../src/snmp/codec/ber.ts';
import { cleanUpAfterEach, folderWith, runCli } from '../support/exporter.ts';
import { EXAMPLE_MIBS, RESTATING_MIB } from './example-mib.ts';
import { startReceiver } from './support.ts';
import {
  COLD_START,
  EXAMPLE,
  inform,
  LINK_DOWN,
  SYNOPTICS,
  trap,
  trapV1,
  USER,
  withCommunity,
  withUser,
} from './wire.ts';

const PLAIN = { version: 3, username: 'plain' };

const warmStartOf = (agent: string, community = 'public') =>
  withCommunity(trapV1(EXAMPLE, 1, 0, {}, ipAddress(agent)), community);
const coldStartAt = (boots: number) => withUser(trap(COLD_START), USER, { boots, time: 0 });

describe('the trap receiver', () => {
  const started = cleanUpAfterEach();
  let receiver;
  before(async () => {
    const config = {
      auths: { public_v2: {}, other: { community: 'other' }, full: USER, plain: PLAIN },
      traps: { auths: ['public_v2', 'full', 'plain'] },
      targets: [
        { name: 'behind-a-relay', address: '192.0.2.7' },
        { address: '192.0.2.8:1', auth: 'other' },
        { name: 'by-auth', address: '192.0.2.8:2' },
        { address: '192.0.2.9:1' },
        { address: '192.0.2.9:2' },
      ],
    };
    const mibs = folderWith({ ...EXAMPLE_MIBS, ...RESTATING_MIB });
    receiver = await startReceiver({ config, args: [`--mibs.dir=${mibs}`] });
  });
  after(() => receiver.stop());

  it('names traps and varbinds through any MIB in --mibs.dir, and hides their secrets', async () => {
    // The miss comes first, so that it could hide its neighbour.
    const unknown = await receiver.lineOf(withCommunity(trap(`${EXAMPLE}.0.2`)));
    const varbinds = { [`${EXAMPLE}.1.0`]: text('hot'), [`${EXAMPLE}.6.0`]: text('hush') };
    const known = await receiver.lineOf(withCommunity(trapV1(EXAMPLE, 6, 1, varbinds)));
    assert.deepEqual(
      [unknown.trap, known.trap, known.exampleNote, known.omitted],
      [`${EXAMPLE}.0.2`, 'exampleAlarm', 'hot', 1],
    );
  });

  it('keeps the standard name of a trap that a MIB read later restates', async () => {
    const traps = [COLD_START, `${EXAMPLE}.50.0.1`, COLD_START].map((oid) => withCommunity(trap(oid)));
    assert.deepEqual((await receiver.outcomeOf(...traps)).counted, { coldStart: 2, restatingAlarm: 1 });
  });

  it("gives a relayed trap its target's name, unless several targets fit", async () => {
    for (const [agent, name] of [
      ['192.0.2.7', 'behind-a-relay'],
      ['192.0.2.8', 'by-auth'],
      ['192.0.2.9', undefined],
    ]) {
      assert.equal((await receiver.lineOf(warmStartOf(agent))).target, name);
      const labels = { trap: 'warmStart', target: name ?? '' };
      assert.equal((await receiver.metrics()).value('snmp_traps_total', labels), 1);
    }
  });

  it("drops a trap whose sender's clock falls back", async () => {
    assert.deepEqual(await receiver.outcomeOf(coldStartAt(5), coldStartAt(1)), {
      counted: { coldStart: 1 },
      dropped: { time_window: 1 },
    });
  });

  it('acknowledges an inform each time, and counts it once', async () => {
    const before = await receiver.settled(0);
    const response = withCommunity(trap(LINK_DOWN, {}, { tag: Tag.response, id: 9 }));
    for (let times = 0; times < 3; times++) {
      assert.deepEqual(await receiver.ask(withCommunity(inform(LINK_DOWN, {}, 9))), response);
    }
    assert.deepEqual(await receiver.settled(3, before), {
      counted: { linkDown: 1 },
      dropped: { duplicate: 2 },
    });
  });

  it('outlives any change to a datagram, with no error of its own', async () => {
    const varbinds = {
      '1.3.6.1.2.1.2.2.1.2.7': text('eth7'),
      '1.3.6.1.2.1.31.1.1.1.6.7': counter64(2n ** 63n),
      '1.0.8802.1.1.2.1.4.2.1.3.0.1.1.1.4.192.0.2.1': integer(2),
      '1.3.6.1.2.1.25.1.2.0': hex('07 ea 0c 15 0f 00 00 00'),
      [`${SYNOPTICS}.1.6.6.2.1.1.2.203012`]: integer(1),
    };
    const changed = (bytes: fc.Arbitrary<Buffer>) =>
      fc
        .tuple(
          bytes,
          fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.uint8Array({ maxLength: 2 })), { maxLength: 3 }),
        )
        .map(([whole, edits]) =>
          edits.reduce((result, [place, removed, added]) => {
            const at = place % (result.length + 1);
            // Most edits keep the length, so that they reach past the framing.
            const end = at + (removed === 0 ? place % 3 : added.length);
            return Buffer.concat([result.subarray(0, at), added, result.subarray(end)]);
          }, whole),
        );
    const content = fc.constantFrom(
      trap(LINK_DOWN, varbinds),
      inform(LINK_DOWN, varbinds),
      trapV1(SYNOPTICS, 6, 4, varbinds),
    );
    const own = { engine: receiver.engineId };
    const sealed = (inner: fc.Arbitrary<Buffer>) =>
      fc.oneof(
        inner.map((bytes) => withCommunity(bytes)),
        inner.map((bytes) => withUser(bytes, PLAIN, own)),
        inner.map((bytes) => withUser(bytes, USER, own)),
      );
    // A change inside a valid signature reaches the code that a wrong one does not.
    const datagram = fc.oneof(changed(sealed(content)), sealed(changed(content)), fc.uint8Array());
    const before = await receiver.settled(0);
    const fence = createSocket('udp4');
    await started(fence);
    for (const [at, bytes] of fc.sample(datagram, { seed: 162, numRuns: 5000 }).entries()) {
      await receiver.send(Buffer.from(bytes));
      if (at % 50 !== 49) continue;
      // Its answer shows that all before it have been handled.
      fence.send(withCommunity(inform(COLD_START, {}, at)), receiver.port, '127.0.0.1');
      await once(fence, 'message');
    }
    const { counted, dropped } = await receiver.settled(0, before);
    assert.ok(counted.coldStart >= 100 && counted.linkDown > 500 && dropped.malformed > 500);
    assert.deepEqual([dropped.internal_error, dropped.overflow], [undefined, undefined]);
  });

  it('counts what the system had no room for', async function () {
    if (process.platform !== 'linux') this.skip();
    const before = await receiver.settled(0);
    process.kill(receiver.pid, 'SIGSTOP');
    try {
      for (let at = 0; at < 300; at++) await receiver.send(Buffer.alloc(60_000));
    } finally {
      process.kill(receiver.pid, 'SIGCONT');
    }
    const { dropped } = await receiver.settled(300, before);
    assert.ok(dropped.overflow > 0);
    assert.equal(dropped.overflow + dropped.malformed, 300);
  });
});

describe('the trap receiver across reloads', () => {
  const mibs = folderWith();
  let receiver;
  before(async () => {
    receiver = await startReceiver({ config: { auths: {} }, args: [`--mibs.dir=${mibs}`] });
  });
  after(() => receiver.stop());
  const engineId = () => receiver.logged('Receiving traps').at(-1).engine_id;

  it('accepts nothing until traps.auths is set, and follows its settings and MIBs', async () => {
    const alarm = withCommunity(trap(`${EXAMPLE}.0.1`));
    assert.match(receiver.output(), /"warn".*Every trap will be dropped.*auths/);
    assert.deepEqual((await receiver.outcomeOf(alarm)).dropped, { unknown_community: 1 });

    for (const [name, mib] of Object.entries(EXAMPLE_MIBS)) writeFileSync(join(mibs, name), mib);
    await receiver.reconfigure({
      auths: { lab: { allow_targets: ['127.0.0.0/8'] } },
      traps: { auths: ['lab'], mibs: ['EXAMPLE-TRAP-MIB'], engine_id: '80007ed90401' },
    });
    assert.deepEqual((await receiver.outcomeOf(alarm)).counted, { exampleAlarm: 1 });
    assert.equal(engineId(), '80007ed90401');

    const auths = { lab: { allow_targets: ['192.0.2.0/24', 'localhost'] } };
    await receiver.reconfigure({ auths, traps: { auths: ['lab'] } });
    assert.deepEqual((await receiver.outcomeOf(alarm)).dropped, { sender_not_allowed: 1 });
    assert.equal(engineId(), receiver.engineId);
  });

  it("gives a trap the name of a new target, by the target's address or host name", async () => {
    const auths = { public_v2: {}, other: { community: 'other' } };
    const targets = [
      { name: 'by-address', address: '127.0.0.1:1161' },
      { name: 'by-host-name', address: 'localhost', auth: 'other' },
    ];
    await receiver.reconfigure({ auths, targets, traps: { auths: Object.keys(auths) } });
    for (const [community, name] of [
      ['public', 'by-address'],
      ['other', 'by-host-name'],
    ]) {
      assert.equal((await receiver.lineOf(warmStartOf('192.0.2.7', community))).target, name);
      assert.equal((await receiver.metrics()).value('snmp_traps_total', { target: name }), 1);
    }
  });

  it("accepts a sender's clock that falls back with allow_clock_fallback", async () => {
    await receiver.reconfigure({
      auths: { user: USER },
      traps: { auths: ['user'], allow_clock_fallback: true },
    });
    assert.deepEqual((await receiver.outcomeOf(coldStartAt(5), coldStartAt(1))).counted, { coldStart: 2 });
  });

  it('keeps its engine ID over a restart', async () => {
    const first = receiver;
    await first.stop();
    receiver = await startReceiver({ config: undefined, folder: first.folder });
    assert.equal(receiver.engineId, first.engineId);
  });
});

describe('the trap receiver at its start', () => {
  const started = cleanUpAfterEach();

  it('works without a state folder, bounds its series, and explains a drop once', async () => {
    const storage = join(folderWith({ file: '' }), 'file', 'state');
    const receiver = await started(startReceiver({ args: [`--storage.path=${storage}`] }));
    for (let at = 0; at < 50; at++) await receiver.send(withCommunity(trap(COLD_START), `guess-${at}`));
    for (let at = 0; at < 252; at++) await receiver.ask(withCommunity(inform(`${EXAMPLE}.0.${at}`)));
    const { counted, dropped } = await receiver.settled(302);
    assert.equal(Object.keys(counted).length, 250);
    assert.deepEqual(dropped, { unknown_community: 50, series_limit: 2 });
    await receiver.lines(252);
    const warnings = receiver.logged('Dropped a trap').map(({ source, reason }) => `${source} ${reason}`);
    assert.deepEqual(warnings, ['127.0.0.1 unknown_community', '127.0.0.1 series_limit']);
    assert.doesNotMatch(receiver.output(), /guess-/);
  });

  it('says why it cannot listen', async () => {
    const taken = await started(createSocket('udp4'));
    await once(taken.bind(0, '127.0.0.1'), 'listening');
    const address = `127.0.0.1:${taken.address().port}`;
    const { status, stderr } = await runCli([
      '--web.listen-address=127.0.0.1:0',
      `--traps.listen-address=${address}`,
    ]);
    assert.equal(status, 1);
    assert.match(stderr, /Cannot listen on 127.0.0.1:\d+: the port is in use.*--traps.listen-address/);
  });
});
