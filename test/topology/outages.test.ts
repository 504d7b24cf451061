/** Causes and what is behind them, and the graph's read interface, on a clock that the test moves. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Network, nameOf } from './network.ts';

const MINUTE = 60_000;

/** Each device is known after one round of scrapes, and each link after two. */
async function networkOf(size: number, cables, mute: number[] = []) {
  const network = await new Network(size, cables).restart();
  network.mute = new Set(mute);
  network.scrape();
  network.scrape();
  return network;
}

const chain = (size: number) => Array.from({ length: size - 1 }, (_, at) => [at, at + 1]);

function kill(network: Network, dead: number[], order?: number[]) {
  network.dead = new Set(dead);
  network.now += MINUTE;
  network.scrape(order);
}

describe('an outage', () => {
  it('has one cause, whichever is scraped first', async () => {
    for (const order of [
      [0, 1, 2, 3],
      [3, 2, 1, 0],
    ]) {
      const network = await networkOf(4, chain(4));
      kill(network, [1, 2, 3], order);
      assert.deepEqual(network.behind, { 2: 1, 3: 1 });
    }
  });

  it('has two causes where two switches fail, and each device goes to the nearer', async () => {
    const network = await networkOf(6, [...chain(6), [5, 0]]);
    kill(network, [1, 2, 3, 4]);
    assert.deepEqual(network.behind, { 2: 1, 3: 4 });
  });

  it('of a whole group is put down to its best-connected device, and then to the first by name', async () => {
    const star = await networkOf(4, [
      [0, 2],
      [1, 2],
      [3, 2],
    ]);
    kill(star, [0, 1, 2, 3]);
    assert.deepEqual(star.behind, { 0: 2, 1: 2, 3: 2 });
    const line = await networkOf(4, chain(4));
    kill(line, [0, 1, 2, 3], [3, 2, 1, 0]);
    assert.deepEqual(line.behind, { 0: 1, 2: 1, 3: 1 });
  });

  it('does not hide a device with no link', async () => {
    const network = await networkOf(3, chain(2));
    kill(network, [1, 2]);
    assert.deepEqual(network.behind, {});
  });

  it('hides no device that answered after it began, though the exporter has restarted since', async () => {
    for (const minutes of [1, 7 * 1440]) {
      const network = await networkOf(4, chain(4));
      kill(network, [1], [2, 3, 0, 1]);
      await network.restart();
      network.now += minutes * MINUTE;
      network.scrape();
      await network.restart();
      kill(network, [1, 2, 3]);
      assert.deepEqual([network.behind, (await network.topology.links()).length], [{ 3: 2 }, 3]);
    }
  });

  it('leaves a device that does not return with its cause to alert by itself', async () => {
    const network = await networkOf(4, chain(4));
    kill(network, [1, 2, 3]);
    kill(network, [2, 3]);
    assert.deepEqual(network.behind, { 3: 2 });
  });

  it('takes a device that has not been scraped for 10 minutes as neither silent nor answering', async () => {
    const network = await networkOf(5, [...chain(4), [4, 3]]);
    kill(network, [1, 2, 3]);
    assert.deepEqual(network.behind, { 2: 1 });
    network.now += 10 * MINUTE;
    network.scrape([0, 1, 2, 3]);
    assert.deepEqual(network.behind, { 2: 1, 3: 1 });
    network.now += 10 * MINUTE;
    network.scrape([0, 1, 3]);
    assert.deepEqual(network.behind, {});
  });

  it('keeps its cause through each scrape after a restart', async () => {
    const network = await networkOf(5, [...chain(4), [4, 2]]);
    kill(network, [1, 2, 3, 4]);
    await network.topology.close();
    network.now += 60 * MINUTE;
    await network.restart();
    for (const number of [2, 1, 3, 4, 0]) {
      network.scrape([number]);
      assert.equal(network.behind[1], undefined);
    }
    assert.deepEqual(network.behind, { 2: 1, 3: 1, 4: 1 });
  });

  it('hides nothing in a network that is managed out of band', async () => {
    const network = await (await networkOf(3, chain(3))).restart(true);
    kill(network, [1, 2]);
    assert.deepEqual([network.behind, (await network.topology.links()).length], [{}, 2]);
  });

  const SIZE = 12;
  const all = [...Array(SIZE).keys()];
  const number = fc.nat(SIZE - 1);
  /** A round of scrapes in some order, with the exporter restarted before one of them, or before none. */
  const round = fc.record({
    order: fc.shuffledSubarray(all, { minLength: SIZE }),
    restartAt: fc.nat(3 * SIZE),
  });
  async function play(network: Network, { order, restartAt }, check = () => {}) {
    network.now += MINUTE;
    for (const [at, next] of order.entries()) {
      if (at === restartAt) await network.restart();
      network.scrape([next]);
      check();
    }
  }

  it('lets each silent device alert or name a cause that alerts, in any graph and at any moment', async () => {
    const cables = fc.array(
      fc.tuple(number, number).filter(([a, b]) => a !== b),
      { maxLength: 20, size: 'max' },
    );
    const steps = fc.array(
      fc.record({ dead: fc.subarray(all), rounds: fc.array(round, { minLength: 1, maxLength: 2 }) }),
      { minLength: 1, maxLength: 5 },
    );
    let hidden = 0;
    const property = fc.asyncProperty(
      cables,
      fc.subarray(all, { maxLength: 3 }),
      steps,
      async (cables, mute, steps) => {
        const network = await networkOf(SIZE, cables, mute);
        const silent = new Set<number>();
        const scrape = network.scrape.bind(network);
        network.scrape = ([next]) => {
          scrape([next]);
          if (network.dead.has(next)) silent.add(next);
          else silent.delete(next);
        };
        const joined = (device: number) =>
          network.ports[device]
            .map(({ far }) => far)
            .filter((far) => !(mute.includes(far) && mute.includes(device)));
        for (const { dead, rounds } of steps) {
          network.dead = new Set(dead);
          for (const each of rounds)
            await play(network, each, () => {
              const { behind } = network;
              for (const [key, cause] of Object.entries(behind)) {
                const device = Number(key);
                assert.ok(
                  silent.has(device) && silent.has(cause) && !(cause in behind),
                  `${device} behind ${cause}`,
                );
                assert.ok(
                  joined(device).every((far) => silent.has(far)),
                  `${device} has a neighbour that answers`,
                );
                assert.ok(
                  joined(device).some((far) => far === cause || behind[far] === cause),
                  `${device} has no way to ${cause}`,
                );
                hidden++;
              }
            });
        }
      },
    );
    await fc.assert(property, { seed: 28, numRuns: 150 });
    assert.ok(hidden > 1000, `${hidden}`);
  });

  it('gives one alert for one failure in any tree', async () => {
    const parents = fc.tuple(...all.slice(1).map((child) => fc.nat(child - 1)));
    const failures = fc.array(
      fc.record({ failed: fc.integer({ min: 1, max: SIZE - 1 }), down: round, up: round }),
      { minLength: 1, maxLength: 3 },
    );
    const property = fc.asyncProperty(parents, failures, async (parents, failures) => {
      const network = await networkOf(
        SIZE,
        parents.map((parent, at) => [parent, at + 1]),
      );
      for (const { failed, down, up } of failures) {
        const isBelow = (device: number) => device === failed || (device > 0 && isBelow(parents[device - 1]));
        network.dead = new Set(all.filter(isBelow));
        await play(network, down, () => assert.equal(network.behind[failed], undefined));
        const others = [...network.dead].filter((device) => device !== failed);
        assert.deepEqual(network.behind, Object.fromEntries(others.map((device) => [device, failed])));
        network.dead = new Set();
        await play(network, up);
        assert.deepEqual(network.behind, {});
      }
    });
    await fc.assert(property, { seed: 28, numRuns: 150 });
  });
});

describe('the graph, as the page reads it', () => {
  it('gives each device its state, and each link once with its own', async () => {
    const network = await networkOf(5, chain(4));
    network.now += 10 * MINUTE;
    kill(network, [2, 3], [0, 1, 2, 3]);
    const { topology } = network;
    assert.deepEqual(
      topology
        .devices()
        .map(({ target, state, behind = '' }) =>
          `${target} ${state} ${behind}`.replaceAll(/switch-|.example.net/g, ''),
        )
        .sort(),
      ['0 answering ', '1 answering ', '2 silent ', '3 unreachable 2', '4 unknown '],
    );
    const links = await topology.links();
    assert.deepEqual(
      links.map(({ isUp }) => isUp),
      [true, false, false],
    );
    assert.deepEqual(links[1], {
      from: { target: nameOf(1), ifIndex: '10102', ifName: 'Gi1/0/2' },
      to: { target: nameOf(2), ifIndex: '10101', ifName: 'Gi1/0/1' },
      layer: 2,
      isUp: false,
    });
  });

  it('drops a device that has not been scraped for a day', async () => {
    const network = await networkOf(3, chain(3));
    for (let hour = 0; hour < 26; hour++) {
      assert.equal(network.topology.devices().length, hour < 24 ? 3 : 2);
      network.now += 60 * MINUTE;
      network.scrape([0, 1]);
    }
    assert.equal((await network.topology.links()).length, 1);
  });

  it("lists what is not monitored, without another instance's targets, and knows the ports that lead to switches", async () => {
    const network = await new Network(5, [
      [0, 1],
      [0, 2],
      [1, 2],
      [0, 3],
      [0, 4],
    ]).restart();
    const { topology } = network;
    const others = [
      { name: 'by-address', address: '10.0.0.3:161' },
      { name: 'switch-4', address: '192.0.2.4' },
    ];
    topology.follow(new Map(others.map((target) => [target.name, target])));
    network.phonesEach = 1;
    network.scrape([0]);
    network.phonesEach = 0;
    network.scrape([1]);
    const [unmonitored, phone, ...rest] = await topology.unmonitored();
    assert.deepEqual([phone.role, rest], ['phone', []]);
    assert.deepEqual(unmonitored, {
      id: '02:00:00:00:00:02',
      name: nameOf(2),
      address: '10.0.0.2',
      role: 'switch',
      heardOn: [0, 1].map((number) => ({ target: nameOf(number), ifIndex: '10102', ifName: 'Gi1/0/2' })),
    });
    assert.deepEqual(
      topology.uplinksOf(nameOf(1)).map(({ ifName, target }) => [ifName, target]),
      [
        ['Gi1/0/1', nameOf(0)],
        ['Gi1/0/2', undefined],
      ],
    );
  });
});
