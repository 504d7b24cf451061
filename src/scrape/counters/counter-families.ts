import type { CounterStatus } from '../../counters/model.ts';
import { LabelSet } from '../../metrics/label-set.ts';
import type { Family } from '../../metrics/model.ts';

export function counterFamilies({ wraps, resets, atRisk }: CounterStatus): Family[] {
  const single = (name: string, help: string, type: Family['type'], value: number): Family => ({
    name,
    help,
    type,
    labels: [LabelSet.NONE],
    values: [value],
  });
  return [
    single('snmp_counter_wraps_total', "Wraps seen in the device's 32-bit counters.", 'counter', wraps),
    single(
      'snmp_counter_resets_total',
      "Falls in the device's counters that were no wraps.",
      'counter',
      resets,
    ),
    single(
      'snmp_counter32_at_risk',
      '32-bit counters that move so fast that they may wrap unseen.',
      'gauge',
      atRisk,
    ),
  ];
}
