import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLogger } from '../../src/common/log.ts';
import { bootEngine } from '../../src/traps/engine.ts';
import { folderWith } from '../support/exporter.ts';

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
