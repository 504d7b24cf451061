/** A device's parts as the families that any module gives. */
import { memoize } from '../common/memoize.ts';
import type { Label } from '../decode/format.ts';
import { LabelSet } from '../metrics/label-set.ts';
import type { Family, Origin } from '../metrics/model.ts';
import type { Assessment } from './assess.ts';
import {
  DEVICE_INFO,
  DUPLICATE_MOUNT,
  type HealthMetric,
  HW_STATUS,
  kindDefinitionOf,
} from './compiler/kinds.ts';
import { STATES } from './compiler/model.ts';
import { duplicateMounts } from './duplicate-mounts.ts';
import type { Part } from './parts.ts';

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
  const parts = readings.flatMap((reading) => reading.parts);
  for (const part of parts) addPart(part, add);
  for (const [part, first] of duplicateMounts(parts))
    add(DUPLICATE_MOUNT, new LabelSet([...labelsOf(part), ['same_as', first.name]]), 1);
  return Array.from(series, ([metric, found]): Family => {
    const { name, help, unit, isCounter } = metric;
    return { name, help, unit, type: isCounter ? 'counter' : 'gauge', ...found, origin: originOf(metric) };
  });
}

function labelsOf({ kind, id, name, ifName, storage }: Part): Label[] {
  if (kind === 'uptime') return [];
  const pairs: Label[] = [['hw_id', id], ['hw_name', name], ...(kindDefinitionOf(kind).labels ?? [])];
  if (ifName !== undefined) pairs.push(['ifName', ifName]);
  if (storage !== undefined) pairs.push(['storage_kind', storage]);
  return pairs;
}

function addPart(part: Part, add: Add): void {
  const { kind, value, state, usedBytes, totalBytes, limits } = part;
  const { metric, bytes, limitMetric } = kindDefinitionOf(kind);
  const pairs = labelsOf(part);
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
