import assert from 'node:assert/strict';
import { counter32, counter64, gauge, text, timeTicks } from '../../src/simulator/values.ts';
import { pushFixture } from '../otlp/support.ts';
import { folderWith } from '../support/exporter.ts';
import { eventually, IF, lab, SYS_UP_TIME, switchValues } from '../support/lab.ts';
import { counted, TURN } from './support.ts';

const OIDS = { ...IF, ifHCOutOctets: '1.3.6.1.2.1.31.1.1.1.10' };
const LEVEL_MIB = `LEVEL-MIB DEFINITIONS ::= BEGIN
IMPORTS OBJECT-TYPE, enterprises FROM SNMPv2-SMI CounterBasedGauge64 FROM HCNUM-TC;
level OBJECT-TYPE SYNTAX CounterBasedGauge64 MAX-ACCESS read-only STATUS current DESCRIPTION "A level."
  ::= { enterprises 32473 1 }
END`;

describe('histories of counters over HTTP', () => {
  const byName = [{ source_indexes: ['ifIndex'], lookup: 'ifDescr', drop_source_indexes: true }];
  const suite = lab(() => ({
    args: [`--mibs.dir=${folderWith({ 'level.mib': LEVEL_MIB })}`],
    config: {
      modules: {
        raw: { extends: ['if_mib'], counter32: 'raw' },
        named: { walk: ['ifInOctets'], lookups: byName },
        level: { walk: ['LEVEL-MIB::level'] },
      },
    },
  }));

  /** `read` sets port 1's counters and scrapes. A key such as `ifDescr.2` names another port. */
  async function port(values = switchValues(1)) {
    const device = await suite.device(values);
    function read(cells, parameters = {}) {
      for (const [key, value] of Object.entries(cells)) {
        const [name, row = 1] = key.split('.');
        const wire = name.includes('HC') ? counter64 : (total) => counter32(total % TURN);
        device.set(`${OIDS[name]}.${row}`, typeof value === 'number' ? wire(value) : value);
      }
      return device.metrics(parameters);
    }
    const octets = async (ifInOctets, parameters) =>
      (await read({ ifInOctets }, parameters)).value('ifInOctets');
    return { device, read, octets };
  }

  const twins = {
    'sound twins': (ins, outs) => ({ ifHCInOctets: ins, ifHCOutOctets: outs }),
    'one twin of only 32 bits': (ins, outs) => ({ ifHCInOctets: ins % TURN, ifHCOutOctets: outs }),
    'a twin that falls to 0': (ins, outs) => ({ ifHCInOctets: ins, ifHCOutOctets: outs > TURN ? 0 : outs }),
    'no twins': () => ({}),
  };
  for (const [what, twinsOf] of Object.entries(twins)) {
    it(`takes a burst in one direction for no clear of the row, with ${what}`, async () => {
      const { read } = await port();
      const seen = [];
      for (const [ins, outs] of [
        [0, 2e9],
        [3.5e9, 2.75e9],
        [4e9, 3.5e9],
        [4.2e9, 4e9],
        [8e9, 4.5e9],
      ]) {
        const others = what.includes('falls') ? { ifInUcastPkts: outs / 1000 } : {};
        const metrics = await read({ ifInOctets: ins, ifOutOctets: outs, ...others, ...twinsOf(ins, outs) });
        seen.push([metrics.value('ifInOctets'), metrics.value('ifOutOctets')]);
      }
      assert.deepEqual(
        [0, 1].map((at) => counted(seen.map((pair) => pair[at]))),
        [8e9, 2.5e9],
      );
    });
  }

  it('counts 20 wraps by the twin, and has no series at risk', async () => {
    const { read } = await port();
    await read({ ifInOctets: 1000, ifHCInOctets: 1000 });
    const total = 20 * TURN + 3e9;
    const metrics = await read({ ifInOctets: total, ifHCInOctets: total });
    const names = ['ifInOctets', 'snmp_counter_wraps_total', 'snmp_counter32_at_risk'];
    assert.deepEqual(
      names.map((name) => metrics.value(name)),
      [total, 20, 0],
    );
  });

  it('goes on when a job changes its auth, and when it changes back', async () => {
    const { octets } = await port();
    for (const [at, total] of [4e9, 5.5e9, 7e9, 8.5e9, 1e10, 1.15e10, 1.3e10].entries()) {
      assert.equal(await octets(total, { auth: at >= 2 && at < 5 ? 'public_v1' : 'public_v2' }), total);
    }
  });

  it('goes on when the agent was restarted for the new auth', async () => {
    const { device, octets } = await port();
    for (const total of [4e9, 5.5e9]) await octets(total);
    device.set(SYS_UP_TIME, timeTicks(3));
    assert.equal(await octets(7e9, { auth: 'public_v1' }), 7e9);
  });

  it('keeps two auths apart when they show different counters', async () => {
    const { octets } = await port();
    const [ones, others] = [[], []];
    for (let round = 0; round < 12; round++) {
      ones.push(await octets(4e9 + round * 9e8));
      others.push(await octets(1e9 + round * 1e6, { auth: 'public_v1' }));
    }
    assert.deepEqual([counted(ones), counted(others)], [11 * 9e8, 11 * 1e6]);
  });

  it('keeps apart the one counter in which two auths differ', async () => {
    const { read } = await port(switchValues(6));
    const seen = { public_v2: [], public_v1: [] };
    for (let round = 0; round < 24; round++) {
      const auth = round % 2 ? 'public_v1' : 'public_v2';
      const shared = Object.fromEntries(
        [2, 3, 4, 5, 6].map((row) => [`ifInOctets.${row}`, 1e6 + round * 1e5]),
      );
      const ifInOctets = round % 2 ? 1e9 + round * 1e6 : 3e9 + round * 2e8;
      seen[auth].push((await read({ ...shared, ifInOctets }, { auth })).value('ifInOctets', { ifIndex: 1 }));
    }
    assert.deepEqual(Object.values(seen).map(counted), [22 * 2e8, 22 * 1e6]);
  });

  it("gives a port that takes another's index none of its wraps", async () => {
    const { device, read, octets } = await port();
    const named = { module: 'named' };
    await read({ ifDescr: text('lan'), ifInOctets: TURN - 300 }, named);
    assert.equal(await octets(100, named), TURN + 100);
    device.set(SYS_UP_TIME, timeTicks(3));
    const metrics = await read({ ifDescr: text('wan'), ifInOctets: 700 }, named);
    assert.equal(metrics.value('ifInOctets', { ifDescr: 'wan' }), 700);
  });

  it('follows ports that swap their indexes', async () => {
    const { read } = await port();
    const both = async (lanRow, lan, wan) => {
      const cells = { [`ifDescr.${lanRow}`]: text('lan'), [`ifDescr.${3 - lanRow}`]: text('wan') };
      const octets = { [`ifInOctets.${lanRow}`]: lan, [`ifInOctets.${3 - lanRow}`]: wan };
      const metrics = await read({ ...cells, ...octets }, { module: 'named' });
      return ['lan', 'wan'].map((ifDescr) => metrics.value('ifInOctets', { ifDescr }));
    };
    await both(1, TURN - 300, 3e9);
    await both(1, 100, 3e9 + 1);
    assert.deepEqual(await both(2, 200, 3e9 + 2), [TURN + 200, 3e9 + 2]);
  });

  it('holds a Counter64 through a dip of any depth, except in raw mode', async () => {
    for (const dip of [997, -5e9]) {
      const { read } = await port();
      const [extended, raw] = [[], []];
      for (const more of [0, 1000, dip, 2000]) {
        extended.push((await read({ ifHCInOctets: 9e11 + more })).value('ifHCInOctets'));
        raw.push((await read({}, { module: 'raw' })).value('ifHCInOctets') - 9e11);
      }
      assert.deepEqual([counted(extended), raw], [2000, [0, 1000, dip, 2000]]);
    }
  });

  it('counts no jump at a discontinuity, up or down', async () => {
    for (const [name, from, to] of [
      ['ifInOctets', 1000, 3e9],
      ['ifInOctets', 3.5e9, 3e9],
      ['ifHCInOctets', 9e11, 4e11],
    ]) {
      const { read } = await port();
      const seen = [];
      for (const [value, time] of [
        [from, 0],
        [to, 77],
        [to + 500, 77],
      ]) {
        seen.push((await read({ [name]: value, ifCounterDiscontinuityTime: timeTicks(time) })).value(name));
      }
      assert.equal(counted(seen), 500);
    }
  });

  it('exports a CounterBasedGauge64 as a gauge', async () => {
    const device = await suite.device({ '1.3.6.1.4.1.32473.1.0': counter64(9e11) });
    await device.metrics({ module: 'level' });
    device.set('1.3.6.1.4.1.32473.1.0', counter64(9e11 - 1));
    const metrics = await device.metrics({ module: 'level' });
    assert.deepEqual([metrics.types.get('level'), metrics.value('level')], ['gauge', 9e11 - 1]);
  });

  it('marks a counter that looks slow as at risk, if its packets allow a wrap and its speed is unknown', async () => {
    for (const speed of [2 ** 32 - 1, 0]) {
      const { read } = await port();
      await read({ ifInOctets: 0, ifInUcastPkts: 0, ifSpeed: gauge(speed) });
      assert.equal((await read({ ifInOctets: 1e6, ifInUcastPkts: 1e3 })).value('snmp_counter32_at_risk'), 0);
      assert.equal((await read({ ifInOctets: 2e6, ifInUcastPkts: 9e6 })).value('snmp_counter32_at_risk'), 1);
    }
  });
});

describe('sampling over UDP', () => {
  const suite = lab({ args: ['--snmp.sample-counters'] });
  const own = async (name) => (await suite.exporter.get('/metrics')).metrics.value(`mibmeter_${name}`);

  it('reads only the fast series, in one packet, shows the cost, and stops with the scrapes', async () => {
    const device = await suite.device({ ...switchValues(3), [`${IF.ifHCInOctets}.3`]: counter64(3000) });
    await device.metrics();
    await new Promise((resolve) => setTimeout(resolve, 600));
    for (const row of [1, 3]) device.set(`${IF.ifInOctets}.${row}`, counter32(3e9));
    device.set(`${IF.ifHCInOctets}.3`, counter64(3e9));
    await device.metrics();
    const scraped = device.requests.length;
    assert.equal(await own('sampled_series'), 1);
    await eventually(async () => (await own('sampled_series')) === 0);
    const samples = device.requests.slice(scraped);
    assert.ok(samples.length > 0);
    for (const { oids } of samples) assert.deepEqual(oids, [SYS_UP_TIME, `${IF.ifInOctets}.1`]);
    assert.equal(await own('sample_packets_total'), samples.length);
    assert.ok((await own('samples_total')) > 0);
  });
});

describe('a discontinuity in pushed deltas', () => {
  const { setUp } = pushFixture();

  it('has no delta across it, large or small', async () => {
    const env = { OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'delta' };
    const { device, collector, exporter, pushWith } = await setUp({ env });
    let state = { octets: 2 ** 32 - 1000, time: 0 };
    const pushes = async (more) => {
      const wanted = collector.of('sw').length + more;
      await exporter.waitUntil(() => collector.of('sw').length >= wanted);
    };
    // The agent changes both between two polls, since a walk reads them in different packets.
    device.hooks = [
      {
        request: ({ oids }) => {
          if (!oids.includes(SYS_UP_TIME)) return;
          device.set(`${IF.ifHCInOctets}.1`, counter64(state.octets));
          device.set(`${IF.ifCounterDiscontinuityTime}.1`, timeTicks(state.time));
        },
      },
    ];
    await pushWith((push) => push.find('ifHCInOctets')?.value === 0);
    for (const [more, time] of [
      [3e9, 77],
      [400, 88],
    ]) {
      state = { octets: state.octets + more, time };
      await exporter.scrape('sw');
      await pushes(2);
    }
    state = { ...state, octets: state.octets + 5 };
    await pushWith((push) => push.find('ifHCInOctets')?.value === 5);
    const deltas = collector.of('sw').map((push) => push.find('ifHCInOctets')?.value ?? 0);
    assert.deepEqual(deltas.filter(Boolean), [5]);
  });
});
