/** A device's parts as the families that any module gives. */
import { memoize } from '../common/memoize.ts';
import type { Pacer } from '../common/pacer.ts';
import type { Label } from '../decode/format.ts';
import type { Collector } from '../metrics/collect.ts';
import { LabelSet } from '../metrics/label-set.ts';
import type { Family, Origin } from '../metrics/model.ts';
import type { Assessment } from './assess.ts';
import { ID_LABEL, type Kind, type KindMetric, STATES } from './compiler/model.ts';
import { plainTable, TrackedParts } from './counters.ts';
import { DEVICE_INFO } from './identity.ts';
import type { Part } from './parts.ts';

export const STATE_LABEL = 'hw_state';

/** The series of one name. Kinds may share a metric, and so may the values of one kind. */
interface Gathered {
  readonly metric: KindMetric;
  readonly kind?: Kind;
  readonly labels: LabelSet[];
  readonly values: number[];
  readonly startTimes: number[];
}

export function partCollector({ identity, parts, objects }: Assessment): Collector {
  return async (pacer, track) => {
    const shown = parts.filter(({ remark }) => remark !== 'left_out');
    const tracked = new TrackedParts(objects);
    if (pacer.isDue) await pacer.rest();
    for (const part of shown) tracked.add(part);
    tracked.track(track);
    return () => familiesOf(identity, shown, tracked, pacer);
  };
}

async function familiesOf(
  identity: Assessment['identity'],
  parts: readonly Part[],
  tracked: TrackedParts,
  pacer: Pacer,
): Promise<Family[]> {
  const discontinuities = tracked.correct();
  const series = new SeriesByMetric();
  if (identity !== undefined) series.add(DEVICE_INFO, undefined, new LabelSet(identity), 1);
  for (let at = 0; at < parts.length; at++) {
    if (at % 64 === 0 && pacer.isDue) await pacer.rest();
    series.addPart(parts[at] as Part, tracked);
  }
  return series.families(discontinuities);
}

/** Those that stand on all its series. */
export function labelsOf({ kind, id, name, labels }: Part): LabelSet {
  if (kind.labels.length + kind.fixedLabels.length === 0) return LabelSet.NONE;
  const pairs: Label[] = [...labels, ...kind.fixedLabels];
  if (kind.nameLabel !== undefined) pairs.push([kind.nameLabel, name]);
  if (id !== undefined && kind.labels.includes(ID_LABEL)) pairs.push([ID_LABEL, id]);
  return new LabelSet(pairs);
}

class SeriesByMetric {
  readonly #gathered = new Map<string, Gathered>();
  readonly #firstWithAmounts = new Map<string, Part>();

  add(metric: KindMetric, kind: Kind | undefined, labels: LabelSet, value: number, startTime?: number): void {
    let gathered = this.#gathered.get(metric.name);
    if (gathered === undefined) {
      gathered = { metric, kind, labels: [], values: [], startTimes: [] };
      this.#gathered.set(metric.name, gathered);
    }
    gathered.labels.push(metric.fixedLabels?.length ? labels.with(metric.fixedLabels) : labels);
    gathered.values.push(value);
    if (startTime !== undefined) gathered.startTimes.push(startTime);
  }

  addPart(part: Part, tracked: TrackedParts): void {
    const { kind, state, values } = part;
    const labels = labelsOf(part);
    for (const key in values) {
      const metric = kind.metrics[key];
      const value = values[key];
      if (metric === undefined || value === undefined) continue;
      if (metric.states === 'set')
        for (const other of STATES)
          this.add(metric, kind, labels.with([[STATE_LABEL, other]]), Number(other === state));
      else {
        const counters = metric.isCounter ? part.counters[part.reading.tracked.indexOf(key)] : undefined;
        const corrected = counters && tracked.valueOf(part, key, counters);
        this.add(metric, kind, labels, corrected ?? value, counters?.[0]?.startTime);
      }
    }
    if (kind.info !== undefined) this.add(kind.info, kind, labels.with(part.info), 1);
    for (const [type, limit] of part.limits)
      if (kind.limits)
        this.add(kind.limits, kind, labels.with([['hw_limit_type', type.replace('_', '.')]]), limit);
    if (kind.duplicates !== undefined) this.#addIfDuplicate(part, kind.duplicates, labels);
  }

  families(discontinuities: readonly number[] | undefined): Family[] {
    return Array.from(this.#gathered.values(), ({ metric, kind, labels, values, startTimes }): Family => {
      const { name, help, unit, isCounter } = metric;
      const times = startTimes.length === values.length ? { startTimes, discontinuities } : {};
      const type = isCounter ? 'counter' : 'gauge';
      return {
        name,
        help,
        unit,
        type,
        labels,
        values,
        ...times,
        isInternal: kind?.internal,
        origin: originOf(metric),
      };
    });
  }

  /** A file system that is mounted in several places has a row for each, and no MIB says that they are one. */
  #addIfDuplicate(part: Part, metric: KindMetric, labels: LabelSet): void {
    const { used, total } = part.values;
    // Empty volumes of one size are alike without being the same, and so are those that are meant to fill.
    if (!used || labels.has('storage_kind')) return;
    const amounts = `${part.kind.name} ${used} of ${total}`;
    const first = this.#firstWithAmounts.get(amounts);
    if (first === undefined) this.#firstWithAmounts.set(amounts, part);
    else this.add(metric, part.kind, labels.with([['same_as', first.name]]), 1);
  }
}

/** Each metric is a table of its own, and one with a set of states has them in the label `hw_state`. */
const originOf = memoize(({ name, help, unit, isCounter, states }: KindMetric): Origin => {
  const metric: Origin['metric'] = {
    name: states === 'set' ? STATE_LABEL : name,
    oid: '',
    help,
    unit,
    format: { type: states === 'set' ? 'EnumAsStateSet' : isCounter ? 'counter' : 'gauge' },
    scale: 1,
    offset: 0,
  };
  return { metric, table: plainTable(name, [metric]) };
});
