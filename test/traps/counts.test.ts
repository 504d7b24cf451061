import assert from 'node:assert/strict';
import { Registry } from 'prom-client';
import { TrapCounts } from '../../src/traps/counts.ts';
import { parseMetrics } from '../support/metrics.ts';

const DAY = 24 * 3_600_000;

describe('trap series', () => {
  it('are bounded, and give way only after a day of silence', async () => {
    const registry = new Registry();
    const counts = new TrapCounts(registry);
    for (let source = 0; source < 20_000; source++)
      assert.ok(counts.add({ source: `source${source}`, trap: 'coldStart' }, 0));
    assert.equal(counts.add({ source: 'late', trap: 'coldStart' }, DAY - 1), false);
    assert.ok(counts.add({ source: 'source0', trap: 'coldStart' }, DAY - 1));
    assert.ok(counts.add({ source: 'late', trap: 'coldStart' }, DAY));
    assert.deepEqual(Object.fromEntries(parseMetrics(await registry.metrics()).series), {
      'snmp_traps_total{source="source0",trap="coldStart"}': 2,
      'snmp_traps_total{source="late",trap="coldStart"}': 1,
    });
  });

  it('cannot all go to one sender', () => {
    const counts = new TrapCounts(new Registry());
    const added = Array.from({ length: 300 }, (_, trap) =>
      counts.add({ source: 'noisy', trap: `trap${trap}` }, 0),
    );
    assert.equal(added.indexOf(false), 250);
    assert.ok(counts.add({ source: 'quiet', trap: 'trap0' }, 0));
    assert.ok(counts.add({ source: 'noisy', trap: 'trap299' }, DAY));
  });
});
