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
  'hw.fan.speed',
  'hw.voltage',
  'hw.current',
  'hw.power',
  'hw.energy',
  'hw.frequency',
  'hw.humidity',
  'hw.optical_power',
  'hw.battery.charge',
  'hw.battery.time_left',
  'hw.power_supply.utilization',
  'printer.supply.level',
  'printer.condition',
  'ups.on_battery',
  'wireless.clients',
  'network.sessions',
];

const BY_STEM = new Map(
  NAMES.flatMap((name) => [name, `${name}.limit`]).map((name) => [name.replaceAll('.', '_'), name]),
);
const UP_DOWN_COUNTERS = /^(hw\.status|system\.(memory|filesystem)\.(usage|limit))$/;

/** The attributes that the conventions ask for, and that the health metrics have no label for. */
const ADDED: readonly (readonly [RegExp, (labels: LabelSet) => Label])[] = [
  // Of their states, only `used` is known.
  [/^system\.memory\.(usage|utilization)$/, () => ['system.memory.state', 'used']],
  [/^system\.filesystem\.(usage|utilization)$/, () => ['system.filesystem.state', 'used']],
  [/^system\.filesystem\./, (labels) => ['system.filesystem.mountpoint', labels.get('hw_name') ?? '']],
  // The nearest of their types to a supply, an inlet, an outlet or a UPS.
  [/^hw\.(power|energy)$/, () => ['hw.type', 'power_supply']],
  // It tells the time until empty from the time until full.
  [/^hw\.battery\.time_left$/, () => ['hw.state', 'discharging']],
];

export function withSemanticName(family: Family): Family {
  const stem = family.name.replace(/_total$/, '');
  const name = BY_STEM.get(family.unit ? stem.slice(0, -family.unit.length - 1) : stem);
  // A MIB's own metric may happen to have such a name.
  if (name === undefined || family.origin?.metric.oid !== '') return family;
  const added = ADDED.filter(([names]) => names.test(name));
  const respelt = (labels: LabelSet): LabelSet =>
    new LabelSet(labels.pairs.map(([label, text]): Label => [label.replace(/^hw_/, 'hw.'), text])).with(
      added.map(([, labelOf]) => labelOf(labels)),
    );
  const unit = name === 'hw.status' ? 'ratio' : family.unit;
  return {
    ...family,
    name,
    unit,
    labels: family.labels.map(respelt),
    isAdditive: UP_DOWN_COUNTERS.test(name),
  };
}
