import assert from 'node:assert/strict';
import { integer, oid, timeTicks } from '../../src/simulator/values.ts';
import { eventually, lab, SYS_UP_TIME, switchValues } from '../support/lab.ts';

const SYS_OBJECT_ID = '1.3.6.1.2.1.1.2.0';
const RPTR_OPER_STATUS = '1.3.6.1.2.1.22.1.1.2';
const UPS_BATTERY_STATUS = '1.3.6.1.2.1.33.1.2.1';
const UPS_INPUT_NUM_LINES = '1.3.6.1.2.1.33.1.3.2';
const IF_NUMBER = '1.3.6.1.2.1.2.1';

const config = `
modules:
  by_product:
    walk: [ifNumber]
    detect: { sys_object_id: [1.3.6.1.4.1.32473.1] }
  by_both:
    walk: [ifNumber]
    detect: { sys_object_id: [1.3.6.1.4.1.32473], has: [ifNumber] }
  undetected:
    walk: [ifNumber]
`;

/** Loaded into the exporter: each SIGUSR2 moves its clock on by 40 minutes. */
const CLOCK = `
  const now = performance.now.bind(performance);
  let skipped = 0;
  performance.now = () => now() + skipped;
  process.on('SIGUSR2', () => console.log('skipped', (skipped += 2_400_000) / 60_000));`;

describe('module=auto', () => {
  const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(CLOCK)}` };
  const suite = lab({ config, env });
  const chosen = async (device, auth = 'public_v2') =>
    (await device.metrics({ module: 'auto', auth }))
      .all('snmp_scrape_success')
      .map(({ labels }) => labels.module);

  for (const auth of ['public_v1', 'public_v2']) {
    it(`chooses by the objects that a device has, with ${auth}`, async () => {
      const hub = await suite.device({ ...switchValues(), [`${RPTR_OPER_STATUS}.0`]: integer(2) });
      assert.deepEqual(await chosen(hub, auth), ['system', 'health', 'if_mib', 'repeater']);
    });
  }

  it("chooses users' modules by sysObjectID, whole arcs at a time, and by their objects", async () => {
    const choose = async (product, more = {}) =>
      (await chosen(await suite.device({ ...switchValues(), [SYS_OBJECT_ID]: oid(product), ...more }))).slice(
        3,
      );
    const withNumber = { [`${IF_NUMBER}.0`]: integer(2) };
    assert.deepEqual(await choose('1.3.6.1.4.1.32473.1.5'), ['by_product']);
    assert.deepEqual(await choose('1.3.6.1.4.1.32473.15', withNumber), ['by_both']);
    assert.deepEqual(await choose('1.3.6.1.4.1.324731', withNumber), []);
  });

  it('takes no router for a UPS because it gives a count of input lines', async () => {
    const router = await suite.device({ ...switchValues(), [`${UPS_INPUT_NUM_LINES}.0`]: integer(1) });
    assert.deepEqual(await chosen(router), ['system', 'health', 'if_mib']);
  });

  it('probes in a few packets, and remembers the answer until the device restarts', async () => {
    const device = await suite.device();
    // Whatever lies outside the system group and IF-MIB can only be a probe.
    const isProbe = ({ oids }) => oids.some((asked) => !/^1\.3\.6\.1\.2\.1\.(1|2|31)(\.|$)/.test(asked));
    const probes = () => device.requests.filter(isProbe).length;
    assert.deepEqual(await chosen(device), ['system', 'health', 'if_mib']);
    const first = probes();
    assert.ok(first >= 1 && first <= 12, `${first} packets`);

    device.set(`${UPS_BATTERY_STATUS}.0`, integer(2));
    const asked = device.asked(UPS_BATTERY_STATUS);
    assert.deepEqual(await chosen(device), ['system', 'health', 'if_mib']);
    assert.equal(device.asked(UPS_BATTERY_STATUS), asked);
    assert.ok(probes() <= first + 1, 'only the uptimes of health are asked for again');

    device.set(SYS_UP_TIME, timeTicks(50));
    assert.deepEqual(await chosen(device), ['system', 'health', 'if_mib', 'ups_mib']);
  });

  it('asks again after an hour', async () => {
    const device = await suite.device({ ...switchValues(), [SYS_UP_TIME]: timeTicks(8_640_000) });
    const chosenAfter = async (minutes) => {
      process.kill(suite.exporter.pid, 'SIGUSR2');
      await eventually(() => suite.exporter.output().includes(`skipped ${minutes}`));
      return chosen(device);
    };
    assert.deepEqual(await chosen(device), ['system', 'health', 'if_mib']);
    device.set(`${UPS_BATTERY_STATUS}.0`, integer(2));
    assert.deepEqual(await chosenAfter(40), ['system', 'health', 'if_mib']);
    assert.deepEqual(await chosenAfter(80), ['system', 'health', 'if_mib', 'ups_mib']);
  });
});
