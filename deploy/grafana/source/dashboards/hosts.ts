import { faultFigure, faultTable } from '../faults.ts';
import type { Page } from '../layout.ts';
import { NEEDS_FULL } from '../links.ts';
import { BYTES, CELSIUS, FAULTS, FULLNESS, REMAINDER, RUNTIME, WATTS, wordsIn } from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { firstOf, joinLabels, perDevice, series, state, withLabel } from '../promql.ts';
import { table } from '../table.ts';

const FIXED_DISKS = 'hrStorageType="1.3.6.1.2.1.25.2.1.4"';
/** Kernel file systems and the package images of Junos and snap are always full. */
const WITH_ROOM = 'hrStorageDescr!~"(devfs|procfs).*|.*/(packages/mnt|snap)/.*"';
const DISK_USE = `${series('hrStorageUsed_bytes', FIXED_DISKS, WITH_ROOM)} / (${series('hrStorageSize_bytes')} > 0)`;

const PART_FAULTS = '(fan|power_supply|disk|battery|component)_failed|part_missing';
const DEVICE = '{{instance}}';
const SENSOR = '{{instance}} {{entPhysicalDescr}}';
const OF_SENSORS = `${NEEDS_FULL} Without it, a switch's sensors are only on the dashboard of its device.`;
const BATTERY_TIME = series('upsEstimatedMinutesRemaining_seconds');
const UPS_LOAD = `${series('upsOutputPercentLoad')} / 100`;
const COMPONENT = ['s5ChasComGrpIndx', 's5ChasComIndx', 's5ChasComSubIndx'];
const RAM = 'hrStorageType="1.3.6.1.2.1.25.2.1.2"';

/** For each part, 1 if its state is one of these words, and otherwise 0. */
function partsIn(words: string): string {
  const holds = (metric: string): string => series(metric, `${metric}=~"${words}"`);
  const board = (metric: string, name: string): string =>
    `label_replace(${holds(metric)}, "part", "${name}", "s3CommonBoardIndex", "(.*)")`;
  const parts = firstOf(
    joinLabels(
      joinLabels(holds('s5ChasComOperState'), 'part', '', ['s5ChasComDescr']),
      'index',
      '.',
      COMPONENT,
    ),
    withLabel(holds('s3ChassisFanStatus'), 'part', 'Fan'),
    withLabel(holds('s3ChassisPsStatus'), 'part', 'Power supply'),
    board('s3CommonBoardStatus', 'Board $1'),
    board('s3CommonBoardPsStatus', 'Power of board $1'),
  );
  return perDevice('max', parts, 'part', 'index');
}

const HAS_FAILED = partsIn('fail|.*Fail|nonFatalErr|fatalErr');

const PROCESSOR_USE = firstOf(
  `avg by (job, instance) (${series('hrProcessorLoad')}) / 100`,
  `${perDevice('max', series('s5ChasUtilCPUUsageLast1Minute'))} / 100`,
);
/** Net-SNMP counts cache as used in hrStorageTable, so its own figures come first. */
const MEMORY_USE = firstOf(
  ...[
    `1 - (${series('memSysAvail')} > 0) / ${series('memTotalReal')}`,
    `1 - (${series('memAvailReal')} + ${series('memBuffer')} + ${series('memCached')}) / ${series('memTotalReal')}`,
    `${series('hrStorageUsed_bytes', RAM)} / (${series('hrStorageSize_bytes')} > 0)`,
    `1 - ${series('s5ChasUtilMemoryAvailableMB')} / (${series('s5ChasUtilMemoryTotalMB')} > 0)`,
  ].map((query) => perDevice('max', query)),
);

const chassis = table('Fans, power supplies and boards', {
  keys: { part: 'Part', index: '' },
  columns: {
    State: {
      query: `2 * ${HAS_FAILED} > 0 or ${partsIn('warning')} > 0 or ${partsIn('ok|normal')} - 1`,
      words: {
        '-1': ['Other', 'text'],
        0: ['Good', 'green'],
        1: ['Warning', 'orange'],
        2: ['Failed', 'red'],
      },
    },
  },
  highestFirst: 'State',
});

const disks = table('Disks', {
  keys: { hrStorageDescr: 'Volume' },
  columns: {
    Used: { query: DISK_USE, ...FULLNESS, isBar: true },
    Free: {
      query: `${series('hrStorageSize_bytes')} - ${series('hrStorageUsed_bytes')} and ${DISK_USE}`,
      ...BYTES,
    },
    Size: { query: `${series('hrStorageSize_bytes')} and ${DISK_USE}`, ...BYTES },
  },
  highestFirst: 'Used',
});

const ups = table('UPS', {
  columns: {
    Source: {
      query: state('upsOutputSource'),
      label: 'upsOutputSource',
      ...wordsIn({ green: 'normal', orange: 'bypass|booster|reducer', red: 'battery|none' }),
    },
    Battery: {
      query: state('upsBatteryStatus'),
      label: 'upsBatteryStatus',
      ...wordsIn({ green: 'batteryNormal', red: 'batteryLow|batteryDepleted' }),
    },
    Charge: { query: `${series('upsEstimatedChargeRemaining')} / 100`, ...REMAINDER },
    'Would last': { query: BATTERY_TIME, ...RUNTIME },
    Load: { query: UPS_LOAD, ...FULLNESS },
    Alarms: { query: series('upsAlarmsPresent'), ...FAULTS },
  },
  lowestFirst: BATTERY_TIME,
}).height(6);

/** A negative level is a code for "unknown" or "some left", not an amount. */
const SUPPLY_LEFT = `(${series('prtMarkerSuppliesLevel')} >= 0) / (${series('prtMarkerSuppliesMaxCapacity')} > 0)`;
const supplies = table('Printer supplies', {
  keys: { prtMarkerSuppliesDescription: 'Supply' },
  columns: { Left: { query: SUPPLY_LEFT, ...REMAINDER, isBar: true } },
  lowestFirst: SUPPLY_LEFT,
});

export const HOSTS: Page = {
  name: 'hosts',
  title: 'Hosts and power',
  description: 'UPSs, fans, power supplies, sensors, processors, memory, disks and printers',
  subject: 'Device',
  metrics: [
    'hrStorageSize',
    'memTotalReal',
    'upsBatteryStatus',
    'entPhySensorValue',
    's3ChassisFanStatus',
    's5ChasComOperState',
    'prtMarkerSuppliesLevel',
  ],
  sections: {
    Trouble: [
      [
        faultFigure('Parts failed', PART_FAULTS, FAULTS),
        faultFigure('UPSs on battery', 'ups_on_battery', FAULTS),
        figure('Shortest battery time', RUNTIME, `min(${BATTERY_TIME})`),
        figure('Fullest disk', FULLNESS, `max(${DISK_USE})`),
      ],
      [faultTable(`${PART_FAULTS}|ups_.*|temperature_.*|disk_almost_full|cpu_high|memory_high`)],
      [chassis, disks],
      [ups],
    ],
    'Power and cooling': [
      [
        topGraph(
          'UPS input voltage',
          { unit: 'volt' },
          { '{{instance}} line {{upsInputLineIndex}}': series('upsInputVoltage') },
        ),
        topGraph('Power', WATTS, {
          '{{instance}} output {{upsOutputLineIndex}}': series('upsOutputPower'),
          [SENSOR]: series('entPhySensorValue_watts'),
        }).description(OF_SENSORS),
      ],
      [
        topGraph('Temperature', CELSIUS, {
          [SENSOR]: series('entPhySensorValue_celsius'),
          '{{instance}} {{s5ChasComDescr}}': series('s5ChasTmpSnrTmpValue_celsius'),
          '{{instance}} battery': series('upsBatteryTemperature'),
        }).description(OF_SENSORS),
        topGraph('Fan speed', { unit: 'rotrpm' }, { [SENSOR]: series('entPhySensorValue_rpm') }).description(
          OF_SENSORS,
        ),
      ],
    ],
    Hosts: [
      [
        topGraph('Processor use', FULLNESS, { [DEVICE]: PROCESSOR_USE }),
        topGraph('Memory use', FULLNESS, { [DEVICE]: MEMORY_USE }),
      ],
      [
        topGraph(
          'Load average, 5 minutes',
          { unit: 'none', decimals: 2 },
          { [DEVICE]: `${series('laLoadInt', 'laIndex="2"')} / 100` },
        ),
        topGraph('Disk use', FULLNESS, { '{{instance}} {{hrStorageDescr}}': DISK_USE }),
      ],
    ],
    Printers: [[supplies]],
  },
};
