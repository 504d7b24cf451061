/** snmp_exporter's generator.yml, compiled against the folders of all the recorded devices' vendors. */
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { compile, compileFiles } from '../config/support.ts';
import { mibsFolder } from './devices.ts';
import { exampleFile, readExample } from './drop-in-support.ts';

/** They name objects that no file of the collection defines. */
const LACKING_NAMES = [
  'cisco_fc_fe',
  'dell_network',
  'synology',
  'keepalived',
  'nec_ix',
  'raritan_assetmanagement',
  'yamaha_rt',
  'fieldserver',
];
/** They walk such objects by number, and so get them untyped. */
const LACKING_OIDS = ['hpe', 'arista_sw', 'kemp_loadmaster', 'infrapower_pdu', 'eap', 'powercom'];
/** The collection has another release of their MIBs than the generator had. */
const OTHER_RELEASES = ['readynas', 'apcups', 'paloalto_fw'];
/** The generator takes them for counters. */
const COUNTER_BASED_GAUGES = /^(mem\w+X|memSysAvail|jnxSubscriberPortTerminatedCounter)$/;
const SECRETS = ['sfosDeviceAppKey', 'encryptKey'];

const modulesIn = (lines: readonly string[]) => [
  ...new Set(lines.map((line) => /: modules\.(\w+)/.exec(line)?.[1])),
];

/** All that decides a metric's series, by its OID. */
function shapesOf({ tables }) {
  return new Map(
    tables.flatMap(({ indexes, lookups, dropped, metrics }) =>
      metrics.map(({ oid, name, format }) => [
        oid,
        {
          name,
          type: format.type,
          indexes: indexes.map(({ label, type }) => [label, type]),
          lookups: lookups.map((lookup) => [lookup.name, lookup.oid, lookup.format.type]),
          dropped: [...new Set(dropped)],
        },
      ]),
    ),
  );
}

describe("thousands of vendors' MIBs in their folders", function () {
  this.timeout(300_000);
  const configLimits = { maxFileBytes: 2 ** 24, maxNesting: 64 };
  const sources = () => ({ configLimits, mibs: { dirs: [mibsFolder()], systemDirs: [] } });

  it('cost no warning when the config does not use them', () => {
    const { errors, warnings } = compile(
      'modules: { m: { extends: [if_mib], walk: [EtherLike-MIB::dot3StatsTable, ifXTable] } }',
      sources(),
    );
    assert.deepEqual([errors, warnings], [[], []]);
  });

  it('compile every module of generator-0.30.yml whose objects they define', () => {
    const { errors, warnings } = compileFiles(
      {},
      { ...sources(), configFiles: [exampleFile('generator-0.30.yml')] },
    );
    assert.deepEqual(modulesIn(errors), LACKING_NAMES);
    assert.deepEqual(
      modulesIn(warnings.filter((line) => line.includes('so it is exported as'))),
      LACKING_OIDS,
    );
  });

  it('give with `enum_labels: numbers` the metrics and labels that the generator of 0.30.1 gave', () => {
    const unlike = [...LACKING_NAMES, ...LACKING_OIDS, ...OTHER_RELEASES];
    const modules = Object.entries(readExample('generator-0.30.1.yml').modules).filter(
      ([name]) => !unlike.includes(name),
    );
    const ours = compile(
      JSON.stringify({ enum_labels: 'numbers', modules: Object.fromEntries(modules) }),
      sources(),
    );
    const theirs = compileFiles({}, { configLimits, configFiles: [exampleFile('snmp-0.30.1.yml')] });
    assert.ok(modules.length >= 30);
    const differing = [];
    for (const [name] of modules) {
      const shapes = shapesOf(ours.plan.modules.get(name));
      for (const [oid, shape] of shapesOf(theirs.plan.modules.get(name))) {
        const expected = COUNTER_BASED_GAUGES.test(shape.name) ? { ...shape, type: 'gauge' } : shape;
        if (!SECRETS.includes(shape.name) && !isDeepStrictEqual(shapes.get(oid), expected))
          differing.push(`${name} ${shape.name}`);
      }
    }
    assert.deepEqual(differing, []);
  });
});
