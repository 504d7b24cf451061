import type { Note } from '../../metrics/model.ts';
import type { Anomaly } from '../../snmp/model.ts';

const EXAMPLES_OF_EACH_KIND = 5;

/** Counts every anomaly, and keeps the first few of each kind. */
export class Anomalies {
  readonly counts = new Map<string, number>();
  readonly examples: Anomaly[] = [];

  readonly note: Note = (kind, detail) => {
    const count = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, count);
    if (count <= EXAMPLES_OF_EACH_KIND) this.examples.push({ kind, detail });
  };
}
