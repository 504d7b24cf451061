/** The same config and the same device, through mibmeter and through snmp_exporter 0.21 and 0.30.1. */
import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { DataSet } from '../../src/simulator/data-set.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { parseMetrics } from '../support/metrics.ts';
import { currentPeer, findProgram, freePort, startProgram } from '../support/programs.ts';
import { madeUpValues } from './drop-in-device.ts';
import { differences, exampleFile, RECORDINGS, readExample, recordedValues } from './drop-in-support.ts';

const IF_IN_OCTETS = '1.3.6.1.2.1.2.2.1.10.';

/** Each rewrites a line of the diff to what the other side has, or to nothing. */
const KNOWN_DIFFERENCES: ((line: string) => string)[] = [
  // Trailing NULs are trimmed.
  (line) => (line[0] === '-' ? line.replace(/\0+"/g, '"') : line),
  // A MAC address in an index has its length in front, which snmp_exporter takes for the first octet.
  (line) => (line[0] === '+' ? line.replace(/(ifRcvAddressAddress=")(.{14}):.."/, '$106:$2"') : line),
  // The year 0 means "never", and is no time to export.
  (line) => (/^- hrFSLast\w+BackupDate\S+ -62167219200$/.test(line) ? '' : line),
  // The printer sends its MAC address as text, which snmp_exporter cuts to six characters.
  (line) => (line[0] === '-' ? line.replace('"38:38:3A:35:31:3A"', '"88:51:FB:E8:48:C7"') : line),
  // These Opaque values hold no Net-SNMP float, and snmp_exporter exports 0 for what it cannot read.
  (line) => (/^- laLoadFloat\S+ 0$/.test(line) ? '' : line),
  // The printer's recording has this OID, whose second arc snmp_exporter misreads.
  (line) => (line[0] === '-' ? line.replace('"3.21.3117088"', '"2.3492777936"') : line),
];

function assertAlike(theirs, ours, subject: string) {
  const lines = differences(theirs, ours).map((line) => KNOWN_DIFFERENCES.reduce((it, fix) => fix(it), line));
  const side = (sign) =>
    lines.filter((line) => line[0] === sign).map((line) => `${subject}:${line.slice(1)}`);
  assert.deepEqual(side('+').sort(), side('-').sort());
}

function assertServed(ours, { metrics }, interfaces: number) {
  assert.ok(Object.keys(ours.device).length > 0);
  if (metrics.some(({ name }) => name === 'ifInOctets'))
    assert.equal(ours.all('ifInOctets').length, interfaces);
}

const RELEASES = [
  { release: '0.21', program: () => findProgram('prometheus-snmp-exporter'), clashing: ['paloalto_fw'] },
  {
    release: '0.30.1',
    program: () => currentPeer('prometheus-snmp-exporter'),
    clashing: ['dell_network', 'readynas'],
  },
];

for (const { release, program, clashing } of RELEASES)
  describe(`beside snmp_exporter ${release}`, function () {
    this.timeout(300_000);
    const file = exampleFile(`snmp-${release}.yml`);
    const keep = cleanUpAfterEach();
    let modules, debian, debianUrl, exporter, bundled;

    before(async () => {
      const address = `127.0.0.1:${await freePort()}`;
      debianUrl = `http://${address}`;
      const flags = [`--config.file=${file}`, `--web.listen-address=${address}`];
      debian = startProgram(program(), flags);
      exporter = await startExporter({ args: [`--config.file=${file}`] });
      bundled = await startExporter();
      const config = readExample(`snmp-${release}.yml`);
      modules = config.modules ?? config;
      await debian.waitUntil(() => fetch(debianUrl));
    });
    after(() => Promise.all([debian?.stop(), exporter?.stop(), bundled?.stop()]));

    /** `theirs` is undefined where snmp_exporter fails the scrape over series that clash. */
    async function scrapeBoth(data: DataSet, module: string, ourExporter = exporter) {
      const agent = await keep(startAgent({ data, community: modules[module].auth?.community }));
      const [response, { metrics: ours }] = await Promise.all([
        fetch(`${debianUrl}/snmp?target=${agent.address}&module=${module}`),
        ourExporter.scrape(agent.address, { module }),
      ]);
      const text = await response.text();
      assert.equal(ours.value('snmp_scrape_success'), 1, module);
      if (!response.ok)
        assert.match(text, /collected before with the same name|but should have|duplicate label names/);
      return { ours, theirs: response.ok ? parseMetrics(text) : undefined };
    }

    for (const recording of RECORDINGS) {
      it(`gives the same series for ${recording} with every module, and serves those that it fails`, async () => {
        const values = recordedValues(recording);
        const data = new DataSet(values);
        const interfaces = [...values.keys()].filter((oid) => oid.startsWith(IF_IN_OCTETS)).length;
        for (const module of Object.keys(modules)) {
          const { ours, theirs } = await scrapeBoth(data, module);
          if (theirs === undefined) assertServed(ours, modules[module], interfaces);
          else assertAlike(theirs.device, ours.device, module);
        }

        const { ours, theirs } = await scrapeBoth(data, 'if_mib', bundled);
        const { sysUpTime: _, ...expected } = theirs.device;
        assert.equal(ours.all('ifInOctets').length, interfaces);
        assertAlike(expected, ours.device, 'the bundled if_mib');
      });
    }

    it('gives the same series, types and HELP for a device that has every object of a module', async () => {
      const failed = [];
      for (const [name, module] of Object.entries(modules)) {
        const { ours, theirs } = await scrapeBoth(new DataSet(madeUpValues(module)), name);
        // The made-up text suits no pattern.
        const hasOnlyPatterns = module.metrics.every(({ regex_extracts }) => regex_extracts);
        assert.ok(hasOnlyPatterns || Object.keys(ours.device).length > 0, name);
        if (theirs === undefined) failed.push(name);
        else assert.deepEqual(differences(theirs.device, ours.device), [], name);
        for (const [metric, type] of theirs?.types ?? []) {
          assert.equal(ours.types.get(metric), type, metric);
          if (!metric.startsWith('snmp_scrape'))
            assert.equal(ours.helps.get(metric), theirs.helps.get(metric));
        }
      }
      assert.deepEqual(failed, clashing);
    });
  });
