import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DAY, EPOCH, MINUTE, scrapeAt, shown, TURN, until, useTrackers } from './support.ts';

const TOP = TURN - 100;
const modes = (read) => ['extend', 'rebase', 'raw'].map(read);

describe('the counter tracker', () => {
  const { open, warnings } = useTrackers();

  /** Each step is the arguments of `scrapeAt`. */
  async function play(...steps) {
    const tracker = await open();
    const results = [];
    for (const step of steps) results.push(await tracker.observe(scrapeAt(...step)));
    return results;
  }
  const series = async (...steps) => (await play(...steps)).map((tracked) => shown(tracked));

  describe('modes', () => {
    const scrapes = [
      [0, { a: TOP }],
      [1, { a: 5000 }],
      [2, { a: 4990 }],
      [3, { a: 6000 }],
      [4, { a: 7 }, { uptimeTicks: 1000 }],
    ];

    it('serves all three from one state, and leaves earlier results as they were', async () => {
      const results = await play(...scrapes);
      assert.deepEqual(
        modes((mode) => results.map((tracked) => shown(tracked, 'a', mode))),
        [
          [TOP, TURN + 5000, TURN + 5000, TURN + 6000, 7],
          [0, 5100, 5100, 6100, 7],
          [TOP, 5000, 4990, 6000, 7],
        ],
      );
      assert.deepEqual([results[4].wraps, results[4].resets], [1, 1]);
    });

    it('moves a start time exactly when the value of that mode falls', async () => {
      const results = await play(...scrapes);
      const [boot, reboot] = [-DAY, 4 * MINUTE - 10_000];
      assert.deepEqual(
        modes((mode) => results.map(({ columns }) => columns.get('a').startTimes(mode)[0] - EPOCH)),
        [
          [boot, boot, boot, boot, reboot],
          [0, 0, 0, 0, reboot],
          [boot, 1001, MINUTE + 1001, MINUTE + 1001, reboot],
        ],
      );
    });

    it('adds no wrap to 64 bits', async () => {
      const [first, second] = await play([0, { a64: TOP }], [1, { a64: 0.5 }]);
      assert.deepEqual(
        modes((mode) => shown(first, 'a64', mode)),
        [TOP, TOP, TOP],
      );
      assert.deepEqual(
        modes((mode) => shown(second, 'a64', mode)),
        [0.5, 0.5, 0.5],
      );
      assert.deepEqual([second.wraps, second.resets], [0, 1]);
    });
  });

  describe('restarts and discontinuities', () => {
    it('goes on when only the agent restarted, and corrects the next wrap', async () => {
      const steps = [
        [0, { a: TOP }],
        [1, { a: TOP + 1 }, { uptimeTicks: 5 }],
        [2, { a: 9 }, { uptimeTicks: 6005 }],
      ];
      assert.deepEqual(await series(...steps), [TOP, TOP + 1, TURN + 9]);
    });

    it('remembers a restart for a series that the scrape which saw it lacked', async () => {
      const results = await play(
        [0, { a: TOP }],
        [1, { b: 1 }, { uptimeTicks: 5 }],
        [2, { a: 9 }, { uptimeTicks: 6005 }],
      );
      assert.equal(shown(results[2]), 9);
    });

    it('remembers a discontinuity for a column that the scrape which saw it lacked', async () => {
      const results = await play(
        [0, { a: TOP, b: 1 }, { discontinuity: 0 }],
        [1, { b: 2 }, { discontinuity: 77 }],
        [2, { a: 9, b: 3 }, { discontinuity: 77 }],
      );
      assert.equal(shown(results[2]), 9);
    });

    it('expects a fall after a discontinuity that came in mid-scrape', async () => {
      const discontinuity = scrapeAt(1, {}).uptimeTicks + 50;
      const steps = [
        [0, { a: TOP }, { discontinuity: 0 }],
        [1, { a: TOP }, { discontinuity }],
        [2, { a: 9 }, { discontinuity }],
      ];
      assert.deepEqual(await series(...steps), [TOP, TOP, 9]);
    });

    it('reads sysUpTime again only before a wrap, and catches a restart in mid-scrape', async () => {
      let reads = 0;
      const rereadUptime = async () => ++reads;
      const steps = [TOP - 1, TOP, 9].map((a, minute) => [minute, { a }, { rereadUptime }]);
      assert.deepEqual(await series(...steps), [TOP - 1, TOP, 9]);
      assert.equal(reads, 1);
    });

    it('asks for a sysUpTime that this scrape lost', async () => {
      const extras = { uptimeTicks: undefined, rereadUptime: async () => 5 };
      assert.deepEqual(await series([0, { a: TOP }], [1, { a: 9 }, extras]), [TOP, 9]);
    });

    it('counts the wrap when the second reading fails', async () => {
      const rereadUptime = () => Promise.reject(new Error('timeout'));
      assert.deepEqual(await series([0, { a: TOP }], [1, { a: 9 }, { rereadUptime }]), [TOP, TURN + 9]);
    });

    it('tells a wrap from a reboot by the row, on a device with no sysUpTime', async () => {
      const values = [
        { a: TOP, b: 500 },
        { a: 9, b: 600 },
        { a: TOP, b: 700 },
        { a: 9, b: 1 },
      ];
      const steps = values.map((row, minute) => [minute, row, { uptimeTicks: undefined }]);
      assert.deepEqual(await series(...steps), [TOP, TURN + 9, TURN + TOP, 9]);
    });
  });

  describe('rows', () => {
    it('finds the evidence of the same row in a sparse table', async () => {
      const [, tracked] = await play(
        [0, { a: { 1: TOP, 2: TOP }, b64: { 2: 500 } }],
        [1, { a: { 1: 9, 2: 9 }, b64: { 2: 1 } }],
      );
      assert.deepEqual(
        [0, 1].map((position) => shown(tracked, 'a', 'extend', position)),
        [TURN + 9, 9],
      );
    });

    it('remembers a clear that another module saw first', async () => {
      const results = await play([0, { a: TOP, b: 500 }], [1, { b: 1 }], [2, { a: 9, b: 2 }]);
      assert.equal(shown(results[2]), 9);
    });

    it('loses nothing while rows come and go', async () => {
      const results = await play(
        [0, { a: { 2: TOP, 3: 30 } }],
        [1, { a: { 1: 10, 3: 31 } }],
        [2, { a: { 1: 11, 2: 9, 3: 32 } }],
      );
      assert.deepEqual(
        [0, 1, 2].map((position) => shown(results[2], 'a', 'rebase', position)),
        [1, 109, 2],
      );
    });

    it('keeps devices apart', async () => {
      assert.deepEqual(await series([0, { a: TOP }], [1, { a: 9 }, { device: 'other' }]), [TOP, 9]);
    });

    it('counts the series that moved more than half their range', async () => {
      const results = await play(
        [0, { a: 0, b: 0, c64: 0 }],
        [1, { a: 3e9, b: 2e9, c64: 3e9 }],
        [2, { a: 3.1e9 }],
      );
      assert.deepEqual(
        results.map(({ atRisk }) => atRisk),
        [0, 1, 0],
      );
    });

    it('tells what it decided, and by which rule', async () => {
      const lines = [];
      await play([0, { a: TOP, b: 5000 }], [1, { a: 9, b: 4999 }, { trace: (line) => lines.push(line) }]);
      assert.deepEqual(lines, [
        `a.1: ${TOP} to 9, a wrap: the gap to 2^32 is believable`,
        'b.1: 5000 to 4999, a dip: it fell by under 1%',
      ]);
    });
  });

  describe('overlapping scrapes', () => {
    const slow = (minute: number) => ({ finishedAt: EPOCH + minute * MINUTE + 30_000 });

    it('ignores a value from before a wrap that arrives after it', async () => {
      const results = await play(
        [0, { a: TOP }],
        [1.1, { a: 9 }],
        [1, { a: TOP + 1 }, slow(1)],
        [2, { a: 20 }],
      );
      assert.deepEqual(
        results.map((tracked) => shown(tracked)),
        [TOP, TURN + 9, TURN + 9, TURN + 20],
      );
      assert.deepEqual([results[3].wraps, results[3].resets], [1, 0]);
    });

    it('does not take values from before a reboot for the new boot', async () => {
      const results = await play(
        [0, { a: TOP, b: 5 }],
        [1.1, { b: 1 }, { uptimeTicks: 100 }],
        [1, { a: TOP + 1 }, slow(1)],
        [2, { a: 9 }, { uptimeTicks: 5500 }],
      );
      assert.equal(shown(results[3]), 9);
    });

    it('shows the newer value to a scrape that ends after a slower one', async () => {
      for (const object of ['a', 'a64']) {
        const results = await play([1, { [object]: 1000 }, slow(1)], [1.1, { [object]: 9000 }, slow(1.1)]);
        assert.equal(shown(results[1], object), 9000);
      }
    });

    it('does not go back to a value from before a clear that arrives after it', async () => {
      const results = await play([0, { a64: 9e11 }], [1.1, { a64: 5 }], [1, { a64: 9e11 + 1 }, slow(1)]);
      assert.equal(shown(results[2], 'a64'), 5);
    });

    it('measures a rate between the times at which its column was read', async () => {
      const tracker = await open();
      // The column comes last in a walk of 55 s, and then first in the next.
      const readAt = async (minute, second, a) => {
        const observation = scrapeAt(minute, { a }, { finishedAt: EPOCH + minute * MINUTE + 55_000 });
        const time = EPOCH + minute * MINUTE + second * 1000;
        observation.tables[0].columns[0].readAt = { first: time, last: time };
        return shown(await tracker.observe(observation));
      };
      const octetsAt = (seconds) => 1.5e9 + seconds * 3e7;
      await readAt(0, 55, octetsAt(55));
      await readAt(1, 0, octetsAt(60));
      assert.equal(await readAt(2, 55, octetsAt(175) % TURN), octetsAt(175));
    });

    it('follows the device after our clock is set back', async () => {
      const { uptimeTicks } = scrapeAt(1, {});
      assert.deepEqual(await series([0, { a: TOP }], [-60, { a: 9 }, { uptimeTicks }]), [TOP, TURN + 9]);
    });

    it('shows one rising series of true values, however scrapes interleave', async () => {
      const timing = fc.record({
        gap: fc.nat(10_000),
        readAfter: fc.nat(10_000),
        finishAfter: fc.nat(10_000),
      });
      const property = fc.asyncProperty(
        fc.array(timing, { minLength: 20, maxLength: 60 }),
        async (timings) => {
          const tracker = await open();
          let time = 0;
          const scrapes = timings.map(({ gap, readAfter, finishAfter }) => {
            time += gap + 1;
            const truth = 3e9 + (time + readAfter) * 30_000;
            const span = { startedAt: EPOCH + time, finishedAt: EPOCH + time + readAfter + finishAfter + 1 };
            return { truth, observation: scrapeAt(time / MINUTE, { a: truth % TURN }, span) };
          });
          scrapes.sort((a, b) => a.observation.finishedAt - b.observation.finishedAt);
          await tracker.observe(scrapeAt(-0.1, { a: 3e9 - 6000 * 30_000 }));
          let last = 0;
          for (const { observation } of scrapes) {
            const tracked = await tracker.observe(observation);
            assert.ok(shown(tracked) >= last && scrapes.some(({ truth }) => truth === shown(tracked)));
            assert.equal(tracked.resets, 0);
            last = shown(tracked);
          }
        },
      );
      await fc.assert(property, { seed: 3, numRuns: 100 });
    });
  });

  describe('bounds', () => {
    it('passes new series through uncorrected once it is full, and keeps the old', async () => {
      const tracker = await open({ maxSeries: 1 });
      await tracker.observe(scrapeAt(0, { a: { 2: TOP } }));
      await tracker.observe(scrapeAt(1, { a: { 1: TOP, 2: TOP } }));
      const tracked = await tracker.observe(scrapeAt(2, { a: { 1: 8, 2: 9 } }));
      assert.deepEqual(
        [0, 1].map((position) => shown(tracked, 'a', 'extend', position)),
        [8, TURN + 9],
      );
      assert.equal(shown(await tracker.observe(scrapeAt(2, { a: 7 }, { device: 'other' }))), 7);
      assert.deepEqual(tracker.stats(), { series: 1, devices: 1, saveFailures: 0, storageHealthy: true });
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], /--storage\.max-series/);
    });

    it('forgets series and devices that were not seen within the retention', async () => {
      let now = EPOCH;
      const tracker = await open({ retentionMillis: 1000, now: () => now });
      await tracker.observe(scrapeAt(0, { a: { 1: 5, 2: TOP } }));
      await tracker.observe(scrapeAt(0, { a: 5 }, { device: 'gone' }));
      await tracker.observe(scrapeAt(1, { a: { 2: TOP } }));
      now += MINUTE;
      await until(() => tracker.stats().series === 1);
      assert.equal(tracker.stats().devices, 1);
      assert.equal(shown(await tracker.observe(scrapeAt(2, { a: { 2: 9 } }))), TURN + 9);
    });
  });
});
