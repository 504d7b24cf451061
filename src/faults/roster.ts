/** Keeps what is known of each thing with that thing, while rows come, go and are renumbered. */
import { groupBy } from '../common/group-by.ts';
import type { Absent, Identity, Roster } from './model.ts';
import type { Source } from './rules/rulebook.ts';

/** Stored histories hold these. */
export const FLAG = {
  worked: 1,
  mattered: 2,
  /** It was there when its module was last read whole, so it can be missed. */
  counted: 4,
  /** The user wants no fault of it until it works again. */
  forgotten: 8,
} as const;

const MOST_ABSENT = 20_000;

export function emptyRoster(module: string, { key, config }: Source): Roster {
  return {
    module,
    source: key,
    thing: config.thing,
    judgedAt: 0,
    stamp: '',
    present: '[]',
    absent: [],
    flags: [],
    baselines: [],
    faults: [],
  };
}

/** Its faults end, and stay for their zeros. */
export function clearRoster(roster: Roster, now: number): void {
  roster.present = '[]';
  roster.absent = [];
  reorder(roster, []);
  for (const fault of roster.faults) fault.endedAt ??= now;
}

export function identitiesOf({ present, absent }: Roster): Identity[] {
  return [...JSON.parse(present), ...absent.map(({ identity }) => identity)];
}

/**
 * Makes `rows` the roster's present things, and tells whether that changed it. A row is matched to a known thing
 * by its whole identity, and failing that by each of its first `keys` values after the id.
 */
export function enrol(roster: Roster, rows: readonly Identity[], keys: number, now: number): boolean {
  const present = JSON.stringify(rows);
  if (present === roster.present) return false;
  const known = identitiesOf(roster);
  const unmatched = new Set(known.keys());
  const places = rows.map(() => -1);
  for (let key = 0; key <= keys; key++) {
    const keyOf = (identity: Identity = []): string =>
      key === 0 ? identity.join('\n') : (identity[key] ?? '');
    const candidates = groupBy([...unmatched].reverse(), (place) => keyOf(known[place]));
    candidates.delete('');
    for (const [at, row] of rows.entries()) {
      const place = places[at] === -1 ? candidates.get(keyOf(row))?.pop() : undefined;
      if (place === undefined) continue;
      places[at] = place;
      unmatched.delete(place);
    }
  }
  const wasPresent = known.length - roster.absent.length;
  const leftOver = [...unmatched].slice(0, MOST_ABSENT);
  roster.absent = leftOver.map(
    (place) =>
      roster.absent[place - wasPresent] ?? { identity: known[place] ?? [], since: now, isGone: false },
  );
  roster.present = present;
  reorder(roster, [...places, ...leftOver]);
  return true;
}

/** Tells whether any went. Their faults are left with no place. */
export function dropAbsent(roster: Roster, goes: (absent: Absent, place: number) => boolean): boolean {
  const first = roster.flags.length - roster.absent.length;
  const stays = roster.absent.map((absent, at) => !goes(absent, first + at));
  if (!stays.includes(false)) return false;
  roster.absent = roster.absent.filter((_, at) => stays[at]);
  reorder(
    roster,
    [...roster.flags.keys()].filter((place) => stays[place - first] ?? true),
  );
  return true;
}

/** `places` has the old place of each thing, or -1 for a new one. */
function reorder(roster: Roster, places: readonly number[]): void {
  roster.flags = places.map((place) => roster.flags[place] ?? 0);
  for (const baseline of roster.baselines)
    baseline.values = places.map((place) => baseline.values[place] ?? Number.NaN);
  const moved = new Map(places.map((place, at) => [place, at]));
  moved.delete(-1);
  for (const fault of roster.faults) fault.place = moved.get(fault.place) ?? -1;
}
