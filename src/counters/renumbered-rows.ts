/** A restart can give a row's index to another port. Its new labels start a new series, which owes no wraps. */

import type { Finding, Findings } from './evidence.ts';
import { type Decision, RANGE } from './rules/decide.ts';
import type { AlignedTable } from './step.ts';
import { Field } from './store/records.ts';
import type { AlignedColumn } from './store/state.ts';

const RULE = 'the agent restarted, and the row has other labels';
/** A module that lacks those labels goes on with its series, and Prometheus counts a value after a fall in full. */
const LARGEST_FRESH_VALUE = RANGE / 100;

export function withRenumberedRows(
  table: AlignedTable,
  aligned: AlignedColumn,
  findings: Findings,
): Findings {
  const { column, observed } = aligned;
  const { labels } = observed;
  const known = labels && column.wrappedRows?.get(labels.names);
  if (labels === undefined || known === undefined) return findings;
  let amended: Map<number, Finding> | undefined;
  for (const [slot, row] of observed.rows.entries()) {
    const before = known.get(row);
    if (before === undefined || before.boot === table.boot || labels.textOf(slot) === before.text) continue;
    const value = observed.values[slot] ?? 0;
    const decision = findings.get(slot)?.decision;
    const hasEnded = decision === 'stale' || decision?.verdict === 'reset' || decision?.verdict === 'rezero';
    if (hasEnded || column.series(slot).offset <= 0) continue;
    const verdict: Decision['verdict'] = value <= LARGEST_FRESH_VALUE ? 'reset' : 'rezero';
    amended ??= new Map(findings);
    amended.set(slot, { decision: { verdict, rule: RULE } });
  }
  return amended ?? findings;
}

/** Call it once the findings are applied. */
export function noteWrappedRows({ boot }: AlignedTable, { column, observed }: AlignedColumn): void {
  const { labels } = observed;
  if (labels === undefined) return;
  let known = column.wrappedRows?.get(labels.names);
  if (known === undefined && column.records.common(Field.offset) === 0) return;
  for (let slot = 0; slot < observed.rows.length; slot++) {
    const row = observed.rows[slot] ?? '';
    if (column.series(slot).offset <= 0) {
      known?.delete(row);
      continue;
    }
    if (known === undefined) {
      known = new Map();
      column.wrappedRows ??= new Map();
      column.wrappedRows.set(labels.names, known);
    }
    const text = labels.textOf(slot);
    const before = known.get(row);
    if (before?.boot !== boot || before.text !== text) known.set(row, { text, boot });
  }
}
