/** Compiles an override's `scaled`. */
import { didYouMean } from '../../common/nearest.ts';
import type { Override } from '../../config/schema/override-schema.ts';
import type { Place, Problems } from '../../config/yaml/problems.ts';
import type { MibNode } from '../../mib/model.ts';
import type { ScaledPlan } from '../model.ts';

/** Finds the column of the same row that `key` names. */
export type Sibling = (key: string, name: string | undefined) => MibNode | undefined;

const SI_PREFIXES =
  'yocto zepto atto femto pico nano micro milli units kilo mega giga tera peta exa zetta yotta';

export function scaledOf(
  scaled: NonNullable<Override['scaled']>,
  sibling: Sibling,
  place: Place,
  problems: Problems,
): ScaledPlan {
  const unitColumn = sibling('unit_column', scaled.unit_column);
  const prefixColumn = sibling('prefix_column', scaled.prefix_column);
  const factorColumn = sibling('factor_column', scaled.factor_column);
  const decimalsColumn = sibling('decimals_column', scaled.decimals_column);
  const statusColumn = sibling('status_column', scaled.status_column);
  const byValue = new Map<number, string>();
  for (const [word, unit] of Object.entries(scaled.units ?? {})) {
    const number = unitColumn && numberOf(word, unitColumn, place.at('units', word), problems);
    if (number !== undefined) byValue.set(number, unit);
  }
  const exponents = exponentsOf(prefixColumn);
  if (prefixColumn !== undefined && exponents.size === 0) {
    problems.error(
      place.at('prefix_column'),
      'must be an enumeration of SI prefixes, such as milli and kilo',
    );
  }
  return {
    unit: unitColumn === undefined ? (scaled.unit ?? '') : { oid: unitColumn.oid, byValue },
    factor: scaled.factor ?? 1,
    factorOid: factorColumn?.oid,
    prefix: prefixColumn && { oid: prefixColumn.oid, exponents },
    decimalsOid: decimalsColumn?.oid,
    ranges: [factorColumn, decimalsColumn].flatMap((column) =>
      column?.syntax?.range === undefined ? [] : { oid: column.oid, ...column.syntax.range },
    ),
    status: statusColumn && {
      oid: statusColumn.oid,
      valid: (scaled.valid_statuses ?? []).flatMap(
        (word, at) => numberOf(word, statusColumn, place.at('valid_statuses', at), problems) ?? [],
      ),
    },
    min: scaled.min ?? -Infinity,
    max: scaled.max ?? Infinity,
  };
}

/** `word` is one of the column's enumeration, or a number. */
function numberOf(word: string, column: MibNode, place: Place, problems: Problems): number | undefined {
  if (/^-?\d+$/.test(word)) return Number(word);
  const numbers = new Map([...(column.syntax?.enums ?? [])].map(([number, name]) => [name, number]));
  return (
    numbers.get(word) ?? problems.error(place, `is no value of the column${didYouMean(word, numbers.keys())}`)
  );
}

function exponentsOf(column: MibNode | undefined): Map<number, number> {
  const prefixes = SI_PREFIXES.split(' ');
  const known = [...(column?.syntax?.enums ?? [])].filter(([, word]) => prefixes.includes(word));
  return new Map(
    known.map(([number, word]) => [number, (prefixes.indexOf(word) - prefixes.indexOf('units')) * 3]),
  );
}
