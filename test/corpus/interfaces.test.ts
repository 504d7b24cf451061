/** `detail: essential` beside `full`, on recorded devices. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { DataSet } from '../../src/simulator/data-set.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { holding } from '../faults/support.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { recordingFiles } from './devices.ts';

const WALKS = packagePath('../shared/walks');
const THEIRS = `--config.file=${packagePath('../shared/snmp_exporter/snmp-0.30.1.yml')}`;
const OF_PORTS_THAT_ARE_UP = /^if(HC(In|Out)Octets|(In|Out)(Errors|Discards)|HighSpeed)$/;
const WITH_STATELESS_PORTS = /\/(allied_websmart|fs-centec_s5850-48s2q4c|nokia-isam)\./;
const STAND_INS = { ifInOctets: 'ifHCInOctets', ifOutOctets: 'ifHCOutOctets', ifSpeed: 'ifHighSpeed' };

/** What the manual promises, picked from the full scrape. */
function essentialOf({ samples }): string[] {
  const values = new Map(samples.map(({ name, labels, value }) => [`${name} ${labels.ifIndex}`, value]));
  const isKept = ({ name, labels: { ifIndex }, value }) => {
    if (name === 'ifOperStatus' || name === 'ifAdminStatus') return true;
    if ([2, 6, 7].includes(values.get(`ifOperStatus ${ifIndex}`))) return false;
    const other = values.get(`${STAND_INS[name]} ${ifIndex}`) ?? -1;
    return name in STAND_INS
      ? other < (name === 'ifSpeed' ? 100 : 1) && other !== value
      : OF_PORTS_THAT_ARE_UP.test(name);
  };
  return linesOf(samples.filter(isKept));
}

const linesOf = (samples): string[] =>
  samples
    .flatMap(({ name, labels, key, value }) => (/^if/.test(name) && labels.ifIndex ? `${key} ${value}` : []))
    .sort();

/** Only the module entity_sensor notes a transceiver's sensors. */
const faultsOf = (metrics) => holding(metrics).filter((fault) => !fault.startsWith('note sensor_failed'));

describe('essential detail', function () {
  this.timeout(900_000);
  const keep = cleanUpAfterEach();
  const walks = readdirSync(WALKS).flatMap((name) => (name.endsWith('.gz') ? join(WALKS, name) : []));

  for (const [title, files, args, parameters] of [
    [
      'auto',
      () => [
        ...walks,
        ...recordingFiles().filter((file, at) => at % 40 === 0 || WITH_STATELESS_PORTS.test(file)),
      ],
      [],
      { module: 'auto' },
    ],
    ["snmp_exporter's if_mib over SNMPv1", () => walks, [THEIRS], { auth: 'public_v1' }],
  ])
    it(`gives a part of the full series, and the same faults, with ${title}`, async () => {
      const [full, essential] = await Promise.all(
        ['full', 'essential'].map((detail) =>
          keep(startExporter({ args: [...args, `--interfaces.detail=${detail}`] })),
        ),
      );
      const wrong = [];
      let series = 0;
      for (const [at, file] of files().entries()) {
        const host = `127.4.${Math.floor(at / 250)}.${(at % 250) + 1}`;
        const agent = await startAgent({ data: new DataSet(readRecording(file).values), host });
        const scrape = async (exporter) =>
          (await exporter.scrape(agent.address, { ...parameters, timeout: 60 })).metrics;
        const whole = await scrape(full);
        const expected = [...essentialOf(whole), ...faultsOf(whole)];
        series += expected.length;
        // The second scrape knows the columns' lengths, and may ask in another way.
        for (const metrics of [await scrape(essential), await scrape(essential)]) {
          const found = [...linesOf(metrics.samples), ...faultsOf(metrics)];
          const odd = [
            [expected, found],
            [found, expected],
          ].map(([one, other]) => {
            const others = new Set(other);
            return one.find((line) => !others.has(line));
          });
          if (odd.some(Boolean)) wrong.push(`${basename(file)} lacks ${odd[0]}, and has ${odd[1]}`);
        }
        await agent.close();
      }
      assert.deepEqual(wrong, []);
      assert.ok(series > 4000);
    });
});
