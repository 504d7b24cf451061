/** Finds the faults in one scrape, and updates the device's history. No I/O, and no clock of its own. */
import { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import { type Operand, toNumber, toText } from '../profiles/expressions/values.ts';
import { ENDED_MILLIS, faultsOf } from './findings.ts';
import type { Fault, History, Roster, Scrape, ScrapedModule } from './model.ts';
import { type Circumstances, Review } from './review.ts';
import { emptyRoster } from './roster.ts';
import type { Explanation, Extreme } from './rules/expression.ts';
import type { Rulebook, Source } from './rules/rulebook.ts';
import { aliasOf, namesOf, ScrapedSeries } from './series.ts';
import { type Rows, type Surroundings, Things } from './things.ts';

const STARTING_SECONDS = 600;
/** A scrape that began before the last one judged is old news, unless by more than this: then the clock was set back. */
const LONGEST_OVERLAP_MILLIS = 600_000;
const UNUSED_MILLIS = 30 * 24 * 3_600_000;
/** The rules read it as a metric, of a module that every scrape has. */
const SINCE_RESTART = 'seconds_since_restart';

/** The faults of the scrape's modules, with those that have just ended. */
export function judge(history: History, scrape: Scrape, book: Rulebook): Fault[] {
  return new Judgement(history, scrape, book).run();
}

/** The rows of each source and module that has any. No history is used. */
export function thingsOf(
  thing: string,
  scrape: Scrape,
  book: Rulebook,
): { module: string; things: Things }[] {
  let judgement: Judgement | undefined;
  const sources = book.plan.sources.filter((source) => source.thing === thing).map(book.compile);
  return sources.flatMap((source) =>
    scrape.modules.flatMap((module) => {
      const rows = rowsOf(source, module, scrape.at);
      if (rows.family === undefined) return [];
      judgement ??= new Judgement({ rosters: [], hasChanged: false }, scrape, book);
      return { module: module.name, things: new Things(source, emptyRoster('', source), rows, judgement) };
    }),
  );
}

/** By module, for those that have any. */
export function namesOfThings(thing: string, scrape: Scrape, book: Rulebook): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const { module, things } of thingsOf(thing, scrape, book)) {
    const found = Array.from({ length: things.count }, (_, place) =>
      things.at(place).text(things.source.name),
    );
    if (found.length > 0) names.set(module, [...(names.get(module) ?? []), ...found]);
  }
  return names;
}

class Judgement implements Surroundings {
  readonly series: ScrapedSeries;
  readonly #history: History;
  readonly #scrape: Scrape;
  readonly #book: Rulebook;
  readonly #partial: ReadonlySet<string>;
  readonly #answers = new Map<Extreme, Operand>();
  /** Of the faults that explain, the values of the label that is asked for. */
  readonly #causes = new Map<Explanation, Set<string | undefined>>();
  readonly #rosters = new Set<Roster>();

  constructor(history: History, scrape: Scrape, book: Rulebook) {
    this.series = new ScrapedSeries(scrape.families);
    this.#history = history;
    this.#scrape = scrape;
    this.#book = book;
    this.#partial = new Set(
      scrape.modules.flatMap(({ complete, families }) => (complete ? [] : families.flatMap(namesOf))),
    );
  }

  run(): Fault[] {
    const { at: now, sysName, uptimeSeconds = 0, labels, modules, isLeftOut } = this.#scrape;
    const history = this.#history;
    const sinceRestart = Math.max((now - (history.restartedAt ?? -Infinity)) / 1000, uptimeSeconds);
    const isStarting = sinceRestart < STARTING_SECONDS;
    const circumstances = { history, plan: this.#book.plan, now, sysName, isStarting, isLeftOut };
    const reviews = [...modules, agentModule(sinceRestart)].flatMap((module) =>
      this.#reviewsOf(module, circumstances),
    );
    for (const review of reviews) {
      // What counts as working may depend on the limit of the thing's first fault.
      review.things.limit = this.#book.settingOf(review.things.source.checks[0]?.fault ?? '', labels).limit;
      review.takeRoll();
    }
    const enabled = new Set<string>();
    for (const fault of this.#book.faults) {
      const { isEnabled, limit } = this.#book.settingOf(fault, labels);
      if (!isEnabled) continue;
      enabled.add(fault);
      for (const review of reviews) {
        review.things.limit = limit;
        for (const check of review.things.source.checks) if (check.fault === fault) review.apply(check);
        for (const held of review.things.roster.faults)
          if (held.fault === fault && held.place < 0 && held.endedAt === undefined) review.end(held);
      }
    }
    for (const review of reviews) this.#close(review, enabled);
    const isWanted = ({ judgedAt, flags, faults }: Roster): boolean =>
      flags.length + faults.length > 0 && now - judgedAt < UNUSED_MILLIS;
    if (!history.rosters.every(isWanted)) history.rosters = history.rosters.filter(isWanted);
    return this.#faults().filter(({ endedAt = now }) => now - endedAt < ENDED_MILLIS);
  }

  isPartial(metric: string): boolean {
    return this.#partial.has(metric);
  }

  extreme(extreme: Extreme): Operand {
    if (this.#answers.has(extreme)) return this.#answers.get(extreme);
    // An expression that ranges over itself ends here.
    this.#answers.set(extreme, undefined);
    let best: number | undefined;
    for (const [source, formula] of this.#book.rangeOf(extreme)) {
      const family = source.config.rows.map((metric) => this.series.family(metric)).find(Boolean);
      const things =
        family && new Things(source, emptyRoster('', source), { family, isWhole: true, at: 0 }, this);
      for (let place = 0; things !== undefined && place < things.count; place++) {
        const value = toNumber(formula(things.at(place)));
        if (value !== undefined) best = Math[extreme.pick](best ?? value, value);
      }
    }
    this.#answers.set(extreme, best);
    return best;
  }

  isExplainedBy(explanation: Explanation, value: Operand): boolean {
    const { faults, withinMillis, label } = explanation;
    const explains = ({ fault, severity, endedAt }: Fault): boolean =>
      faults.includes(fault) &&
      severity !== 'note' &&
      (endedAt === undefined || this.#scrape.at - endedAt < withinMillis);
    const labelOf = ({ labels }: Fault): string | undefined => label && new LabelSet(labels).get(label);
    const causes = this.#causes.get(explanation) ?? new Set(this.#faults().filter(explains).map(labelOf));
    this.#causes.set(explanation, causes);
    return label === undefined ? causes.size > 0 : causes.has(toText(value) ?? '');
  }

  #faults(): Fault[] {
    return faultsOf(this.#history.rosters.filter((roster) => this.#rosters.has(roster)));
  }

  /** One for each source that the module has rows of, or once had. */
  #reviewsOf(module: ScrapedModule, circumstances: Circumstances): Review[] {
    const known = this.#history.rosters.filter((roster) => roster.module === module.name);
    const sources = new Set(known.flatMap(({ source }) => this.#book.sourceByKey(source) ?? []));
    const metrics = [
      ...module.families.flatMap(namesOf),
      ...(module.remarks ?? []).map(({ metric }) => metric),
    ];
    for (const metric of metrics)
      for (const source of this.#book.sourcesOf(metric) ?? []) sources.add(source);
    return [...sources].flatMap((source) => {
      if (source.checks.length === 0) return [];
      const roster = known.find((other) => other.source === source.key) ?? emptyRoster(module.name, source);
      this.#rosters.add(roster);
      const rows = rowsOf(source, module, this.#scrape.at);
      if (rows.at < roster.judgedAt && roster.judgedAt - rows.at < LONGEST_OVERLAP_MILLIS) return [];
      const things = new Things(source, roster, rows, this);
      if (!known.includes(roster)) {
        if (things.count === 0) return [];
        this.#add(roster);
      }
      return new Review(things, circumstances);
    });
  }

  #add(roster: Roster): void {
    const rankOf = ({ source }: Roster): number => this.#book.rankOf(source);
    this.#history.rosters = [...this.#history.rosters, roster].sort((a, b) => rankOf(a) - rankOf(b));
  }

  #close(review: Review, enabled: ReadonlySet<string>): void {
    const { roster, source } = review.things;
    const { at: now } = this.#scrape;
    if (review.things.takeBaselines()) this.#history.hasChanged = true;
    if (roster.faults.length === 0) return;
    const isJudged = ({ fault }: Fault): boolean =>
      enabled.has(fault) && source.checks.some((check) => check.fault === fault);
    for (const fault of roster.faults) if (fault.endedAt === undefined && !isJudged(fault)) review.end(fault);
    const isKept = ({ fault, endedAt = now }: Fault): boolean =>
      now - endedAt < Math.max(ENDED_MILLIS, this.#book.lookBackOf(fault));
    const kept = faultsOf([roster]).filter(isKept);
    if (kept.length < roster.faults.length) roster.faults = kept;
  }
}

function rowsOf({ config }: Source, module: ScrapedModule, at: number): Rows {
  const named = (metric: string): Family | undefined =>
    module.families.find(
      (family) => family.values.length > 0 && (family.name === metric || aliasOf(family) === metric),
    );
  const family = config.rows.map(named).find(Boolean);
  const remarks = module.remarks?.filter(({ metric }) => config.rows.includes(metric));
  return { family, remarks, isWhole: module.complete, at: module.families[0]?.walkedAt ?? at };
}

function agentModule(sinceRestart: number): ScrapedModule {
  const family: Family = {
    name: SINCE_RESTART,
    help: '',
    type: 'gauge',
    labels: [LabelSet.NONE],
    values: [sinceRestart],
  };
  return { name: '', complete: true, families: sinceRestart < 3600 ? [family] : [] };
}
