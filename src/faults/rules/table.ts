/** The table of rules, with what the config adds to it. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UserError } from '../../common/errors.ts';
import { didYouMean } from '../../common/nearest.ts';
import { packagePath } from '../../common/package.ts';
import type { Entry } from '../../config/entry.ts';
import type { FaultsConfig, SourceConfig } from '../../config/schema/faults-schema.ts';
import { type Place, type Placed, Problems } from '../../config/yaml/problems.ts';
import { validate } from '../../config/yaml/validate.ts';
import { readYamlFile } from '../../config/yaml/yaml-file.ts';
import { type FaultPlan, keyOf, Rulebook } from './rulebook.ts';
import { type RuleTable, tableSchema } from './schema.ts';

const WRITTEN = packagePath('src/faults/rules.yml');
const BUILT = packagePath('dist/faults/rules.json');
const FORGET_AFTER_MILLIS = 24 * 3_600_000;

/** For the build. */
export function buildRuleTable(): void {
  const problems = new Problems();
  const read = readYamlFile(WRITTEN, { maxFileBytes: Infinity, maxNesting: Infinity }, problems);
  const table = read && validate(tableSchema, read, problems);
  if (table !== undefined) {
    const { things, faults } = table.value;
    for (const [fault, rule] of Object.entries(faults))
      for (const thing of Object.keys(rule.of))
        checkName('thing', thing, things, table.place.at(fault), problems);
    const plan = planOf(table.value, [], '');
    for (const source of plan.sources)
      checkSource({ value: source, place: table.place.at(keyOf(source)) }, plan, problems);
  }
  if (problems.errors.size > 0) throw new UserError([...problems.errors].join('\n'));
  mkdirSync(dirname(BUILT), { recursive: true });
  writeFileSync(BUILT, JSON.stringify(table?.value));
}

export function readRuleTable(): RuleTable {
  return JSON.parse(readFileSync(BUILT, 'utf8'));
}

/** `entries` are the `faults` of each config file. Those in `checked` passed when the package was built. */
export function compileFaults(
  entries: readonly Entry<FaultsConfig>[],
  checked: Entry<FaultsConfig> | undefined,
  stamp: string,
  problems: Problems,
): FaultPlan {
  const plan = planOf(
    readRuleTable(),
    entries.flatMap(({ value }) => value ?? []),
    stamp,
  );
  for (const { value, place } of entries.filter((entry) => entry !== checked)) {
    for (const [at, source] of value?.sources.entries() ?? [])
      checkSource({ value: source, place: place.at('sources', at) }, plan, problems);
    for (const [at, setting] of value?.rules.entries() ?? [])
      checkSetting({ value: setting, place: place.at('rules', at) }, plan, problems);
  }
  return plan;
}

function planOf(table: RuleTable, configs: readonly FaultsConfig[], stamp: string): FaultPlan {
  const added = configs.flatMap(({ sources }) => sources);
  const all = [
    ...added.filter(({ fallback }) => !fallback),
    ...Object.entries(table.things).flatMap(([thing, { sources }]) =>
      sources.map((source) => ({ ...source, thing })),
    ),
    ...added.filter(({ fallback }) => fallback),
  ];
  // A later file's source takes the place of one with the same thing and rows.
  const isInForce = (source: SourceConfig): boolean =>
    (added.findLast((other) => keyOf(other) === keyOf(source)) ?? source) === source;
  return {
    ...table,
    sources: all.filter(isInForce),
    settings: configs.flatMap(({ rules }) => rules),
    forgetAfterMillis: configs.findLast((config) => config.forget_after)?.forget_after ?? FORGET_AFTER_MILLIS,
    stamp,
  };
}

function checkSource({ value, place }: Placed<SourceConfig>, plan: FaultPlan, problems: Problems): void {
  if (!checkName('thing', value.thing, plan.things, place.at('thing'), problems)) return;
  if (value.let.name === undefined && plan.things[value.thing]?.let.name === undefined)
    problems.error(place, 'needs a `name` under `let`');
  try {
    // The other sources are left out, so that a mistake is reported only where it stands.
    const book = new Rulebook({ ...plan, sources: [value] });
    const { compiler } = book.compile(value);
    for (const extreme of [...compiler.extremes]) book.rangeOf(extreme);
    compiler.checkPatterns();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    problems.error(place, error.message);
  }
}

function checkSetting(
  { value: { fault, limit }, place }: Placed<FaultsConfig['rules'][number]>,
  { faults }: FaultPlan,
  problems: Problems,
): void {
  if (!checkName('fault', fault, faults, place.at('fault'), problems) || limit === undefined) return;
  const rule = faults[fault];
  if (rule?.limit === undefined) problems.error(place.at('limit'), `${fault} has no limit to change`);
  else if (limit < 0) problems.error(place.at('limit'), 'must not be negative');
  else if (rule.is_share && limit > 1)
    problems.error(place.at('limit'), 'must be a share, such as 0.9 or 90%');
}

function checkName(what: string, name: string, known: object, place: Place, problems: Problems): boolean {
  if (Object.hasOwn(known, name)) return true;
  const names = Object.keys(known);
  problems.error(
    place,
    `there is no ${what} "${name}"${didYouMean(name, names) || `; use one of ${names.join(', ')}`}`,
  );
  return false;
}
