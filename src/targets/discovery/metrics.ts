import { Counter, type Registry } from 'prom-client';
import { type LabelledMetric, registerLabelled } from '../labelled-metrics.ts';
import type { SweepStatus } from '../model.ts';

interface Watched {
  sweeps(): readonly SweepStatus[];
  readonly packets: number;
}

const BY_ENTRY: readonly LabelledMetric<SweepStatus>[] = [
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
  registerLabelled(registry, 'mibmeter_discovery', BY_ENTRY, {
    label: 'discovery',
    items: () => discovery.sweeps().map((status) => [status.discovery, status]),
  });
  const packets: Counter = new Counter({
    name: 'mibmeter_discovery_packets_total',
    help: 'Packets that sweeps have sent.',
    registers: [registry],
    collect: () => {
      packets.reset();
      packets.inc(discovery.packets);
    },
  });
}
