import assert from 'node:assert/strict';
import { faultFamilies } from '../../src/faults/findings.ts';
import { judge } from '../../src/faults/judge.ts';
import { FaultMonitor } from '../../src/faults/monitor.ts';
import { Rulebook } from '../../src/faults/rules/rulebook.ts';
import { tableSchema } from '../../src/faults/rules/schema.ts';
import { LabelSet } from '../../src/metrics/label-set.ts';
import { readPrecompiled } from '../../src/plan/precompiled.ts';
import { readBundledIndex } from '../../src/profiles/compiler/catalog.ts';

describe('the table of rules', () => {
  it('names only metrics and labels that the bundled modules have', () => {
    const { modules, faults } = readPrecompiled().plan;
    const tables = [...modules.values()].flatMap((module) => module.tables);
    const known = new Set(JSON.stringify([tables, readBundledIndex().kinds]).match(/\w+/g));
    const book = new Rulebook(faults);
    const compilers = faults.sources.map((source) => book.compile(source).compiler);
    const ranged = compilers.flatMap(({ extremes }) => extremes.map(({ over }) => over));
    const names = [
      ...compilers.flatMap((each) => [...each.names]),
      ...faults.sources.flatMap(({ rows }) => rows),
      ...ranged,
    ];
    const others =
      /^(value|limit|worked|mattered|gone|transient|seconds_since_restart|snmp_device_info|serial|storage_kind|system_filesystem_duplicate_info|network_(uplink|neighbor_cut_off|session_cut_off|neighbor_heard))$/;
    const unknown = names.filter(
      (name) => !known.has(name) && !others.test(name) && !(name in faults.things),
    );
    assert.deepEqual([...new Set(unknown)], []);
  });
});

describe('a table of other rules', () => {
  const rule = (check: object, more = {}) => ({
    about: '',
    severity: 'warning',
    alert: 'A',
    advice: '',
    ...more,
    of: { peer: { text: 'name', ...check } },
  });
  /** Gives a function that judges the next minute's rows of `up`, and other metrics that no module exports. */
  function deviceOf(lets: object, faults: object) {
    const table = tableSchema.parse({
      things: { peer: { sources: [{ rows: ['up'] }], let: { name: 'peer', ...lets } } },
      faults,
    });
    const sources = [{ ...table.things.peer.sources[0], thing: 'peer' }];
    const book = new Rulebook({ ...table, sources, settings: [], forgetAfterMillis: 3_600_000, stamp: '' });
    let [history, at] = [{ rosters: [], hasChanged: false }, 0];
    const labelsOf = (peer: string) => new LabelSet([['peer', peer]]);
    const family = ([name, rows]) => ({
      name,
      labels: Object.keys(rows).map(labelsOf),
      values: Object.values(rows),
    });
    return (up: object, { remarks = {}, ...others } = {}) => {
      at += 60_000;
      const families = Object.entries({ up, ...others }).map(family);
      const remarked = Object.entries(remarks).map(([peer, remark]) => ({
        metric: 'up',
        labels: labelsOf(peer),
        remark,
      }));
      const modules = [{ name: 'm', complete: true, families: families.slice(0, 1), remarks: remarked }];
      // As after a restart of the exporter.
      history = JSON.parse(JSON.stringify(history));
      const [series] = faultFamilies(judge(history, { at, labels: {}, modules, families }, book));
      return (series?.labels ?? []).flatMap((labels, row) =>
        series.values[row] ? `${labels.get('severity')} ${labels.get('part')}` : [],
      );
    };
  }

  it('can call down or gone a fault, but not of a row that is transient or left out', () => {
    const next = deviceOf(
      { working: 'value == 1' },
      { down: rule({ when: 'gone || value == 0' }, { unproven: 'note' }) },
    );
    assert.deepEqual(next({ a: 1, b: 1, c: 1, d: 1, e: 0 }, { remarks: { c: 'transient' } }), ['note e']);
    assert.deepEqual(next({ a: 0 }, { remarks: { d: 'left_out' } }), ['warning a', 'warning b']);
    assert.deepEqual(next({ a: 1, b: 1 }), []);
  });

  it('can hold a change for a time', () => {
    const next = deviceOf({}, { failover: rule({ when: 'changed(value)', lasts: '2m' }) });
    assert.deepEqual(
      [1, 1, 0, 0, 0].map((a) => next({ a }).length),
      [0, 0, 1, 1, 0],
    );
  });

  it('can remember what mattered, and take a note from what other code knows', () => {
    const next = deviceOf(
      { working: 'value == 1', matters: 'has(uplink)' },
      { down: rule({ when: 'value == 0 && mattered', note: 'has(cut_off)' }) },
    );
    next({ a: 1, b: 1, c: 1 }, { uplink: { a: 1, b: 1, c: 1 } });
    next({ a: 1, b: 1, c: 1 }, { uplink: { a: 1, b: 1 } });
    assert.deepEqual(next({ a: 0, b: 0, c: 0 }, { cut_off: { b: 1 } }), ['warning a', 'note b']);
  });
});

describe('a disk that has stalled', () => {
  it('holds up the first scrape of a device until its deadline, and no other', async () => {
    const store = { load: () => new Promise(() => undefined), save: assert.fail };
    const monitor = new FaultMonitor(1, store);
    const families = [{ name: 'ups_on_battery', labels: [LabelSet.NONE], values: [1] }];
    const scrape = { at: 1, labels: {}, families, modules: [{ name: 'health', complete: true, families }] };
    for (const millisLeft of [0, 3_600_000]) {
      const visit = { device: 'a', scrapedAs: { choice: '' }, agent: {}, millisLeft };
      const { faults } = await monitor.judge(visit, scrape, readPrecompiled().plan.faults);
      assert.deepEqual(
        faults.map(({ fault }) => fault),
        ['ups_on_battery'],
      );
    }
  });
});
