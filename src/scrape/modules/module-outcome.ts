import type { Remark } from '../../faults/model.ts';
import { labelsOf } from '../../profiles/families.ts';
import type { Part } from '../../profiles/parts.ts';
import type { Connection } from '../../snmp/model.ts';
import type { Anomalies } from '../answers/anomalies.ts';
import type { ModuleOutcome } from '../model.ts';
import type { ModuleWalk } from './module-walk.ts';
import type { ProfileWalk } from './profile-walk.ts';

export function outcomeOf(
  walk: ModuleWalk,
  profiles: ProfileWalk | undefined,
  anomalies: Anomalies,
  connection: Connection,
): ModuleOutcome {
  const own = walk.answers();
  const answers = [...own, ...(profiles?.answers ?? [])];
  const parts = profiles?.assessment?.parts ?? [];
  for (const source of [connection, ...answers]) {
    for (const { kind, detail } of source.anomalies) anomalies.note(kind, detail);
  }
  for (const { anomaly } of parts) if (anomaly !== undefined) anomalies.note(...anomaly);
  return {
    name: walk.plan.name,
    complete: connection.answered && own.every(({ complete }) => complete) && (profiles?.complete ?? true),
    values: answers.reduce((sum, { cells }) => sum + cells.length, 0),
    anomalyCounts: anomalies.counts,
    anomalies: anomalies.examples,
    remarks: parts.filter(({ remark }) => remark).flatMap(remarksOf),
  };
}

function remarksOf(part: Part): Remark[] {
  const { kind, remark } = part;
  const metric = (kind.metrics.value ?? kind.info)?.name;
  return metric && remark ? [{ metric, labels: labelsOf(part), remark }] : [];
}
