import assert from 'node:assert/strict';
import { decide } from '../../../src/counters/rules/decide.ts';
import { restartedBetween } from '../../../src/counters/rules/restart.ts';
import { evidenceOf } from '../../../src/counters/rules/row.ts';
import { DAY, MINUTE, TURN } from '../support.ts';

const step = (previous: number, next: number, more = {}) => ({
  bits: 32 as const,
  previous,
  next,
  expected: 1000,
  announced: false,
  ...more,
});

describe('deciding what a step means', () => {
  const cases = [
    ['a rise while the agent restarted', step(5, 6, { announced: true }), 'none', 'rise'],
    ['no change in a cleared row', step(0, 0), 'cleared', 'rise'],
    ['a fall from the very top after a restart', step(TURN - 1, 5, { announced: true }), 'rose', 'reset'],
    ['a slight fall after a restart', step(1000, 999, { announced: true }), 'none', 'reset'],
    ['a slight fall', step(1e9, 0.991e9), 'none', 'dip'],
    ['a fall of over 1%', step(1e9, 0.989e9), 'rose', 'reset'],
    ['a slight fall at nearly a turn a scrape', step(1e9, 0.999e9, { expected: 4.2e9 }), 'none', 'wrap'],
    ['a fall from the very top in a cleared row', step(TURN - 1, 5), 'cleared', 'reset'],
    ['a gap within 1% of the range', step(TURN * 0.991, 5), 'none', 'wrap'],
    ['a gap of 9% with no history', step(TURN * 0.91, 5, { expected: undefined }), 'none', 'wrap'],
    ['a gap of 11% with no history', step(TURN * 0.89, 5, { expected: undefined }), 'none', 'reset'],
    ['a gap of 9% on a slow series', step(TURN * 0.91, 5), 'none', 'reset'],
    ['a gap that recent traffic explains', step(3.5e9, 5, { expected: 2e8 }), 'none', 'wrap'],
    ['a gap that the new value explains', step(3.5e9, 2e8), 'none', 'wrap'],
    ['three quarters of a turn on a fast series', step(2e9, 1e9, { expected: 3e9 }), 'none', 'wrap'],
    ['three quarters of a turn on a slow series', step(2e9, 1e9), 'rose', 'reset'],
    ['a burst while the row rose', step(2.5e9, 5), 'rose', 'wrap'],
    ['over half a turn while the row rose', step(2e9, 5), 'rose', 'reset'],
    ['a 64-bit fall that looks like a wrap', step(TURN - 1, 5, { bits: 64 }), 'rose', 'reset'],
    ['a slight 64-bit fall', step(1e15, 1e15 - 1, { bits: 64 }), 'none', 'dip'],
    ['a fall from beyond 32 bits', step(TURN + 10, 5), 'rose', 'reset'],
  ];
  for (const [name, given, row, verdict] of cases) {
    it(`takes ${name} for a ${verdict}`, () => assert.equal(decide(given, row).verdict, verdict));
  }

  it('takes only a fall that cannot be a wrap or a dip for a cleared row', () => {
    assert.equal(evidenceOf(step(5000, 3)), 'cleared');
    assert.equal(evidenceOf(step(4e9, 3, { bits: 64 })), 'cleared');
    assert.equal(evidenceOf(step(3e9, 3)), 'none');
    assert.equal(evidenceOf(step(5000, 4999)), 'none');
    assert.equal(evidenceOf(step(5000, 5000)), 'none');
    assert.equal(evidenceOf(step(5000, 5001)), 'continued');
    assert.equal(evidenceOf(step(500, 1001)), 'rose');
  });
});

describe('reading sysUpTime', () => {
  const at = (time: number, ticks: number) => ({ ticks, startedAt: time, finishedAt: time + 1000 });
  const cases = [
    ['keeps pace', 1e6, MINUTE, 1e6 + 6000, false],
    ['falls', 1e6, MINUTE, 500, true],
    ['rolls over', TURN - 2000, MINUTE, 4000, false],
    ['rolls over with a count of milliseconds', 429_494_729, MINUTE, 4000, false],
    ['falls a day before that would roll over', 429_494_729 - DAY / 10, MINUTE, 4000, true],
    ['falls after more than 49.7 days', 429_497_729, MINUTE, 5000, true],
    ['rolls over during a day away', TURN - 2000, DAY, DAY / 10 - 2000, false],
    ['restarts during the day in which it would roll over', TURN - 2000, DAY, DAY / 20, true],
    ['restarts a day before it would roll over', TURN - DAY / 10, MINUTE, 4000, true],
    ['restarts and passes its old value', 3000, DAY, DAY / 10 - 1000, true],
    ['is stuck', 500, MINUTE, 500, false],
    ['runs slow', 1e6, MINUTE, 1e6 + 600, false],
    ['runs on while our clock is set back', 1e6, -DAY, 1e6 + 6000, false],
  ];
  for (const [name, before, elapsed, after, restarted] of cases) {
    it(`sees ${restarted ? 'a' : 'no'} restart when it ${name}`, () => {
      assert.equal(restartedBetween(at(0, before), at(elapsed, after)), restarted);
    });
  }
});
