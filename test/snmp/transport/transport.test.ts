import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { SnmpClient } from '../../../src/snmp/client.ts';
import { NameResolver } from '../../../src/snmp/transport/dns.ts';
import { joinHostPort, parseEndpoint } from '../../../src/snmp/transport/endpoint.ts';
import * as faults from '../../support/faults.ts';
import { freePort } from '../../support/programs.ts';
import { hasIpv6Loopback } from '../../support/snmpd.ts';
import {
  assertWhole,
  column,
  devices,
  range,
  scrape,
  V1,
  V2,
  V3,
  virtualDevices,
  wireTo,
} from '../support.ts';

const QUICK = { timeoutMillis: 150, retries: 2 };

for (const credentials of [V1, V2, V3]) {
  describe(`a bad network on version ${credentials.version}`, () => {
    const startAny = virtualDevices();
    const start = (options = {}) => startAny({ credentials, ...options });

    const troubles = {
      loss: [() => [faults.loss(0.2)]],
      doubled: [() => [faults.doubling()], 'stray_reply'],
      delayed: [() => [faults.randomDelay(400)]],
      'preceded by garbage': [() => [faults.garbageFirst()], 'malformed_reply'],
      'all of these at once': [
        () => [faults.doubling(0.3), faults.garbageFirst(), faults.loss(0.2), faults.randomDelay(100)],
      ],
    };
    for (const [name, [hooks, kind]] of Object.entries(troubles)) {
      it(`uses each answer once: ${name}`, async () => {
        const device = await start({ rows: 20, hooks: hooks() });
        const result = await device.walk();
        assertWhole(result, device.values);
        if (kind) assert.ok(result.kinds.includes(kind), result.debugTrace);
      });
    }

    for (const length of [30, 40, 60, 100]) {
      it(`uses the whole reply that follows a copy cut after ${length} bytes`, async () => {
        const send = (packet) => [
          { ...packet, bytes: packet.bytes.subarray(0, length) },
          { ...packet, delayMillis: packet.delayMillis + 2 },
        ];
        const [sound, device] = [await start(), await start({ hooks: [{ send }] })];
        const request = { gets: [`${column(1)}.1`], tables: [range(3).map((at) => column(at + 1))] };
        const result = await device.read(request);
        assertWhole(result, device.values);
        assert.equal(
          result.stats.packetsSent,
          (await sound.read(request)).stats.packetsSent,
          result.debugTrace,
        );
      });
    }

    it('fits its retries into a short deadline', async () => {
      const device = await start({ hooks: [faults.loseFirst(3)], rows: 3 });
      assertWhole(await device.walk({ deadlineMillis: 2000 }), device.values);
    });

    it('resends sooner once the device has answered, and takes the late answer', async () => {
      const device = await start({ rows: 3 });
      await device.walk();
      device.agent.hooks = [{ send: (packet) => [{ ...packet, delayMillis: 900 }] }];
      const result = await device.read({ gets: [`${column(1)}.1`] });
      assert.deepEqual([result.complete, result.millis, result.stats.packetsRetried], [true, 900, 2]);
    });

    it('waits for an object that takes seconds', async () => {
      const slow = faults.slowAgent(({ oid }) => (oid === `${column(2)}.7` ? 1500 : 0));
      const device = await start({ hooks: [slow] });
      for (const _ of range(2)) assertWhole(await device.walk(), device.values);
    });

    for (const startsAt of [0, 50]) {
      it(`outlasts an outage of 4 s that starts at ${startsAt} ms`, async () => {
        const device = await start({ columns: 40, rows: 10, hooks: [faults.loss(0.1)] });
        await device.walk();
        const from = performance.now() + startsAt;
        device.agent.hooks = [
          faults.refuses(() => performance.now() >= from && performance.now() < from + 4000),
        ];
        assertWhole(await device.walk({ deadlineMillis: 30_000 }), device.values);
      });
    }

    it('gives a dead device its retries, and says what to check', async () => {
      const device = await start({ columns: 200, rows: 1, hooks: [faults.silence()] });
      const { answered, failure, millis } = await device.walk();
      assert.deepEqual([answered, device.agent.stats.received], [false, 4]);
      assert.ok(millis <= 10_000);
      assert.match(failure.message, /no answer from 127.0.0.1:\d+: check the address.*access list/);
    });

    it('keeps to timeout and retries', async () => {
      const device = await start({ hooks: [faults.silence()] });
      const { millis } = await device.walk({ timeoutMillis: 300, retries: 1 });
      assert.deepEqual([millis, device.agent.stats.received], [600, 2]);
    });

    it('keeps what arrived when the device dies in mid-walk, and does not flood it', async () => {
      const device = await start({ columns: 40, rows: 60 });
      setTimeout(() => Object.assign(device.agent, { hooks: [faults.silence()] }), 200);
      const { answered, complete, failure, stats, millis } = await device.walk({ deadlineMillis: 60_000 });
      assert.deepEqual([answered, complete], [true, false]);
      assert.match(failure.message, /stopped answering/);
      assert.ok(stats.packetsSent < 50 && millis < 15_000, `${stats.packetsSent} packets in ${millis} ms`);
    });
  });
}

describe('an agent that cuts request ids to 16 bits', () => {
  const start = virtualDevices();
  for (const credentials of [V1, V2, V3]) {
    for (const signed of [false, true]) {
      it(`is read on version ${credentials.version}, ${signed ? 'with' : 'without'} a sign`, async () => {
        const device = await start({ credentials, hooks: [faults.shortRequestIds({ signed })] });
        const result = await device.walk();
        assertWhole(result, device.values);
        assert.equal(result.stats.packetsRetried, 0);
      });
    }
  }
});

describe('sockets', () => {
  const start = devices();

  for (const transport of ['udp', 'tcp']) {
    for (const host of ['127.0.0.1', ...(hasIpv6Loopback ? ['::1'] : [])]) {
      it(`carry a walk over ${transport} to ${host}`, async () => {
        const device = await start({ transport, host, credentials: V3 });
        assertWhole(await device.walk(), device.values);
      });
    }

    it(`name a closed ${transport} port at once`, async () => {
      const device = await start({ transport });
      await device.agent.close();
      const failure = await device.walk().then(
        ({ failure }) => failure,
        (error) => error,
      );
      assert.match(failure.message, /port is closed; check the port/);
    });
  }

  it('join a TCP message that arrives in pieces', async () => {
    const split = ({ bytes }) => [
      { bytes: bytes.subarray(0, 3), delayMillis: 0 },
      { bytes: bytes.subarray(3), delayMillis: 3 },
    ];
    const device = await start({ transport: 'tcp', hooks: [{ send: split }] });
    assertWhole(await device.walk({ maxInFlight: 1 }), device.values);
  });

  it('open a new TCP stream after garbage', async () => {
    let replies = 0;
    const garble = (packet) => [++replies === 2 ? { ...packet, bytes: Buffer.from('nonsense') } : packet];
    const device = await start({ transport: 'tcp', hooks: [{ send: garble }] });
    assertWhole(await device.walk(), device.values);
  });

  it('say when a TCP port speaks something else', async () => {
    const server = createServer((socket) =>
      socket
        .on('error', () => {})
        .end('SSH-2.0\r\n')
        .resume(),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const { client } = await start();
    const target = `tcp://127.0.0.1:${server.address().port}`;
    const { failure } = await scrape(client, target, { gets: [column(1)] }, QUICK).finally(() =>
      server.close(),
    );
    assert.match(failure.message, /not valid SNMP/);
  });

  for (const credentials of [V2, V3]) {
    for (const shared of [false, true]) {
      it(`ignore another port's reply unless told not to: version ${credentials.version}${shared ? ', fixed source port' : ''}`, async () => {
        const client = shared ? { sourceAddress: `127.0.0.1:${await freePort()}` } : {};
        const device = await start({ credentials, client, hooks: [faults.replyFromOtherPort()] });
        const { answered, failure } = await device.walk(QUICK);
        assert.equal(answered, false);
        assert.match(failure.message, /another address, 127.0.0.1:\d+.*use_unconnected_udp_socket/);
        assertWhole(await device.walk({ acceptAnySource: true }), device.values);
      });
    }
  }

  it("name another port's reply even with no retries", async () => {
    const device = await start({ hooks: [faults.replyFromOtherPort()] });
    assert.match((await device.walk({ ...QUICK, retries: 0 })).failure.message, /use_unconnected_udp_socket/);
  });

  it('share a fixed source port between scrapes', async () => {
    const sourceAddress = `127.0.0.1:${await freePort()}`;
    const [first, second] = [await start({ client: { sourceAddress } }), await start({ rows: 7 })];
    const results = await Promise.all(
      [first, second].map(({ agent }) => scrape(first.client, agent.address, { tables: [[column(1)]] })),
    );
    assertWhole(results[0], first.values);
    assertWhole(results[1], second.values);
  });

  it('report a source port that is in use', async () => {
    const { agent } = await start();
    const device = await start({ client: { sourceAddress: agent.address } });
    await assert.rejects(device.walk(), /source port is in use; check --snmp.source-address/);
  });

  it('resolve a name once for a scrape, and send only where allowed', async () => {
    const { agent, client, values } = await start();
    const asked = [];
    const allow = (ip) => asked.push(ip) > 0 && ip === '127.0.0.1';
    const request = { tables: [range(4).map(column)] };
    assertWhole(await scrape(client, `localhost:${agent.port}`, request, { allow }), values);
    assert.equal(asked.filter((ip) => ip === '127.0.0.1').length, 1);
    const { received } = agent.stats;
    await assert.rejects(scrape(client, agent.address, request, { allow: () => false }), {
      code: 'not-allowed',
    });
    assert.equal(agent.stats.received, received);
  });

  it('refuse a source address that is not one', () => {
    assert.throws(() => new SnmpClient({ maxDevices: 1, sourceAddress: 'eth0' }), /"eth0" is not IP/);
  });
});

describe('name look-ups', () => {
  const { signal } = new AbortController();

  it('put IPv4 first', async () => {
    const names = new NameResolver(1, { system: async () => ['2001:DB8::1', '192.0.2.1'] });
    assert.deepEqual(await names.resolve('switch', signal), ['192.0.2.1', '2001:db8::1']);
  });

  it("go round the system's resolver when it is stuck", async () => {
    const names = new NameResolver(1, {
      system: () => new Promise(() => {}),
      direct: async () => ['192.0.2.2'],
    });
    assert.deepEqual(await names.resolve('switch', signal), ['192.0.2.2']);
  });
});

describe('a name with several addresses', () => {
  const start = virtualDevices();
  const request = { gets: [`${column(1)}.1`] };

  /** No socket is opened: each address leads to a simulated agent. DNS gives them in another order each time. */
  async function named(...ips) {
    const agents = {};
    let clock;
    for (const ip of ips) ({ agent: agents[ip], clock } = await start());
    let used;
    const client = new SnmpClient({
      maxDevices: 10,
      nameSources: { system: async () => [...ips.reverse()] },
      transportTo({ ip }) {
        used = ip;
        return wireTo(agents[ip]);
      },
    });
    const addressUsed = (target = 'switch', settings = {}) =>
      clock.runUntil(scrape(client, target, request, settings)).then(() => used);
    return { agents, addressUsed };
  }

  it('stays on one while that answers, and then on the other', async () => {
    const { agents, addressUsed } = await named('192.0.2.1', '192.0.2.2');
    const used = [await addressUsed(), await addressUsed()];
    await addressUsed('switch', { credentials: { version: 2, community: 'wrong' } });
    used.push(await addressUsed());
    agents['192.0.2.1'].hooks = [faults.silence()];
    used.push(await addressUsed(), await addressUsed());
    agents['192.0.2.1'].hooks = [];
    used.push(await addressUsed(), await addressUsed());
    assert.deepEqual(
      used,
      [1, 1, 1, 1, 2, 2, 2].map((host) => `192.0.2.${host}`),
    );
  });

  it('keeps to the family of the scheme', async () => {
    const both = await named('192.0.2.1', '2001:db8::1');
    assert.equal(await both.addressUsed('udp6://switch'), '2001:db8::1');
    assert.equal(await both.addressUsed('udp4://switch'), '192.0.2.1');
    await assert.rejects((await named('192.0.2.1')).addressUsed('udp6://switch'), /has no IPv6 address/);
  });
});

describe('a target', () => {
  const spellings = {
    '[2001:db8::1]:161': ['[2001:db8::1]', '2001:db8::1', '[2001:db8::1]:161', 'udp://[2001:DB8:0::1]'],
    '192.0.2.1:161': ['192.0.2.1', 'udp://192.0.2.1:161', '::ffff:192.0.2.1'],
    'tcp://switch-1:1161': ['tcp://switch-1:1161', 'TCP4://switch-1:1161'],
    '[fe80::1%eth0]:161': ['fe80::1%eth0'],
  };
  for (const [canonical, texts] of Object.entries(spellings)) {
    it(`is ${canonical} however it is written`, () => {
      for (const { transport, host, port } of texts.map(parseEndpoint)) {
        assert.equal(`${transport}://${joinHostPort(host, port)}`.replace('udp://', ''), canonical);
      }
    });
  }

  it('is refused, by name, when it is none', () => {
    for (const text of [
      '',
      'a b',
      'http://a',
      'a:0',
      'a:65536',
      'a:',
      '[a]',
      '192.0.2',
      '3221225985',
      'a/b',
      'udp6://192.0.2.1',
      'tcp4://[2001:db8::1]',
    ]) {
      assert.throws(() => parseEndpoint(text), { code: 'bad-target', message: /^target "/ }, text);
    }
  });
});
