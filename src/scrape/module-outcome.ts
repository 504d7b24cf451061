import type { Connection, Reading } from '../snmp/model.ts';
import type { Anomalies } from './anomalies.ts';
import type { ModuleOutcome } from './model.ts';
import type { ModuleWalk } from './module-walk.ts';

export function outcomeOf(
  walk: ModuleWalk,
  anomalies: Anomalies,
  connection: Connection,
  more: readonly Reading[] = [],
): ModuleOutcome {
  const readings = [...walk.readings(), ...more];
  for (const source of [connection, ...readings]) {
    for (const { kind, detail } of source.anomalies) anomalies.note(kind, detail);
  }
  return {
    name: walk.plan.name,
    complete: connection.answered && readings.every(({ complete }) => complete),
    values: readings.reduce((sum, { cells }) => sum + cells.length, 0),
    anomalyCounts: anomalies.counts,
    anomalies: anomalies.examples,
  };
}

export function failedOutcome(name: string): ModuleOutcome {
  return { name, complete: false, values: 0, anomalyCounts: new Map(), anomalies: [] };
}
