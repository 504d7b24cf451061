import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { open as openFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { UserError } from '../../../src/common/errors.ts';
import { seededRandom } from '../simulation.ts';
import { counted, DAY, EPOCH, scrapeAt, shown, TURN, until, useTrackers } from '../support.ts';

const TOP = TURN - 100;
const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const filesOf = (folder: string, ending = '.state') =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

describe('counter state on disk', () => {
  const { open, newFolder, warnings } = useTrackers();

  /** What a kill at this instant would leave. */
  function copyOf(folder: string) {
    const copy = newFolder();
    for (const file of filesOf(folder)) copyFileSync(file, file.replace(folder, copy));
    return copy;
  }

  async function closedAfter(...steps) {
    const directory = newFolder();
    const tracker = await open({ directory });
    for (const step of steps) await tracker.observe(scrapeAt(...step));
    await tracker.close();
    return directory;
  }

  /** Puts a stand-in over a method of every open file for the length of `work`. */
  async function withDisk(method: string, standIn, work: () => Promise<void>) {
    const handle = await openFile(here('storage.test.ts'));
    const prototype = Object.getPrototypeOf(handle);
    await handle.close();
    const real = prototype[method];
    prototype[method] = function (...args) {
      return standIn(real.bind(this), ...args);
    };
    try {
      await work();
    } finally {
      prototype[method] = real;
    }
  }

  /** No fsync ends until `work` calls the function that it is given. */
  function withHeldSync(work: (release: () => void) => Promise<void>) {
    let release;
    const gate = new Promise((resolve) => {
      release = resolve;
    });
    return withDisk(
      'datasync',
      (real) => gate.then(real),
      () => work(release),
    );
  }

  describe('saving', () => {
    it('carries values, start times and totals over a restart', async () => {
      const directory = await closedAfter([0, { a: TOP, b: 500 }], [1, { a: 9 }], [2, { b: 1 }]);
      const tracked = await (await open({ directory })).observe(scrapeAt(3, { a: 20 }));
      assert.deepEqual([shown(tracked), tracked.wraps, tracked.resets], [TURN + 20, 1, 1]);
      assert.equal(tracked.columns.get('a').startTimes('extend')[0], EPOCH - DAY);
      assert.equal(shown(tracked, 'a', 'rebase'), 0);
      assert.deepEqual(warnings, []);
    });

    it('keeps the wraps of rows that come and go, over restarts and crashes', async () => {
      const random = seededRandom(1);
      let directory = newFolder();
      let tracker = await open({ directory });
      const totals = new Map<string, number>();
      for (let minute = 0; minute < 120; minute++) {
        if (minute % 20 === 19) {
          // Only what a wrap has saved is sure to outlast a crash, so every row has wrapped before one.
          if (minute % 40 === 19) await tracker.close();
          directory = copyOf(directory);
          tracker = await open({ directory });
        }
        const rows = Array.from({ length: 5 + (minute >> 2) }, (_, row) => `${row}`).filter(
          () => random() < 0.4,
        );
        const read = (at: number, totalOf: (row: string) => number) => {
          for (const row of rows) totals.set(row, totalOf(row));
          return tracker.observe(
            scrapeAt(at, { a: Object.fromEntries(rows.map((row) => [row, totals.get(row) % TURN])) }),
          );
        };
        await read(minute, (row) => totals.get(row) ?? TOP - Number(row));
        const tracked = await read(minute + 0.5, (row) => totals.get(row) + 1e6);
        const expected = rows.map((row) => totals.get(row));
        assert.deepEqual(tracked.columns.get('a').values('extend'), expected, `minute ${minute}`);
        assert.equal(tracker.stats().series, totals.size);
      }
    });

    it('opens a file of format 1', async () => {
      const directory = newFolder();
      copyFileSync(here('format-1.state'), join(directory, 'counters-1.state'));
      const tracker = await open({ directory });
      const tracked = await tracker.observe(
        scrapeAt(2, { a: { 1: 20, 2: 9 }, b64: 2 ** 40 }, { discontinuity: 7 }),
      );
      assert.deepEqual([shown(tracked), shown(tracked, 'a', 'extend', 1)], [TURN + 20, TURN + 9]);
      assert.equal(tracked.columns.get('b64').startTimes('extend')[0], EPOCH - DAY);
      assert.deepEqual([tracked.wraps, tracked.resets, tracker.stats().series, warnings], [2, 0, 3, []]);
    });

    it('gives the rows of such a file to the labels that now name them', async () => {
      const directory = newFolder();
      copyFileSync(here('format-1.state'), join(directory, 'counters-1.state'));
      const observation = scrapeAt(2, { a: { '{name="wan"}': 9, '{name="lan"}': 20 } }, { discontinuity: 7 });
      const byLabels = { hasLabelledRows: true, rowKeyOf: (position) => ['2', '1'][position] };
      Object.assign(observation.tables[0].columns[0], byLabels);
      const tracked = await (await open({ directory })).observe(observation);
      assert.deepEqual([shown(tracked), shown(tracked, 'a', 'extend', 1)], [TURN + 9, TURN + 20]);
    });

    it('holds back every scrape that shows a wrap until it is synced, and no other', async () => {
      const tracker = await open({ directory: newFolder() });
      await withHeldSync(async (release) => {
        await tracker.observe(scrapeAt(0, { a: TOP }));
        const showing = [1, 2].map((minute) => tracker.observe(scrapeAt(minute, { a: minute })));
        await tracker.observe(scrapeAt(2, { a: 5 }, { device: 'other' }));
        const early = await Promise.race([...showing, new Promise((resolve) => setTimeout(resolve, 50))]);
        release();
        assert.equal(early, undefined);
        assert.deepEqual(
          (await Promise.all(showing)).map((tracked) => shown(tracked)),
          [TURN + 1, TURN + 2],
        );
      });
    });

    it('folds changes into a fresh copy, so that the folder stays small', async () => {
      const directory = newFolder();
      const tracker = await open({ directory });
      const rows = (value: number) =>
        Object.fromEntries(Array.from({ length: 5000 }, (_, row) => [row, value]));
      for (let minute = 0; minute <= 60; minute++)
        await tracker.observe(scrapeAt(minute, { a: rows((minute * 2e9) % TURN) }));
      const bytes = filesOf(directory).reduce(
        (sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0),
        0,
      );
      assert.ok(bytes < 4e6, `${bytes} bytes`);
      await tracker.close();
      const tracked = await (await open({ directory })).observe(scrapeAt(61, { a: rows((61 * 2e9) % TURN) }));
      assert.equal(shown(tracked, 'a', 'extend', 4999), 61 * 2e9);
    });

    it('drops what expired while it was stopped', async () => {
      const directory = await closedAfter([0, { a: 1 }]);
      assert.equal((await open({ directory, now: () => EPOCH + 8 * DAY })).stats().series, 0);
    });
  });

  describe('after a crash', () => {
    /** A wrap to 1000 is saved; a later 50,000,000 is shown but not saved. */
    async function countedAcrossCrash(mode: string, ...after) {
      const directory = newFolder();
      const tracker = await open({ directory });
      await tracker.observe(scrapeAt(0, { a: TURN - 5e7, b: 500 }, { discontinuity: 0 }));
      await tracker.observe(scrapeAt(1, { a: 1000, b: 600 }));
      const last = await tracker.observe(scrapeAt(2, { a: 5e7, b: 700 }));
      const first = await (await open({ directory: copyOf(directory) })).observe(scrapeAt(...after));
      return counted([shown(last, 'a', mode), shown(first, 'a', mode)]);
    }

    it('loses nothing when the counter went on', async () => {
      assert.equal(await countedAcrossCrash('extend', 3, { a: 9e7 }), 4e7);
    });

    const between = {
      'the device rebooted': [3, { a: 2000 }, { uptimeTicks: 100 }],
      'the device rebooted long ago': [5000, { a: 2000 }, { uptimeTicks: DAY / 5 }],
      'the row had a discontinuity': [3, { a: 2000 }, { discontinuity: 5 }],
      'the row was cleared': [3, { a: 2000, b: 1 }],
      'the counter went a whole turn': [88, { a: 2000 }],
      'the counter is just below what was saved': [3, { a: 999 }],
    };
    for (const [what, after] of Object.entries(between)) {
      it(`invents nothing when ${what}`, async () => {
        assert.equal(await countedAcrossCrash('extend', ...after), 0);
        assert.equal(await countedAcrossCrash('rebase', ...after), 0);
      });
    }

    it('counts the wraps that a twin saw meanwhile', async () => {
      const directory = newFolder();
      const tracker = await open({ directory });
      const at = (minute) => scrapeAt(minute, { a: (minute * 2e10) % TURN, a64: minute * 2e10 });
      for (const minute of [1, 2, 3]) await tracker.observe(at(minute));
      const first = shown(await tracker.observe(at(4)));
      const tracked = await (await open({ directory: copyOf(directory) })).observe(at(9));
      assert.equal(shown(tracked) - first, 1e11);
    });

    it('sees a wrap that lands above the value of the last wrap', async () => {
      const directory = newFolder();
      const tracker = await open({ directory });
      for (const [minute, a] of [TOP, 9, 2e9, 4e9].entries()) await tracker.observe(scrapeAt(minute, { a }));
      const tracked = await (await open({ directory: copyOf(directory) })).observe(scrapeAt(4, { a: 1e9 }));
      assert.equal(shown(tracked), 2 * TURN + 1e9);
    });

    it('has saved in the background how far a wrapped series had come', async () => {
      const directory = newFolder();
      const tracker = await open({ directory });
      for (const [minute, a] of [TOP, 9, 2e9].entries()) await tracker.observe(scrapeAt(minute, { a }));
      await until(async () => {
        const tracked = await (await open({ directory: copyOf(directory) })).observe(scrapeAt(3, { a: 1e9 }));
        return shown(tracked) === 2 * TURN + 1e9;
      });
    });

    it('is exact and unlocked after SIGKILL at any moment, in a folder with a long path', async () => {
      const directory = join(newFolder(), 'long'.repeat(40));
      let minute = 0;
      for (const lines of [20, 41, 62]) {
        const child = spawn(process.execPath, [
          '--import',
          'tsx',
          here('wrapping-process.ts'),
          directory,
          `${minute}`,
        ]);
        let output = '';
        child.stdout.on('data', (chunk) => {
          output += chunk;
          if (output.split('\n').length > lines) child.kill('SIGKILL');
        });
        assert.equal((await once(child, 'close'))[1], 'SIGKILL');
        for (const line of output.trim().split('\n')) assert.equal(line, `${minute} ${minute++ * 1e9}`);
      }
      assert.equal(readdirSync(directory).filter((name) => name.startsWith('lock-')).length, 1);
    });
  });

  describe('bad storage', () => {
    const damage = {
      'a changed byte': (bytes) => bytes.fill('#', bytes.indexOf('"b"') + 1, bytes.indexOf('"b"') + 2),
      'a cut end': (bytes) => bytes.subarray(0, -10),
      'a zeroed start': (bytes) => bytes.fill(0, 0, 10),
      'junk at the end': (bytes) => Buffer.concat([bytes, Buffer.alloc(100, 0xff)]),
    };
    for (const [what, spoil] of Object.entries(damage)) {
      it(`sets a file with ${what} aside, and keeps the rest`, async () => {
        const directory = await closedAfter([0, { a: TOP, b: 1, c: TOP, d: 1 }], [1, { a: 9, c: 9 }]);
        const [file] = filesOf(directory);
        const spoiled = spoil(readFileSync(file));
        writeFileSync(file, spoiled);
        await (await open({ directory })).close();
        const tracked = await (await open({ directory })).observe(scrapeAt(2, { a: 20, c: 20 }));
        assert.deepEqual([shown(tracked), shown(tracked, 'c')], [TURN + 20, TURN + 20]);
        assert.deepEqual(
          filesOf(directory, '.damaged').map((aside) => readFileSync(aside)),
          [spoiled],
        );
        assert.equal(warnings.length, 1);
        assert.ok(warnings[0].includes(file));
      });
    }

    it('names the permission that it lacks, and leaves the file alone', async function () {
      if (process.geteuid === undefined) this.skip();
      const directory = await closedAfter([0, { a: TOP }], [1, { a: 9 }]);
      const [file] = filesOf(directory);
      chmodSync(directory, 0o777);
      chmodSync(file, 0o000);
      const isRoot = process.geteuid() === 0;
      if (isRoot) process.seteuid(65534);
      const error = await open({ directory }).catch((refusal) => refusal);
      if (isRoot) process.seteuid(0);
      assert.ok(error instanceof UserError);
      assert.match(error.message, /no permission to read .*counters-\d+\.state \(EACCES\)/);
      assert.deepEqual(filesOf(directory, ''), [file]);
      chmodSync(file, 0o600);
      assert.equal(shown(await (await open({ directory })).observe(scrapeAt(2, { a: 20 }))), TURN + 20);
    });

    it('answers by the deadline while fsync stalls, says so, and recovers', async () => {
      const directory = newFolder();
      const tracker = await open({ directory });
      await withHeldSync(async (release) => {
        await tracker.observe(scrapeAt(0, { a: TOP }));
        assert.equal(shown(await tracker.observe(scrapeAt(1, { a: 9 }, { deadline: EPOCH }))), TURN + 9);
        assert.equal(tracker.stats().storageHealthy, false);
        const next = tracker.observe(scrapeAt(1.5, { a: 15 })).then(shown);
        assert.equal(await Promise.race([next, new Promise(setImmediate)]), TURN + 15);
        release();
      });
      await until(() => tracker.stats().storageHealthy);
      const tracked = await (await open({ directory: copyOf(directory) })).observe(scrapeAt(2, { a: 20 }));
      assert.equal(shown(tracked), TURN + 20);
      assert.match(warnings.join(), /stalled/);
    });

    it('takes a long save for no stall while the disk makes progress', async () => {
      const directory = await closedAfter([0, { a: TOP }]);
      let slowSyncs = 2;
      await withDisk(
        'datasync',
        (real) => sleep(slowSyncs-- > 0 ? 1100 : 0).then(real),
        async () => {
          const tracker = await open({ directory });
          await tracker.close();
        },
      );
      assert.deepEqual(warnings, []);
    });

    it('refuses a newer format, and leaves the folder as it was', async () => {
      const directory = newFolder();
      writeFileSync(join(directory, 'counters-1.state'), 'mibmeter counters 2\nnew');
      await assert.rejects(
        open({ directory }),
        (error) => error instanceof UserError && /format 2/.test(error.message),
      );
      assert.deepEqual(readdirSync(directory), ['counters-1.state']);
      assert.equal(readFileSync(join(directory, 'counters-1.state'), 'utf8'), 'mibmeter counters 2\nnew');
    });

    for (const [what, name] of [
      ['short', 's'],
      ['long', 'long'.repeat(40)],
    ]) {
      it(`refuses a second instance on a ${what} path until the first has closed`, async () => {
        const directory = join(newFolder(), name);
        const first = await open({ directory });
        await assert.rejects(
          open({ directory }),
          (error) => error instanceof UserError && /--storage\.path/.test(error.message),
        );
        await first.close();
        assert.equal((await open({ directory })).stats().storageHealthy, true);
      });
    }

    it('leaves other files alone', async () => {
      const directory = newFolder();
      writeFileSync(join(directory, 'engine-id'), 'kept');
      await (await open({ directory })).close();
      assert.equal(readFileSync(join(directory, 'engine-id'), 'utf8'), 'kept');
    });

    async function assertRecovers(tracker, directory: string) {
      await until(() => tracker.stats().storageHealthy);
      const tracked = await (await open({ directory: copyOf(directory) })).observe(scrapeAt(2, { a: 20 }));
      assert.equal(shown(tracked), TURN + 20);
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], /Cannot save counter state/);
    }

    it('goes on while the disk is full, and catches up by itself', async () => {
      const directory = newFolder();
      const tracker = await open({ directory });
      const full = async (real, bytes) => {
        await real(bytes.subarray(0, 7));
        throw new Error('ENOSPC: no space left on device');
      };
      await withDisk('appendFile', full, async () => {
        await tracker.observe(scrapeAt(0, { a: TOP }));
        assert.equal(shown(await tracker.observe(scrapeAt(1, { a: 9 }))), TURN + 9);
      });
      assert.equal(tracker.stats().storageHealthy, false);
      assert.ok(tracker.stats().saveFailures > 0);
      await assertRecovers(tracker, directory);
    });

    it('starts without a folder that cannot be made, and takes it once it can', async () => {
      const obstacle = join(newFolder(), 'file');
      writeFileSync(obstacle, '');
      const directory = join(obstacle, 'state');
      const tracker = await open({ directory });
      assert.equal(tracker.stats().storageHealthy, false);
      rmSync(obstacle);
      mkdirSync(obstacle);
      await tracker.observe(scrapeAt(0, { a: TOP }));
      await tracker.observe(scrapeAt(1, { a: 9 }));
      await assertRecovers(tracker, directory);
      await assert.rejects(open({ directory }), UserError);
    });

    it('starts when the folder is in a file system that takes none', async function () {
      if (process.platform !== 'linux') this.skip();
      assert.equal((await open({ directory: '/proc/mibmeter/state' })).stats().storageHealthy, false);
    });

    it('makes a deleted folder again', async () => {
      const directory = newFolder();
      const tracker = await open({ directory });
      rmSync(directory, { recursive: true });
      await tracker.observe(scrapeAt(0, { a: TOP }));
      await until(() => !tracker.stats().storageHealthy);
      await tracker.observe(scrapeAt(1, { a: 9 }));
      await assertRecovers(tracker, directory);
    });
  });
});
