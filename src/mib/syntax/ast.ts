/** A module as it is written, before any name is looked up. */

import type { Access, BaseType } from '../model.ts';
import type { MibError, SourceText } from './source-text.ts';

export interface Reference {
  readonly name: string;
  readonly offset: number;
}

/** One copy of a module. The search path may hold several with the same name. */
export interface ParsedModule extends Reference {
  readonly source: SourceText;
  readonly imports: Map<string, Import>;
  readonly objects: Map<string, ObjectDefinition>;
  /** Definitions of a name for which `objects` has another. They are found by their OID alone. */
  readonly repeats: ObjectDefinition[];
  readonly types: Map<string, TypeDefinition>;
  isSmiV2: boolean;
  /** An earlier file among the same folders has a module of this name, which may be another vendor's. */
  isNamesake?: boolean;
}

export interface Import extends Reference {
  readonly from: Reference;
}

/** The name is a type's, or one of `SEQUENCE`, `SEQUENCE OF`, `OCTET STRING` and the like. */
export interface TypeExpression extends Reference {
  /** The type that an `[APPLICATION n]` tag stands for. */
  readonly tagged?: BaseType;
  readonly enums?: ReadonlyMap<number, string>;
  /** The shortest and longest length that SIZE allows. */
  readonly size?: readonly [number, number];
  /** The least and the greatest value of a number. */
  readonly range?: readonly [number, number];
}

export interface OidValue {
  /** Absent when the value starts with a number. */
  readonly parent?: Reference;
  readonly arcs: readonly number[];
  /** The arcs before the last that are written as `name(number)`, each with the count of arcs up to it. */
  readonly namedArcs?: readonly (Reference & { readonly depth: number })[];
}

export interface IndexReference extends TypeExpression {
  readonly implied: boolean;
}

export interface Clauses {
  syntax?: TypeExpression;
  access?: Access;
  description?: string;
  displayHint?: string;
  units?: string;
  index?: readonly IndexReference[];
  augments?: Reference;
  objects?: readonly string[];
  enterprise?: OidValue;
}

export interface TypeDefinition extends Reference {
  readonly module: ParsedModule;
  readonly clauses: Clauses;
  /** Why the definition could not be read. */
  error?: MibError;
}

/** Anything that has an OID. A broken one keeps its value if it can, so that its children survive. */
export interface ObjectDefinition extends TypeDefinition {
  /** `OBJECT-TYPE`, `OBJECT IDENTIFIER` and so on. */
  readonly macro: string;
  value?: OidValue;
}
