/** Applies a device's profiles to the values that have arrived. It does no I/O. */
import type { Label } from '../decode/format.ts';
import type { Kind } from './compiler/kinds.ts';
import type { Profile, ProfileReading } from './compiler/model.ts';
import type { DeviceMemory } from './device-memory.ts';
import { Evaluator, type ObjectSource, SCALAR_ROW } from './expressions/evaluator.ts';
import { toTruth } from './expressions/values.ts';
import { identityOf } from './identity.ts';
import { isPlausible, type Part, partOf } from './parts.ts';

export interface Assessment {
  readonly profiles: readonly Profile[];
  readonly identity?: readonly Label[];
  readonly readings: readonly { profile: Profile; reading: ProfileReading; parts: readonly Part[] }[];
  /** Left out, since no working sensor gives their values. */
  readonly implausible: readonly Part[];
  /** Whether every value that was needed had arrived. */
  readonly complete: boolean;
}

/** `candidates` are in order of precedence. */
export function assess(
  candidates: readonly Profile[],
  source: ObjectSource,
  memory: DeviceMemory,
): Assessment {
  const evaluator = new Evaluator(source);
  const profiles = candidates.filter(
    ({ when }) => when === undefined || toTruth(evaluator.evaluate(when, SCALAR_ROW)),
  );
  if (evaluator.unknowns > 0) return { profiles, readings: [], implausible: [], complete: false };

  const implausible: Part[] = [];
  const readings: Assessment['readings'][number][] = [];
  const precedence = new Precedence();
  for (const profile of profiles) {
    for (const reading of profile.readings) {
      if (memory.absent.has(reading) || precedence.displaces(reading)) continue;
      const { unknowns } = evaluator;
      const found = partsOf(reading, { evaluator, source, memory });
      for (const part of found)
        if (!isPlausible(part) && !precedence.has(profile, part)) implausible.push(part);
      const parts = precedence.admit(
        profile,
        reading,
        found.filter(isPlausible),
        evaluator.unknowns === unknowns,
      );
      if (parts.length > 0) readings.push({ profile, reading, parts });
    }
    precedence.exclude(profile.without);
  }
  const identity = identityOf(profiles, evaluator);
  return { profiles, identity, readings, implausible, complete: evaluator.unknowns === 0 };
}

function partsOf(
  reading: ProfileReading,
  { evaluator, source, memory }: { evaluator: Evaluator; source: ObjectSource; memory: DeviceMemory },
): Part[] {
  const { unknowns } = evaluator;
  const applies = !reading.whenDevice || toTruth(evaluator.evaluate(reading.whenDevice, SCALAR_ROW));
  const { finds } = evaluator;
  const rows = applies ? evaluator.rowsOf(reading.rows) : [];
  if (rows.length > 0 && evaluator.unknowns === unknowns) {
    memory.noteRows(
      reading,
      rows.map(({ index }) => index),
    );
    // Asked for together, a table's columns share their requests.
    for (const column of reading.columns) source.all(column);
  }
  const parts = rows.flatMap((row) => partOf(reading, row, evaluator) ?? []);
  if (evaluator.finds > finds || evaluator.unknowns > unknowns) return parts;
  // Not even a count of 0 is a reading on a device that has none of the objects.
  memory.absent.add(reading);
  return [];
}

/** Sees that a part which two MIBs show appears once. The first reading to give it wins. */
class Precedence {
  readonly #given = new Set<Kind>();
  /** Kinds for which an earlier reading's values have not all arrived. Their fallbacks are fetched, but not shown. */
  readonly #awaited = new Set<Kind>();
  readonly #excluded = new Set<Kind>();
  readonly #ids = new Set<string>();
  readonly #profileByName = new Map<string, Profile>();

  displaces({ kind, fallback }: ProfileReading): boolean {
    return this.#excluded.has(kind) || (fallback && this.#given.has(kind));
  }

  has(profile: Profile, { kind, id, name }: Part): boolean {
    return (
      this.#ids.has(`${kind} ${id}`) || (this.#profileByName.get(`${kind} ${name}`) ?? profile) !== profile
    );
  }

  exclude(kinds: readonly Kind[]): void {
    for (const kind of kinds) this.#excluded.add(kind);
  }

  admit(
    profile: Profile,
    { kind, fallback, partial }: ProfileReading,
    parts: Part[],
    complete: boolean,
  ): Part[] {
    if (fallback && this.#awaited.has(kind)) return [];
    if (!partial && parts.length > 0) this.#given.add(kind);
    else if (!partial && !complete) this.#awaited.add(kind);
    return parts.filter((part) => {
      if (this.has(profile, part)) return false;
      this.#ids.add(`${kind} ${part.id}`);
      this.#profileByName.set(`${kind} ${part.name}`, profile);
      return true;
    });
  }
}
