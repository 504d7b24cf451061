import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Registry } from 'prom-client';
import { createLogger } from '../../src/common/log.ts';
import { TrapCounts } from '../../src/traps/counts.ts';
import { bootEngine } from '../../src/traps/engine.ts';
import { RateLimiter } from '../../src/traps/rate-limiter.ts';
import { folderWith } from '../support/exporter.ts';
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

describe('an allowance', () => {
  it('is per key and period, and shared by the keys that it has no room for', () => {
    const allowance = new RateLimiter({ times: 2, periodMillis: 1000, maxKeys: 2 });
    const passed = (keys, now) => [...keys].filter((key) => allowance.take(key, now)).join('');
    assert.equal(passed('aaabcdeb', 0), 'aabcdb');
    assert.equal(passed('abe', 999), '');
    assert.equal(passed('eeea', 1000), 'eea');
  });
});

describe("the receiver's engine", () => {
  let lines;
  const log = createLogger('info', 'logfmt', (line) => lines.push(line));
  beforeEach(() => {
    lines = [];
  });

  it('keeps its ID, and counts up at each start', async () => {
    const folder = join(folderWith(), 'new', 'state');
    const first = await bootEngine(folder, log);
    const second = await bootEngine(folder, log);
    assert.equal(second.id, first.id);
    assert.ok(second.boots > first.boots);
    assert.notEqual((await bootEngine(folderWith(), log)).id, first.id);
    assert.deepEqual(lines, []);
  });

  it('counts on from the stored count when the clock is behind it', async () => {
    const folder = folderWith({ 'traps.engine': 'id 80007ed90401\nboots 2100000000\n' });
    assert.deepEqual(await bootEngine(folder, log), { id: '80007ed90401', boots: 2_100_000_001 });
  });

  it('uses a stored ID that it cannot write again, with a count above the stored one', async () => {
    const folder = folderWith({ 'traps.engine': 'id 80007ed90401\nboots 7\n' });
    // This stops a write even for root, which ignores permissions.
    mkdirSync(join(folder, 'traps.engine.new'));
    const { id, boots } = await bootEngine(folder, log);
    assert.equal(id, '80007ed90401');
    assert.ok(boots > 8);
    assert.match(lines.join(), /Cannot store.*traps\.engine_id/);
  });

  it('replaces a damaged file, and says so', async () => {
    const file = join(folderWith(), 'traps.engine');
    writeFileSync(file, 'id 80');
    const { id } = await bootEngine(join(file, '..'), log);
    assert.match(lines.join(), /Cannot read.*damaged/);
    assert.ok(readFileSync(file, 'utf8').includes(id));
  });
});
