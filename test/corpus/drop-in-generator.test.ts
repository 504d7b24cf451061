/** What the generator of snmp_exporter 0.30 made of a config, against what mibmeter makes of it. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { cleanUpAfterEach, runCli, startExporter } from '../support/exporter.ts';
import { madeUpValues } from './drop-in-device.ts';
import {
  differences,
  exampleFile,
  RECORDINGS,
  readExample,
  recordedValues,
  SHARED,
} from './drop-in-support.ts';

/** The modules of generator-0.30.yml that need only the standard MIBs. */
const WITH_MIBS = [
  ...['system', 'if_mib', 'ip_mib', 'printer_mib', 'ups_mib'],
  ...['hrDevice', 'hrStorage', 'hrSystem', 'hrSWInstalled', 'hrSWRun', 'hrSWRunPerf'],
  ...['ucd_la_table', 'ucd_memory', 'ucd_system_stats'],
];

/** UCD's 64-bit memory sizes are of CounterBasedGauge64, which the generator takes for a counter. */
const typesOf = ({ types }) => new Map([...types].filter(([name]) => !/^(mem\w+X$|snmp_counter)/.test(name)));

describe("snmp_exporter 0.30's configs", function () {
  this.timeout(120_000);
  const keep = cleanUpAfterEach();
  let modules, generated, fromMibs, bundled;

  before(async () => {
    const source = readExample('generator-0.30.yml');
    const config = {
      ...source,
      modules: Object.fromEntries(WITH_MIBS.map((name) => [name, source.modules[name]])),
    };
    generated = await startExporter({ args: [`--config.file=${exampleFile('snmp-0.30.yml')}`] });
    fromMibs = await startExporter({ config, args: [`--mibs.dir=${join(SHARED, 'mibs/standard')}`] });
    bundled = await startExporter();
    ({ modules } = readExample('snmp-0.30.yml'));
  });
  after(() => Promise.all([generated?.stop(), fromMibs?.stop(), bundled?.stop()]));

  async function assertAsGenerated(agent, module: string) {
    const others = module === 'system' || module === 'if_mib' ? [fromMibs, bundled] : [fromMibs];
    const [expected, ...actual] = await Promise.all(
      [generated, ...others].map(
        async (exporter) => (await exporter.scrape(agent.address, { module })).metrics,
      ),
    );
    for (const metrics of actual) {
      assert.deepEqual(differences(expected.device, metrics.device), [], module);
      assert.deepEqual(typesOf(metrics), typesOf(expected), module);
    }
  }

  it('serves every object of every generated module', async () => {
    assert.ok(Object.keys(modules).length > 50);
    for (const [name, module] of Object.entries(modules)) {
      const agent = await keep(startAgent({ values: madeUpValues(module) }));
      const { metrics } = await generated.scrape(agent.address, { module: name });
      const labels = new Set(metrics.samples.flatMap((sample) => Object.keys(sample.labels)));
      const missing = module.metrics.filter(
        ({ name, type, regex_extracts, datetime_pattern }) =>
          // The made-up text suits no pattern.
          !regex_extracts &&
          !datetime_pattern &&
          !(type === 'EnumAsInfo' ? labels.has(name) : metrics.types.has(name)),
      );
      assert.deepEqual(
        missing.map(({ name }) => name),
        [],
        name,
      );
      assert.deepEqual(metrics.all('snmp_scrape_anomalies', { kind: 'undecodable_index' }), [], name);
    }
  });

  it('finds no fault in generator-0.30.yml but MIBs that are missing', async () => {
    const { stderr } = await runCli(['check', '--log.level=error', exampleFile('generator-0.30.yml')]);
    const faults = stderr.trim().split('\n');
    assert.ok(faults.length > 100);
    assert.deepEqual(
      faults.filter((line) => !/: no MIB (defines|module is named) /.test(line)),
      [],
    );
  });

  it('gives from MIBs the generated series of a device that has every object', async () => {
    for (const module of WITH_MIBS) {
      await assertAsGenerated(await keep(startAgent({ values: madeUpValues(modules[module]) })), module);
    }
  });

  for (const recording of RECORDINGS) {
    it(`gives from MIBs the generated series of ${recording}`, async () => {
      const agent = await keep(startAgent({ values: recordedValues(recording) }));
      for (const module of WITH_MIBS) await assertAsGenerated(agent, module);
    });
  }
});
