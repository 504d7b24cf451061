/** Wraps a counter as fast as it can in the given folder, printing each minute and value shown, until it is killed. */

import { writeSync } from 'node:fs';
import { createLogger } from '../../../src/common/log.ts';
import { openCounterTracker } from '../../../src/counters/tracker.ts';
import { DAY, EPOCH, scrapeAt, shown, TURN } from '../support.ts';

const [directory, firstMinute] = process.argv.slice(2);
const log = createLogger('warn', 'logfmt', (line) => writeSync(2, line));
const tracker = await openCounterTracker({
  directory,
  maxSeries: 1e6,
  retentionMillis: DAY,
  log,
  now: () => EPOCH,
});
for (let minute = Number(firstMinute); minute < 100_000; minute++) {
  const tracked = await tracker.observe(scrapeAt(minute, { a: (minute * 1e9) % TURN }));
  writeSync(1, `${minute} ${shown(tracked)}\n`);
  await new Promise(setImmediate);
}
