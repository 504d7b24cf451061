/** The `values` of a dynamic filter, as the expressions that a scrape tries on each row. */
import { messageOf } from '../../common/errors.ts';
import { compileRegex } from '../../common/go-regex.ts';
import { didYouMean } from '../../common/nearest.ts';
import type { Placed, Problems } from '../../config/yaml/problems.ts';
import { placeEach } from './module-spec.ts';

type Words = ReadonlyMap<number, string>;

/** Letters in an escape, a class or a flag spell no word. */
const NOT_WORDS = /\\[pP]\{\w+\}|\\.|\[\[:\w+:\]\]|\[[^\]]*\]|\(\?P?<\w+>|\(\?[a-zA-Z-]+/g;

/** snmp_exporter starts with any of these faults. `wordsOf` gives the column's enumeration, if it has one. */
export function filterPatternsOf(
  { value: values, place }: Placed<readonly string[]>,
  wordsOf: () => Words | undefined,
  problems: Problems,
): string[] {
  if (values.length === 0) problems.warn(place, 'is empty, so the filter keeps no row');
  const outcome =
    values.length === 1 ? 'so the filter keeps no row' : 'so it adds no row to those that are kept';
  return placeEach(values, place).flatMap(({ value: pattern, place: at }) => {
    let matches: (text: string) => boolean;
    try {
      const regex = compileRegex(pattern);
      matches = (text) => regex.matcher(text).find();
    } catch (error) {
      const advice = /\(\?<?!/.test(pattern) ? '; to leave ports out, use `exclude` under `interfaces`' : '';
      problems.warnUnlessStrict(at, `is not in Go's syntax, ${outcome}: ${messageOf(error)}${advice}`);
      return [];
    }
    // An expression for numbers, such as 1 or [^1], must not match a word such as ds1.
    const words = /[a-z]/i.test(pattern.replace(NOT_WORDS, '')) ? [...(wordsOf() ?? [])] : [];
    if (words.length === 0) return pattern;
    // On its own, `active` does not mean `inactive` too.
    const exact = words.filter(([, word]) => word === pattern);
    const meant = exact.length > 0 ? exact : words.filter(([, word]) => matches(word));
    if (meant.length === 0 && !words.some(([number]) => matches(String(number)))) {
      const advice = didYouMean(
        pattern,
        words.map(([, word]) => word),
      );
      problems.warnUnlessStrict(at, `matches no value of the column, ${outcome}${advice}`);
    }
    return [pattern, ...meant.map(([number]) => `^${number}$`)];
  });
}
