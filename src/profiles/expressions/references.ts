/** Which objects an expression names. */
import type { Expression, ProfileObject } from './model.ts';

type Expressions = readonly (Expression | undefined)[];

/** Each node, in the order in which it is written. What reads other rows can be skipped. */
export function* nodesOf(expressions: Expressions, intoOtherRows = true): Generator<Expression> {
  for (const node of expressions) {
    if (node === undefined) continue;
    yield node;
    const inThisRow = node.is === 'aggregate' ? [node.below] : node.is === 'at' ? [node.index] : undefined;
    yield* nodesOf((!intoOtherRows && inThisRow) || childrenOf(node), intoOtherRows);
  }
}

export function objectsOf(expressions: Expressions): ProfileObject[] {
  return distinct([...nodesOf(expressions)].flatMap((node) => ('object' in node ? node.object : [])));
}

/** The objects that are read in the current row. */
export function rowObjectsOf(expressions: Expressions): ProfileObject[] {
  const nodes = [...nodesOf(expressions, false)];
  return distinct(nodes.flatMap((node) => (node.is === 'object' && !node.index ? node.object : [])));
}

function childrenOf(node: Expression): Expressions {
  switch (node.is) {
    case 'object':
      return [node.index];
    case 'operator':
      return [node.left, node.right];
    case 'choice':
      return [node.test, node.yes, node.no];
    case 'call':
      return node.args;
    case 'at':
      return [node.index, node.of];
    case 'find':
      return [node.value];
    case 'aggregate':
      return [node.of, node.where, node.below];
    default:
      return [];
  }
}

function distinct(objects: readonly ProfileObject[]): ProfileObject[] {
  return objects.filter((object, at) => objects.findIndex(({ oid }) => oid === object.oid) === at);
}
