import { exponentialBuckets, type Metric, type Registry } from 'prom-client';

const NAME = 'snmp_packet_duration_seconds';
const HELP = 'Time from a request to its answer.';
const BOUNDS = [...exponentialBuckets(0.0001, 2, 15), Infinity];

/** prom-client's own histogram makes text of a bucket's bound for each value, which is too slow for every packet. */
export class PacketHistogram {
  readonly #counts = BOUNDS.map(() => 0);
  #sum = 0;

  constructor(registry: Registry) {
    const metric = { name: NAME, help: HELP, type: 'histogram' };
    const get = async (): Promise<object> => ({ ...metric, values: this.#samples() });
    registry.registerMetric({ ...metric, get } as unknown as Metric);
  }

  observe(seconds: number): void {
    let bucket = 0;
    while (seconds > (BOUNDS[bucket] as number)) bucket++;
    this.#counts[bucket] = (this.#counts[bucket] ?? 0) + 1;
    this.#sum += seconds;
  }

  #samples(): object[] {
    let count = 0;
    const buckets = BOUNDS.map((bound, at) => {
      count += this.#counts[at] ?? 0;
      return {
        metricName: `${NAME}_bucket`,
        labels: { le: bound === Infinity ? '+Inf' : bound },
        value: count,
      };
    });
    return [
      ...buckets,
      { metricName: `${NAME}_sum`, labels: {}, value: this.#sum },
      { metricName: `${NAME}_count`, labels: {}, value: count },
    ];
  }
}
