/** A UPS on mains power, another on battery, and a printer that is low on toner. */
import { around, counting, traffic } from './curves.ts';
import { interfaces, system } from './mib-2.ts';
import { type DemoDevice, prefixed, type Row, row, scalars } from './model.ts';

export const UPS: DemoDevice = {
  name: 'rack-ups',
  site: 'headquarters',
  mibs: ['UPS-MIB'],
  version: 2,
  rows: [
    system('Simulated UPS', '1.3.6.1.4.1.32473.3'),
    ...interfaces(0x60, [{ name: 'Management', megabits: 100, traffic: traffic(300) }]),
    scalars({
      ...prefixed('upsIdent', { Manufacturer: 'Example', Model: '3000 VA' }),
      ...prefixed('upsBattery', {
        Status: 'batteryNormal',
        Voltage: 818,
        Current: 2,
        Temperature: around(26, 1),
      }),
      ...prefixed('upsEstimated', { MinutesRemaining: around(24, -2), ChargeRemaining: 100 }),
      ...prefixed('upsInput', { LineBads: 2, NumLines: 1 }),
      ...prefixed('upsOutput', { Source: 'normal', Frequency: 500, NumLines: 1 }),
      ...prefixed('upsConfig', { OutputVA: 3000, OutputPower: 2700, LowBattTime: 5 }),
      ...prefixed('ups', { SecondsOnBattery: 0, AlarmsPresent: 0, TestResultsSummary: 'donePass' }),
    }),
    row(1, {
      ...prefixed('upsInput', { Frequency: around(500, 1), Voltage: around(231, 3) }),
      ...prefixed('upsInput', { Current: around(52, 4), TruePower: around(1150, 85) }),
      ...prefixed('upsOutput', { Voltage: 230, Current: around(49, 4) }),
      ...prefixed('upsOutput', { Power: around(1080, 81), PercentLoad: around(40, 3) }),
    }),
  ],
};

export const UPS_ON_BATTERY: DemoDevice = {
  name: 'warehouse-ups',
  site: 'warehouse',
  mibs: ['UPS-MIB'],
  version: 2,
  rows: [
    system('Simulated UPS', '1.3.6.1.4.1.32473.3'),
    ...interfaces(0x64, [{ name: 'Management', megabits: 100, traffic: traffic(300) }]),
    scalars({
      ...prefixed('upsIdent', { Manufacturer: 'Example', Model: '1500 VA' }),
      ...prefixed('upsBattery', { Status: 'batteryNormal', Voltage: 246, Temperature: around(31, 1) }),
      ...prefixed('upsEstimated', { MinutesRemaining: 14, ChargeRemaining: 62 }),
      ...prefixed('upsInput', { LineBads: 5, NumLines: 1 }),
      ...prefixed('upsOutput', { Source: 'battery', Frequency: 500, NumLines: 1 }),
      ...prefixed('ups', { SecondsOnBattery: (seconds) => 480 + seconds, AlarmsPresent: 1 }),
    }),
    row(1, {
      ...prefixed('upsInput', { Frequency: 0, Voltage: 0 }),
      ...prefixed('upsOutput', { Voltage: 230, Power: around(610, 20), PercentLoad: around(45, 2) }),
    }),
  ],
};

function tonerRow([colour, Level]: [string, number], at: number): Row {
  const kind = { Class: 'supplyThatIsConsumed', Type: 'toner', SupplyUnit: 'percent' };
  const cells = { ...kind, Description: `${colour} toner`, MaxCapacity: 100, Level };
  return row([1, at + 1], prefixed('prtMarkerSupplies', cells));
}

export const PRINTER: DemoDevice = {
  name: 'office-printer',
  site: 'warehouse',
  mibs: ['Printer-MIB', 'HOST-RESOURCES-MIB', 'HOST-RESOURCES-TYPES'],
  version: 2,
  rows: [
    system('Simulated laser printer', '1.3.6.1.4.1.32473.4'),
    ...interfaces(0x68, [{ name: 'Ethernet', megabits: 100, traffic: traffic(4800) }]),
    row(1, {
      ...prefixed('hrDevice', { Type: 'hrDevicePrinter', Descr: 'Laser printer', Status: 'warning' }),
      ...prefixed('hrPrinter', { Status: 'idle', DetectedErrorState: Buffer.from([0x20]) }),
      ...prefixed('prt', {
        GeneralPrinterName: 'Dispatch',
        GeneralSerialNumber: 'DEMO0002',
        AlertAllEvents: 14,
      }),
    }),
    row([1, 1], {
      ...prefixed('prtCover', { Description: 'Front door', Status: 'coverClosed' }),
      ...prefixed('prtInput', { Name: 'Tray 1', MaxCapacity: 500, CurrentLevel: 350, Status: 0 }),
      ...prefixed('prtOutput', { Name: 'Top bin', MaxCapacity: 250, RemainingCapacity: 250 }),
      ...prefixed('prtMarker', { CounterUnit: 'impressions', LifeCount: counting(0.05) }),
      ...prefixed('prtMarker', { PowerOnCount: (seconds) => counting(0.05)(seconds) - 41_000 }),
    }),
    ...Object.entries({ Black: 6, Cyan: 71, Magenta: 48, Yellow: 83 }).map(tonerRow),
    row(
      [1, 14],
      prefixed('prtAlert', {
        SeverityLevel: 'warning',
        Code: 'markerTonerAlmostEmpty',
        Description: 'Black toner is low',
      }),
    ),
  ],
};
