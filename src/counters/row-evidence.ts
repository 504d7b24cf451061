/** Asks the other counters of a row whether it was cleared. */

import type { RowEvidence } from './rules/decide.ts';
import { evidenceOf, evidenceOfTwin, type Vote, weigh } from './rules/row.ts';
import { type AlignedTable, elapsedSince, isOverlapped, slotBeside, stepOf } from './step.ts';
import type { AlignedColumn } from './store/state.ts';

/** Columns that were read this close together count as read in one scrape. */
const SAME_SCRAPE_MILLIS = 1000;

export function rowEvidence(table: AlignedTable, own: AlignedColumn, ownSlot: number): RowEvidence {
  const series = own.column.series(ownSlot);
  const elapsed = elapsedSince(series, own.observed, table.observation);
  const laterScrape = series.seenAt + Math.max(elapsed / 4, SAME_SCRAPE_MILLIS);
  const votes = table.columns.map((other): Vote => {
    const slot = other === own ? undefined : slotBeside(own, ownSlot, other);
    if (slot === undefined) return 'none';
    const { seenAt, wasReset, startTime } = other.column.series(slot);
    // Another module, or a later part of the same walk, may have seen the clear already.
    if (seenAt > series.seenAt && (wasReset ? !series.wasReset : startTime > laterScrape)) return 'cleared';
    const vote = voteOf(table, other, slot);
    // A rise over only the end of the interval does not rule out a clear before it.
    return vote === 'rose' && seenAt > laterScrape ? 'none' : vote;
  });
  return weigh(votes);
}

function voteOf(table: AlignedTable, aligned: AlignedColumn, slot: number): Vote {
  if (isOverlapped(aligned.column.series(slot), table.observation)) return 'none';
  const step = stepOf(table, aligned, slot);
  // That break came before the interval in question, or it would be announced for both counters.
  if (step.announced) return 'none';
  if (step.next >= step.previous) return evidenceOf(step);
  const { object, twin } = aligned.observed;
  const partner = table.columns.find(({ observed }) => observed.twin === object || observed.object === twin);
  const partnerSlot = partner && slotBeside(aligned, slot, partner);
  if (partner === undefined || partnerSlot === undefined) return evidenceOf(step);
  const partnerStep = stepOf(table, partner, partnerSlot);
  if (twin === undefined) return evidenceOfTwin(step, partnerStep);
  // A Counter32 whose twin rose by at least its new value may well have wrapped, however far it moved.
  return partnerStep.next - partnerStep.previous > step.next ? 'none' : evidenceOf(step);
}
