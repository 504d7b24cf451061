import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package.ts';
import { gauge, oid } from '../../src/simulator/values.ts';
import { byName, deviceValues, EXAMPLE, healthLab, statesOf } from './support.ts';

const MANUAL_EXAMPLE = /```yaml\n(.*?)```/s.exec(readFileSync(packagePath('docs/profiles.md'), 'utf8'))[1];
const ENTITY = '1.3.6.1.2.1.47.1.1.1.1';
const SENSOR = '1.3.6.1.2.1.99.1.1.1';

const OPTICS = `
vendor: Example
enterprises: [32473]
objects:
  light: ${EXAMPLE}.4.1.1
  lowLight: ${EXAMPLE}.4.1.2
  highLight: ${EXAMPLE}.4.1.3
  moduleHeat: ${EXAMPLE}.4.1.4
  meterUnit: ${EXAMPLE}.5.1.1
  meterValue: ${EXAMPLE}.5.1.2
  cpuNew: ${EXAMPLE}.6.1
  cpuOld: ${EXAMPLE}.6.2
  diskState: ${EXAMPLE}.7.1.1
cached: [meterUnit]
readings:
  - kind: optical_receive
    value: fromMilliwatts(light / 1000)
    interface: portName
    limits: { low_critical: lowLight, high_critical: highLight }
  - { kind: temperature, value: moduleHeat, interface: portName, partial: true }
  - { kind: voltage, when: meterUnit == 1, value: meterValue, name: Mains }
  - { kind: energy, when: meterUnit == 2, value: meterValue * 3600, name: Meter }
  - { kind: cpu, value: cpuNew / 100 }
  - { kind: cpu, value: cpuOld / 100, fallback: true }
  - { kind: physical_disk_status, value: diskState, ok: [Online], failed: [Dead] }
`;

const APPLIANCE = `
vendor: Appliance Works
enterprises: [8072]
when: matches(sysDescr, '^ApplianceOS')
without: [cpu]
device: { model: Mark II }
`;

const FAMILY = `
vendor: Example
enterprises: [32473]
roots: [${EXAMPLE}.100, ${EXAMPLE}.101, ${EXAMPLE}.101.7]
objects: { clients: ${EXAMPLE}.100.1 }
readings: [{ kind: wireless_clients, value: clients }]
`;

/** One sensor of ENTITY-SENSOR-MIB, in tenths of a degree. */
const standardSensor = (index, name, tenths, status = 1) => ({
  [`${ENTITY}.7.${index}`]: name,
  ...Object.fromEntries(
    [8, 9, 1, tenths, status].map((value, at) => [`${SENSOR}.${at + 1}.${index}`, value]),
  ),
});

/** One row of hrStorageTable, in KiB. Type 4 is a fixed disk. */
const storage = (index, type, name, size, used) =>
  Object.fromEntries(
    [oid(`1.3.6.1.2.1.25.2.1.${type}`), name, 1024, size, used].map((value, at) => [
      `1.3.6.1.2.1.25.2.3.1.${at + 2}.${index}`,
      value,
    ]),
  );

describe('the forms of a profile', () => {
  const suite = healthLab({
    'example.yml': MANUAL_EXAMPLE,
    'more/optics.yaml': OPTICS,
    'family.yml': FAMILY,
    'appliance.yml': APPLIANCE,
  });
  const health = async (values, { sysObjectId = undefined, auth = 'public_v2' } = {}) =>
    (await suite.device(deviceValues(values, sysObjectId))).metrics({ module: 'health', auth });

  for (const auth of ['public_v1', 'public_v2']) {
    it(`gives the manual's example with failed and absent parts, the same at each scrape, with ${auth}`, async () => {
      const device = await suite.device(
        deviceValues({
          '.1.1.0': 'EX-100',
          '.1.2.0': gauge(256),
          '.1.3.0': gauge(1024),
          ...{ '.2.1.2.1': 'Inlet "A"\n', '.2.1.3.1': 235, '.2.1.4.1': 70 },
          ...{ '.2.1.2.2': 'Spare', '.2.1.3.2': -9999, '.2.1.4.2': 70 },
          ...{ '.2.1.3.3': -52, '.2.1.4.3': 0 },
          ...{ '.3.1.2.1': 1, '.3.1.2.2': 2, '.3.1.2.3': 4, '.3.1.2.4': 5 },
        }),
      );
      for (let scrape = 0; scrape < 3; scrape++) {
        const metrics = await device.metrics({ module: 'health', auth });
        assert.equal(metrics.value('snmp_scrape_success'), 1);
        assert.equal(
          metrics.value('snmp_device_info', { vendor: 'Example', model: 'EX-100', version: '4.2' }),
          1,
        );
        assert.equal(Math.floor(metrics.value('system_uptime_seconds') / 100), 864);
        assert.equal(metrics.value('system_memory_utilization_ratio'), 0.25);
        assert.equal(metrics.value('system_memory_usage_bytes'), 262_144);
        assert.equal(metrics.value('system_memory_limit_bytes'), 1_048_576);
        assert.deepEqual(byName(metrics, 'hw_temperature_celsius'), {
          'Inlet "A"': 23.5,
          'Temperature 3': -5.2,
        });
        assert.deepEqual(
          byName(metrics, 'hw_temperature_limit_celsius', { hw_limit_type: 'high.critical' }),
          { 'Inlet "A"': 70 },
        );
        assert.deepEqual(statesOf(metrics, 'fan'), { 'Fan 1': 'ok', 'Fan 2': 'degraded', 'Fan 3': 'failed' });
        assert.deepEqual(
          metrics.all('hw_status', { hw_id: 'exFanState.3' }).map(({ value }) => value),
          [0, 0, 1],
        );
      }
    });
  }

  it('leaves out a value that no sensor gives, counts it, and keeps the others', async () => {
    const metrics = await health({ '.2.1.3.1': 65_535, '.2.1.3.2': 'n/a', '.2.1.3.3': '300' });
    assert.deepEqual(byName(metrics, 'hw_temperature_celsius'), { 'Temperature 3': 30 });
    assert.equal(metrics.value('snmp_scrape_anomalies', { kind: 'implausible_value' }), 1);
  });

  it('labels light levels by interface, and drops limits that were never set', async () => {
    const metrics = await health({
      ...{ '1.3.6.1.2.1.31.1.1.1.1.49': 'Te1/49', '.4.1.1.49': 100, '.4.1.2.49': -18, '.4.1.3.49': 0 },
      ...{ '1.3.6.1.2.1.2.2.1.2.50': 'Port 50', '.4.1.1.50': 1000, '.4.1.2.50': 0, '.4.1.3.50': 0 },
      '.4.1.1.51': 0,
    });
    assert.deepEqual(byName(metrics, 'hw_optical_power_dbm', { direction: 'receive' }), {
      'Te1/49': -10,
      'Port 50': 0,
    });
    assert.deepEqual(
      metrics
        .all('hw_optical_power_limit_dbm')
        .map(({ labels, value }) => [labels.ifName, labels.hw_limit_type, value]),
      [
        ['Te1/49', 'low.critical', -18],
        ['Te1/49', 'high.critical', 0],
      ],
    );
  });

  it('chooses the kind by another column, and takes states as text', async () => {
    const metrics = await health({
      ...{ '.5.1.1.1': 1, '.5.1.2.1': 230, '.5.1.1.2': 2, '.5.1.2.2': 10, '.5.1.2.3': 7 },
      ...{ '.7.1.1.1': 'ONLINE', '.7.1.1.2': 'dead ', '.7.1.1.3': 'constructor' },
    });
    assert.deepEqual(byName(metrics, 'hw_voltage_volts'), { Mains: 230 });
    assert.deepEqual(byName(metrics, 'hw_energy_joules_total'), { Meter: 36_000 });
    assert.equal(metrics.types.get('hw_energy_joules_total'), 'counter');
    assert.deepEqual(statesOf(metrics, 'physical_disk'), { 'Disk 1': 'ok', 'Disk 2': 'failed' });
  });

  it("reads a product's own copy of a MIB", async () => {
    const copies = { '.100.1.0': 1, '.101.1.0': 2, '.101.7.1.0': 3 };
    const clients = async (product) =>
      (await health(copies, { sysObjectId: `${EXAMPLE}.${product}` })).value('wireless_clients');
    assert.deepEqual([await clients('100'), await clients('101.70'), await clients('101.7.2')], [1, 2, 3]);
  });

  it('uses a fallback only where the better object is missing', async () => {
    const cpu = async (values) => (await health(values)).value('system_cpu_utilization_ratio');
    const standard = { '1.3.6.1.2.1.25.3.3.1.2.1': 20, '1.3.6.1.2.1.25.3.3.1.2.2': 40 };
    assert.equal(await cpu({ '.6.1.0': 90, '.6.2.0': 80, ...standard }), 0.9);
    assert.equal(await cpu({ '.6.2.0': 80, ...standard }), 0.8);
    assert.equal(await cpu(standard), 0.3);
  });

  it("shows a sensor once, by the vendor's MIB, unless that covers only some", async () => {
    const standard = { ...standardSensor(1, 'Inlet', 230), ...standardSensor(2, 'eth1', 400) };
    const heat = async (values) => byName(await health(values), 'hw_temperature_celsius');
    assert.deepEqual(await heat({ ...standard, ...standardSensor(3, 'Gone', 0, 2) }), {
      Inlet: 23,
      eth1: 40,
    });
    assert.deepEqual(await heat({ ...standard, '.2.1.2.1': 'Air', '.2.1.3.1': 235 }), { Air: 23.5 });
    const transceiver = { '1.3.6.1.2.1.31.1.1.1.1.1': 'eth1', '.4.1.4.1': 41 };
    assert.deepEqual(await heat({ ...standard, ...transceiver }), { eth1: 41, Inlet: 23 });
  });

  for (const auth of ['public_v1', 'public_v2']) {
    it(`finds the maker of an appliance that reports Net-SNMP's sysObjectID, with ${auth}`, async () => {
      const others = {
        '1.3.6.1.4.1.2021.11.11.0': 75,
        '1.3.6.1.4.1.8072.1.5.1.0': 5,
        '1.3.6.1.4.1.99999.1.0': 1,
      };
      const metrics = await health(
        { ...others, '.1.1.0': 'EX-100', '.3.1.2.1': 3 },
        { sysObjectId: '1.3.6.1.4.1.8072.3.2.10', auth },
      );
      assert.equal(metrics.value('snmp_device_info', { vendor: 'Example', model: 'EX-100' }), 1);
      assert.deepEqual(statesOf(metrics, 'fan'), { 'Fan 1': 'failed' });
      assert.equal(metrics.value('system_cpu_utilization_ratio'), 0.25);
    });
  }

  it('applies a profile by sysDescr, which may rule out a standard reading', async () => {
    const options = { sysObjectId: '1.3.6.1.4.1.8072.3.2.10' };
    const load = { '1.3.6.1.2.1.25.3.3.1.2.1': 20 };
    const appliance = await health({ ...load, '1.3.6.1.2.1.1.1.0': 'ApplianceOS 3' }, options);
    assert.equal(appliance.value('snmp_device_info', { vendor: 'Appliance Works', model: 'Mark II' }), 1);
    assert.equal(appliance.value('system_cpu_utilization_ratio'), undefined);
    const host = await health({ ...load, '1.3.6.1.2.1.1.1.0': 'Linux web 6.1.0-13 #1 SMP' }, options);
    assert.equal(host.value('snmp_device_info', { vendor: 'Net-SNMP', version: '6.1.0-13' }), 1);
  });

  it('counts no cache as used memory, and no image or pseudo file system as a volume', async () => {
    const metrics = await health({
      ...storage(1, 2, 'Physical memory', 1000, 900),
      ...storage(6, 1, 'Memory buffers', 1000, 100),
      ...storage(7, 1, 'Cached memory', 500, 500),
      ...storage(31, 4, '/', -2 * 2 ** 30, 2 ** 30),
      ...storage(32, 4, '/run', 10, 1),
      ...storage(33, 4, '/image', 10, 10),
      ...storage(34, 5, 'A:', 0, 0),
      ...{ '1.3.6.1.2.1.25.3.8.1.5.4': 2, '1.3.6.1.2.1.25.3.8.1.7.4': 33 },
    });
    assert.equal(metrics.value('system_memory_utilization_ratio'), 0.3);
    assert.deepEqual(byName(metrics, 'system_filesystem_utilization_ratio'), { '/': 0.5 });
  });

  it('names the first mount of a file system beside each later one, and keeps the readings of all', async () => {
    const metrics = await health({
      ...storage(31, 4, '/data', 1000, 940),
      ...storage(32, 4, '/other', 1000, 941),
      ...storage(33, 4, '/mnt/data', 1000, 940),
      ...storage(34, 4, '/empty', 10, 0),
      ...storage(35, 4, '/also-empty', 10, 0),
    });
    assert.equal(metrics.all('system_filesystem_utilization_ratio').length, 5);
    assert.deepEqual(
      metrics.all('system_filesystem_duplicate_info').map(({ labels }) => labels),
      [{ hw_id: 'hrStorageUsed.33', hw_name: '/mnt/data', same_as: '/data' }],
    );
  });

  it('labels storage that is meant to fill, and no other volume of the device', async () => {
    const metrics = await health(
      { ...storage(1, 4, '/', 100, 50), ...storage(2, 4, '/storage/archive', 100, 95) },
      { sysObjectId: '1.3.6.1.4.1.6876.4.7' },
    );
    const ofKind = (storage_kind) => byName(metrics, 'system_filesystem_utilization_ratio', { storage_kind });
    assert.deepEqual([ofKind(''), ofKind('circular')], [{ '/': 0.5 }, { '/storage/archive': 0.95 }]);
  });

  it('takes an inverter that runs from its DC side for on battery only when the mains is off', async () => {
    const onBattery = async (volts) => {
      const values = {
        '1.3.6.1.2.1.33.1.2.2.0': 0,
        '1.3.6.1.2.1.33.1.3.3.1.3.1': volts,
        '1.3.6.1.2.1.33.1.4.1.0': 5,
      };
      return (await health(values, { sysObjectId: '1.3.6.1.4.1.12551.4' })).value('ups_on_battery');
    };
    assert.deepEqual([await onBattery(230), await onBattery(0)], [0, 1]);
  });

  it("takes a host's print queue for no printer", async () => {
    const queue = {
      '1.3.6.1.2.1.25.3.2.1.3.1': 'Laser 5',
      '1.3.6.1.2.1.25.3.2.1.5.1': 5,
      '1.3.6.1.2.1.25.3.5.1.1.1': 1,
    };
    const host = await health(queue);
    assert.equal(host.value('snmp_device_info', { model: '' }), 1);
    assert.deepEqual(statesOf(host, 'enclosure'), {});
    const printer = await health({
      ...queue,
      '1.3.6.1.2.1.43.11.1.1.8.1.1': 200,
      '1.3.6.1.2.1.43.11.1.1.9.1.1': 50,
    });
    assert.equal(printer.value('snmp_device_info', { model: 'Laser 5' }), 1);
    assert.equal(printer.value('printer_supply_level_ratio'), 0.25);
    assert.deepEqual(statesOf(printer, 'enclosure'), { Printer: 'failed' });
  });

  it('shows a UPS of RFC 1628 on battery, and a battery that needs replacing', async () => {
    const ups = (values) =>
      health(
        Object.fromEntries(Object.entries(values).map(([key, value]) => [`1.3.6.1.2.1.33.1.${key}`, value])),
      );
    const running = await ups({ '2.1.0': 3, '2.3.0': 14, '2.4.0': 35, '4.1.0': 5, '4.4.1.5.1': 60 });
    assert.equal(running.value('ups_on_battery'), 1);
    assert.equal(running.value('hw_battery_time_left_seconds'), 840);
    assert.equal(running.value('hw_battery_charge_ratio'), 0.35);
    assert.equal(running.value('hw_power_supply_utilization_ratio'), 0.6);
    assert.deepEqual(statesOf(running, 'battery'), { Battery: 'degraded' });
    const worn = await ups({ '2.1.0': 2, '4.1.0': 3, '6.2.1.2.7': oid('1.3.6.1.2.1.33.1.6.3.1') });
    assert.equal(worn.value('ups_on_battery'), 0);
    assert.deepEqual(statesOf(worn, 'battery'), { Battery: 'failed' });
  });

  it('shows the failed parts of a SynOptics chassis, a Nortel stack and a repeater', async () => {
    const chassis = {
      '1.3.6.1.4.1.45.1.3.1.1.0': 2,
      '1.3.6.1.4.1.45.1.3.1.5.0': 2,
      '1.3.6.1.4.1.45.1.3.1.6.0': 2,
    };
    const hub = await health(
      { ...chassis, '1.3.6.1.2.1.22.1.1.2.0': 3 },
      { sysObjectId: '1.3.6.1.4.1.45.3.2', auth: 'public_v1' },
    );
    assert.equal(hub.value('snmp_device_info', { vendor: 'SynOptics', model: '3000' }), 1);
    assert.deepEqual(statesOf(hub, 'fan'), { 'Chassis fan': 'failed' });
    assert.deepEqual(statesOf(hub, 'power_supply'), { 'Chassis power': 'degraded' });
    assert.deepEqual(statesOf(hub, 'enclosure'), { Repeater: 'failed' });
    const state = '1.3.6.1.4.1.45.1.6.3.3.1.1.10';
    const stack = await health(
      { [`${state}.4.10.0`]: 3, [`${state}.4.21.0`]: 10 },
      { sysObjectId: '1.3.6.1.4.1.45.3.82' },
    );
    assert.deepEqual(statesOf(stack, 'power_supply'), { 'Unit 2 power supply 2': 'failed' });
  });
});
