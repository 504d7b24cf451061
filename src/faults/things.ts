/** The rows of one source in one scrape, as an expression sees them. It stands at one thing at a time. */
import { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import { isPresent, type Operand, toNumber, toText } from '../profiles/expressions/values.ts';
import type { Baseline, Identity, Remark, Roster } from './model.ts';
import { FLAG } from './roster.ts';
import type { Explanation, Extreme, Formula, Selector, Thing, Watched } from './rules/expression.ts';
import type { Source } from './rules/rulebook.ts';
import { MetricRows, metricRowsOf, type ScrapedSeries } from './series.ts';

/** What all the things of a scrape can see. */
export interface Surroundings {
  readonly series: ScrapedSeries;
  /** Whether the metric's module was cut short. */
  isPartial(metric: string): boolean;
  extreme(extreme: Extreme): Operand;
  isExplainedBy(explanation: Explanation, value: Operand): boolean;
}

export interface Rows {
  readonly family?: Family;
  readonly remarks?: readonly Remark[];
  readonly isWhole: boolean;
  /** When they were read. */
  readonly at: number;
}

export class Things implements Thing {
  readonly source: Source;
  readonly roster: Roster;
  readonly rows: Rows;
  /** How many are present. The absent ones come after them. */
  readonly count: number;
  place = 0;
  limit: Operand;
  /** Set once an expression has needed something that may be yet to come. */
  isUnsure = false;
  /** Whether a rate is the least that it can come to over its window, or the one so far. */
  isCautious = true;
  readonly #around: Surroundings;
  readonly #column: MetricRows;
  #labels: readonly LabelSet[];
  /** None for a row that its profile left out. */
  #values: readonly Operand[];
  readonly #transient: ReadonlySet<string> | undefined;
  /** By the names that have been read: the metric that each stands for, or else it is a label. */
  readonly #metrics = new Map<string, MetricRows | 'label'>();

  constructor(source: Source, roster: Roster, rows: Rows, around: Surroundings) {
    this.source = source;
    this.roster = roster;
    this.rows = rows;
    this.#around = around;
    this.#column = rows.family ? metricRowsOf(rows.family, source.config.state) : new MetricRows([], []);
    const remarked = (kind: Remark['remark']): LabelSet[] =>
      rows.remarks?.filter(({ remark }) => remark === kind).map(({ labels }) => labels) ?? [];
    const [leftOut, transient] = [remarked('left_out'), remarked('transient')];
    this.#transient = transient.length > 0 ? new Set(transient.map(({ text }) => text)) : undefined;
    this.#labels = leftOut.length > 0 ? [...this.#column.labels, ...leftOut] : this.#column.labels;
    this.#values = this.#column.values;
    this.count = this.#labels.length;
    if (source.where === undefined) return;
    const places = [...this.#labels.keys()].filter((place) => source.where?.(this.at(place)));
    this.#labels = places.map((place) => this.#labels[place] as LabelSet);
    this.#values = places.map((place) => this.#values[place]);
    this.count = places.length;
  }

  at(place: number): this {
    this.place = place;
    this.isUnsure = false;
    return this;
  }

  get value(): Operand {
    return this.#values[this.place];
  }

  get worked(): boolean {
    return this.has(FLAG.worked);
  }

  get mattered(): boolean {
    return this.has(FLAG.mattered);
  }

  get gone(): boolean {
    return this.place >= this.count;
  }

  get transient(): boolean {
    return this.#transient?.has(this.#own.text) ?? false;
  }

  /** Those of the row and of its source. */
  get labels(): LabelSet {
    if (this.gone || this.source.labels.length === 0) return this.#own;
    return this.#own.with(this.source.labels.map(([name, value]) => [name, this.text(value)]));
  }

  get identity(): Identity {
    const { id, match, replacedBy, canBeMissed } = this.source;
    const identity = [this.text(id)];
    for (const key of match) identity.push(this.text(key));
    if (replacedBy !== undefined) identity.push(this.text(replacedBy));
    if (canBeMissed) identity.push(this.labels.text);
    return identity;
  }

  has(flag: number): boolean {
    return ((this.roster.flags[this.place] ?? 0) & flag) !== 0;
  }

  text(formula: Formula): string {
    return toText(formula(this)) ?? '';
  }

  read(name: string): Operand {
    if (name === this.rows.family?.name) return this.value;
    const column = this.#metrics.get(name) ?? this.#resolve(name);
    if (column === 'label') return this.#own.get(name) ?? this.#missing(name);
    const place = column.placeOf(this.#own, this.#column, this.place);
    return (place === undefined ? undefined : column.values[place]) ?? this.#missing(name);
  }

  lookUp(metric: string, selector?: Selector, label?: string): Operand {
    const whole = this.#around.series.column(metric);
    const column = selector ? whole?.where(selector[0], toText(selector[1](this))) : whole;
    // To choose by one of the row's own labels is to ask for another row, which need not share the rest.
    const isOtherRow = selector !== undefined && this.#own.has(selector[0]);
    const place = column && (isOtherRow ? 0 : column.placeOf(this.#own, this.#column, this.place));
    if (place === undefined) return this.#missing(metric);
    return label === undefined ? column?.values[place] : column?.labels[place]?.get(label);
  }

  compare({ key, value, windowMillis }: Watched): Operand {
    const baseline = this.#baselineOf(key);
    const [before, now] = [baseline?.values[this.place], value(this)];
    if (!isPresent(now)) return undefined;
    if (windowMillis === undefined) return isKnown(before) && before !== now;
    const millis = this.rows.at - (baseline?.at ?? this.rows.at);
    const rise = Number(now) - Number(before);
    // A counter that fell has started afresh.
    if (!(rise >= 0 && millis >= windowMillis)) this.isUnsure = true;
    if (!(rise >= 0 && millis > 0)) return undefined;
    return (1000 * rise) / (this.isCautious ? Math.max(millis, windowMillis) : millis);
  }

  recall({ key, value }: Watched): Operand {
    const before = this.#baselineOf(key)?.values[this.place];
    return value(this) ?? (isKnown(before) ? before : undefined);
  }

  extreme(extreme: Extreme): Operand {
    if (!this.rows.isWhole) this.isUnsure = true;
    return this.#around.extreme(extreme);
  }

  isExplainedBy(explanation: Explanation, value: Operand): boolean {
    return this.#around.isExplainedBy(explanation, value);
  }

  /** Starts a new window for each rate whose last is over. Tells whether a value has changed that is stored. */
  takeBaselines(): boolean {
    let hasChanged = false;
    for (const { key, value, windowMillis } of this.source.watched) {
      const baseline: Baseline = this.#baselineOf(key) ?? {
        key,
        values:
          windowMillis === undefined
            ? Array(this.roster.flags.length)
            : new Float64Array(this.roster.flags.length),
      };
      if (!this.roster.baselines.includes(baseline))
        this.roster.baselines = [...this.roster.baselines, baseline];
      const millis = Math.abs(this.rows.at - (baseline.at ?? -Infinity));
      if (windowMillis !== undefined && millis < windowMillis) continue;
      if (windowMillis !== undefined) baseline.at = this.rows.at;
      for (let place = 0; place < baseline.values.length; place++) {
        const now = place < this.count ? value(this.at(place)) : undefined;
        if (windowMillis !== undefined) baseline.values[place] = toNumber(now) ?? Number.NaN;
        else if (isPresent(now) && now !== baseline.values[place]) {
          baseline.values[place] = now;
          hasChanged = true;
        }
      }
    }
    return hasChanged;
  }

  get #own(): LabelSet {
    return (
      this.#labels[this.place] ??
      new LabelSet(this.roster.absent[this.place - this.count]?.identity.at(-1) ?? '')
    );
  }

  #baselineOf(key: string): Baseline | undefined {
    for (const baseline of this.roster.baselines) if (baseline.key === key) return baseline;
    return undefined;
  }

  #resolve(name: string): MetricRows | 'label' {
    const column = (!this.#column.names.includes(name) && this.#around.series.column(name)) || 'label';
    this.#metrics.set(name, column);
    return column;
  }

  #missing(metric: string): undefined {
    if (!this.rows.isWhole || this.#around.isPartial(metric)) this.isUnsure = true;
  }
}

/** JSON has null for NaN. */
function isKnown(value: Operand | null): boolean {
  return value !== undefined && value !== null && !Number.isNaN(value);
}
