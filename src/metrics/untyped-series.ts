/** A subtree that no MIB defines. Each value goes to a gauge, a counter or a text metric, by its type on the wire. */
import { groupBy } from '../common/group-by.ts';
import { memoize } from '../common/memoize.ts';
import type { MetricPlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import { Column } from './column.ts';
import { numberSeries } from './number-series.ts';
import type { MetricContext, Pending } from './points.ts';
import { textSeries } from './text-series.ts';

type Kind = 'gauge' | 'counter' | 'text';

const metricsOf = memoize(
  (metric: MetricPlan): Record<Kind, MetricPlan> => ({
    gauge: { ...metric, format: { ...metric.format, type: 'gauge' } },
    counter: { ...metric, name: `${metric.name}_total`, format: { ...metric.format, type: 'counter' } },
    text: { ...metric, name: metric.extracts ? metric.name : `${metric.name}_info`, valueLabel: 'value' },
  }),
);

export function untypedSeries(context: MetricContext): Pending {
  const { metric, columns } = context;
  const { cells, complete, readAt } = columns.get(metric.oid);
  const pending = [...groupBy(cells, kindOf)].map(([kind, alike]): Pending => {
    const column = new Column(alike, complete, readAt);
    const narrowed: MetricContext = {
      ...context,
      metric: metricsOf(metric)[kind],
      columns: { get: () => column, reread: () => column },
    };
    if (kind !== 'text') return numberSeries(narrowed);
    const families = textSeries(narrowed);
    return () => families;
  });
  return () => pending.flatMap((finish) => finish());
}

function kindOf({ type, value }: Cell): Kind {
  if (type === 'counter32' || type === 'counter64') return 'counter';
  return typeof value === 'number' ? 'gauge' : 'text';
}
