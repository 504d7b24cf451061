import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { FILES } from '../../deploy/grafana/source/files.ts';
import { packagePath } from '../../src/common/package.ts';
import { readRuleTable } from '../../src/faults/rules/table.ts';
import { GENERATED } from '../faults/generated.ts';
import { DASHBOARDS, filesIn, interpolate, metricsIn, opened, panelsOf, RULES, WINDOWS } from './support.ts';

const UIDS = Object.values(DASHBOARDS).map(({ uid }) => uid);
const BUILT_IN = ['__range', '__interval', '__rate_interval', '__all', '__value', '__url_time_range'];
const MANUAL = filesIn('docs', '.md').get('alerts.md');

const UNITS_BY_ENDING = {
  amperes: 'amp',
  bytes: 'bytes',
  celsius: 'celsius',
  dbm: 'suffix:dBm',
  ratio: 'percentunit',
  rpm: 'rotrpm',
  seconds: 's',
  volts: 'volt',
  watts: 'watt',
};
/** Grafana shows any other ID as a suffix, and scales nothing. */
const GRAFANA_UNITS = [
  ...Object.values(UNITS_BY_ENDING),
  'bps',
  'cps',
  'dB',
  'locale',
  'none',
  'pps',
  'prefix:1e-',
];

const overlap = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;

describe('the dashboard files', () => {
  it('are what `npm run dashboards` writes', () => {
    const committed = filesIn('deploy/grafana', '.json');
    assert.deepEqual([...committed.keys()].sort(), [...FILES.keys()].sort());
    for (const [name, text] of FILES) assert.ok(committed.get(name) === text, `${name} is out of date`);
  });

  it('keep the uids that bookmarks depend on', () => {
    const names =
      'device exporter fleet health hosts hubs interfaces network qos redundancy rings wireless'.split(' ');
    assert.deepEqual(
      UIDS.toSorted(),
      names.map((name) => `mibmeter-${name}`),
    );
  });

  it('name only faults that there are', () => {
    const faults = Object.keys(readRuleTable().faults);
    const targets = Object.values(DASHBOARDS)
      .flatMap(panelsOf)
      .flatMap((panel) => panel.targets);
    const patterns = targets.flatMap(({ expr }) => [...expr.matchAll(/\bfault=~"(.*?)"/g)]);
    const choices = new Set(patterns.flatMap(([, pattern]) => pattern.split(/\|(?![^(]*\))/)));
    assert.ok(choices.has('stack_.*'));
    for (const choice of choices)
      assert.ok(
        faults.some((fault) => new RegExp(`^${choice}$`).test(fault)),
        choice,
      );
  });

  it('open the dashboard of one device with one, even when all are chosen', () => {
    const { device, exporter: _, ...ofSeveral } = DASHBOARDS;
    for (const { title, links, templating } of Object.values(ofSeveral)) {
      const { url } = links.find((link) => link.title === 'Device');
      const [, name] = /var-instance=\$\{(\w+)/.exec(url);
      const { multi, includeAll } = templating.list.find((variable) => variable.name === name);
      assert.deepEqual([multi, includeAll], [false, false], title);
    }
    assert.doesNotMatch(JSON.stringify(device.panels), /instance=~/);
  });

  for (const [name, dashboard] of Object.entries(DASHBOARDS)) {
    const text = JSON.stringify(dashboard);

    it(`${name}: has panels with their own IDs and their own places on the grid`, () => {
      const { panels } = opened(dashboard);
      for (const [at, { id, title, gridPos }] of panels.entries()) {
        assert.ok(Number.isInteger(gridPos.w) && gridPos.x + gridPos.w <= 24, title);
        for (const other of panels.slice(0, at)) {
          assert.notEqual(id, other.id);
          assert.ok(!overlap(gridPos, other.gridPos), `${title} overlaps ${other.title}`);
        }
      }
    });

    it(`${name}: uses only its own variables, and the chosen data source`, () => {
      const defined = [...dashboard.templating.list.map((variable) => variable.name), ...BUILT_IN];
      for (const [, used] of text.matchAll(/\$\{?([a-z_]+)/g)) assert.ok(defined.includes(used), used);
      for (const panel of panelsOf(dashboard)) {
        for (const { datasource } of [panel, ...panel.targets]) assert.equal(datasource.uid, '${datasource}');
      }
    });

    it(`${name}: keeps its queries under VictoriaMetrics's limit, with a few devices chosen`, () => {
      const instance = [1, 2, 3, 4].map((number) => `access-${number}.campus.example.com`);
      const variables = { job: ['snmp', 'snmp-branches'], instance, interface: '.*', ...WINDOWS };
      for (const { title, targets } of panelsOf(dashboard))
        for (const { expr } of targets) assert.ok(interpolate(expr, variables).length < 16_384, title);
    });

    it(`${name}: links to each of the others, and to nothing else`, () => {
      const linked = new Set([...text.matchAll(/"\/d\/([\w-]+)/g)].map(([, uid]) => uid));
      assert.deepEqual(linked, new Set(UIDS.filter((uid) => uid !== dashboard.uid)));
    });

    it(`${name}: passes on only variables that the linked dashboard has`, () => {
      for (const [, uid, query] of text.matchAll(/"\/d\/([\w-]+)\?([^"]*)/g)) {
        const { templating } = Object.values(DASHBOARDS).find((other) => other.uid === uid);
        for (const [, set, kept] of query.matchAll(/var-(\w+)=|\{(\w+):queryparam\}/g))
          assert.ok(
            templating.list.some((variable) => variable.name === (set ?? kept)),
            `${uid}?${query}`,
          );
      }
    });

    it(`${name}: gives each graph and each column of numbers a unit, and the one that its metric's name ends in`, () => {
      for (const { title, type, targets, fieldConfig, transformations } of panelsOf(dashboard)) {
        const headings = transformations?.at(-1).options.renameByName ?? {};
        for (const { expr, refId } of targets) {
          const heading = headings[targets.length > 1 ? `Value #${refId}` : 'Value'];
          // A column that shows a label has no value.
          if (type === 'table' && heading === undefined) continue;
          const override = fieldConfig.overrides.find(({ matcher }) => matcher.options === heading);
          const own = Object.fromEntries(override?.properties.map(({ id, value }) => [id, value]) ?? []);
          const { unit, mappings } = { ...fieldConfig.defaults, ...own };
          const where = `${title} ${heading ?? refId}: ${unit}`;
          if (mappings?.some((mapping) => mapping.type === 'value')) continue;
          assert.ok(GRAFANA_UNITS.includes(unit), where);
          const endings = new Set(metricsIn(expr).map((metric) => metric.split('_').at(-1)));
          const expected =
            endings.size === 1 && !/ \/ |count\(|rate\(/.test(expr) && UNITS_BY_ENDING[[...endings][0]];
          if (expected) assert.equal(unit, expected, where);
        }
      }
    });

    it(`${name}: gives Grafana's merge no empty result, which would make it quadratic`, () => {
      for (const { title, targets } of panelsOf(dashboard).filter(({ type }) => type === 'table'))
        assert.equal(new Set(targets.map(({ expr }) => / or absent(\(.*?\))/.exec(expr)[1])).size, 1, title);
    });

    it(`${name}: sorts and styles its tables by columns that they have`, () => {
      for (const table of panelsOf(dashboard).filter(({ type }) => type === 'table')) {
        const headings = Object.values(table.transformations.at(-1).options.renameByName);
        const sorted = table.options?.sortBy?.map(({ displayName }) => displayName) ?? [];
        const styled = table.fieldConfig.overrides.map(({ matcher }) => matcher.options);
        for (const heading of [...sorted, ...styled]) {
          assert.ok(headings.includes(heading), `${table.title} has no ${heading}`);
        }
      }
    });
  }
});

describe('the alerts', () => {
  const alerts = RULES.flatMap(({ alert }) => alert ?? []);

  it('each have a promtool case that fires and one that does not, but for those on snmp_fault', () => {
    const own = RULES.flatMap(({ alert, expr }) => (expr.includes('snmp_fault') ? [] : (alert ?? [])));
    const cases = [...filesIn('deploy/prometheus', '.test.yml').values()]
      .flatMap((text) => parse(text, { merge: true }).tests)
      .flatMap((test) => test.alert_rule_test ?? []);
    for (const fires of [true, false]) {
      const tested = cases
        .filter((each) => each.exp_alerts.length > 0 === fires)
        .map((each) => each.alertname);
      assert.deepEqual(
        own.filter((alert) => !tested.includes(alert)),
        [],
      );
    }
  });

  it('are what `npm run alerts` writes, as their table in the manual is', () => {
    for (const [file, update] of Object.entries(GENERATED)) {
      const text = readFileSync(packagePath(file), 'utf8');
      assert.ok(update(text) === text, `${file} is out of date`);
    }
  });

  it('are all in the manual', () => {
    assert.deepEqual(new Set(MANUAL.match(/\b(Snmp|Mibmeter)[A-Z]\w+/g)), new Set(alerts));
  });
});
