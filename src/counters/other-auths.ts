/**
 * State is kept for each auth, since a community can select another view of a device. But Prometheus's series
 * outlast a change of auth, so an auth takes over the series of another when its values continue them.
 */

import type { Step } from './rules/decide.ts';
import { expectedIncrease, largestIncrease } from './rules/rate.ts';
import { compareAgents } from './rules/restart.ts';
import { areSameCounters, fitsBetter, isUnambiguous, mayBeSameCounters } from './rules/same-counters.ts';
import { type AlignedTable, columnOf, elapsedSince, stepOf } from './step.ts';
import { type DeviceState, UNKNOWN_BOOT, uptimeOf } from './store/device-state.ts';
import type { Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

/** A series that the other auth has read more recently. */
interface Newer {
  readonly aligned: AlignedColumn;
  readonly slot: number;
  readonly theirs: Series;
  /** From their value to the new one. */
  readonly step: Step;
  /** Its twin speaks for it, since it may have wrapped any number of times. */
  readonly hasTwin: boolean;
  readonly isNew: boolean;
  /** Only its own last value explains the new one. Views may share most of their counters and differ in a few. */
  readonly keepsOwn: boolean;
}

/** How often other auths have scraped an object. */
export function scrapesOf(others: readonly DeviceState[], object: string): number {
  return others.reduce((sum, { columns }) => sum + (columns.get(object)?.scrapes.count ?? 0), 0);
}

export function takeOverSeries(
  device: DeviceState,
  others: readonly DeviceState[],
  tables: readonly AlignedTable[],
): void {
  const missed = ({ column }: AlignedColumn): number =>
    column.scrapes.missed(scrapesOf(others, column.object));
  for (const other of others) takeOverFrom(other, device, tables, missed);
}

function takeOverFrom(
  other: DeviceState,
  device: DeviceState,
  tables: readonly AlignedTable[],
  missed: (column: AlignedColumn) => number,
): void {
  const [table] = tables;
  if (table === undefined) return;
  const agents = compareAgents(other.facts.uptime, uptimeOf(table.observation));
  if (agents === 'different') return;
  const view = other.facts.view ?? other.name;
  const sharesView = (device.facts.view ?? device.name) === view;
  const newer = tables.flatMap((each) =>
    each.columns.flatMap((aligned) => newerSeries(each, aligned, other, sharesView ? missed(aligned) : 0)),
  );
  if (newer.length === 0) return;
  const steps = newer.filter(({ hasTwin }) => !hasTwin).map(({ step }) => step);
  const continues = areSameCounters(steps);
  if (continues) device.facts = { ...device.facts, view };
  else if (sharesView && agents === 'same') separate(device, other);
  // A new series may start at any value, so it takes over on weaker evidence.
  if (!continues && !mayBeSameCounters(steps)) return;
  const keepsOwn = keepingOwn(newer);
  for (const each of newer) {
    const { aligned, slot, theirs, step, isNew } = each;
    // A Counter64 that is lower has nothing to take over, and may be another view's.
    if (keepsOwn(each) || !(isNew || continues) || (step.bits === 64 && step.next < step.previous)) continue;
    const series = aligned.column.edit(slot);
    series.copyFrom(theirs);
    series.boot = agents === 'same' && theirs.boot === other.facts.boot ? table.boot : UNKNOWN_BOOT;
    aligned.column.twinHistories?.delete(aligned.observed.rows[slot] ?? '');
  }
  const [own, { wraps, resets }] = [device.facts, other.facts];
  device.facts = { ...own, wraps: Math.max(own.wraps, wraps), resets: Math.max(own.resets, resets) };
}

function newerSeries(
  table: AlignedTable,
  aligned: AlignedColumn,
  other: DeviceState,
  missed: number,
): Newer[] {
  const { column, observed } = aligned;
  const { observation } = table;
  const block = other.columns.get(observed.object);
  const twin = columnOf(table, observed.twin);
  const hasTwin = twin !== undefined && other.columns.has(twin.observed.object);
  const newer: Newer[] = [];
  for (let slot = 0; block !== undefined && slot < observed.rows.length; slot++) {
    const { seenAt } = column.series(slot);
    const isNew = seenAt === 0;
    const theirs = isNew || missed > 0 ? block.find(observed.rows[slot] ?? '', slot) : undefined;
    if (theirs === undefined || theirs.seenAt <= seenAt) continue;
    // The value of an overlapping scrape may be the later one, and then says nothing about the views.
    if (!isNew && theirs.seenAt > observation.startedAt) continue;
    const elapsed = elapsedSince(theirs, observed, observation);
    const step: Step = {
      bits: observed.bits,
      previous: theirs.highest,
      next: observed.values[slot] ?? 0,
      expected: Number.isNaN(theirs.rate) ? undefined : expectedIncrease(theirs.rate, elapsed),
      largest: largestIncrease(theirs.rate, elapsed),
      announced: false,
    };
    const own = isNew || theirs.startTime > seenAt ? undefined : stepOf(table, aligned, slot);
    // After one scrape, it is too soon to tell a job that changed its auth from a second job.
    const keepsOwn = own !== undefined && (missed === 1 ? isUnambiguous(own) : fitsBetter(own, step));
    newer.push({ aligned, slot, theirs, step, hasTwin, isNew, keepsOwn });
  }
  block?.dropIndex();
  return newer;
}

/** A Counter32 goes the way of its twin, or the two would no longer fit. */
function keepingOwn(newer: readonly Newer[]): (series: Newer) => boolean {
  const keyOf = (object: string | undefined, { aligned, slot }: Newer): string =>
    `${object} ${aligned.observed.rows[slot]}`;
  const byKey = new Map(newer.map((each) => [keyOf(each.aligned.observed.object, each), each]));
  return (series) => (byKey.get(keyOf(series.aligned.observed.twin, series)) ?? series).keepsOwn;
}

function separate(device: DeviceState, other: DeviceState): void {
  const follower = (device.facts.view ?? device.name) === device.name ? other : device;
  follower.facts = { ...follower.facts, view: undefined };
}
