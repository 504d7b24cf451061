import { Counter, Gauge, type Registry } from 'prom-client';
import type { SweepStatus } from '../model.ts';

interface Watched {
  sweeps(): readonly SweepStatus[];
  readonly packets: number;
}

type Reader = (status: SweepStatus) => number | undefined;

const BY_ENTRY: readonly (readonly [name: string, help: string, read: Reader])[] = [
  ['addresses', 'Addresses that a sweep covers.', ({ addresses }) => addresses],
  ['addresses_swept', 'Addresses that the latest sweep has finished with.', ({ swept }) => swept],
  ['addresses_answered', 'Addresses that answered the last complete sweep.', ({ last }) => last?.answered],
  ['devices', 'Found devices that are targets, silent ones included.', ({ devices }) => devices],
  ['sweep_running', 'Whether a sweep is in progress.', ({ running }) => Number(running)],
  ['sweeps_total', 'Sweeps that were completed.', ({ completedSweeps }) => completedSweeps],
  ['sweep_duration_seconds', 'Time that the last complete sweep took.', ({ last }) => last?.durationSeconds],
  [
    'last_sweep_timestamp_seconds',
    'When the last complete sweep ended.',
    ({ last }) => last && last.endedAt / 1000,
  ],
];

export function registerDiscoveryMetrics(registry: Registry, discovery: Watched): void {
  const registers = [registry];
  for (const [suffix, help, read] of BY_ENTRY) {
    const collect = (): void => {
      metric.reset();
      for (const status of discovery.sweeps()) {
        const value = read(status);
        if (value !== undefined) metric.inc({ discovery: status.discovery }, value);
      }
    };
    const options = {
      name: `mibmeter_discovery_${suffix}`,
      help,
      labelNames: ['discovery'],
      registers,
      collect,
    };
    const metric: Counter | Gauge = suffix.endsWith('_total') ? new Counter(options) : new Gauge(options);
  }
  const packets: Counter = new Counter({
    name: 'mibmeter_discovery_packets_total',
    help: 'Packets that sweeps have sent.',
    registers,
    collect: () => {
      packets.reset();
      packets.inc(discovery.packets);
    },
  });
}
