/** `interfaces`: which of a device's interfaces are exported, and how much of each. */
import { memoize } from '../common/memoize.ts';
import { didYouMean } from '../common/nearest.ts';
import type { Entry } from '../config/entry.ts';
import type {
  ChoiceConfig,
  Detail,
  InterfacesConfig,
  MatcherConfig,
} from '../config/schema/interfaces-schema.ts';
import type { Placed, Problems } from '../config/yaml/problems.ts';
import type { ModulePlan } from './model.ts';
import { placeEach } from './modules/module-spec.ts';
import type { Names } from './modules/names.ts';

/** Its types are numbers. */
export type Matcher = Omit<MatcherConfig, 'type'> & { readonly type?: readonly string[] };

/** It has the form of the config, so that it can be written there again. */
export interface InterfaceChoice {
  readonly detail: Detail;
  /** With none, every interface. */
  readonly include: readonly Matcher[];
  readonly exclude: readonly Matcher[];
}

export interface EssentialRule {
  readonly when: 'always' | 'up' | 'never';
  /** It stands in for that column, and is kept only where that has no value, or a lower one. */
  readonly unless?: { readonly oid: string; readonly atLeast: number };
  readonly isInternal?: boolean;
}

/** By the OID of a column, or of anything above it. The nearest holds. */
export type EssentialRules = ReadonlyMap<string, EssentialRule>;

/** Lays the keys that an entry has over those at the top of the config. */
export type ChoiceOf = (written: Placed<ChoiceConfig | undefined>) => InterfaceChoice;

export const EVERYTHING: InterfaceChoice = { detail: 'full', include: [], exclude: [] };

/** Equal choices have the same, and it is empty for one that leaves nothing out. */
export const keyOfChoice = memoize(({ detail, include, exclude }: InterfaceChoice): string =>
  detail === 'full' && include.length + exclude.length === 0
    ? ''
    : JSON.stringify([detail, include, exclude]),
);

/** Names what is kept of a device for a module, since one choice's rows will not do for another. */
export function slotOf({ name }: Pick<ModulePlan, 'name'>, choice: InterfaceChoice): string {
  return name + keyOfChoice(choice);
}

export function choicesOver(base: InterfaceChoice, names: Names, problems: Problems): ChoiceOf {
  return ({ value, place }) => {
    if (value === undefined) return base;
    const matchers = (key: 'include' | 'exclude'): readonly Matcher[] =>
      value[key] === undefined
        ? base[key]
        : placeEach(value[key], place.at(key)).map((written) => matcherOf(written, names, problems));
    return {
      detail: value.detail ?? base.detail,
      include: matchers('include'),
      exclude: matchers('exclude'),
    };
  };
}

export function compileEssential(
  entry: Entry<InterfacesConfig> | undefined,
  names: Names,
  bundled: EssentialRules = new Map(),
): EssentialRules {
  const rules = new Map(bundled);
  if (entry?.value === undefined) return rules;
  for (const [name, rule] of Object.entries(entry.value.essential)) {
    const place = entry.place.at('essential', name);
    const oid = names.oid({ value: name, place });
    const other = rule.unless && names.oid({ value: rule.unless, place: place.at('unless') });
    const unless = other ? { oid: other, atLeast: rule.at_least ?? 0 } : undefined;
    if (oid !== undefined) rules.set(oid, { when: rule.when, unless, isInternal: !rule.export });
  }
  return rules;
}

function matcherOf({ value, place }: Placed<MatcherConfig>, names: Names, problems: Problems): Matcher {
  for (const key of ['name', 'description'] as const) {
    const [, start] = /(?:^|\|)([\w/ -]*[a-z/ -])\*(?:$|\|)/i.exec(value[key] ?? '') ?? [];
    if (start !== undefined)
      problems.warn(place.at(key), `* repeats only the character before it; did you mean "${start}.*"?`);
  }
  const { type, ...others } = value;
  if (type === undefined) return others;
  const words = [...(names.value({ value: 'IF-MIB::ifType', place })?.syntax?.enums ?? [])];
  const numberOf = (text: string): string | undefined => {
    const number = /^\d+$/.test(text)
      ? Number(text)
      : words.find(([, word]) => word.toLowerCase() === text.toLowerCase())?.[0];
    if (number !== undefined) return String(number);
    const known = words.map(([, word]) => word);
    // People write "ethernet" or "loopback", which are too short to be near the whole name.
    const longer = known.find((word) => word.toLowerCase().includes(text.toLowerCase()));
    const advice = didYouMean(longer ?? text, known);
    return problems.error(place.at('type'), `"${text}" is not a type of IANAifType${advice}`);
  };
  return { ...others, type: [type].flat().flatMap((text) => numberOf(text) ?? []) };
}
