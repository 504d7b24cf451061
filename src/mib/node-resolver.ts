/** Turns definitions into nodes, each when it is first needed. */

import { memoize } from '../common/memoize.ts';
import type { IndexPart, MibNode, NodeKind, Syntax } from './model.ts';
import { OidResolver } from './resolve-oid.ts';
import { resolveSyntax } from './resolve-syntax.ts';
import type { Scope } from './scope.ts';
import type { SearchPath } from './search-path.ts';
import type { IndexReference, ObjectDefinition, ParsedModule, TypeExpression } from './syntax/ast.ts';
import { BASE_TYPES } from './syntax/smi.ts';
import { attempt, MibError, type Report } from './syntax/source-text.ts';

type Draft = { -readonly [Key in keyof MibNode]: MibNode[Key] };

export class NodeResolver {
  readonly #path: SearchPath;
  readonly #scope: Scope;
  readonly #oids: OidResolver;
  readonly #maxNesting: number;
  readonly #report: Report;
  readonly #nodes = new Map<ObjectDefinition, MibNode | MibError>();
  readonly #indexes = new Map<ObjectDefinition, readonly IndexPart[]>();
  /** An index is made of columns, which have that index, so it is filled in after the nodes exist. */
  readonly #awaitingIndex: { node: Draft; row: ObjectDefinition }[] = [];

  constructor(path: SearchPath, scope: Scope, maxNesting: number, report: Report) {
    this.#path = path;
    this.#scope = scope;
    this.#oids = new OidResolver(scope);
    this.#maxNesting = maxNesting;
    this.#report = report;
  }

  resolve(definition: ObjectDefinition): MibNode | MibError {
    const result = this.#nodeOf(definition);
    for (let next = this.#awaitingIndex.pop(); next !== undefined; next = this.#awaitingIndex.pop()) {
      const index = this.#indexes.get(next.row) ?? this.#indexOf(next.row);
      this.#indexes.set(next.row, index);
      next.node.index = index;
    }
    return result;
  }

  /** What is left of an object whose type is unknown: its place in the tree. */
  placeOf(definition: ObjectDefinition, { diagnostic }: MibError): MibNode | undefined {
    const oid = definition.error ?? attempt(() => this.#oids.oidOf(definition));
    if (oid instanceof MibError) return undefined;
    const { name, module, clauses } = definition;
    const description = fold(clauses.description ?? '');
    return { name, module: module.name, oid, kind: 'branch', description, problem: diagnostic.message };
  }

  #nodeOf(definition: ObjectDefinition): MibNode | MibError {
    let node = this.#nodes.get(definition);
    if (node === undefined) {
      node = definition.error ?? attempt(() => this.#build(definition));
      this.#nodes.set(definition, node);
      if (node instanceof MibError) this.#report(node.diagnostic);
    }
    return node;
  }

  #build(definition: ObjectDefinition): MibNode {
    const { name, module, clauses } = definition;
    const oid = this.#oids.oidOf(definition);
    const parent = this.#parentOf(definition);
    const kind = this.#kindOf(definition, parent);
    const node: Draft = {
      name,
      module: module.name,
      oid,
      kind,
      description: fold(clauses.description ?? ''),
    };
    if (clauses.access) node.access = clauses.access;
    if (clauses.units) node.units = fold(clauses.units);
    if (kind === 'notification') node.objects = clauses.objects ?? [];
    if (clauses.syntax && (kind === 'scalar' || kind === 'column'))
      node.syntax = this.#syntaxOf(module, clauses.syntax);
    const row = kind === 'row' ? definition : kind === 'column' ? parent : undefined;
    if (row !== undefined) this.#awaitingIndex.push({ node, row: this.#releaseInUse(row) });
    return node;
  }

  #syntaxOf(module: ParsedModule, type: TypeExpression): Syntax {
    return resolveSyntax(this.#scope, module, type, this.#maxNesting);
  }

  /** Only for a definition whose OID is known. */
  #parentOf({ module, value }: ObjectDefinition): ObjectDefinition | undefined {
    if (value?.parent === undefined) return undefined;
    const named = this.#scope.object(module, value.parent);
    if (value.arcs.length === 1) return named;
    if (!isTable(named) || value.arcs.length !== 2) return undefined;
    // A column written as `{ table 1 2 }`.
    return rowOf(named);
  }

  #kindOf(definition: ObjectDefinition, parent: ObjectDefinition | undefined): NodeKind {
    if (definition.macro === 'NOTIFICATION-TYPE' || definition.macro === 'TRAP-TYPE') return 'notification';
    if (definition.macro !== 'OBJECT-TYPE') return 'branch';
    if (isTable(definition)) return 'table';
    if (this.#isRow(definition)) return 'row';
    return parent && this.#isRow(parent) ? 'column' : 'scalar';
  }

  /** A table's first child is its row even with no INDEX and no SEQUENCE, but some tables have scalars below them. */
  #isRow(definition: ObjectDefinition): boolean {
    const { value, clauses } = definition;
    if (saysItIsRow(definition)) return true;
    if (value?.arcs.at(-1) !== 1 || BASE_TYPES.has(clauses.syntax?.name ?? '')) return false;
    const parent = this.#parentOf(definition);
    return parent !== undefined && isTable(parent);
  }

  /** A column that one release adds to another's table takes that table's index, so that its rows line up. */
  #releaseInUse(row: ObjectDefinition): ObjectDefinition {
    const [first] = this.#path.copiesOf(row.module.name);
    const other = first?.objects.get(row.name);
    if (other === undefined || other === row || this.#nodeOf(other) instanceof MibError) return row;
    return this.#oids.oidOf(other) === this.#oids.oidOf(row) ? other : row;
  }

  #indexOf(start: ObjectDefinition): IndexPart[] {
    const row = attempt(() => this.#followAugments(start));
    if (row instanceof MibError) this.#report(row.diagnostic);
    if (row instanceof MibError || row.clauses.index === undefined)
      return [restOfIndex(`${start.name}Index`, start)];
    const parts: IndexPart[] = [];
    for (const reference of row.clauses.index) {
      const node = attempt(() => this.#indexNode(row, reference, parts.length + 1));
      if (node instanceof MibError) {
        this.#report(node.diagnostic);
        return [...parts, restOfIndex(reference.name, row)];
      }
      parts.push({ node, implied: reference.implied });
    }
    return parts;
  }

  #followAugments(start: ObjectDefinition): ObjectDefinition {
    let row = start;
    for (let hops = 0; row.clauses.index === undefined && row.clauses.augments !== undefined; hops++) {
      if (hops > this.#maxNesting) {
        const message = `${start.name}: AUGMENTS goes round in a circle, or past --mibs.max-nesting (${this.#maxNesting})`;
        throw new MibError(start.module.source.error(start.offset, 'cycle', message));
      }
      row = this.#scope.object(row.module, row.clauses.augments);
    }
    if (row.clauses.index?.length) return row;
    // Some SMIv1 modules put the INDEX on the table.
    const table = attempt(() => this.#parentOf(row));
    if (!(table instanceof MibError) && table?.clauses.index?.length) return table;
    throw (
      row.error ?? new MibError(row.module.source.warning(row.offset, 'no-index', `${row.name} has no INDEX`))
    );
  }

  #indexNode(row: ObjectDefinition, reference: IndexReference, position: number): MibNode {
    const { module } = row;
    const { name, offset } = reference;
    const object =
      BASE_TYPES.has(name) || module.types.has(name)
        ? undefined
        : attempt(() => this.#scope.object(module, reference));
    if (object === undefined || object instanceof MibError) {
      // RFC 1212 section 4.1.6 lets a type stand in place of an object.
      if (object !== undefined && !/^[A-Z]/.test(name)) throw object;
      return standInColumn(`${row.name}Index${position}`, row, this.#syntaxOf(module, reference));
    }
    const node = this.#nodeOf(object);
    if (node instanceof MibError) throw node;
    if (node.syntax !== undefined) return node;
    throw new MibError(
      module.source.error(offset, 'bad-index', `${row.name}: ${name} has no value, so it cannot be an index`),
    );
  }
}

function isTable({ clauses }: ObjectDefinition): boolean {
  return clauses.syntax?.name === 'SEQUENCE OF';
}

const rowOf = memoize(({ name, module }: ObjectDefinition) =>
  [...module.objects.values()].find((other) => other.value?.parent?.name === name && saysItIsRow(other)),
);

function saysItIsRow(definition: ObjectDefinition): boolean {
  const { syntax, index, augments } = definition.clauses;
  if (syntax === undefined || isTable(definition) || BASE_TYPES.has(syntax.name)) return false;
  const type = definition.module.types.get(syntax.name)?.clauses.syntax ?? syntax;
  return index !== undefined || augments !== undefined || type.name === 'SEQUENCE';
}

/** Where an index cannot be worked out, the arcs that remain are kept whole, so the table is not lost with it. */
function restOfIndex(name: string, row: ObjectDefinition): IndexPart {
  return { node: standInColumn(name, row, { base: 'ObjectIdentifier', conventions: [] }), implied: true };
}

function standInColumn(name: string, row: ObjectDefinition, syntax: Syntax): MibNode {
  return {
    name,
    module: row.module.name,
    oid: '',
    kind: 'column',
    access: 'not-accessible',
    description: '',
    syntax,
  };
}

function fold(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}
