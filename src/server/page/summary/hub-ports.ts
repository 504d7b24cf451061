/** A hub's ports, which are no interfaces. The sources of their faults say where each MIB has them. */
import { thingsOf } from '../../../faults/judge.ts';
import type { Fault } from '../../../faults/model.ts';
import { type FaultPlan, Rulebook } from '../../../faults/rules/rulebook.ts';
import type { Family } from '../../../metrics/model.ts';
import type { Table, TableColumn } from '../model.ts';
import { type Line, tableOf } from './lines.ts';

const THINGS = ['hub_port', 'hub_port_counters'];
const COLUMNS: readonly TableColumn[] = [
  { name: 'Port', kind: 'label' },
  { name: 'In', kind: 'counter', unit: 'octets' },
  { name: 'Errors', kind: 'counter', help: 'FCS and alignment errors' },
];

export function hubPortTable(
  families: readonly Family[],
  faults: readonly Fault[],
  plan: FaultPlan,
): Table[] {
  const scrape = { at: 0, labels: {}, families, modules: [{ name: '', complete: true, families }] };
  const own = faults.filter(({ thing }) => THINGS.includes(thing));
  const lines = new Map<string, Line>();
  for (const { things } of THINGS.flatMap((thing) => thingsOf(thing, scrape, Rulebook.of(plan)))) {
    const { source } = things;
    const [status, octets, damaged] = ['status', 'octets', 'damaged'].map((name) =>
      source.compiler.compile(name),
    );
    for (let place = 0; place < things.count; place++) {
      const port = things.at(place).text(source.id);
      const line = lines.get(port) ?? {
        cells: { Port: things.text(source.name) },
        faults: own.filter(({ id }) => id === port),
      };
      line.status ??= status?.(things)?.toString();
      for (const [column, value] of Object.entries({ In: octets?.(things), Errors: damaged?.(things) }))
        if (typeof value === 'number') line.cells[column] = value;
      lines.set(port, line);
    }
  }
  return tableOf('Hub ports', COLUMNS, [...lines.values()]);
}
