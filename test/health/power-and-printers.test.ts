/** The bundled profiles of UPSs, PDUs, cooling units and printers. Codes and units are those of each MIB. */
import assert from 'node:assert/strict';
import { oid, text } from '../../src/simulator/values.ts';
import { faultLab } from '../faults/support.ts';
import { byName, madeBy, table } from './support.ts';

const HEALTH = { module: 'health' };
const UPS = '1.3.6.1.2.1.33.1';
const [NORMAL, BATTERY] = [3, 5];

describe('the profiles of power devices and printers', () => {
  const lab = faultLab();
  const read = async (values, metric: string, labels = {}) =>
    byName(await (await lab.device(values)).metrics(HEALTH), metric, labels);

  describe("UPS-MIB's alarms", () => {
    const well = { [`${UPS}.2.1.0`]: 2, [`${UPS}.4.1.0`]: NORMAL, [`${UPS}.6.1.0`]: 0 };
    const raised = (alarm: string) => ({ [`${UPS}.6.1.0`]: 1, [`${UPS}.6.2.1.2.7`]: oid(alarm) });
    const cases = {
      [`${UPS}.6.3.5`]: 'critical temperature_critical UPS temperature',
      [`${UPS}.6.3.8`]: 'critical overloaded Output',
      [`${UPS}.6.3.13`]: 'warning battery_failed Battery charger',
      [`${UPS}.6.3.16`]: 'critical fan_failed UPS fan',
      [`${UPS}.6.3.17`]: 'critical device_alarm Blown fuse',
      '1.3.6.1.4.1.32473.9.4': 'warning device_alarm 1.3.6.1.4.1.32473.9.4',
    };
    for (const [alarm, fault] of Object.entries(cases))
      it(`give "${fault}" from the next scrape until they end`, async () => {
        const ups = await lab.device(well);
        assert.deepEqual(await ups.faults(0, HEALTH), []);
        ups.set(raised(alarm));
        assert.deepEqual(await ups.faults(0.1, HEALTH), [fault]);
        ups.remove(raised(alarm));
        ups.set(well);
        assert.deepEqual(await ups.faults(0.1, HEALTH), []);
      });

    it('do not count for a test, or where an outage explains them', async () => {
      const ups = await lab.device({ ...well, ...raised(`${UPS}.6.3.24`) });
      assert.deepEqual(await ups.faults(0, HEALTH), []);
      ups.set({ ...raised(`${UPS}.6.3.6`), [`${UPS}.4.1.0`]: BATTERY });
      assert.deepEqual(await ups.faults(1, HEALTH), [
        'critical ups_on_battery UPS',
        'note device_alarm Input out of tolerance',
      ]);
    });
  });

  it('reads a frequency in hundredths or whole hertz as one of mains', async () => {
    const values = { [`${UPS}.4.2.0`]: 4999, [`${UPS}.5.1.0`]: 60, [`${UPS}.3.3.1.2.1`]: 4000 };
    assert.deepEqual(await read(values, 'hw_frequency_hertz'), {
      Output: 49.99,
      Bypass: 60,
      'Input L1': 400,
    });
  });

  it('takes a run time of 0 for true only on battery', async () => {
    const standard = (source: number) => ({
      [`${UPS}.2.3.0`]: 0,
      [`${UPS}.2.4.0`]: 100,
      [`${UPS}.4.1.0`]: source,
    });
    const eaton = madeBy('534.1', { '+534.1.2.1.0': 0, '+534.1.4.5.0': NORMAL });
    assert.deepEqual(await read(standard(NORMAL), 'hw_battery_time_left_seconds'), {});
    assert.deepEqual(await read(eaton, 'hw_battery_time_left_seconds'), {});
    assert.deepEqual(await read(standard(BATTERY), 'hw_battery_time_left_seconds'), { Battery: 0 });
  });

  it('takes an APC\'s charge of 0 for "not supported" while it is on line', async () => {
    const apc = (status: number) =>
      madeBy('318.1.3.2', { '+318.1.1.1.2.2.1.0': 0, '+318.1.1.1.4.1.1.0': status });
    assert.deepEqual(await read(apc(2), 'hw_battery_charge_ratio'), {});
    assert.deepEqual(await read(apc(3), 'hw_battery_charge_ratio'), { Battery: 0 });
  });

  it("names a UPS's maker, and not that of its agent", async () => {
    const ups = await lab.device(madeBy('8072.3.2.10', { [`${UPS}.1.1.0`]: 'Huawei' }));
    assert.equal((await ups.metrics(HEALTH)).all('snmp_device_info')[0].labels.vendor, 'Huawei');
  });

  it("follows an APC PDU's bank into overload, with the PDU's own limits", async () => {
    const bank = (state: number, tenths: number) =>
      table('1.3.6.1.4.1.318.1.1.26.8.3.1', { 1: { 4: state, 5: tenths } });
    const limits = table('+318.1.1.26.8.1.1', { 1: { 6: 13, 7: 16 } });
    const pdu = await lab.device(madeBy('318.1.3.4.6', { ...limits, ...bank(2, 50) }));
    const metrics = await pdu.metrics(HEALTH);
    assert.equal(metrics.value('hw_current_limit_amperes', { hw_limit_type: 'high.critical' }), 16);
    assert.deepEqual(await pdu.faults(1, HEALTH), []);
    const alerts = async () => (await pdu.faults(1, HEALTH)).filter((fault) => !fault.startsWith('note'));
    pdu.set(bank(3, 140));
    assert.deepEqual(await alerts(), ['warning nearly_overloaded Bank 1']);
    pdu.set(bank(4, 160));
    assert.deepEqual(await alerts(), ['critical overloaded Bank 1']);
    pdu.set(bank(4, 175));
    assert.deepEqual(await alerts(), ['critical overloaded Bank 1']);
  });

  it("gives an older APC PDU's bank the limits of its bank, and not of its row", async () => {
    const values = {
      ...table('+318.1.1.12.2.3.1.1', { 1: { 2: 30, 5: 0 }, 2: { 2: 30, 5: 1 } }),
      ...table('+318.1.1.12.2.2.1.1', { 1: { 4: 32 } }),
      ...table('+318.1.1.12.2.4.1.1', { 1: { 4: 16 } }),
    };
    assert.deepEqual(await read(madeBy('318.1.3.4.5', values), 'hw_current_limit_amperes'), {
      'Phase 1': 32,
      'Bank 1': 16,
    });
  });

  it("names a Liebert's sensor by the whole OID that describes it", async () => {
    const sensor = (arcs: string, degrees: number) => ({
      2: oid(`1.3.6.1.4.1.476.1.42.3.4.1.1.${arcs}`),
      3: degrees,
    });
    const values = table('+476.1.42.3.4.1.3.3.1', { 1: sensor('2', 24), 2: sensor('11.2', 70) });
    assert.deepEqual(await read(madeBy('476.1.42', values), 'hw_temperature_celsius'), {
      'Return air': 24,
      'Compressor 2': 70,
    });
  });

  it("tells of a printer's jam, open door and empty tray in notes, and alerts only if it needs service", async () => {
    const state = (status: number, bits: number) => ({
      '1.3.6.1.2.1.25.3.2.1.5.1': status,
      '1.3.6.1.2.1.25.3.5.1.2.1': text(Buffer.from([bits])),
    });
    const printer = await lab.device({
      '1.3.6.1.2.1.25.3.5.1.1.1': 3,
      '1.3.6.1.2.1.43.5.1.1.17.1': 'CN123',
      ...state(2, 0),
    });
    assert.deepEqual(await printer.faults(0, HEALTH), []);
    printer.set(state(5, 0b0100_1100));
    assert.deepEqual(await printer.faults(1, HEALTH), [
      'note component_failed Printer',
      'note printer_needs_attention Door open',
      'note printer_needs_attention Out of paper',
      'note printer_needs_attention Paper jam',
    ]);
    printer.set(state(3, 0b0000_0001));
    assert.deepEqual(await printer.faults(1, HEALTH), ['warning device_alarm Service requested']);
  });
});
