/** The bundled profiles of switches, routers and firewalls. Codes and units are those of each MIB. */
import assert from 'node:assert/strict';
import { hex } from '../../src/simulator/values.ts';
import { faultLab } from '../faults/support.ts';
import { byName, ENTITY, madeBy, statesOf, table } from './support.ts';

const HEALTH = { module: 'health' };
const [CELSIUS, DBM] = ['hw_temperature_celsius', 'hw_optical_power_dbm'];
const SENSOR = '1.3.6.1.2.1.99.1.1.1';
const CISCO_SENSOR = '+9.9.91.1.1.1.1';
const [JUNIPER_FRU, JUNIPER_OPERATING] = ['15', '13'].map((arc) => `1.3.6.1.4.1.2636.3.1.${arc}.1`);

const cisco = (...tables: object[]) => madeBy('9.1.1745', Object.assign({}, ...tables));
const juniper = (...tables: object[]) => madeBy('2636.1.1.1.2.25', Object.assign({}, ...tables));
const fortigate = (rows) => madeBy('12356.101.1.1', table('+12356.101.4.3.2.1', rows));
const sensor = (type: number, scale: number, precision: number, value: number) => ({
  1: type,
  2: scale,
  3: precision,
  4: value,
  5: 1,
});

describe('the profiles of network devices', () => {
  const lab = faultLab();
  const scrape = async (values) => (await lab.device(values)).metrics(HEALTH);
  const read = async (values, metric: string, labels = {}) => byName(await scrape(values), metric, labels);
  const limitsOf = async (values, metric: string) =>
    Object.fromEntries(
      (await scrape(values)).all(metric).map(({ labels, value }) => [labels.hw_limit_type, value]),
    );
  /** The faults once a device that was well has changed. */
  async function faultsAfter(well: object, changed: object) {
    const device = await lab.device(well);
    assert.deepEqual(await device.faults(0, HEALTH), []);
    device.set(changed);
    return device.faults(1, HEALTH);
  }

  describe('on a Junos router', () => {
    const well = juniper(
      table(JUNIPER_FRU, {
        '7.1.0.0': { 5: 'FPC 0', 6: 3, 8: 6, 10: 2 },
        '8.1.1.0': { 5: 'PIC 0/0', 6: 11, 8: 6, 10: 2 },
        '9.1.0.0': { 5: 'Routing Engine 0', 6: 6, 8: 6, 10: 2 },
      }),
      table(JUNIPER_OPERATING, { '4.1.1.0': { 5: 'Fan 1', 6: 2 }, '9.1.0.0': { 6: 2 } }),
    );
    const offline = (reason: number) =>
      table(JUNIPER_FRU, { '7.1.0.0': { 8: 8, 10: reason }, '8.1.1.0': { 8: 2 } });

    it('blame a line card that goes offline, and not its PICs', async () => {
      assert.deepEqual(await faultsAfter(well, offline(3)), ['critical component_failed FPC 0']);
    });

    it('leave a card alone that a command took offline', async () => {
      assert.deepEqual(await faultsAfter(well, offline(7)), []);
    });

    it('take down(6) for failed, with or without a row among the FRUs', async () => {
      const down = table(JUNIPER_OPERATING, { '4.1.1.0': { 6: 6 }, '9.1.0.0': { 6: 6 } });
      assert.deepEqual(await faultsAfter(well, down), [
        'critical component_failed Routing Engine 0',
        'critical fan_failed Fan 1',
      ]);
    });

    const port = (cells: object) => juniper(table('+2636.3.60.1.1.1.1', { 5: cells }));

    it('lose only the bogus ones among the limits of a light level', async () => {
      const values = port({ 5: -2200, 9: 255, 10: 0, 11: 0, 12: -1699 });
      const limits = await limitsOf(values, 'hw_optical_power_limit_dbm');
      assert.deepEqual(
        [limits['low.degraded'], limits['low.critical'], limits['high.critical']],
        [-16.99, undefined, 2.55],
      );
      assert.match((await (await lab.device(values)).faults(0, HEALTH)).join(), /optical_power_out_of_range/);
    });

    it('correct a level of 1755 where its limits show the offset, and else give none', async () => {
      assert.deepEqual(Object.values(await read(port({ 5: 1755, 9: 2100 }), DBM)), [-2.45]);
      assert.deepEqual(await read(port({ 5: 1755 }), DBM), {});
    });

    it('do not read the 0 of a port with no light as 0 dBm', async () => {
      assert.deepEqual(await read(port({ 5: 0, 6: 5000 }), DBM), {});
    });
  });

  describe('on a Cisco device', () => {
    const MODULE = '1.3.6.1.4.1.9.9.117.1.2.1.1';
    const envMon = (rows) => table('+9.9.13.1.3.1', rows);

    it('follow a module as one part, and not while it is disabled', async () => {
      const well = cisco(
        table(ENTITY, { 1000: { 5: 9, 7: '1' } }),
        table(MODULE, { 1000: { 1: 1, 2: 2 } }),
        table('+9.9.117.1.1.2.1', { 1000: { 2: 2 } }),
      );
      assert.deepEqual(await faultsAfter(well, table(MODULE, { 1000: { 2: 7 } })), [
        'critical component_failed Module 1',
      ]);
      assert.deepEqual(await faultsAfter(well, table(MODULE, { 1000: { 1: 2, 2: 15 } })), []);
      const ids = (await scrape(well)).all('hw_status', { hw_state: 'ok' }).map(({ labels }) => labels.hw_id);
      assert.deepEqual(ids, ['cefcFRUPowerOperStatus.1000']);
    });

    it('take the major threshold for critical where the critical one is 0', async () => {
      const thresholds = table('+9.9.91.1.2.1.1', {
        '7.1': { 2: 10, 3: 4, 4: 60 },
        '7.2': { 2: 20, 3: 4, 4: 70 },
        '7.3': { 2: 30, 3: 4, 4: 0 },
      });
      const values = cisco(table(CISCO_SENSOR, { 7: sensor(8, 9, 0, 40) }), thresholds);
      assert.deepEqual(await limitsOf(values, 'hw_temperature_limit_celsius'), {
        'high.degraded': 60,
        'high.critical': 70,
      });
    });

    it("believe CISCO-ENVMON-MIB over a sensor's precision", async () => {
      const values = (raw: number) =>
        cisco(
          table(ENTITY, { 7: { 7: 'Inlet' } }),
          table(CISCO_SENSOR, { 7: sensor(8, 9, 1, raw) }),
          envMon({ 7: { 3: 22 } }),
        );
      assert.deepEqual(await read(values(22), CELSIUS), { Inlet: 22 });
      assert.deepEqual(await read(values(224), CELSIUS), { Inlet: 22.4 });
    });

    it('fall back for the one sensor that needs it', async () => {
      const values = cisco(
        table(ENTITY, { 7: { 7: 'Inlet' }, 8: { 7: 'Outlet' } }),
        table(CISCO_SENSOR, { 7: sensor(8, 9, 0, 22), 8: sensor(8, 8, 0, 35) }),
        envMon({ 7: { 2: 'Inlet', 3: 22 }, 8: { 2: 'Outlet', 3: 35 } }),
      );
      assert.deepEqual(await read(values, CELSIUS), { Inlet: 22, Outlet: 35 });
    });

    it('read a scale of 1 as none for degrees, and give no voltage with it', async () => {
      const metrics = await scrape(
        cisco(table(SENSOR, { 1: sensor(8, 1, 0, 41), 2: sensor(4, 1, 0, 12000) })),
      );
      assert.deepEqual(
        [Object.values(byName(metrics, CELSIUS)), byName(metrics, 'hw_voltage_volts')],
        [[41], {}],
      );
    });

    it('read 3812 A as milliamperes where the voltage shows it, and else give none', async () => {
      const current = { 66: sensor(5, 9, 0, 3812) };
      const amperes = async (rows) =>
        Object.values(await read(cisco(table(CISCO_SENSOR, rows)), 'hw_current_amperes'));
      assert.deepEqual(await amperes({ ...current, 64: sensor(4, 9, 0, 232_500) }), [3.812]);
      assert.deepEqual(await amperes(current), []);
    });

    it("give the switch's model and serial number, and not its stacking cable's", async () => {
      const rows = { 1000: { 11: 'FCW1', 13: 'WS-C3850-48T-S' }, 1001: { 11: 'MOC2', 13: 'STACK-T1-50CM' } };
      const [{ labels }] = (await scrape(cisco(table(ENTITY, rows)))).all('snmp_device_info');
      assert.deepEqual([labels.model, labels.serial], ['WS-C3850-48T-S', 'FCW1']);
    });
  });

  describe('on a FortiGate', () => {
    it('know the names of FortiOS 7', async () => {
      const metrics = await scrape(
        fortigate({ 1: { 2: 'PSU [2]', 3: 'LOST', 4: 1 }, 2: { 2: 'Fan Temperature', 3: '26', 4: 0 } }),
      );
      assert.deepEqual(statesOf(metrics, 'power_supply'), { 'PSU [2]': 'failed' });
      assert.deepEqual(
        [byName(metrics, CELSIUS), byName(metrics, 'hw_fan_speed_rpm')],
        [{ 'Fan Temperature': 26 }, {}],
      );
    });

    it('raise the alarm of a sensor whose name says nothing', async () => {
      const [well, raised] = [0, 1].map((alarm) => fortigate({ 1: { 2: 'XQ7', 3: '1', 4: alarm } }));
      assert.deepEqual(await faultsAfter(well, raised), ['warning device_alarm XQ7']);
    });

    it('blame a supply, and not its fan and voltage too', async () => {
      const [well, raised] = [0, 1].map((alarm) =>
        fortigate({
          1: { 2: 'PS1 Fan 1', 4: alarm },
          2: { 2: 'PS1 VIN', 4: alarm },
          3: { 2: 'PS1 Status', 4: alarm },
        }),
      );
      assert.deepEqual(await faultsAfter(well, raised), ['critical power_supply_failed PS1 Status']);
    });
  });

  describe('on the standard entity MIBs', () => {
    it('fail an enabled supply that has a critical alarm, but not for bits that came as text', async () => {
      const supply = (alarm) => ({
        ...table(ENTITY, { 4: { 5: 6, 7: 'PSU 1' } }),
        ...table('1.3.6.1.2.1.131.1.1.1', { 4: { 2: 4, 3: 3, 5: alarm } }),
      });
      assert.deepEqual(await faultsAfter(supply(hex('00')), supply(hex('20'))), [
        'critical power_supply_failed PSU 1',
      ]);
      assert.deepEqual(await faultsAfter(supply(hex('00')), supply('80 0')), []);
    });

    it('warn of a sensor that stops working', async () => {
      const well = { ...table(ENTITY, { 1: { 7: 'Inlet' } }), ...table(SENSOR, { 1: sensor(8, 9, 0, 20) }) };
      assert.deepEqual(await faultsAfter(well, table(SENSOR, { 1: { 5: 3 } })), [
        'warning sensor_failed Inlet',
      ]);
    });

    it('tell sensors of one name apart by what holds them, then by their description, and last by their index', async () => {
      const named = (holder: number, description = 'Sensor') => ({ 2: description, 4: holder, 7: 'Heat' });
      const sensors = {
        11: named(1),
        12: named(2),
        13: named(3, 'Inlet'),
        14: named(3, 'Outlet'),
        15: named(4),
        16: named(4),
      };
      const values = {
        ...table(ENTITY, {
          ...Object.fromEntries([1, 2, 3, 4].map((slot) => [slot, { 7: `Slot ${slot}` }])),
          ...sensors,
        }),
        ...table(
          SENSOR,
          Object.fromEntries(Object.keys(sensors).map((index) => [index, sensor(8, 9, 0, Number(index))])),
        ),
      };
      assert.deepEqual(await read(values, CELSIUS), {
        ...{ 'Slot 1 Heat': 11, 'Slot 2 Heat': 12, 'Heat (Inlet)': 13, 'Heat (Outlet)': 14 },
        ...{ 'Slot 4 Heat 15': 15, 'Slot 4 Heat 16': 16 },
      });
    });

    it("name the maker without its software's name", async () => {
      const metrics = await scrape(
        madeBy('99999.1', table(ENTITY, { 1: { 5: 3, 12: 'Acme General Operating System Software' } })),
      );
      assert.equal(metrics.all('snmp_device_info')[0].labels.vendor, 'Acme');
    });
  });

  it('apply where their objects are, whatever the sysObjectID', async () => {
    const huawei = madeBy('2011.2.279.3', table('+2011.5.25.31.1.1.1.1', { 9: { 5: 12, 7: 40 } }));
    const procurve = madeBy('11.9.9', { '+11.2.14.11.5.1.9.6.1.0': 7 });
    assert.deepEqual(Object.values(await read(huawei, 'system_cpu_utilization_ratio')), [0.12]);
    assert.deepEqual(await read(procurve, 'system_cpu_utilization_ratio'), { CPU: 0.07 });
  });

  it('leave out an input that the device is told to ignore', async () => {
    const inputs = (sense: number) =>
      madeBy('248.14.10.40', {
        ...table('+248.14.1.2.1', { 1.1: { 3: 1 }, 1.2: { 3: 2 } }),
        '+248.14.2.12.3.1.10.1': sense,
      });
    assert.deepEqual(statesOf(await scrape(inputs(1)), 'power_supply'), { 'PSU 1': 'ok', 'PSU 2': 'failed' });
    assert.deepEqual(statesOf(await scrape(inputs(2)), 'power_supply'), { 'PSU 1': 'ok' });
  });

  it("drop a Zyxel's garbled limits, and keep the others", async () => {
    const rows = { 50.2: { 6: 330 }, 50.5: { 2: -300, 3: 622, 4: 621, 5: -1788, 6: -1461 } };
    const values = madeBy('890.1.15', table('+890.1.15.3.84.1.2.1', rows));
    assert.deepEqual(await limitsOf(values, 'hw_optical_power_limit_dbm'), {
      'low.degraded': -17.88,
      'high.critical': -3,
    });
  });

  const PARTS: Record<string, [product: string, values: object, type: string, state: string]> = {
    "Lenovo's nonRecoverable": [
      '19046.11.1',
      { '+19046.11.1.1.3.2.1.10.1': 'nonRecoverable' },
      'fan',
      'failed',
    ],
    "Nokia's outOfService(3)": [
      '6527.1.3.4',
      table('+6527.3.1.2.2.1.8.1', { 1.5: { 7: 8, 15: 2, 16: 3 } }),
      'enclosure',
      'failed',
    ],
    "AOS's unpowered(7)": [
      '6486.801.1.1.2.1.11',
      { [`${ENTITY}.5.9`]: 6, '+6486.801.1.1.1.1.1.1.1.2.9': 7 },
      'power_supply',
      'failed',
    ],
    "TrueNAS's offline(3)": ['50536.3.1', { '+50536.1.1.1.1.7.1': 3 }, 'logical_disk', 'failed'],
    "Isilon's REPLACE": ['12124.1', { '+12124.2.52.1.5.1': 'REPLACE' }, 'physical_disk', 'failed'],
    "Netgear's notpowering(6)": ['4526.100.1', { '+4526.10.43.1.7.1.3.1.0': 6 }, 'power_supply', 'degraded'],
    "APC's timedSleeping(5)": ['318.1.3.2', { '+318.1.1.1.4.1.1.0': 5 }, 'power_supply', 'degraded'],
    "CatOS's majorFault(4)": ['9.5.7', { '+9.5.1.2.9.0': 4 }, 'fan', 'failed'],
    "AlliedWare's faulty(3)": ['207.1.1.35', { '+207.8.4.4.3.1.2.0': 3 }, 'power_supply', 'failed'],
    "an older Force10's down(2)": ['6027.1.3.12', { '+6027.3.10.1.2.4.1.2.1.1': 2 }, 'fan', 'failed'],
    "IronWare's moduleBad(4)": ['1991.1.3.48', { '+1991.1.1.2.2.1.1.12.1': 4 }, 'enclosure', 'failed'],
  };
  for (const [code, [product, values, type, state]] of Object.entries(PARTS))
    it(`take ${code} for ${state}`, async () => {
      assert.deepEqual(Object.values(statesOf(await scrape(madeBy(product, values)), type)), [state]);
    });
});
