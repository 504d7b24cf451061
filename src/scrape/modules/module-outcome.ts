import type { Answer, Connection } from '../../snmp/model.ts';
import type { Anomalies } from '../answers/anomalies.ts';
import type { ModuleOutcome } from '../model.ts';
import type { ModuleWalk } from './module-walk.ts';

export function outcomeOf(
  walk: ModuleWalk,
  anomalies: Anomalies,
  connection: Connection,
  more: readonly Answer[] = [],
): ModuleOutcome {
  const answers = [...walk.answers(), ...more];
  for (const source of [connection, ...answers]) {
    for (const { kind, detail } of source.anomalies) anomalies.note(kind, detail);
  }
  return {
    name: walk.plan.name,
    complete: connection.answered && answers.every(({ complete }) => complete),
    values: answers.reduce((sum, { cells }) => sum + cells.length, 0),
    anomalyCounts: anomalies.counts,
    anomalies: anomalies.examples,
  };
}

export function failedOutcome(name: string): ModuleOutcome {
  return { name, complete: false, values: 0, anomalyCounts: new Map(), anomalies: [] };
}
