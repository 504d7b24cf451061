/** Whether the sources of a look-up can make up an index of its column. Their names need not match. */
import type { MibNode } from '../../mib/model.ts';
import { hasIntegerSyntax } from './formats.ts';

export function fitsIndex(sources: readonly MibNode[], column: MibNode): boolean {
  const index = column.index?.map(({ node }) => node) ?? [];
  const [given, wanted] = [sources.map(arcsOf), index.map(arcsOf)];
  if (![...given, ...wanted].includes(undefined)) return sum(given) === sum(wanted);
  // One MIB may fix the size of a string that another leaves open.
  return String(sources.map(hasIntegerSyntax)) === String(index.map(hasIntegerSyntax));
}

/** Undefined where it varies. */
function arcsOf(node: MibNode): number | undefined {
  if (hasIntegerSyntax(node)) return 1;
  return node.syntax?.base === 'IpAddress' ? 4 : node.syntax?.fixedSize;
}

function sum(numbers: readonly (number | undefined)[]): number {
  return numbers.reduce<number>((total, number = 0) => total + number, 0);
}
