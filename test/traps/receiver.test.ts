import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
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

describe('the trap receiver', function () {
  this.timeout(90_000);
  const started = cleanUpAfterEach();

  it('accepts nothing until traps.auths is set, and follows reloads', async () => {
    const mibs = folderWith(EXAMPLE_MIBS);
    const receiver = await started(startReceiver({ config: { auths: {} }, args: [`--mibs.dir=${mibs}`] }));
    const alarm = trap(`${EXAMPLE}.0.1`);
    let loads = 1;
    const reload = async (traps, allowed?) => {
      receiver.writeConfig({ auths: { lab: { community: 'public', allow_targets: allowed } }, traps });
      assert.equal((await receiver.reload()).status, 200);
      await receiver.lines(++loads, 'Receiving traps');
    };
    assert.match(receiver.output(), /"warn".*Every trap will be dropped.*auths/);
    let sent = 0;
    const send = async () => {
      await receiver.send(withCommunity(alarm));
      return receiver.settled(++sent);
    };
    await send();
    await reload({ auths: ['lab'] });
    await send();
    await reload({ auths: ['lab'], mibs: ['EXAMPLE-TRAP-MIB'], engine_id: '80007ed90401' }, ['127.0.0.0/8']);
    await send();
    await reload({ auths: ['lab'] }, ['192.0.2.0/24', 'localhost']);
    assert.deepEqual(await send(), {
      counted: { exampleAlarm: 2 },
      dropped: { unknown_community: 1, sender_not_allowed: 1 },
    });
    const engines = receiver.logged('Receiving traps').map((line) => line.engine_id);
    assert.deepEqual(engines, [receiver.engineId, receiver.engineId, '80007ed90401', receiver.engineId]);
  });

  it('names traps and varbinds through any MIB in --mibs.dir, and hides their secrets', async () => {
    const receiver = await started(startReceiver({ args: [`--mibs.dir=${folderWith(EXAMPLE_MIBS)}`] }));
    // The miss comes first, so that it could hide its neighbour.
    await receiver.send(withCommunity(trap(`${EXAMPLE}.0.2`)));
    await receiver.send(
      withCommunity(
        trapV1(EXAMPLE, 6, 1, { [`${EXAMPLE}.1.0`]: text('hot'), [`${EXAMPLE}.6.0`]: text('hush') }),
      ),
    );
    const [unknown, known] = await receiver.lines(2);
    assert.deepEqual(
      [unknown.trap, known.trap, known.exampleNote, known.omitted],
      [`${EXAMPLE}.0.2`, 'exampleAlarm', 'hot', 1],
    );
  });

  it('keeps the standard name of a trap that a MIB read later restates', async () => {
    const receiver = await started(startReceiver({ args: [`--mibs.dir=${folderWith(RESTATING_MIB)}`] }));
    for (const oid of [COLD_START, `${EXAMPLE}.50.0.1`, COLD_START])
      await receiver.send(withCommunity(trap(oid)));
    assert.deepEqual((await receiver.settled(3)).counted, { coldStart: 2, restatingAlarm: 1 });
  });

  it("gives a trap its target's name, unless several targets fit", async () => {
    const receiver = await started(startReceiver());
    const auths = { public_v2: {}, other: { community: 'other' } };
    const relayed = withCommunity(trapV1(EXAMPLE, 0, 0, {}, ipAddress('192.0.2.7')));
    const cases = [
      [[{ name: 'by-address', address: '127.0.0.1:1161' }], 'by-address'],
      [[{ name: 'by-host-name', address: 'localhost' }], 'by-host-name'],
      [[{ name: 'behind-a-relay', address: '192.0.2.7' }], 'behind-a-relay'],
      [
        [
          { address: '127.0.0.1:1', auth: 'other' },
          { name: 'by-auth', address: '127.0.0.1:2' },
        ],
        'by-auth',
      ],
      [[{ address: '127.0.0.1:1' }, { address: '127.0.0.1:2' }], undefined],
    ];
    for (const [at, [targets, name]] of cases.entries()) {
      receiver.writeConfig({ auths, targets, traps: { auths: ['public_v2'] } });
      await receiver.reload();
      await receiver.lines(at + 2, 'Receiving traps');
      await receiver.send(relayed);
      assert.equal((await receiver.lines(at + 1))[at].target, name);
      assert.equal((await receiver.metrics()).value('snmp_traps_total', { target: name ?? '' }), 1);
    }
  });

  it("accepts a sender's clock that falls back only with allow_clock_fallback", async () => {
    const config = (more) => ({ auths: { user: USER }, traps: { auths: ['user'], ...more } });
    const receiver = await started(startReceiver({ config: config({}) }));
    const at = (boots) => withUser(trap(COLD_START), USER, { boots, time: 0 });
    for (const boots of [5, 1]) await receiver.send(at(boots));
    assert.deepEqual(await receiver.settled(2), { counted: { coldStart: 1 }, dropped: { time_window: 1 } });
    receiver.writeConfig(config({ allow_clock_fallback: true }));
    await receiver.reload();
    await receiver.send(at(1));
    assert.deepEqual((await receiver.settled(3)).counted, { coldStart: 2 });
  });

  it('acknowledges an inform each time, counts it once, and keeps its engine ID over a restart', async () => {
    const first = await startReceiver();
    await first.stop();
    const receiver = await started(startReceiver({ folder: first.folder }));
    assert.equal(receiver.engineId, first.engineId);
    const response = withCommunity(trap(LINK_DOWN, {}, { tag: Tag.response, id: 9 }));
    for (let times = 0; times < 3; times++) {
      assert.deepEqual(await receiver.ask(withCommunity(inform(LINK_DOWN, {}, 9))), response);
    }
    assert.deepEqual(await receiver.settled(3), { counted: { linkDown: 1 }, dropped: { duplicate: 2 } });
  });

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

  it('counts what the system had no room for', async function () {
    if (process.platform !== 'linux') this.skip();
    const receiver = await started(startReceiver());
    process.kill(receiver.pid, 'SIGSTOP');
    try {
      for (let at = 0; at < 300; at++) await receiver.send(Buffer.alloc(60_000));
    } finally {
      process.kill(receiver.pid, 'SIGCONT');
    }
    const { dropped } = await receiver.settled(300);
    assert.ok(dropped.overflow > 0);
    assert.equal(dropped.overflow + dropped.malformed, 300);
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

  it('outlives any change to a datagram, with no error of its own', async () => {
    const plain = { version: 3, username: 'plain' };
    const config = { auths: { lab: {}, full: USER, plain }, traps: { auths: ['lab', 'full', 'plain'] } };
    const receiver = await started(startReceiver({ config }));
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
        inner.map((bytes) => withUser(bytes, plain, own)),
        inner.map((bytes) => withUser(bytes, USER, own)),
      );
    // A change inside a valid signature reaches the code that a wrong one does not.
    const datagram = fc.oneof(changed(sealed(content)), sealed(changed(content)), fc.uint8Array());
    const fence = createSocket('udp4');
    await started(fence);
    for (const [at, bytes] of fc.sample(datagram, { seed: 162, numRuns: 5000 }).entries()) {
      await receiver.send(Buffer.from(bytes));
      if (at % 50 !== 49) continue;
      // Its answer shows that all before it have been handled.
      fence.send(withCommunity(inform(COLD_START, {}, at)), receiver.port, '127.0.0.1');
      await once(fence, 'message');
    }
    const { counted, dropped } = await receiver.settled(0);
    assert.ok(counted.coldStart >= 100 && counted.linkDown > 500 && dropped.malformed > 500);
    assert.deepEqual([dropped.internal_error, dropped.overflow], [undefined, undefined]);
  });
});
