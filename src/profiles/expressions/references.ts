/** Which objects an expression names. */
import type { Expression, ProfileObject } from './model.ts';

type Expressions = readonly (Expression | undefined)[];

/** Each node, in the order in which it is written. An aggregate reads rows of its own, so it can be skipped. */
export function* nodesOf(expressions: Expressions, intoAggregates = true): Generator<Expression> {
  for (const node of expressions) {
    if (node === undefined) continue;
    yield node;
    const isClosed = node.is === 'aggregate' && !intoAggregates;
    yield* nodesOf(isClosed ? [node.below] : childrenOf(node), intoAggregates);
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
