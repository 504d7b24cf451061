/** A device's parts as the families that any module gives. */
import { memoize } from '../common/memoize.ts';
import type { Label } from '../decode/format.ts';
import { LabelSet } from '../metrics/label-set.ts';
import type { Family, Origin } from '../metrics/model.ts';
import type { Assessment } from './assess.ts';
import type { Part } from './parts.ts';
import { DEVICE_INFO, type HealthMetric, HW_STATUS, kindDefinitionOf } from './profiles/kinds.ts';
import { STATES } from './profiles/model.ts';

type Add = (metric: HealthMetric, labels: LabelSet, value: number | undefined) => void;

export function healthFamilies({ identity, readings }: Assessment): Family[] {
  const series = new Map<HealthMetric, { labels: LabelSet[]; values: number[] }>();
  const add: Add = (metric, labelSet, value) => {
    if (value === undefined) return;
    const found = series.get(metric) ?? { labels: [], values: [] };
    series.set(metric, found);
    found.labels.push(labelSet);
    found.values.push(value);
  };
  if (identity !== undefined) add(DEVICE_INFO, new LabelSet(identity), 1);
  for (const { parts } of readings) for (const part of parts) addPart(part, add);
  return Array.from(series, ([metric, found]): Family => {
    const { name, help, unit, isCounter } = metric;
    return { name, help, unit, type: isCounter ? 'counter' : 'gauge', ...found, origin: originOf(metric) };
  });
}

function addPart(
  { kind, id, name, ifName, value, state, usedBytes, totalBytes, limits }: Part,
  add: Add,
): void {
  const { metric, labels: ofKind = [], bytes, limitMetric } = kindDefinitionOf(kind);
  const pairs: Label[] = kind === 'uptime' ? [] : [['hw_id', id], ['hw_name', name], ...ofKind];
  if (ifName !== undefined) pairs.push(['ifName', ifName]);
  if (state !== undefined) {
    for (const other of STATES)
      add(metric, new LabelSet([...pairs, ['hw_state', other]]), Number(other === state));
    return;
  }
  const labels = new LabelSet(pairs);
  add(metric, labels, value);
  if (bytes !== undefined) {
    add(bytes.usage, labels, usedBytes);
    add(bytes.limit, labels, totalBytes);
  }
  if (limitMetric === undefined) return;
  for (const [type, limit] of limits)
    add(limitMetric, labels.with([['hw_limit_type', type.replace('_', '.')]]), limit);
}

/** Each metric is a table of its own, and `hw_status` a state set of the label `hw_state`. */
const originOf = memoize((health: HealthMetric): Origin => {
  const isStatus = health === HW_STATUS;
  const metric: Origin['metric'] = {
    name: isStatus ? 'hw_state' : health.name,
    oid: '',
    help: health.help,
    unit: health.unit,
    format: { type: isStatus ? 'EnumAsStateSet' : health.isCounter ? 'counter' : 'gauge' },
    scale: 1,
    offset: 0,
  };
  const { name } = health;
  return {
    metric,
    table: { name, rowKind: name, indexes: [], lookups: [], dropped: [], hidden: [], metrics: [metric] },
  };
});
