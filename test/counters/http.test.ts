import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { counter32, counter64, text, timeTicks } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, folderWith, runCli, startExporter } from '../support/exporter.ts';
import { silence } from '../support/faults.ts';
import { eventually, IF, lab, SYS_UP_TIME, switchValues } from '../support/lab.ts';

const TURN = 2 ** 32;
const NEAR_TOP = TURN - 1000;

const config = {
  modules: {
    raw: { extends: ['if_mib'], counter32: 'raw' },
    rebased: { extends: ['if_mib'], counter32: 'rebase' },
    octets: { walk: ['ifInOctets'], timeout: '200ms', retries: 0 },
  },
};

describe('counters over HTTP', () => {
  const suite = lab({ config });
  const keep = cleanUpAfterEach();

  /** `read` sets port 1's counters, scrapes, and gives its ifInOctets. */
  async function port(values = switchValues(1), options = {}) {
    const device = await suite.device(values, options);
    const set = (octets, others = {}) => {
      for (const [name, value] of Object.entries({ ifInOctets: octets, ...others })) {
        device.set(`${IF[name]}.1`, typeof value === 'number' ? counter32(value) : value);
      }
    };
    const readFrom = async (exporter, octets, others = {}, parameters = {}) => {
      set(octets, others);
      return (await exporter.scrape(device.address, parameters)).metrics.value('ifInOctets');
    };
    return { device, set, readFrom, read: (...args) => readFrom(suite.exporter, ...args) };
  }

  describe('the rules', () => {
    it("starts at the device's value", async () => {
      assert.equal(await (await port()).read(4_000_000_000), 4_000_000_000);
    });

    for (const [octets, shown] of [
      [700, 700],
      [3e9, 0],
    ]) {
      it(`starts at ${shown} when a restart gives the index to another port, which reads ${octets}`, async () => {
        const { device, read } = await port();
        await read(NEAR_TOP);
        assert.equal(await read(100), TURN + 100);
        device.set(SYS_UP_TIME, timeTicks(3));
        assert.equal(await read(octets, { ifDescr: text('wan') }), shown);
        assert.equal(await read(octets + 50), shown + 50);
      });
    }

    it('goes on when the counter rose though uptime fell', async () => {
      const { device, read } = await port();
      await read(NEAR_TOP);
      await read(500);
      device.set(SYS_UP_TIME, timeTicks(3));
      assert.equal(await read(900), TURN + 900);
    });

    it('resets when the agent restarted, however near the top it was', async () => {
      const { device, read } = await port();
      await read(NEAR_TOP);
      device.set(SYS_UP_TIME, timeTicks(3));
      assert.equal(await read(500), 500);
      const metrics = await device.metrics();
      assert.equal(metrics.value('snmp_counter_resets_total'), 1);
      assert.equal(metrics.value('snmp_counter_wraps_total'), 0);
    });

    it("resets when the row's discontinuity time changed", async () => {
      const { read } = await port();
      await read(NEAR_TOP, { ifCounterDiscontinuityTime: timeTicks(0) });
      assert.equal(await read(500, { ifCounterDiscontinuityTime: timeTicks(777) }), 500);
    });

    it('reads the discontinuity time even for a module that does not export it', async () => {
      const { read } = await port();
      const only = { module: 'octets' };
      await read(NEAR_TOP, { ifCounterDiscontinuityTime: timeTicks(0) }, only);
      assert.equal(await read(500, { ifCounterDiscontinuityTime: timeTicks(777) }, only), 500);
    });

    it('holds the last value through a dip', async () => {
      const { read } = await port();
      await read(1_000_000);
      assert.equal(await read(999_000), 1_000_000);
      assert.equal(await read(1_000_400), 1_000_400);
    });

    it('resets when the row was cleared', async () => {
      const { read } = await port();
      await read(NEAR_TOP, { ifInUcastPkts: 5_000_000 });
      assert.equal(await read(500, { ifInUcastPkts: 3 }), 500);
    });

    it('adds a turn when the gap is believable', async () => {
      const { device, read } = await port();
      await read(NEAR_TOP);
      assert.equal(await read(500), TURN + 500);
      assert.equal((await device.metrics()).value('snmp_counter_wraps_total'), 1);
      assert.match((await device.scrape({ debug: 'true' })).text, /Result: success/);
    });

    it("adds a turn across a wide gap when the row's other counters rose", async () => {
      const { read } = await port();
      await read(3_000_000_000, { ifInUcastPkts: 5_000_000 });
      assert.equal(await read(500, { ifInUcastPkts: 6_000_000 }), TURN + 500);
    });

    it('resets on any other fall', async () => {
      const { read } = await port();
      await read(3_000_000_000);
      assert.equal(await read(500), 500);
    });

    it('takes an uptime that rolls over after 497 days for no restart', async () => {
      const { device, read } = await port();
      const start = performance.now();
      const ticks = () => Math.floor((performance.now() - start) / 10);
      device.set(SYS_UP_TIME, timeTicks(TURN - 5));
      await read(NEAR_TOP);
      await eventually(() => ticks() >= 10);
      device.set(SYS_UP_TIME, () => timeTicks(ticks() - 5));
      assert.equal(await read(500), TURN + 500);
    });

    it('works on a device with no sysUpTime', async () => {
      const { read } = await port({});
      await read(NEAR_TOP);
      assert.equal(await read(500), TURN + 500);
    });

    it('takes the fall of a Counter64 for a reset', async () => {
      const { device, set } = await port();
      set(1, { ifHCInOctets: counter64(NEAR_TOP) });
      await device.metrics();
      set(1, { ifHCInOctets: counter64(500) });
      assert.equal((await device.metrics()).value('ifHCInOctets'), 500);
    });

    it('counts a series that moves over half its range as at risk', async () => {
      const { device, set, read } = await port();
      await read(1000);
      set(3_000_000_000);
      assert.equal((await device.metrics()).value('snmp_counter32_at_risk'), 1);
      set(3_000_000_001);
      assert.equal((await device.metrics()).value('snmp_counter32_at_risk'), 0);
    });

    it('names its decision under debug=true', async () => {
      const { device, set, read } = await port();
      await read(NEAR_TOP);
      set(500);
      assert.match((await device.scrape({ debug: 'true' })).text, new RegExp(`${NEAR_TOP}.*500.*wrap`));
    });
  });

  describe('the modes', () => {
    it('serves all three from one state, by module', async () => {
      const { read } = await port();
      const all = async (octets) => [
        await read(octets),
        await read(octets, {}, { module: 'rebased' }),
        await read(octets, {}, { module: 'raw' }),
      ];
      assert.deepEqual(await all(NEAR_TOP), [NEAR_TOP, 0, NEAR_TOP]);
      assert.deepEqual(await all(500), [TURN + 500, 1500, 500]);
    });

    it('takes the default from the flag', async () => {
      const exporter = await keep(startExporter({ args: ['--snmp.counter32=rebase'] }));
      const { readFrom } = await port();
      assert.deepEqual([await readFrom(exporter, NEAR_TOP), await readFrom(exporter, 500)], [0, 1500]);
    });
  });

  describe('the state', () => {
    async function wrapped(exporter = suite.exporter, options = {}) {
      const found = await port(switchValues(1), options);
      await found.readFrom(exporter, NEAR_TOP);
      assert.equal(await found.readFrom(exporter, 500), TURN + 500);
      return found;
    }

    it('outlasts a missing row, a failed scrape, a new label and a reload', async () => {
      const { device, read } = await wrapped();
      device.delete(`${IF.ifInOctets}.1`);
      assert.equal((await device.metrics()).value('ifInOctets'), undefined);
      device.hooks = [silence()];
      assert.equal((await device.scrape({ module: 'octets' })).status, 500);
      device.hooks = [];
      assert.equal((await suite.exporter.reload()).status, 200);
      assert.equal(await read(900, { ifAlias: text('renamed') }), TURN + 900);
    });

    it('is one for every way of writing the address, and for each auth that shows the same counters', async () => {
      const { device } = await wrapped();
      const octets = async (target, auth) =>
        (await suite.exporter.scrape(target, { auth })).metrics.value('ifInOctets');
      assert.equal(await octets(`udp://${device.address}`, 'public_v2'), TURN + 500);
      assert.equal(await octets(device.address, 'public_v1'), TURN + 500);
    });

    it('shows two servers that scrape at once one rising series', async () => {
      const { device } = await port(switchValues(1), { delayMillis: 3 });
      let total = TURN - 3e8;
      device.set(`${IF.ifInOctets}.1`, () => {
        total += 2e7;
        return counter32(total % TURN);
      });
      const server = async (module) => {
        const seen = [];
        for (let round = 0; round < 15; round++)
          seen.push((await device.metrics({ module })).value('ifInOctets'));
        return seen;
      };
      for (const seen of await Promise.all([server('if_mib'), server('octets')])) {
        assert.deepEqual(
          seen,
          seen.toSorted((a, b) => a - b),
        );
        assert.ok(seen.at(-1) > TURN && seen.at(-1) <= total, `${seen.at(-1)} of ${total}`);
      }
    });

    for (const signal of ['SIGTERM', 'SIGKILL']) {
      it(`outlasts ${signal} just after a wrap`, async () => {
        const first = await keep(startExporter());
        const { readFrom } = await wrapped(first);
        process.kill(first.pid, signal);
        await first.stop();
        const second = await keep(startExporter({ folder: first.folder }));
        assert.equal(await readFrom(second, 900), TURN + 900);
      });
    }

    it('keeps what it can read of a damaged file, with a warning', async () => {
      const first = await keep(startExporter());
      const { readFrom } = await wrapped(first);
      await first.stop();
      const folder = join(first.folder, 'mibmeter');
      const file = join(
        folder,
        readdirSync(folder).findLast((name) => name.endsWith('.state')),
      );
      writeFileSync(file, Buffer.concat([readFileSync(file), Buffer.alloc(100, 'junk')]));
      const second = await keep(startExporter({ folder: first.folder }));
      assert.match(second.output(), /level=warn.*damaged/);
      assert.equal(await readFrom(second, 900), TURN + 900);
    });

    it('refuses a second instance on its folder, and names the flag', async () => {
      const path = join(suite.exporter.folder, 'mibmeter');
      const { status, stderr } = await runCli([`--storage.path=${path}`, '--web.listen-address=127.0.0.1:0']);
      assert.equal(status, 1);
      assert.match(stderr, /^[^\n]*--storage\.path[^\n]*\n$/);
    });

    it('goes on, with a warning and a metric, when it cannot be saved', async () => {
      const notFolder = join(folderWith({ file: '' }), 'file/state');
      const exporter = await keep(startExporter({ args: [`--storage.path=${notFolder}`] }));
      await wrapped(exporter);
      assert.match(exporter.output(), /level=warn/);
      assert.equal((await exporter.get('/metrics')).metrics.value('mibmeter_storage_healthy'), 0);
    });
  });
});
