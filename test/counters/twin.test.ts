import assert from 'node:assert/strict';
import { seededRandom } from './simulation.ts';
import { counted, scrapeAt, shown, TURN, useTrackers } from './support.ts';

describe('a Counter32 with a 64-bit twin', () => {
  const { open } = useTrackers();

  /** `totals` is the truth, a minute apart, and `twinOf` gives the twin's value for each. */
  async function play(totals: number[], twinOf = (total: number, _minute: number) => total) {
    const tracker = await open();
    const results = [];
    for (const [minute, total] of totals.entries()) {
      results.push(await tracker.observe(scrapeAt(minute, { a: total % TURN, a64: twinOf(total, minute) })));
    }
    return { count: counted(results.map((tracked) => shown(tracked))), last: results.at(-1) };
  }
  const steady = (step: number, start = 5e9) =>
    Array.from({ length: 40 }, (_, minute) => start + minute * step);

  it('counts any traffic exactly, wherever the twin started, and is not at risk', async () => {
    const random = seededRandom(4);
    let total = 0;
    const totals = Array.from({ length: 300 }, () => {
      total += Math.floor(20 * TURN * random() ** 6);
      return total;
    });
    totals.push(total + 3 * TURN);
    for (const lead of [0, 123_456_789_012]) {
      const { count, last } = await play(totals, (truth) => truth + lead);
      assert.deepEqual([count, last.atRisk, last.resets], [totals.at(-1) - totals[0], 0, 0]);
    }
  });

  const random = seededRandom(5);
  const faults = {
    'is always 0': () => 0,
    'is stuck': () => 7e12,
    'holds only 32 bits': (total) => total % TURN,
    'counts bits': (total) => total * 8,
    'is noise': () => Math.floor(random() * 2 ** 53),
    'jumps once': (total, minute) => total + (minute >= 20 ? 1e15 : 0),
    'reads 0 once': (total, minute) => (minute === 20 ? 0 : total),
    'freezes for a while': (total, minute) => (minute > 10 && minute < 20 ? 5e9 : total),
  };
  for (const [fault, twinOf] of Object.entries(faults)) {
    it(`is corrected by the other rules when the twin ${fault}`, async () => {
      for (const step of [3e8, 1e9, 3e9]) {
        const { count } = await play(steady(step, 4.4e9), twinOf);
        assert.equal(count, 39 * step, `at ${step} a minute`);
      }
    });
  }

  it('is at risk again when the twin is faulty', async () => {
    for (const twinOf of [faults['is stuck'], faults['holds only 32 bits']]) {
      assert.equal((await play(steady(3e9), twinOf)).last.atRisk, 1);
    }
  });

  it('adds no wrap when both are cleared, or the Counter32 alone', async () => {
    for (const twin of [500, 5 * TURN - 9e7 + 600]) {
      const twins = [5 * TURN - 1e8, 5 * TURN - 9e7, twin];
      assert.equal(
        (await play([TURN - 1e8, TURN - 9e7, 500], (_, minute) => twins[minute])).count,
        1e7 + 500,
      );
    }
  });

  it('makes good the wraps of a scrape that lacked the twin', async () => {
    const tracker = await open();
    const values = [];
    for (const [minute, total] of steady(1.32e10).entries()) {
      const twin = minute % 5 === 3 ? {} : { a64: total };
      values.push(shown(await tracker.observe(scrapeAt(minute, { a: total % TURN, ...twin }))));
    }
    assert.equal(counted(values), 39 * 1.32e10);
  });
});
