/** What is wrong now. The conditions follow the alerts, but need no rules to be loaded. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import {
  asFaults,
  DEVICE_INFO,
  FILESYSTEM_USE,
  LIGHT_OUT_OF_RANGE,
  ON_BATTERY,
  ORDINARY_FILESYSTEM_USE,
  tooHot,
} from './health.ts';
import { DAMAGED_FRAMES, IS_PARTITIONED } from './hub-ports.ts';
import { hasErrors, isDown } from './links.ts';
import type { Look } from './looks.ts';
import { firstOf, joinLabels, ofAllDevices, perDevice, series, state, withLabel } from './promql.ts';
import { table } from './table.ts';

const SUCCESS = series('snmp_scrape_success');
const ANSWERS = `${perDevice('max', `${SUCCESS} + ${series('snmp_scrape_pdus_returned')}`)} > bool 0`;
const UNREACHED = `${series('up')} == 0`;
const EXPORTERS = 'last_over_time(mibmeter_build_info{job=~"$job"}[$__range])';

/**
 * 0 for down, 1 for partial, 2 for complete. A sidecar stays up when its device is silent, and its job
 * may hold other programs, which are no devices.
 */
export const DEVICE_STATE = firstOf(
  `${perDevice('min', SUCCESS)} + (${ANSWERS})`,
  perDevice(
    'max',
    `${UNREACHED} unless on (job) ${EXPORTERS} or ${UNREACHED} and on (job, instance) ${EXPORTERS}`,
  ),
);

export const DEVICE_STATES: Look = {
  words: { 0: ['Down', 'red'], 1: ['Partial', 'orange'], 2: ['Complete', 'green'] },
};

const FIXED_DISKS = 'hrStorageType="1.3.6.1.2.1.25.2.1.4"';
/** Kernel file systems and the package images of Junos and snap are always full. */
const WITH_ROOM = 'hrStorageDescr!~"(devfs|procfs).*|.*/(packages/mnt|snap)/.*"';
export const DISK_USE = `${series('hrStorageUsed_bytes', FIXED_DISKS, WITH_ROOM)} / (${series('hrStorageSize_bytes')} > 0)`;

/** A single attachment reports a wrap in normal operation. */
const DUAL_ATTACHMENTS = series('fddiATTACHMENTClass_info', 'fddiATTACHMENTClass="dual-attachment"');
const FDDI_WRAPS = `${series('fddiSMTCFState', 'state="wrapped"')} and on (job, instance, fddiStatsIndex) ${DUAL_ATTACHMENTS}`;

const alerts = (name: string, ...matchers: string[]): string =>
  series('ALERTS', `alertname="${name}"`, ...matchers);

const ESTABLISHED = series('bgpPeerState', 'bgpPeerState="established"');
const WAS_ESTABLISHED = `${series('bgpPeerFsmEstablishedTransitions')} > 0 or max_over_time(${ESTABLISHED}[6h]) == 1 or ${alerts('SnmpBgpSessionDown')}`;
const BGP_DOWN = `${ESTABLISHED} == 0 and on (job, instance, bgpPeerRemoteAddr) (${WAS_ESTABLISHED})
unless on (job, instance, bgpPeerRemoteAddr) ${state('bgpPeerAdminStatus', 'stop')}`;

const DESCRIBED = 'ifAlias!=""';
const WAS_UP = `min_over_time(${series('ifOperStatus', DESCRIBED)}[6h]) == 1 or ${alerts('SnmpLinkDown')}`;
const LINK_DOWN = `${isDown(DESCRIBED)} == 1 and on (job, instance, ifIndex) (${WAS_UP})`;

/** Firmware partitions and mounted images are full from the start, and stay so. */
const SIZE = 'system_filesystem_limit_bytes';
const IMAGES = `(min_over_time(${FILESYSTEM_USE}[1d]) > 0.9) > ${FILESYSTEM_USE} - 0.01
and (${series(SIZE)} < 4e9 or ${series(SIZE, 'hw_name=~"/aha|.*/(iso|cdrom|dvd)"')} or (${FILESYSTEM_USE} == 1 unless ${series(SIZE)}))
unless on (job, instance, hw_id) ${alerts('SnmpDiskAlmostFull')}`;
const FULL = `${ORDINARY_FILESYSTEM_USE} > 0.9 unless (${IMAGES})
unless on (job, instance, hw_id) ${series('system_filesystem_duplicate_info')}`;

/** Some devices are always this busy or full. The alert remembers for longer that one was not. */
function roseAbove(threshold: number, now: string, use: string, alert: string): string {
  const wasLower = `min_over_time(${use}[1d]) <= ${threshold} or ${alerts(alert)}`;
  return `${now} > ${threshold} and on (job, instance, hw_id) (${wasLower})`;
}

const CPU_USE = series('system_cpu_utilization_ratio');
const MEMORY_USE = series('system_memory_utilization_ratio');

const status = (...matchers: string[]): string => series('hw_status', ...matchers);
const UNWELL = `${status('hw_state!="ok"')} == 1`;

/** An empty bay or a supply with no cable often reports a failure. */
const SUPPLY = 'hw_type="power_supply"';
const UNUSED_SUPPLIES = `min_over_time(${status(SUPPLY, 'hw_state="failed"')}[1d]) == 1
and on (instance) ${status(SUPPLY, 'hw_state="ok"')} == 1
unless on (job, instance, hw_id) ${alerts('SnmpPowerSupplyFailed', 'severity="critical"')}`;

/** The alerts on these MIBs' own metrics are critical even for parts that still work. Nortel's group 4 is power, and 6 fans. */
const nortel = (groups: string, states: string): string =>
  `${series('s5ChasComOperState', `s5ChasComGrpIndx=~"${groups}"`, `s5ChasComOperState=~"${states}"`)} == 1`;
const CRITICAL_IN_OWN_MIB = Object.entries({
  power_supply: `${state('s3ChassisPsStatus', '.*Fail')} or ${state('s3CommonBoardPsStatus', 'fail')} or ${nortel('4', 'warning|nonFatalErr|fatalErr')}`,
  fan: nortel('6', 'warning|nonFatalErr'),
  temperature: nortel('5', 'nonFatalErr'),
  enclosure: nortel('[^456]', 'nonFatalErr'),
  battery: state('upsBatteryStatus', 'batteryLow|batteryDepleted'),
}).map(([type, query]) => withLabel(query, 'hw_type', type));

const CRITICAL_PARTS = `${status('hw_type!="battery"', 'hw_state="failed"')} == 1 unless (${UNUSED_SUPPLIES})
or ${UNWELL} and on (instance, hw_type) (${CRITICAL_IN_OWN_MIB.join(' or ')})`;

/** The labels of `where` say which part of the device it is. */
type Fault = readonly [name: string, query: string, ...where: string[]];

/** These MIBs' faults are in the health metrics too, for a device that has those. */
function withoutHealth(faults: readonly Fault[]): Fault[] {
  return faults.map(([name, query, ...where]) => [
    name,
    `${query} unless on (instance) ${DEVICE_INFO}`,
    ...where,
  ]);
}

const CRITICAL: readonly Fault[] = [
  ['Device down', `${DEVICE_STATE} == 0`],
  ['Ring beaconing', state('s3TrRingStatus', 'beaconing')],
  ['Ring beaconing', state('s5TrRingInfoRingState', 'beacon.*'), 's5TrRingInfoSrcIndx'],
  ['UPS on battery', `${ON_BATTERY} == 1`],
  ['Too hot', tooHot('critical'), 'hw_name'],
  ...withoutHealth([
    ['Fan failed', state('s3ChassisFanStatus', 'fail')],
    ['Power supply failed', state('s3ChassisPsStatus', '.*Fail'), 's3ChassisPsStatus'],
    ['Board has no power', state('s3CommonBoardPsStatus', 'fail'), 's3CommonBoardIndex'],
    ['Board failed', state('s3CommonBoardStatus', 'fail'), 's3CommonBoardIndex'],
    ['Port group failed', state('rptrGroupOperStatus', 'malfunctioning'), 'rptrGroupIndex'],
    ['Component failed', state('s5ChasComOperState', 'nonFatalErr|fatalErr'), 's5ChasComDescr'],
    ['UPS on battery', state('upsOutputSource', 'battery')],
    ['UPS battery low', state('upsBatteryStatus', 'batteryLow|batteryDepleted')],
  ]),
];

const WARNING: readonly Fault[] = [
  ['Partial scrape', `${SUCCESS} == 0 and on (job, instance) (${ANSWERS}) == 1`, 'module'],
  ['Sensor failed', state('entPhySensorOperStatus', 'nonoperational'), 'entPhysicalDescr'],
  ['BGP session down', BGP_DOWN, 'bgpPeerRemoteAddr'],
  ['Port partitioned', `${IS_PARTITIONED} == 1`, 'port'],
  ['Port errors', `${DAMAGED_FRAMES} > 0.1`, 'port'],
  ['FDDI ring wrapped', FDDI_WRAPS, 'ifDescr'],
  ['Hot', `${tooHot('degraded')} unless ${tooHot('critical')}`, 'hw_name'],
  ['Light out of range', LIGHT_OUT_OF_RANGE, 'hw_name', 'direction'],
  ['Disk almost full', FULL, 'hw_name'],
  ['Processor busy', roseAbove(0.9, `avg_over_time(${CPU_USE}[15m])`, CPU_USE, 'SnmpCpuHigh'), 'hw_name'],
  ['Memory almost full', roseAbove(0.95, MEMORY_USE, MEMORY_USE, 'SnmpMemoryHigh'), 'hw_name'],
  ...withoutHealth([
    ['Component warns', state('s5ChasComOperState', 'warning'), 's5ChasComDescr'],
    ['Disk almost full', `${DISK_USE} > 0.9`, 'hrStorageDescr'],
  ]),
];

/** A fleet has far more interfaces than anything else, so these read only the chosen devices. */
const LINK_WARNINGS: readonly Fault[] = [
  ['Link down', LINK_DOWN, 'ifDescr', 'ifAlias'],
  ['Link errors', `${hasErrors('In')} or ${hasErrors('Out')}`, 'ifDescr', 'ifAlias'],
];

function named(faults: readonly Fault[]): string {
  const queries = faults.map(([name, query, ...where]) =>
    withLabel(joinLabels(query, 'part', ' ', where), 'fault', name),
  );
  return queries.join('\nor ');
}

const listOf = (...queries: string[]): string =>
  `group by (job, instance, fault, part) (\n${queries.join('\nor ')}\n)`;

const parts = `max by (job, instance, fault, part) (${ofAllDevices(asFaults(`2 * (${CRITICAL_PARTS}) or ${UNWELL}`))})`;
const criticals = listOf(ofAllDevices(named(CRITICAL)));
const warnings = listOf(ofAllDevices(named(WARNING)), named(LINK_WARNINGS));

/**
 * A series for each fault, with the labels `fault` and `part`: 2 if it is critical, and 1 for a warning. The choice
 * of devices is applied at the end: in every selector, it would pass VictoriaMetrics's limit of 16 KiB for a query.
 */
export const FAULT_LIST = `(2 * ${criticals} or ${parts} or ${warnings}) and on (job, instance) ${DEVICE_STATE}`;

/** `opens` is the uid of the dashboard that a click on a device opens. */
export function faultTable(opens?: string): PanelBuilder {
  return table('Faults', {
    keys: { fault: 'Fault', part: 'Where' },
    columns: { Severity: { query: FAULT_LIST, words: { 1: ['Warning', 'orange'], 2: ['Critical', 'red'] } } },
    first: ['highest', 'Severity'],
    opens,
  })
    .description(
      'What is wrong now. A link counts as down only if it is enabled, has a description and was up.',
    )
    .noValue('None')
    .overrideByName('Where', [{ id: 'noValue', value: '-' }]);
}
