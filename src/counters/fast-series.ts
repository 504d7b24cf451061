/** Finds the Counter32 series that may move over half their range between scrapes, for the sampler. */

import type { Findings } from './evidence.ts';
import type { FastSeries } from './model.ts';
import { packetColumnsOf, packetsOf } from './port-evidence.ts';
import { HALF_RANGE, increaseOf, isSlightFall, RANGE } from './rules/decide.ts';
import { fastestRate } from './rules/port.ts';
import { SHORTEST_SAMPLE_MILLIS } from './rules/rate.ts';
import { isSound } from './rules/twin.ts';
import { type AlignedTable, columnOf, elapsedSince, stepOf } from './step.ts';
import type { AlignedColumn } from './store/state.ts';
import { roseWithTwin } from './twin-evidence.ts';

/** Call it before the findings are applied. */
export function fastSeriesOf(table: AlignedTable, own: AlignedColumn, findings: Findings): FastSeries[] {
  const { column, observed } = own;
  const { observation } = table;
  const { gapMillis } = column.scrapes;
  if (observed.bits === 64 || gapMillis === 0) return [];
  const twin = columnOf(table, observed.twin);
  const packetColumns = packetColumnsOf(table, own);
  const fast: FastSeries[] = [];
  for (const [slot, row] of observed.rows.entries()) {
    const series = column.series(slot);
    if (series.seenAt === 0) continue;
    const finding = findings.get(slot);
    const isStale = finding?.decision === 'stale';
    const step = stepOf(table, own, slot);
    const increase = step.announced || isStale || isSlightFall(step) ? 0 : increaseOf(step);
    const history = finding?.twin?.historyAt(0) ?? column.twinHistories?.get(row);
    const hasSoundTwin = history
      ? isSound(history)
      : twin !== undefined && (isStale || step.announced || roseWithTwin(own, slot, twin, increase));
    if (hasSoundTwin) continue;

    const sampleMillis = Math.max(elapsedSince(series, observed, observation), SHORTEST_SAMPLE_MILLIS);
    const rate = Math.max(series.rate || 0, increase / (observation.isSample ? sampleMillis : gapMillis));
    const packets = packetsOf(table, own, slot, packetColumns);
    const packetRate = packets && Math.max(packets.rate, packets.count / gapMillis);
    const isMoving = rate > 0 || packetRate !== undefined;
    const ceiling =
      (isMoving && observed.port && fastestRate(observed.port.limitsOf(slot), packetRate, rate)) || 0;
    // A counter that looks slow is only fast if it has wrapped unseen, which takes a whole range.
    const isFast = rate * gapMillis > HALF_RANGE || ceiling * gapMillis > RANGE;
    if (isFast || observation.isSample) fast.push({ object: observed.object, row, rate, ceiling, gapMillis });
  }
  return fast;
}
