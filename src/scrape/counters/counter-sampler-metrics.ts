import type { Counter, Gauge, Registry } from 'prom-client';
import type { CounterSampler, SamplerStats } from './counter-sampler.ts';

const METRICS: readonly (readonly [keyof SamplerStats, string, string])[] = [
  ['series', 'mibmeter_sampled_series', 'Fast 32-bit counters that are being read between scrapes.'],
  ['samples', 'mibmeter_samples_total', "Times that a device's fast counters were read between scrapes."],
  ['failures', 'mibmeter_sample_failures_total', 'Samples in which a value did not arrive.'],
  ['packets', 'mibmeter_sample_packets_total', 'SNMP packets sent for samples.'],
];

/** Shows what sampling costs. prom-client loads here, so that the `scrape` command starts without it. */
export async function registerSamplerMetrics(sampler: CounterSampler, registry: Registry): Promise<void> {
  const { default: client } = await import('prom-client');
  for (const [key, name, help] of METRICS) {
    const collect = (): void => {
      metric.reset();
      metric.inc(sampler.stats()[key]);
    };
    const options = { name, help, registers: [registry], collect };
    const metric: Counter | Gauge = name.endsWith('_total')
      ? new client.Counter(options)
      : new client.Gauge(options);
  }
}
