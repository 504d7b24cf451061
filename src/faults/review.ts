/** Brings one roster up to date with a scrape: which things there are, which have worked, and which are at fault. */
import { LabelSet } from '../metrics/label-set.ts';
import { tidy, toNumber } from '../profiles/expressions/values.ts';
import type { Fault, History, Identity, Scrape } from './model.ts';
import { dropAbsent, enrol, FLAG } from './roster.ts';
import type { Check, FaultPlan } from './rules/rulebook.ts';
import type { Severity } from './rules/schema.ts';
import type { Things } from './things.ts';

export interface Circumstances {
  readonly history: History;
  readonly plan: FaultPlan;
  readonly now: number;
  readonly sysName?: string;
  /** The device has just restarted, and its parts may not all be back. */
  readonly isStarting: boolean;
  readonly isLeftOut?: Scrape['isLeftOut'];
}

/** For a thing that cannot be missed, so that a hiccup of the agent does not lose that it worked. */
const AWAY_MILLIS = 15 * 60_000;
const UNREAD_MILLIS = 24 * 3_600_000;
const MOST_CHARACTERS = 160;
const MISSABLE = FLAG.worked | FLAG.counted;

export class Review {
  readonly things: Things;
  readonly #circumstances: Circumstances;
  /** The places of those that are switched off on purpose, or in an unknown state. */
  readonly #off = new Set<number>();
  /** Of those for which that cannot be told yet. */
  readonly #perhapsOff = new Set<number>();

  constructor(things: Things, circumstances: Circumstances) {
    this.things = things;
    this.#circumstances = circumstances;
  }

  takeRoll(): void {
    const { things } = this;
    const { roster, source, rows } = things;
    const { now, plan } = this.#circumstances;
    // A new release, profile or module may give other rows, and those that it no longer gives are not missing.
    if (roster.stamp !== plan.stamp) {
      const first = roster.flags.length - roster.absent.length;
      roster.flags = roster.flags.map((flags, at) =>
        roster.absent[at - first]?.isGone ? flags : flags & ~FLAG.counted,
      );
      this.#changed();
    }
    roster.stamp = plan.stamp;
    roster.judgedAt = rows.at;
    const identities: Identity[] = [];
    for (let place = 0; place < things.count; place++) identities.push(things.at(place).identity);
    const keys = source.match.length + Number(source.replacedBy !== undefined && rows.isWhole);
    if (enrol(roster, identities, keys, now)) this.#changed();
    for (let place = 0; place < things.count; place++) this.#observe(place);
    if (roster.absent.length > 0) this.#ageAbsent();
  }

  /** Starts, continues or ends one kind of fault on each thing. */
  apply(check: Check): void {
    const { things } = this;
    const { roster } = things;
    const held = new Map<number, Fault>();
    const parts = new Set<string>();
    for (const fault of roster.faults) {
      if (fault.fault !== check.fault || fault.endedAt !== undefined) continue;
      held.set(fault.place, fault);
      parts.add(fault.part);
    }
    for (let place = 0; place < roster.flags.length; place++) {
      const fault = held.get(place);
      const verdict = this.#verdictOf(check, place, fault);
      if (verdict === 'holds') this.#raise(check, fault, parts);
      else if (verdict === 'ends' && fault !== undefined) this.end(fault);
    }
  }

  end(fault: Fault): void {
    fault.endedAt = this.#circumstances.now;
    this.#changed();
  }

  #observe(place: number): void {
    const { things } = this;
    const { off, working, evidence, matters } = things.source;
    const before = things.roster.flags[place] ?? 0;
    let flags = before;
    if (things.at(place).value === undefined || off?.(things)) {
      this.#off.add(place);
      flags &= ~FLAG.counted;
    } else {
      if (things.isUnsure) this.#perhapsOff.add(place);
      const isWorking = Boolean(working?.(things));
      if (isWorking || evidence?.(things)) flags |= FLAG.worked;
      if (isWorking) flags &= ~FLAG.forgotten;
      if (things.rows.isWhole) flags |= FLAG.counted;
      if (things.transient) flags &= ~MISSABLE;
      // What made it matter may be gone once it is down, so only a working thing can cease to.
      if (matters?.(things)) flags |= FLAG.mattered;
      else if (isWorking && !things.isUnsure) flags &= ~FLAG.mattered;
    }
    things.roster.flags[place] = flags;
    if (flags !== before) this.#changed();
  }

  #ageAbsent(): void {
    const { roster, source, rows } = this.things;
    const { now, plan, isStarting, isLeftOut } = this.#circumstances;
    for (const absent of rows.isWhole && !isStarting ? roster.absent : []) {
      if (absent.isGone) continue;
      Object.assign(absent, { isGone: true, since: now });
      this.#changed();
    }
    const { canBeMissed } = source;
    const hasDropped = dropAbsent(roster, ({ identity, isGone, since }, place) => {
      const labels = canBeMissed
        ? identity.at(-1)
        : roster.faults.find((fault) => fault.place === place)?.labels;
      if (labels !== undefined && isLeftOut?.(new LabelSet(labels))) return true;
      const flags = roster.flags[place] ?? 0;
      if (!isGone) return now - since >= UNREAD_MILLIS;
      if (!canBeMissed) return (flags & FLAG.worked) === 0 || now - since >= AWAY_MILLIS;
      return (flags & MISSABLE) !== MISSABLE || now - since >= plan.forgetAfterMillis;
    });
    if (hasDropped) this.#changed();
  }

  #verdictOf(check: Check, place: number, fault: Fault | undefined): 'holds' | 'ends' | 'unchanged' {
    const { things } = this;
    things.at(place);
    if (things.gone && !things.roster.absent[place - things.count]?.isGone) return 'unchanged';
    if (things.gone ? !check.judgesGone : this.#off.has(place)) return 'ends';
    if (things.has(FLAG.forgotten) && canBeForgotten(check, things)) return 'ends';
    if (this.#perhapsOff.has(place) && fault === undefined) return 'ends';
    if (check.when(things)) return 'holds';
    if (fault === undefined) return 'ends';
    if (things.isUnsure) return 'unchanged';
    const isLasting = this.#circumstances.now - fault.heldAt < check.lastsMillis;
    return isLasting && check.while(things) ? 'unchanged' : 'ends';
  }

  #raise(check: Check, held: Fault | undefined, parts: Set<string>): void {
    const { things } = this;
    const { now } = this.#circumstances;
    const { rule, proven, note } = check;
    const own = rule.unproven === undefined || proven(things) ? rule.severity : rule.unproven;
    const found = note?.(things) ? 'note' : own;
    const severity = things.isUnsure && !things.rows.isWhole ? (held?.severity ?? found) : found;
    const fault = held?.severity === severity ? held : this.#start(check, severity, held, parts);
    fault.heldAt = now;
    fault.canBeForgotten = canBeForgotten(check, things);
    const text = clipped(tidy(things.text(check.text)) ?? '') || fault.part;
    if (text !== fault.text) fault.text = text;
    things.isCautious = false;
    const value = toNumber(check.value?.(things));
    things.isCautious = true;
    fault.value = value === undefined ? undefined : Number(value.toFixed(Math.abs(value) < 100 ? 1 : 0));
  }

  /** A fault whose severity changes is a new series with the same labels. */
  #start({ fault, unit }: Check, severity: Severity, held: Fault | undefined, parts: Set<string>): Fault {
    const { things } = this;
    const { now, sysName = '' } = this.#circumstances;
    if (held !== undefined) this.end(held);
    const [id, name] = [things.text(things.source.id), clipped(things.text(things.source.name))];
    const part = held?.part ?? (parts.has(name) ? `${name} ${id}` : name);
    parts.add(part);
    const own = new LabelSet(Object.entries({ fault, part, sys_name: sysName }));
    // A label that is named as the metric repeats its value.
    const identifying = things.labels.pairs.filter(
      ([name]) => name !== 'severity' && name !== things.rows.family?.name,
    );
    const labels = held?.labels ?? own.with(identifying).identity;
    const { thing } = things.roster;
    const started = {
      fault,
      severity,
      thing,
      id,
      part,
      labels,
      text: '',
      unit,
      place: things.place,
      heldAt: now,
    };
    things.roster.faults.push({ ...started, canBeForgotten: false });
    this.#changed();
    return things.roster.faults.at(-1) as Fault;
  }

  #changed(): void {
    this.#circumstances.history.hasChanged = true;
  }
}

/** These are faults only because of what is remembered, or may be how the owner wants it. */
function canBeForgotten({ rule }: Check, things: Things): boolean {
  return things.gone || rule.unproven !== undefined;
}

/** The middle goes, because a fault's last words say what is wrong. */
export function clipped(text: string): string {
  const half = MOST_CHARACTERS / 2;
  return text.length > MOST_CHARACTERS ? `${text.slice(0, half)}…${text.slice(1 - half)}` : text;
}
