/** Keeps what is known of each thing with that thing, while rows come, go and are renumbered. */
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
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
const NOBODY = { present: '', checksum: crc32('[]') };

export function emptyRoster(module: string, { key, config }: Source): Roster {
  return {
    module,
    source: key,
    thing: config.thing,
    judgedAt: 0,
    stamp: '',
    ...NOBODY,
    absent: [],
    flags: [],
    baselines: [],
    faults: [],
  };
}

/** Its faults end, and stay for their zeros. */
export function clearRoster(roster: Roster, now: number): void {
  Object.assign(roster, NOBODY);
  roster.absent = [];
  reorder(roster, []);
  for (const fault of roster.faults) fault.endedAt ??= now;
}

export function identitiesOf({ present, absent }: Roster): Identity[] {
  const json = present ? inflateRawSync(Buffer.from(present, 'base64')).toString() : '[]';
  return [...JSON.parse(json), ...absent.map(({ identity }) => identity)];
}

/**
 * Makes `rows` the roster's present things, and tells whether that changed it. A row is matched to a known thing
 * by its whole identity, and failing that by each of its first `keys` values after the id.
 */
export function enrol(roster: Roster, rows: readonly Identity[], keys: number, now: number): boolean {
  const json = JSON.stringify(rows);
  const checksum = crc32(json);
  if (checksum === roster.checksum && rows.length === roster.flags.length - roster.absent.length)
    return false;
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
  roster.present = deflateRawSync(json).toString('base64');
  roster.checksum = checksum;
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
  for (const baseline of roster.baselines) {
    const values = places.map((place) => baseline.values[place]);
    baseline.values = baseline.at === undefined ? values : Float64Array.from(values, Number);
  }
  const moved = new Map(places.map((place, at) => [place, at]));
  moved.delete(-1);
  for (const fault of roster.faults) fault.place = moved.get(fault.place) ?? -1;
}
