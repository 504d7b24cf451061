/** A working fan, supply and disk is taken out of each recording of a core system, and then its table is made to time out. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isBelow, parentOid } from '../../src/common/oid.ts';
import { packagePath } from '../../src/common/package.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { holding } from '../faults/support.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { DEVICES, recordingsFolder } from './devices.ts';

const linesOf = (file: string) => readFileSync(join(DEVICES, file), 'utf8').trim().split('\n');

/** The OIDs that the profiles give each name. */
function objectOids() {
  const folder = packagePath('profiles');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.yml'),
  );
  const oids = new Map<string, string[]>();
  for (const file of files)
    for (const [, name, oid] of readFileSync(join(folder, file), 'utf8').matchAll(
      /^ +([\w-]+): (1\.[\d.]+)$/gm,
    ))
      oids.set(name, [...(oids.get(name) ?? []), oid]);
  return oids;
}

describe('parts that are taken from the core systems', function () {
  this.timeout(900_000);
  const keep = cleanUpAfterEach();

  it('are missing, but not when their table times out', async () => {
    const exporter = await keep(startExporter());
    const core = new Set(linesOf('core.txt'));
    const rows = linesOf('expected.tsv').map((line) => line.split('\t'));
    const waiting = [
      ...new Set(rows.flatMap(([device, system]) => (core.has(system) ? device : []))),
    ].entries();
    const objects = objectOids();
    const [mistakes, removed, kept] = [[], [], []];

    async function tryDevice(at: number, name: string) {
      const { values } = readRecording(join(recordingsFolder(), `${name}.snmprec`));
      const agent = await startAgent({ values, host: `127.4.${Math.floor(at / 250)}.${(at % 250) + 1}` });
      const scrape = async (timeout = 60) =>
        await exporter.scrape(agent.address, { module: 'health', timeout });
      const { metrics: first } = await scrape();
      let lastTable: string[] = [];
      for (const hw_type of ['fan', 'power_supply', 'physical_disk']) {
        const part = first.all('hw_status', { hw_type, hw_state: 'ok' }).findLast(({ value }) => value === 1);
        if (part === undefined) continue;
        const { hw_id, hw_name } = part.labels;
        const [, object, index] = /^([^.]*)(.*)$/.exec(hw_id);
        // A part of ENTITY-MIB has rows in the vendor's tables too.
        const tables = objects.get(object)?.map((oid) => (index ? parentOid(oid) : oid)) ?? [
          '1.3.6.1.2.1.47',
          '1.3.6.1.2.1.131',
          '1.3.6.1.4.1',
        ];
        const row = [...values.keys()].filter(
          (oid) => oid.endsWith(index) && tables.some((table) => isBelow(oid, table)),
        );
        for (const oid of row) agent.set(oid, () => undefined);
        const { metrics } = await scrape();
        const countOf = (scraped) => scraped.all('hw_status', { hw_type }).length;
        const isMissed = metrics
          .all('snmp_fault', { fault: 'part_missing', hw_type })
          .some(({ value }) => value === 1);
        // Another table may show the same part.
        const isGone = countOf(metrics) < countOf(first);
        (isGone ? removed : kept).push(`${name} ${hw_name} ${hw_id}`);
        if (isMissed !== isGone)
          mistakes.push(`${name}: ${hw_name} (${hw_id}) is ${isGone ? 'not' : 'wrongly'} missed`);
        for (const oid of row) agent.set(oid, values.get(oid));
        if (holding((await scrape()).metrics).join() !== holding(first).join())
          mistakes.push(`${name}: ${hw_name} is not back`);
        lastTable = tables;
      }
      if (lastTable.length > 0) {
        const isAsked = (oid: string) => lastTable.some((table) => isBelow(oid, table) || oid === table);
        agent.hooks = [
          { reply: (reply) => (reply.varbinds.some(({ oid }) => isAsked(oid)) ? 'drop' : reply) },
        ];
        const { status, text } = await scrape(2);
        if (status === 200 && /fault="part_missing".* 1$/m.test(text))
          mistakes.push(`${name}: a timeout loses a part`);
      }
      await agent.close();
    }
    const work = async () => {
      for (const [at, name] of waiting) await tryDevice(at, name);
    };
    await Promise.all(Array.from({ length: 6 }, work));
    assert.deepEqual(mistakes, []);
    assert.ok(
      removed.length > 100 && kept.length < removed.length / 10,
      `${removed.length} removed, and these kept: ${kept.join(', ')}`,
    );
  });
});
