/**
 * State is kept for each auth, since a community can select another view of a device. But Prometheus's series
 * outlast a change of auth, so an auth takes over the series of another when its values continue them.
 */

import type { Observation } from './model.ts';
import { decide, HALF_RANGE, increaseOf, isSlightFall, type Step } from './rules/decide.ts';
import { expectedIncrease, largestIncrease } from './rules/rate.ts';
import { compareAgents } from './rules/restart.ts';
import { type AlignedTable, elapsedSince } from './step.ts';
import { type DeviceState, UNKNOWN_BOOT, uptimeOf } from './store/device-state.ts';
import type { Series } from './store/series.ts';
import type { AlignedColumn } from './store/state.ts';

/** A series that the other auth has read more recently. */
interface Newer {
  readonly aligned: AlignedColumn;
  readonly slot: number;
  readonly theirs: Series;
  readonly step: Step;
}

/** Some rows may have been cleared meanwhile. */
const MOST_EXCEPTIONS = 0.25;

export function takeOverSeries(
  device: DeviceState,
  other: DeviceState,
  tables: readonly AlignedTable[],
): void {
  const [table] = tables;
  if (table === undefined) return;
  const { observation, boot } = table;
  const agents = compareAgents(other.facts.uptime, uptimeOf(observation));
  if (agents === 'different') return;
  const view = other.facts.view ?? other.name;
  const sharesView = (device.facts.view ?? device.name) === view;
  const newer = tables.flatMap(({ columns }) =>
    columns.flatMap((aligned) => newerSeries(aligned, other, observation, sharesView)),
  );
  if (newer.length === 0) return;
  const mostly = (test: (step: Step) => boolean): boolean =>
    newer.filter(({ step }) => !test(step)).length <= newer.length * MOST_EXCEPTIONS;
  const continues = mostly(followsClosely);
  if (continues) device.facts = { ...device.facts, view };
  else if (sharesView && agents === 'same') separate(device, other);
  // A new series may start at any value, so it takes over on weaker evidence.
  const mayContinue = continues || mostly((step) => decide(step, 'none').verdict !== 'reset');
  for (const { aligned, slot, theirs, step } of newer) {
    const isNew = aligned.column.series(slot).seenAt === 0;
    // A Counter64 that is lower under a new auth has nothing to take over, and may be another view's.
    if (isNew && step.bits === 64 && step.next < step.previous) continue;
    if (!(isNew ? mayContinue : continues)) continue;
    const series = aligned.column.edit(slot);
    series.copyFrom(theirs);
    series.boot = agents === 'same' && theirs.boot === other.facts.boot ? boot : UNKNOWN_BOOT;
    aligned.column.twinHistories?.delete(aligned.observed.rows[slot] ?? '');
  }
  if (mayContinue) {
    const { wraps, resets } = other.facts;
    const own = device.facts;
    device.facts = { ...own, wraps: Math.max(own.wraps, wraps), resets: Math.max(own.resets, resets) };
  }
}

function newerSeries(
  aligned: AlignedColumn,
  other: DeviceState,
  observation: Observation,
  sharesView: boolean,
): Newer[] {
  const { column, observed } = aligned;
  const block = other.columns.get(observed.object);
  const newer: Newer[] = [];
  for (let slot = 0; block !== undefined && slot < observed.rows.length; slot++) {
    const { seenAt } = column.series(slot);
    const theirSlot = seenAt === 0 || sharesView ? block.slotOf(observed.rows[slot] ?? '', slot) : undefined;
    const theirs = theirSlot === undefined ? undefined : block.series(theirSlot);
    // The value of an overlapping scrape may be the later one, and then says nothing about the views.
    if (theirs === undefined || theirs.seenAt <= seenAt) continue;
    if (seenAt !== 0 && theirs.seenAt > observation.startedAt) continue;
    const elapsed = elapsedSince(theirs, observed, observation);
    const step: Step = {
      bits: observed.bits,
      previous: theirs.highest,
      next: observed.values[slot] ?? 0,
      expected: Number.isNaN(theirs.rate) ? undefined : expectedIncrease(theirs.rate, elapsed),
      largest: largestIncrease(theirs.rate, elapsed),
      announced: false,
    };
    // Counters that stand at zero are alike in every view.
    if (step.previous + theirs.offset > 0) newer.push({ aligned, slot, theirs, step });
  }
  block?.dropIndex();
  return newer;
}

/** Two views cannot each be less than half the range ahead of the other, so they fail this within a round. */
function followsClosely(step: Step): boolean {
  if (step.bits === 64) return step.next >= step.previous || isSlightFall(step);
  const increase = increaseOf(step);
  const isLikely = increase < HALF_RANGE || Math.abs(increase / (step.expected ?? 0) - 1) < 0.25;
  return isLikely && decide(step, 'rose').verdict !== 'reset';
}

function separate(device: DeviceState, other: DeviceState): void {
  const follower = (device.facts.view ?? device.name) === device.name ? other : device;
  follower.facts = { ...follower.facts, view: undefined };
}
