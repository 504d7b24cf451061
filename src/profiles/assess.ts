/** Applies a device's profiles for one module to the values that have arrived. It does no I/O. */
import type { Pacer } from '../common/pacer.ts';
import type { Label } from '../decode/format.ts';
import { HEALTH, type Kind, type Profile, type Reading } from './compiler/model.ts';
import { DeviceObjects, type ScrapeAnswers } from './device-objects.ts';
import { Evaluator, type Row, SCALAR_ROW } from './evaluator.ts';
import { toText, toTruth } from './expressions/values.ts';
import { identityOf } from './identity.ts';
import { KeptParts } from './kept.ts';
import { HOUR_MILLIS, type ProfileMemory, type ReadingMemory } from './memory.ts';
import { type Part, partOf, tellApart } from './parts.ts';
import { Precedence } from './precedence.ts';

export interface AssessmentInput {
  readonly module: string;
  readonly kinds: ReadonlyMap<string, Kind>;
  readonly answers: ScrapeAnswers;
  readonly memory: ProfileMemory;
  /** Also looks for what the device has lacked. */
  readonly isProbe: boolean;
  readonly pacer: Pacer;
}

const MANY_PARTS = 1000;

/** One pass over the readings. */
export class Assessment {
  readonly objects: DeviceObjects;
  /** Those that apply. Undefined while a condition waits for a value. */
  profiles: readonly Profile[] | undefined;
  identity: readonly Label[] | undefined;
  parts: readonly Part[] = [];
  /** For the debug trace: the readings that gave parts. */
  readonly givers: { profile: Profile; reading: Reading; count: number }[] = [];
  readonly #input: AssessmentInput;
  readonly #evaluator: Evaluator;
  readonly #byKind = new Map<string, Precedence>();

  constructor(input: AssessmentInput) {
    this.#input = input;
    this.objects = new DeviceObjects(input.answers, input.memory, input.isProbe);
    this.#evaluator = new Evaluator(this.objects);
  }

  /** Whether every value that was needed had arrived. */
  get complete(): boolean {
    return this.#evaluator.unknowns === 0;
  }

  async run(): Promise<this> {
    const { module, kinds, memory, isProbe } = this.#input;
    const evaluator = this.#evaluator;
    const profiles = memory.candidates.filter(
      ({ when }) => !when || toTruth(evaluator.evaluate(when, SCALAR_ROW)),
    );
    if (!this.complete) return this;
    this.profiles = profiles;
    if (isProbe || memory.lastChange !== '') {
      const changes = profiles.map(({ lastChange }) => toText(evaluator.evaluate(lastChange, SCALAR_ROW)));
      if (this.complete && memory.noteLastChange(changes.join(''))) this.objects.forgetKept();
    }
    for (const profile of profiles) {
      for (const reading of profile.readings) {
        const kind = kinds.get(reading.kind);
        if (kind?.module !== module || !(isProbe || memory.readings.has(reading))) continue;
        if (!this.#precedenceOf(kind).displaces(reading)) await this.#apply(profile, reading, kind);
      }
      for (const kind of profile.without.flatMap((name) => kinds.get(name) ?? []))
        this.#precedenceOf(kind).isExcluded = true;
    }
    this.parts = [...kinds.keys()].flatMap((kind) => this.#byKind.get(kind)?.parts() ?? []);
    if (module === HEALTH) this.identity = identityOf(profiles, evaluator);
    return this;
  }

  #precedenceOf(kind: Kind): Precedence {
    const precedence = this.#byKind.get(kind.name) ?? new Precedence(kind);
    this.#byKind.set(kind.name, precedence);
    return precedence;
  }

  async #apply(profile: Profile, reading: Reading, kind: Kind): Promise<void> {
    const { memory, answers, pacer } = this.#input;
    const now = answers.startedAt;
    const known = memory.readings.get(reading) ?? {};
    const { unknowns } = this.#evaluator;
    const fetches = this.objects.liveCount;
    const isFresh = known.kept !== undefined && now - known.kept.readAt < HOUR_MILLIS;
    const parts = (isFresh && known.kept?.of(kind, reading)) || (await this.#partsOf(reading, kind, known));
    const complete = this.#evaluator.unknowns === unknowns;
    if (kind.cached && complete && !isFresh && known.rows !== undefined)
      known.kept = new KeptParts(parts, now);
    if (known.rows !== undefined || !complete) memory.readings.set(reading, known);
    else {
      memory.readings.delete(reading);
      this.objects.dropLiveSince(fetches);
    }
    if (parts.some(({ remark }) => remark !== 'left_out')) known.gaveAt = now;
    // When a vendor's last fan goes, it is missing. A fallback must not take its place under another name.
    const gives = now - (known.gaveAt ?? -Infinity) < HOUR_MILLIS;
    // To admit thousands of parts takes a while, and so does what follows.
    if (parts.length > MANY_PARTS) await pacer.rest();
    const count = this.#precedenceOf(kind).admit(profile, reading, parts, gives, complete);
    if (parts.length > MANY_PARTS) await pacer.rest();
    if (count > 0) this.givers.push({ profile, reading, count });
  }

  async #partsOf(reading: Reading, kind: Kind, known: ReadingMemory): Promise<Part[]> {
    const { memory, pacer } = this.#input;
    const evaluator = this.#evaluator;
    const { unknowns } = evaluator;
    const applies = !reading.whenDevice || toTruth(evaluator.evaluate(reading.whenDevice, SCALAR_ROW));
    const { finds } = evaluator;
    const rows = applies ? evaluator.rowsOf(reading.rows) : [];
    if (evaluator.unknowns === unknowns && (evaluator.finds > finds || known.rows !== undefined)) {
      if (memory.noteRows(reading, known, rows)) this.objects.forgetKept();
      // Asked for together, a table's columns share their requests.
      if (rows.length > 0) for (const column of reading.columns) this.objects.all(column);
    }
    const parts: Part[] = [];
    for (let at = 0; at < rows.length; at++) {
      const part = partOf(kind, reading, rows[at] as Row, evaluator);
      if (part !== undefined) parts.push(part);
      if (at % 64 === 0 && pacer.isDue) await pacer.rest();
    }
    // Not even a count of 0 is a reading on a device that has none of the objects.
    if (evaluator.finds === finds) return [];
    if (evaluator.unknowns === unknowns && known.rows === undefined) memory.noteRows(reading, known, rows);
    return reading.otherNames.reduce((named, name) => tellApart(named, name, evaluator), parts);
  }
}
