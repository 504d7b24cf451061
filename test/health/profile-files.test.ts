import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { packagePath } from '../../src/common/package.ts';
import { readBundledIndex } from '../../src/profiles/compiler/catalog.ts';
import { kindSchema } from '../../src/profiles/compiler/kinds.ts';
import { profileSchema, profileSchemaText, readingSchema } from '../../src/profiles/compiler/schema.ts';
import { folderWith, runCli } from '../support/exporter.ts';
import { deviceValues, EXAMPLE, healthLab } from './support.ts';
import { withVendorList } from './vendor-list.ts';

const read = (file: string) => readFileSync(packagePath(file), 'utf8');

const FAULTY = `vendor: Example
enterprises: [32473]
objects:
  heat: ${EXAMPLE}.1
  uptime: ${EXAMPLE}.2.0
  load: IF-MIB::ifMut
cached: [haet]
readings:
  - { kind: temprature, value: heat }
  - { kind: temperature, value: haet / 10 }
  - { kind: voltage, value: heat, ok: [1] }
  - { kind: fan_status, value: heat, ok: [1], failed: [up(1)] }
  - { kind: memory, used: heat }
  - { kind: cpu, value: heat, unles: heat }
  - { kind: power, value: heat, storage: circular }
`;

const profileOf = (value: string) => `
vendor: Example
enterprises: [32473]
objects: { count: IF-MIB::ifNumber }
readings: [{ kind: sessions, value: ${value} }]
`;

describe("users' profiles", () => {
  const suite = healthLab({
    'example.yml': profileOf('count'),
    'synology.yml': 'vendor: Mine\nenterprises: [6574]',
  });

  it('get the file, the line and the nearest name for every fault at once', async () => {
    const cwd = folderWith({
      'profiles/bad.yml': FAULTY,
      'profiles/..data/bad.yml': '[',
      'profiles/notes.txt': '[',
    });
    const { status, stderr } = await runCli(['check', '--profiles.dir=profiles', '--profiles.dir=gone'], {
      cwd,
    });
    assert.notEqual(status, 0);
    const expected = [
      /gone: no such folder/,
      /bad.yml:5: objects.uptime: ends in an instance/,
      /bad.yml:6: .*ifMtu/,
      /bad.yml:7: .*did you mean "heat"/,
      /bad.yml:9: .*did you mean "temperature"/,
      /bad.yml:10: readings\[1\].value: .*did you mean "heat"/,
      /bad.yml:11: .*does not apply to the kind voltage/,
      /bad.yml:12: .*already listed as ok/,
      /bad.yml:13: .*two of `used`/,
      /bad.yml:14: .*did you mean "unless"/,
      /bad.yml:15: .*storage: does not apply to the kind power/,
    ];
    for (const pattern of expected) assert.match(stderr, pattern);
    assert.equal(stderr.trim().split('\n').length, expected.length, stderr);
  });

  it('get a warning for two readings that would share an id', async () => {
    const twice = profileOf('count').replace(/\[(\{ kind.*)\]/, '[$1, $1]');
    const { status, stderr } = await runCli(['check', '--profiles.dir=.'], {
      cwd: folderWith({ 'twice.yml': twice }),
    });
    assert.equal(status, 0);
    assert.match(stderr, /twice.yml:5: readings\[1\]: has the hw_id of readings\[0\]/);
  });

  it('may name objects of MIBs, change at a reload, and stay when a new one is faulty', async () => {
    const device = await suite.device(deviceValues({ '1.3.6.1.2.1.2.1.0': 4 }));
    const sessionsAfter = async (value: string, status: number) => {
      writeFileSync(join(suite.folder, 'example.yml'), profileOf(value));
      assert.equal((await suite.exporter.reload()).status, status);
      return (await device.metrics({ module: 'health' })).value('network_sessions');
    };
    assert.equal((await device.metrics({ module: 'health' })).value('network_sessions'), 4);
    assert.equal(await sessionsAfter('count * 2', 200), 8);
    assert.equal(await sessionsAfter('cuont', 500), 8);
  });

  it('replace a bundled one of the same name', async () => {
    const nas = await suite.device(deviceValues({ '1.3.6.1.4.1.6574.1.2.0': 40 }, '1.3.6.1.4.1.6574.1'));
    const metrics = await nas.metrics({ module: 'health' });
    assert.equal(metrics.value('snmp_device_info', { vendor: 'Mine' }), 1);
    assert.equal(metrics.value('hw_temperature_celsius'), undefined);
  });
});

describe('the manual and schema of profiles', () => {
  it('are current', () => {
    assert.ok(read('profiles.schema.json') === profileSchemaText(), 'run `npm run schema`');
    assert.ok(read('docs/health.md') === withVendorList(read('docs/health.md')), 'run `npm run vendors`');
  });

  it('describe every key, kind and metric', () => {
    const kinds = readBundledIndex().kinds.filter(({ module }) => module === 'health');
    const keys = [profileSchema, readingSchema, kindSchema].flatMap(({ shape }) => Object.keys(shape));
    const names = [...keys, ...kinds.map(({ name }) => name)];
    assert.deepEqual(
      names.filter((name) => !read('docs/profiles.md').includes(`\`${name}\``)),
      [],
    );
    const metrics = kinds.filter(({ internal }) => !internal).map(({ metrics }) => metrics.value.name);
    assert.deepEqual(
      metrics.filter((name) => !read('docs/health.md').includes(`\`${name}\``)),
      [],
    );
  });

  it('let an editor tell a sound profile from a wrong one', () => {
    const validator = z.fromJSONSchema(JSON.parse(read('profiles.schema.json')));
    assert.ok(validator.safeParse(parse(read('profiles/mikrotik.yml'), { merge: true })).success);
    assert.ok(!validator.safeParse(parse(FAULTY)).success);
  });
});
