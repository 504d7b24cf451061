/** `--otlp.semantic-names`: the health metrics as OpenTelemetry's hardware and system conventions spell them. */
import type { Label } from '../decode/format.ts';
import { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';

/** Those that the conventions lack follow the same pattern. */
const NAMES = [
  'system.uptime',
  'system.cpu.utilization',
  'system.memory.utilization',
  'system.memory.usage',
  'system.memory.limit',
  'system.filesystem.utilization',
  'system.filesystem.usage',
  'system.filesystem.limit',
  'system.filesystem.duplicate.info',
  'hw.status',
  'hw.temperature',
  'hw.temperature.limit',
  'hw.fan.speed',
  'hw.voltage',
  'hw.current',
  'hw.power',
  'hw.energy',
  'hw.frequency',
  'hw.humidity',
  'hw.optical_power',
  'hw.optical_power.limit',
  'hw.battery.charge',
  'hw.battery.time_left',
  'hw.power_supply.utilization',
  'printer.supply.level',
  'ups.on_battery',
  'wireless.clients',
  'network.sessions',
];

const BY_STEM = new Map(NAMES.map((name) => [name.replaceAll('.', '_'), name]));
const UP_DOWN_COUNTERS = /^(hw\.status|system\.(memory|filesystem)\.(usage|limit))$/;
/** The conventions divide these by a state, of which only `used` is known. */
const BY_STATE = /^(system\.(?:memory|filesystem))\.(?:usage|utilization)$/;

export function withSemanticName(family: Family): Family {
  const stem = family.name.replace(/_total$/, '');
  const name = BY_STEM.get(family.unit ? stem.slice(0, -family.unit.length - 1) : stem);
  // A MIB's own metric may happen to have such a name.
  if (name === undefined || family.origin?.metric.oid !== '') return family;
  const stateOf = BY_STATE.exec(name)?.[1];
  const state: Label[] = stateOf === undefined ? [] : [[`${stateOf}.state`, 'used']];
  const respelt = ({ pairs }: LabelSet): LabelSet =>
    new LabelSet([...pairs.map(([label, text]): Label => [label.replace(/^hw_/, 'hw.'), text]), ...state]);
  return { ...family, name, labels: family.labels.map(respelt), isAdditive: UP_DOWN_COUNTERS.test(name) };
}
