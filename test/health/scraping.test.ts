import assert from 'node:assert/strict';
import { integer, text, timeTicks } from '../../src/simulator/values.ts';
import { errorAt, hangsAt } from '../support/faults.ts';
import { IF, SYS_UP_TIME, switchValues } from '../support/lab.ts';
import { byName, deviceValues, EXAMPLE, healthLab, statesOf } from './support.ts';

const [NAME, HEAT, FAN, PRESENT, CPU] = ['2.1.1', '2.1.2', '3.1.1', '4.1.1', '5'].map(
  (arcs) => `${EXAMPLE}.${arcs}`,
);

const PROFILE = `
vendor: Example
enterprises: [32473]
objects: { sensorName: ${NAME}, heat: ${HEAT}, fanState: ${FAN}, fanPresent: ${PRESENT}, cpu: ${CPU} }
readings:
  - { kind: temperature, value: heat, name: sensorName }
  - { kind: fan_status, value: fanState, unless: fanPresent == 0, ok: [1], failed: [2] }
  - { kind: cpu, value: cpu / 100 }
`;

const VALUES = {
  ...deviceValues({ [`${NAME}.1`]: 'Inlet', [`${HEAT}.1`]: 20, [`${FAN}.1`]: 2, [`${PRESENT}.1`]: 0 }),
  ...switchValues(),
};

describe('a device that a profile knows', () => {
  const [CLASS, MODEL, SCALE, LEVEL] = ['6.1.1', '6.1.2', '7', '8'].map((arcs) => `${EXAMPLE}.${arcs}`);
  const suite = healthLab({
    'example.yml': `
vendor: Example
enterprises: [32473]
objects: { partClass: ${CLASS}, partModel: ${MODEL}, scale: ${SCALE}, level: ${LEVEL} }
device:
  model: ["partModel[find(partClass, 3)]", first(partModel)]
readings:
  - { kind: temperature, value: level, limits: { high_critical: scale } }
  - { kind: cpu, value: level / scale }
`,
  });
  const values = deviceValues({
    ...{ [`${CLASS}.1`]: 7, [`${MODEL}.1`]: 'Fan', [`${CLASS}.2`]: 3, [`${MODEL}.2`]: 'X-48' },
    ...{ [`${SCALE}.0`]: 100, [`${LEVEL}.0`]: 12 },
  });

  async function askedInThirdScrape(oid: string) {
    const device = await suite.device(values);
    await device.metrics({ module: 'health' });
    await device.metrics({ module: 'health' });
    const before = device.asked(oid);
    const metrics = await device.metrics({ module: 'health' });
    assert.equal(metrics.all('snmp_device_info')[0].labels.model, 'X-48');
    assert.equal(metrics.value('system_cpu_utilization_ratio'), 0.12);
    return device.asked(oid) - before;
  }

  it('is not asked again for its model, though the column was also walked for a second choice', async () => {
    assert.equal(await askedInThirdScrape(MODEL), 0);
  });

  it('is asked once for a scalar that serves both a value and a limit', async () => {
    assert.equal(await askedInThirdScrape(SCALE), 1);
  });
});

describe('scraping module=health', () => {
  const suite = healthLab({ 'example.yml': PROFILE });
  const heat = async (device) => byName(await device.metrics({ module: 'health' }), 'hw_temperature_celsius');

  it('asks only for the live values that the device has, once it knows the device', async () => {
    const device = await suite.device(VALUES);
    await heat(device);
    const before = device.asked(CPU);
    device.set(`${HEAT}.1`, integer(21));
    assert.deepEqual(await heat(device), { Inlet: 21 });
    assert.equal(device.asked(CPU), before);
  });

  it('reads the names again when a part is added, and when the device restarts', async () => {
    const device = await suite.device(VALUES);
    await heat(device);
    device.set(`${NAME}.2`, text('Outlet'));
    device.set(`${HEAT}.2`, integer(30));
    assert.deepEqual(await heat(device), { Inlet: 20, Outlet: 30 });
    device.set(`${NAME}.1`, text('Board'));
    device.set(SYS_UP_TIME, timeTicks(50));
    assert.deepEqual(await heat(device), { Board: 20, Outlet: 30 });
  });

  it('sees a fan fail that was absent at first', async () => {
    const device = await suite.device(VALUES);
    assert.deepEqual(statesOf(await device.metrics({ module: 'health' }), 'fan'), {});
    device.set(`${PRESENT}.1`, integer(1));
    assert.deepEqual(statesOf(await device.metrics({ module: 'health' }), 'fan'), { 'Fan 1': 'failed' });
  });

  it('raises no alarm when the column that says "absent" fails to arrive', async () => {
    const device = await suite.device(VALUES, { hooks: [errorAt(`${PRESENT}.1`)] });
    const metrics = await device.metrics({ module: 'health' });
    assert.deepEqual(statesOf(metrics, 'fan'), {});
    assert.deepEqual(byName(metrics, 'hw_temperature_celsius'), { Inlet: 20 });
    assert.equal(metrics.value('snmp_scrape_success'), 0);
  });

  for (const auth of ['public_v1', 'public_v2']) {
    it(`gives if_mib whole when a vendor's table hangs, with ${auth}`, async () => {
      const device = await suite.device(VALUES);
      await device.metrics({ module: 'auto', auth });
      device.hooks = [hangsAt(HEAT)];
      for (let scrape = 0; scrape < 2; scrape++) {
        const metrics = await device.metrics({ module: 'auto', auth, timeout: 1.5 });
        assert.equal(metrics.value('snmp_scrape_success', { module: 'if_mib' }), 1);
        assert.equal(metrics.value('snmp_scrape_success', { module: 'health' }), 0);
      }
    });
  }

  it('is still read when another module takes all the time', async () => {
    const device = await suite.device(VALUES);
    await device.metrics({ module: 'if_mib,health' });
    device.hooks = [hangsAt(IF.ifInOctets)];
    await device.scrape({ module: 'if_mib,health', timeout: 1.5 });
    const metrics = await device.metrics({ module: 'if_mib,health', timeout: 1.5 });
    assert.deepEqual(byName(metrics, 'hw_temperature_celsius'), { Inlet: 20 });
  });

  it('gives two Prometheus servers the same series at once', async () => {
    const device = await suite.device(VALUES);
    const both = await Promise.all([9, 10].map((timeout) => device.metrics({ module: 'health', timeout })));
    assert.deepEqual(Object.keys(both[0].device), Object.keys(both[1].device));
    assert.equal(both[0].value('hw_temperature_celsius'), 20);
  });

  it('names the profiles and the objects behind each reading in the debug trace', async () => {
    const { text: trace } = await (await suite.device(VALUES)).scrape({ module: 'health', debug: 'true' });
    assert.match(trace, /health uses the profiles example, /);
    assert.match(trace, /example gives temperature of 1 part, from heat, sensorName/);
  });
});
