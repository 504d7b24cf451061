/** The rules of a plan as functions. Each source is compiled when a scrape first has its rows. */
import { UserError } from '../../common/errors.ts';
import { groupBy } from '../../common/group-by.ts';
import { memoize } from '../../common/memoize.ts';
import type { FaultsConfig, SourceConfig } from '../../config/schema/faults-schema.ts';
import { type Extreme, type Formula, FormulaCompiler, type Watched } from './expression.ts';
import type { Rule, RuleTable } from './schema.ts';

/** Plain data, as all of a plan is. */
export interface FaultPlan extends RuleTable {
  /** Of two that have a thing with the same id, the earlier speaks for it. */
  readonly sources: readonly SourceConfig[];
  readonly settings: FaultsConfig['rules'];
  readonly forgetAfterMillis: number;
  /** Changes with whatever decides which rows a module gives. */
  readonly stamp: string;
}

/** One fault's rule, for the rows of one source. */
export interface Check {
  readonly fault: string;
  readonly rule: Rule;
  readonly when: Formula;
  readonly text: Formula;
  readonly value?: Formula;
  readonly unit: string;
  readonly note?: Formula;
  readonly proven: Formula;
  readonly lastsMillis: number;
  readonly while: Formula;
  readonly judgesGone: boolean;
}

export interface Source {
  readonly key: string;
  readonly config: SourceConfig;
  readonly where?: Formula;
  readonly name: Formula;
  readonly id: Formula;
  readonly off?: Formula;
  readonly working?: Formula;
  readonly evidence?: Formula;
  readonly matters?: Formula;
  readonly match: readonly Formula[];
  readonly replacedBy?: Formula;
  readonly labels: readonly (readonly [name: string, value: Formula])[];
  readonly checks: readonly Check[];
  /** Whether any of them judges a thing that is gone. */
  readonly canBeMissed: boolean;
  readonly watched: readonly Watched[];
  readonly compiler: FormulaCompiler;
}

/** What the config makes of a fault on one device. */
export interface Setting {
  readonly isEnabled: boolean;
  readonly limit?: number;
}

export class Rulebook {
  static readonly of = memoize((plan: FaultPlan) => new Rulebook(plan));

  readonly plan: FaultPlan;
  /** In the order in which they are judged. */
  readonly faults: readonly string[];
  readonly #byKey: ReadonlyMap<string, SourceConfig>;
  readonly #byMetric: ReadonlyMap<string, readonly { config: SourceConfig }[]>;
  readonly #lookBackMillis = new Map<string, number>();

  constructor(plan: FaultPlan) {
    this.plan = plan;
    this.faults = Object.keys(plan.faults);
    this.#byKey = new Map(plan.sources.map((config) => [keyOf(config), config]));
    const uses = plan.sources.flatMap((config) => config.rows.map((metric) => ({ metric, config })));
    this.#byMetric = groupBy(uses, ({ metric }) => metric);
  }

  /** Throws a UserError, which the check of a config has met before any scrape can. */
  readonly compile = memoize((config: SourceConfig): Source => {
    const source = compileSource(config, this.plan);
    for (const { faults, withinMillis } of source.compiler.explanations)
      for (const fault of faults)
        this.#lookBackMillis.set(fault, Math.max(withinMillis, this.lookBackOf(fault)));
    return source;
  });

  /** The sources that an `any`, `max` or `min` ranges over, each with the expression. */
  readonly rangeOf = memoize(({ over, expression }: Extreme): (readonly [Source, Formula])[] => {
    const configs = Object.hasOwn(this.plan.things, over)
      ? this.plan.sources.filter(({ thing }) => thing === over)
      : [{ thing: '', rows: [over], let: {}, labels: {}, fallback: false }];
    return configs.map(this.compile).map((source) => [source, source.compiler.convert(expression)]);
  });

  sourceByKey(key: string): Source | undefined {
    const config = this.#byKey.get(key);
    return config && this.compile(config);
  }

  sourcesOf(metric: string): Source[] | undefined {
    return this.#byMetric.get(metric)?.map(({ config }) => this.compile(config));
  }

  rankOf(key: string): number {
    return this.plan.sources.indexOf(this.#byKey.get(key) as SourceConfig);
  }

  /** For how long after its end a fault can explain another. */
  lookBackOf(fault: string): number {
    return this.#lookBackMillis.get(fault) ?? 0;
  }

  settingOf(fault: string, labels: Readonly<Record<string, string>>): Setting {
    let [isEnabled, limit] = [true, this.plan.faults[fault]?.limit];
    for (const setting of this.plan.settings) {
      if (setting.fault !== fault) continue;
      if (!Object.entries(setting.labels).every(([name, value]) => (labels[name] ?? '') === value)) continue;
      isEnabled = setting.enabled ?? isEnabled;
      limit = setting.limit ?? limit;
    }
    return { isEnabled, limit };
  }
}

export function keyOf({ thing, rows }: SourceConfig): string {
  return `${thing} ${rows[0]}`;
}

function compileSource(config: SourceConfig, { things, faults }: FaultPlan): Source {
  const thing = things[config.thing];
  const lets: Record<string, string> = { id: 'name', title: 'name', ...thing?.let, ...config.let };
  const compiler = new FormulaCompiler(lets);
  const optional = (text: string | undefined): Formula | undefined =>
    text === undefined ? undefined : compiler.compile(text);
  const order = Object.keys(faults);
  const checks = Object.entries(faults).flatMap(([fault, rule], rank): Check | [] => {
    const check = rule.of[config.thing];
    if (check === undefined) return [];
    const explained = compiler.explanations.length;
    compiler.names.delete('gone');
    const compiled = {
      fault,
      rule,
      when: compiler.compile(check.when),
      judgesGone: compiler.names.has('gone'),
      text: compiler.compile(check.text),
      value: optional(check.value),
      unit: check.unit,
      note: optional(check.note),
      proven: compiler.compile(check.proven),
      lastsMillis: check.lasts ?? 0,
      while: compiler.compile(check.while),
    };
    for (const other of compiler.explanations.slice(explained).flatMap(({ faults }) => faults))
      if (!order.slice(0, rank).includes(other))
        throw new UserError(`faulty() names ${other}, which is no fault above ${fault}`);
    return compiled;
  });
  return {
    key: keyOf(config),
    config,
    where: optional(config.where),
    name: compiler.compile('name'),
    id: compiler.compile('id'),
    off: optional(lets.off),
    working: optional(lets.working),
    evidence: optional(lets.evidence),
    matters: optional(lets.matters),
    match: (thing?.match ?? []).map((text) => compiler.compile(text)),
    replacedBy: optional(thing?.replaced_by),
    labels: Object.entries(config.labels).map(([name, text]) => [name, compiler.compile(text)]),
    checks,
    canBeMissed: checks.some(({ judgesGone }) => judgesGone),
    watched: [...compiler.watched.values()],
    compiler,
  };
}
