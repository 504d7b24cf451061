/** Scrapes each made-up device of product-lines.yml, and then makes parts of it fail. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';
import { counter64, hex } from '../../src/simulator/values.ts';
import { faultLab, holding } from '../faults/support.ts';
import { madeBy } from './support.ts';

const read = (file: string) => parse(readFileSync(packagePath(file), 'utf8'), { merge: true });

/** test/corpus holds these OIDs against the MIBs. */
const oidsOf = (profile: string) =>
  Object.entries(read(`profiles/${profile}.yml`).objects).flatMap(([key, below]) =>
    typeof below === 'string' ? [[key, below]] : Object.entries(below),
  );
const STANDARD = ['standard/base', 'standard/host'].flatMap(oidsOf);

function valuesOf({ profiles, moved = {} }, named: object) {
  const oids = new Map([...STANDARD, ...profiles.flatMap(oidsOf)]);
  const cells = Object.entries(named).map(([key, value]) => {
    const [, name, index] = /^(\w+)(.*)/.exec(key);
    const written = oids.get(name) ?? assert.fail(`there is no object ${name}`);
    const oid = Object.entries(moved).reduce((oid, [from, to]) => oid.replace(from, to), written);
    return [
      oid + (index || '.0'),
      value >= 2 ** 31 && typeof value === 'number' ? counter64(value) : value.hex ? hex(value.hex) : value,
    ];
  });
  return Object.fromEntries(cells);
}

/** Every series about a part, as the table writes it. */
function readingsIn({ samples }) {
  const entries = samples.flatMap(({ name, labels, value }) => {
    const { vendor, model, version, serial, hw_name, hw_type, hw_state, hw_limit_type, direction } = labels;
    if (name === 'snmp_device_info') return [['device', [vendor, model, version, serial].join('|')]];
    if (name === 'hw_status') return value === 1 ? [[`${hw_type} ${hw_name} is`, hw_state]] : [];
    if (name === 'ha_member_up') return [[`member ${labels.member}`, value]];
    if (!hw_name || /^snmp_|usage_bytes$/.test(name)) return [];
    const kind = direction ?? name.split('_')[1];
    return [
      [
        [kind, hw_name, hw_limit_type ?? (name.endsWith('limit_bytes') ? 'size' : [])].flat().join(' '),
        value,
      ],
    ];
  });
  return Object.fromEntries(entries);
}

const alertsIn = (metrics) => holding(metrics).filter((fault) => !fault.startsWith('note'));

describe('the profiles of product lines', () => {
  const lab = faultLab();

  for (const [title, line] of Object.entries(read('test/health/product-lines.yml')))
    it(`read ${title}`, async () => {
      const { product, module = 'health', has, gives, later, raises } = line;
      const device = await lab.device(madeBy(product, valuesOf(line, has)));
      const well = await device.metrics({ module });
      assert.deepEqual(readingsIn(well), gives);
      assert.deepEqual(alertsIn(well), []);
      if (later === undefined) return;
      device.set(valuesOf(line, later));
      lab.pass(1);
      assert.deepEqual(alertsIn(await device.metrics({ module })), raises);
    });
});
