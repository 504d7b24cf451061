/** The metrics of `module=health`, and the kinds of reading that give them. */
import type { Label } from '../../decode/format.ts';

export interface HealthMetric {
  readonly name: string;
  readonly help: string;
  readonly unit?: string;
  readonly isCounter?: boolean;
}

export interface KindDefinition {
  /** Names a part that the device does not name. */
  readonly noun: string;
  readonly metric: HealthMetric;
  /** The least and the most that a working sensor gives. */
  readonly range: readonly [number, number];
  readonly labels?: readonly Label[];
  readonly limitMetric?: HealthMetric;
  /** For memory and file systems, whose `metric` is the share in use. */
  readonly bytes?: { readonly usage: HealthMetric; readonly limit: HealthMetric };
}

export const DEVICE_INFO: HealthMetric = {
  name: 'snmp_device_info',
  help: 'What the device is, in its labels.',
};
export const DUPLICATE_MOUNT: HealthMetric = {
  name: 'system_filesystem_duplicate_info',
  help: 'A file system with the size and usage of the one in same_as, as when it is mounted twice.',
};
export const HW_STATUS: HealthMetric = {
  name: 'hw_status',
  help: 'The state of a part: 1 on the state that holds, 0 on the others.',
};

/** A name's last word is its unit. */
function metric(name: string, help: string): HealthMetric {
  const unit = /_(ratio|bytes|seconds|celsius|rpm|volts|amperes|watts|hertz|dbm|joules)(_total)?$/.exec(name);
  return { name, help, unit: unit?.[1], isCounter: unit?.[2] !== undefined };
}

function measure(noun: string, name: string, help: string, least: number, most: number): KindDefinition {
  return { noun, metric: metric(name, help), range: [least, most] };
}

function space(noun: string, prefix: string, what: string): KindDefinition {
  return {
    ...measure(noun, `${prefix}_utilization_ratio`, `The share of ${what} that is in use.`, 0, 1),
    bytes: {
      usage: metric(`${prefix}_usage_bytes`, `How much of ${what} is in use.`),
      limit: metric(`${prefix}_limit_bytes`, `The size of ${what}.`),
    },
  };
}

function status(noun: string, type: string): KindDefinition {
  return { noun, metric: HW_STATUS, range: [0, 1], labels: [['hw_type', type]] };
}

const OPTICAL: KindDefinition = {
  ...measure('Transceiver', 'hw_optical_power_dbm', 'The light level of an optical port.', -60, 35),
  limitMetric: metric('hw_optical_power_limit_dbm', "The device's own limit for a light level."),
};

export const KINDS = {
  uptime: measure('System', 'system_uptime_seconds', 'Time since the device started.', 0, 2e9),
  cpu: measure('CPU', 'system_cpu_utilization_ratio', 'The share of time that a processor is busy.', 0, 1),
  memory: space('Memory', 'system_memory', 'the memory'),
  filesystem: space('Volume', 'system_filesystem', 'a file system'),
  temperature: {
    ...measure('Temperature', 'hw_temperature_celsius', 'The reading of a temperature sensor.', -70, 160),
    limitMetric: metric('hw_temperature_limit_celsius', "The device's own limit for a temperature."),
  },
  fan_speed: measure('Fan', 'hw_fan_speed_rpm', 'The speed of a fan.', 0, 40_000),
  voltage: measure('Voltage', 'hw_voltage_volts', 'A measured voltage.', -1500, 1500),
  current: measure('Current', 'hw_current_amperes', 'A measured current.', -5000, 5000),
  power: measure('Power', 'hw_power_watts', 'Measured active power.', -2e6, 2e6),
  energy: measure('Energy', 'hw_energy_joules_total', 'Energy that a meter has counted.', 0, 1e16),
  frequency: measure('Frequency', 'hw_frequency_hertz', 'The frequency of an AC supply.', 0, 500),
  humidity: measure('Humidity', 'hw_humidity_ratio', 'Relative humidity.', 0, 1),
  optical_receive: { ...OPTICAL, labels: [['direction', 'receive']] },
  optical_transmit: { ...OPTICAL, labels: [['direction', 'transmit']] },
  battery_charge: measure(
    'Battery',
    'hw_battery_charge_ratio',
    "The share of a battery's charge that is left.",
    0,
    1,
  ),
  battery_time_left: measure(
    'Battery',
    'hw_battery_time_left_seconds',
    'How long a battery would last at this load.',
    0,
    5e6,
  ),
  load: measure(
    'Output',
    'hw_power_supply_utilization_ratio',
    "The load, as a share of the supply's rating.",
    0,
    3,
  ),
  on_battery: measure('UPS', 'ups_on_battery', 'Whether the load runs on the battery.', 0, 1),
  printer_supply: measure(
    'Supply',
    'printer_supply_level_ratio',
    "The share of a printer's supply that is left.",
    0,
    1,
  ),
  wireless_clients: measure('Clients', 'wireless_clients', 'Wireless clients that are connected.', 0, 1e6),
  sessions: measure('Sessions', 'network_sessions', 'Connections or sessions that the device holds.', 0, 2e9),
  fan_status: status('Fan', 'fan'),
  power_supply_status: status('Power supply', 'power_supply'),
  battery_status: status('Battery', 'battery'),
  physical_disk_status: status('Disk', 'physical_disk'),
  logical_disk_status: status('Volume', 'logical_disk'),
  temperature_status: status('Temperature', 'temperature'),
  voltage_status: status('Voltage', 'voltage'),
  memory_status: status('Memory', 'memory'),
  cpu_status: status('CPU', 'cpu'),
  network_status: status('Network', 'network'),
  enclosure_status: status('System', 'enclosure'),
} satisfies Record<string, KindDefinition>;

export type Kind = keyof typeof KINDS;

export function kindDefinitionOf(kind: Kind): KindDefinition {
  return KINDS[kind];
}
