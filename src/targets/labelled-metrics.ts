import { Counter, Gauge, type Registry } from 'prom-client';

/** A name that ends in `_total` is a counter's. An item with no value has no series. */
export type LabelledMetric<T> = readonly [
  suffix: string,
  help: string,
  read: (item: T) => number | undefined,
];

interface Items<T> {
  readonly label: string;
  /** Each with its value of the label. */
  items(): Iterable<readonly [string, T]>;
}

/** Metrics with a series for each item, which are read when /metrics is asked for. */
export function registerLabelled<T>(
  registry: Registry,
  prefix: string,
  metrics: readonly LabelledMetric<T>[],
  { label, items }: Items<T>,
): void {
  for (const [suffix, help, read] of metrics) {
    const collect = (): void => {
      metric.reset();
      for (const [name, item] of items()) {
        const value = read(item);
        if (value !== undefined) metric.inc({ [label]: name }, value);
      }
    };
    const options = {
      name: `${prefix}_${suffix}`,
      help,
      labelNames: [label],
      registers: [registry],
      collect,
    };
    const metric: Counter | Gauge = suffix.endsWith('_total') ? new Counter(options) : new Gauge(options);
  }
}
