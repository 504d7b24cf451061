/** Gathers the evidence for each counter that did not simply rise, and decides. Nothing here changes the state. */

import { packetColumnsOf, packetsOf } from './port-evidence.ts';
import { rowEvidence } from './row-evidence.ts';
import {
  type Decision,
  decide,
  decideAfterLoad,
  decideAtDiscontinuity,
  increaseOf,
  RANGE,
  RISE,
  type RowEvidence,
  type Step,
} from './rules/decide.ts';
import { fastestRate, hidesWrap, nextPacketSize, type PacketSize } from './rules/port.ts';
import { SHORTEST_SAMPLE_MILLIS } from './rules/rate.ts';
import type { TwinVerdict } from './rules/twin.ts';
import {
  type AlignedTable,
  columnOf,
  elapsedSince,
  hasRestarted,
  isDiscontinued,
  isOverlapped,
  stepOf,
} from './step.ts';
import { UNKNOWN_BOOT } from './store/device-state.ts';
import type { Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';
import { isTwinBehind, roseWithTwin, twinEvidence } from './twin-evidence.ts';

/** A decision, with what the evidence for it leaves to remember. */
export interface Finding {
  /** `stale` is a value that may be older than the stored one, which is shown in its place. */
  readonly decision: Decision | 'stale';
  readonly twin?: TwinVerdict;
  readonly packetSize?: PacketSize;
  /** The port's packets and speed leave room for a wrap that was not seen. */
  readonly mayHideWrap?: boolean;
}

/** By slot. A series that simply rose has none. */
export type Findings = ReadonlyMap<number, Finding>;

const STALE: Finding = { decision: 'stale' };
/** Fewer packets than this cannot fill the range, even at the largest size that IP allows. */
const FEW_PACKETS = RANGE / 65_536;

export function decideColumn(table: AlignedTable, aligned: AlignedColumn): Findings {
  const decider = new ColumnDecider(table, aligned);
  const findings = new Map<number, Finding>();
  for (let slot = 0; slot < aligned.observed.values.length; slot++) {
    const finding = decider.findingAt(slot);
    if (finding !== undefined) findings.set(slot, finding);
  }
  return findings;
}

class ColumnDecider {
  readonly #table: AlignedTable;
  readonly #own: AlignedColumn;
  readonly #twin: AlignedColumn | undefined;
  readonly #packets: readonly AlignedColumn[];
  readonly #discontinuities: readonly number[];

  constructor(table: AlignedTable, own: AlignedColumn) {
    this.#table = table;
    this.#own = own;
    this.#discontinuities = table.discontinuitiesOf(own);
    this.#twin = columnOf(table, own.observed.twin);
    this.#packets = packetColumnsOf(table, own);
  }

  findingAt(slot: number): Finding | undefined {
    const { column, observed } = this.#own;
    const series = column.series(slot);
    if (series.seenAt === 0) return undefined;
    if (isOverlapped(series, this.#table.observation)) return this.#overlapped(slot, series);
    const increase = (observed.values[slot] ?? 0) - series.highest;
    const isRoutine =
      increase >= 0 && (series.isLive || series.offset <= 0) && series.boot === this.#table.boot;
    return isRoutine && !isDiscontinued(series, this.#discontinuities[slot])
      ? this.#atRise(slot, series, increase)
      : this.#decide(slot, series);
  }

  /** For a rise with no break in it. It may still hide a wrap, which a twin or the packets would show. */
  #atRise(slot: number, series: Series, increase: number): Finding | undefined {
    const { column, observed } = this.#own;
    if (this.#twin === undefined) {
      return this.#packets.length === 0 ? undefined : this.#withPackets(slot, series, RISE);
    }
    const hasHistory = column.twinHistories?.has(observed.rows[slot] ?? '');
    return !hasHistory && roseWithTwin(this.#own, slot, this.#twin, increase)
      ? undefined
      : this.#decide(slot, series);
  }

  /** Of two overlapping values, the one that is ahead is the newer, unless a break or a wrap can lie between. */
  #overlapped(slot: number, series: Series): Finding | undefined {
    const { startedAt } = this.#table.observation;
    const step = stepOf(this.#table, this.#own, slot);
    if (step.announced || this.#own.column.lastResetAt > startedAt) return STALE;
    if (step.bits === 64) return step.next > step.previous ? undefined : STALE;
    const isFast = series.rate * (series.seenAt - startedAt) >= RANGE / 4;
    const isBehind = this.#twin !== undefined && isTwinBehind(this.#own, slot, this.#twin);
    if (isFast || isBehind || step.next === step.previous || increaseOf(step) >= RANGE / 4) return STALE;
    const finding = this.#decide(slot, series);
    const { verdict } = finding.decision as Decision;
    return verdict === 'rise' || verdict === 'wrap' ? finding : STALE;
  }

  #decide(slot: number, series: Series): Finding {
    const table = this.#table;
    const step = stepOf(table, this.#own, slot);
    if (step.announced) return { decision: this.#atBreak(slot, series, step) };
    const twin = this.#twin && twinEvidence(table, this.#own, slot, this.#twin);
    if (twin?.finding !== undefined && (series.isLive || twin.finding !== 'dip')) {
      return { decision: decisionBy(twin.finding), twin };
    }
    const asksRow = step.next < step.previous || !series.isLive;
    const byRules = this.#byRules(series, step, asksRow ? rowEvidence(table, this.#own, slot) : 'none');
    return { decision: byRules, ...(series.isLive && this.#withPackets(slot, series, byRules)), twin };
  }

  #atBreak(slot: number, series: Series, step: Step): Decision {
    const byRules = this.#byRules(series, step, 'none');
    const atDiscontinuity = decideAtDiscontinuity(step);
    // A discontinuity in mid-scrape may show in the counter only one scrape later.
    const jumpedLate =
      series.boot === UNKNOWN_BOOT && series.awaitsDiscontinuity && atDiscontinuity.verdict !== 'rise';
    const discontinued =
      !hasRestarted(this.#table, series) && isDiscontinued(series, this.#discontinuities[slot]);
    if (!discontinued && !jumpedLate) return byRules;
    return byRules.verdict === 'rezero' ? { ...byRules, discontinuous: true } : atDiscontinuity;
  }

  #byRules(series: Series, step: Step, row: RowEvidence): Decision {
    if (series.isLive) return decide(step, row);
    const missed = series.rate * elapsedSince(series, this.#own.observed, this.#table.observation);
    return decideAfterLoad(step, row, { offset: series.offset, missed });
  }

  /** Adds what the port's packet counts say to a decision. Undefined when they add nothing. */
  #withPackets(slot: number, series: Series, decision: Decision): Finding | undefined {
    const { column, observed } = this.#own;
    const packets = packetsOf(this.#table, this.#own, slot, this.#packets);
    if (packets === undefined || packets.count < FEW_PACKETS || observed.port === undefined) return undefined;
    if (decision.verdict !== 'rise' && decision.verdict !== 'wrap') return undefined;
    const octets = increaseOf({ previous: series.highest, next: observed.values[slot] ?? 0 });
    const elapsedMillis = elapsedSince(series, observed, this.#table.observation);
    // Samples read the octets alone, which then span less time than the packets do.
    if (elapsedMillis < packets.elapsedMillis - SHORTEST_SAMPLE_MILLIS || series.wasSampled) return undefined;
    const row = observed.rows[slot] ?? '';
    const size = column.packetSizes?.get(row);
    if (hidesWrap(size, { octets, packets: packets.count, elapsedMillis, rate: series.rate })) {
      const wraps = decision.verdict === 'wrap' ? 2 : 1;
      return { decision: { verdict: 'wrap', wraps, rule: 'its packets come to that many octets' } };
    }
    const millis = Math.max(elapsedMillis, 1);
    const fastest = fastestRate(observed.port.limitsOf(slot), packets.count / millis, octets / millis) ?? 0;
    const mayHideWrap = fastest * millis >= octets + RANGE;
    const packetSize = nextPacketSize(size, { octets, packets: packets.count });
    return mayHideWrap || packetSize !== size ? { decision, packetSize, mayHideWrap } : undefined;
  }
}

function decisionBy(finding: NonNullable<TwinVerdict['finding']>): Decision {
  if (finding === 'dip') return { verdict: 'dip', rule: 'its 64-bit twin hardly moved' };
  if (finding === 'cleared') return { verdict: 'reset', rule: 'its 64-bit twin rose too little for a wrap' };
  return finding.wraps === 0
    ? RISE
    : { verdict: 'wrap', wraps: finding.wraps, rule: 'its 64-bit twin says so' };
}
