/** The graph's series on /metrics. */
import { Gauge, type Registry } from 'prom-client';
import { ENDED_MILLIS } from '../faults/findings.ts';
import type { Topology } from './topology.ts';

/** A pushed series never goes stale, so where they are pushed, one that has ended is 0 for a while. */
export function registerTopologyMetrics(topology: Topology, registry: Registry, isPushed: boolean): void {
  const registers = [registry];
  new Gauge({
    name: 'mibmeter_topology_info',
    help: "Always 1; the label tells this exporter's graph from others.",
    labelNames: ['topology_id'],
    registers,
  }).set({ topology_id: topology.id }, 1);

  const shown = new Map<string, { target: string; behind: string; heldAt: number }>();
  new Gauge({
    name: 'mibmeter_target_unreachable',
    help: 'A silent target that is cut off by the silence of another.',
    labelNames: ['target', 'behind'],
    registers,
    collect() {
      const [unreachable, now] = [topology.unreachable(), performance.now()];
      for (const [target, behind] of unreachable)
        shown.set(`${target}\n${behind}`, { target, behind, heldAt: now });
      this.reset();
      for (const [key, { target, behind, heldAt }] of shown) {
        if (heldAt === now || (isPushed && now - heldAt < ENDED_MILLIS))
          this.set({ target, behind }, Number(heldAt === now));
        else shown.delete(key);
      }
    },
  });
}
