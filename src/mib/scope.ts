/** Finds the definition that a name stands for, forgiving the mistakes that vendors make in IMPORTS. */

import { dirname } from 'node:path';
import { memoize } from '../common/memoize.ts';
import { didYouMean } from '../common/nearest.ts';
import { WHERE_TO_GET_MIBS } from './advice.ts';
import type { SearchPath } from './search-path.ts';
import type { Import, ObjectDefinition, ParsedModule, Reference, TypeDefinition } from './syntax/ast.ts';
import { isBuiltIn, WELL_KNOWN_MODULES } from './syntax/smi.ts';
import { attempt, MibError, type Report } from './syntax/source-text.ts';

type Namespace<T> = (module: ParsedModule) => ReadonlyMap<string, T>;

const STANDARD_MODULE = /^(RFC|SNMP)/i;
const PLAIN_WORD = /^(?!enterprises$|experimental$)[a-z]+$/;
/** Suggestions are slow, and of little use in a file that is broken throughout. */
const MAX_SUGGESTIONS = 50;

export class Scope {
  readonly #path: SearchPath;
  readonly #report: Report;
  readonly #objects = new Map<ParsedModule, Map<string, ObjectDefinition | MibError>>();
  readonly #types = new Map<ParsedModule, Map<string, TypeDefinition | MibError>>();
  #suggestions = 0;

  constructor(path: SearchPath, report: Report) {
    this.#path = path;
    this.#report = report;
  }

  object(module: ParsedModule, reference: Reference): ObjectDefinition {
    return this.#lookUp(module, reference, (copy) => copy.objects, this.#objects);
  }

  type(module: ParsedModule, reference: Reference): TypeDefinition {
    return this.#lookUp(module, reference, (copy) => copy.types, this.#types);
  }

  /** Checks every import, where compiling checks only those that an object needs. */
  checkImports(module: ParsedModule): void {
    for (const { name, from, offset } of module.imports.values()) {
      const isIn = (modules: readonly string[]): boolean =>
        this.#firstIn(modules, name, (copy) => (copy.types.has(name) ? copy.types : copy.objects)) !==
        undefined;
      if (isBuiltIn(name) || isIn([from.name])) continue;
      if (this.#path.has(from.name) || isIn(WELL_KNOWN_MODULES)) {
        this.#report(module.source.warning(offset, 'wrong-import', `${name} was not found in ${from.name}`));
      } else this.#report(this.#missingModule(module, from).diagnostic);
    }
  }

  #lookUp<T extends TypeDefinition>(
    module: ParsedModule,
    reference: Reference,
    namespace: Namespace<T>,
    cache: Map<ParsedModule, Map<string, T | MibError>>,
  ): T {
    const local = namespace(module).get(reference.name);
    if (local !== undefined) return local;
    const known = cache.get(module) ?? new Map<string, T | MibError>();
    const found = known.get(reference.name) ?? attempt(() => this.#foreign(module, reference, namespace));
    cache.set(module, known.set(reference.name, found));
    if (found instanceof MibError) throw found;
    return found;
  }

  #foreign<T extends TypeDefinition>(module: ParsedModule, reference: Reference, namespace: Namespace<T>): T {
    const { name } = reference;
    const imported = module.imports.get(name);
    const proper =
      imported && (this.#beside(module, imported, namespace) ?? this.#imported(imported, namespace));
    if (proper !== undefined) return proper;

    const guess = this.#guess(module, name, namespace);
    if (guess === undefined) throw this.#notFound(module, reference, namespace);
    const fault = imported ? `was not found in ${imported.from.name}` : 'is neither defined nor imported';
    const message = `${name} ${fault}; using ${guess.module.name}::${guess.name}`;
    this.#report(
      module.source.warning(
        (imported ?? reference).offset,
        imported ? 'wrong-import' : 'not-imported',
        message,
      ),
    );
    return guess;
  }

  /** Of several files with the imported module's name, the one in the importer's folder is its vendor's. */
  #beside<T extends TypeDefinition>(
    importer: ParsedModule,
    { name, from }: Import,
    namespace: Namespace<T>,
  ): T | undefined {
    const folder = dirname(importer.source.file);
    const copy = this.#path.firstCopiesOf(from.name).find(({ source }) => dirname(source.file) === folder);
    const found = copy && namespace(copy).get(name);
    return found?.error === undefined ? found : undefined;
  }

  /** A later copy of the module stands in where the first lacks the name or has it broken. */
  #imported<T extends TypeDefinition>({ name, from }: Import, namespace: Namespace<T>): T | undefined {
    return this.#firstIn([from.name], name, namespace);
  }

  #guess<T extends TypeDefinition>(
    module: ParsedModule,
    name: string,
    namespace: Namespace<T>,
  ): T | undefined {
    const from = module.imports.get(name)?.from.name ?? module.name;
    const [named] = module.imports.has(name) ? this.#path.copiesOf(from) : [module];
    // The module that was named may itself import the name.
    const passedOn = named?.imports.get(name);
    const close =
      (passedOn && this.#imported(passedOn, namespace)) ?? (named && ignoringCase(namespace(named), name));
    if (close !== undefined) return close;

    // A vendor's own `system` is not MIB-II's, and taking one for the other would give wrong OIDs.
    const isPlainWord = PLAIN_WORD.test(name);
    if (isPlainWord && module.imports.has(name) && !STANDARD_MODULE.test(from)) return undefined;
    const near =
      this.#firstIn([...WELL_KNOWN_MODULES, module.name], name, namespace) ??
      this.#firstIn(this.#neighboursOf(module), name, namespace);
    return near ?? (isPlainWord ? undefined : this.#anywhere(name, from, namespace));
  }

  /** The modules that a module imports from, and that exist. */
  readonly #neighboursOf = memoize(({ imports }: ParsedModule) =>
    [...new Set([...imports.values()].map(({ from }) => from.name))].filter((name) => this.#path.has(name)),
  );

  /** Only where every definition agrees, and a branch only from a module that is named like the expected one. */
  #anywhere<T extends TypeDefinition>(
    name: string,
    expected: string,
    namespace: Namespace<T>,
  ): T | undefined {
    const isAkin = (module: string): boolean =>
      STANDARD_MODULE.test(expected) || module.startsWith(expected.slice(0, 3));
    const found = this.#path
      .modulesDefining(name)
      .flatMap((module) => this.#firstIn([module], name, namespace) ?? [])
      .filter(({ clauses, module }) => clauses.syntax !== undefined || isAkin(module.name));
    return new Set(found.map(meaningOf)).size === 1 ? found[0] : undefined;
  }

  #firstIn<T extends TypeDefinition>(
    modules: readonly string[],
    name: string,
    namespace: Namespace<T>,
  ): T | undefined {
    let broken: T | undefined;
    for (const module of modules) {
      for (const copy of this.#path.copiesOf(module)) {
        const found = namespace(copy).get(name);
        if (found !== undefined && found.error === undefined) return found;
        broken ??= found;
      }
    }
    return broken;
  }

  #notFound<T>(module: ParsedModule, { name, offset }: Reference, namespace: Namespace<T>): MibError {
    const imported = module.imports.get(name);
    if (imported === undefined) {
      const hint = this.#suggestions++ < MAX_SUGGESTIONS ? didYouMean(name, namespace(module).keys()) : '';
      return new MibError(
        module.source.error(offset, 'unknown-name', `${name} is neither defined nor imported${hint}`),
      );
    }
    if (!this.#path.has(imported.from.name)) return this.#missingModule(module, imported.from);
    const [copy] = this.#path.copiesOf(imported.from.name);
    const message = `${name} is imported from ${imported.from.name}, but ${copy?.source.file} does not define it; add a full copy of that module to --mibs.dir`;
    return new MibError(module.source.error(imported.offset, 'missing-import', message));
  }

  #missingModule(module: ParsedModule, from: Reference): MibError {
    const message = `${module.name} imports from ${from.name}, which was not found; add it to --mibs.dir (${WHERE_TO_GET_MIBS})`;
    return new MibError(module.source.error(from.offset, 'missing-import', message));
  }
}

const namesByLowerCase = memoize(
  (definitions: ReadonlyMap<string, unknown>) =>
    new Map([...definitions.keys()].map((key) => [key.toLowerCase(), key])),
);

function ignoringCase<T>(definitions: ReadonlyMap<string, T>, name: string): T | undefined {
  return definitions.get(namesByLowerCase(definitions).get(name.toLowerCase()) ?? name);
}

/** Equal for two definitions that say the same. */
function meaningOf({ value, clauses }: Partial<ObjectDefinition>): string {
  return [value?.parent?.name, value?.arcs, clauses?.syntax?.name, ...(clauses?.syntax?.enums ?? [])].join(
    ' ',
  );
}
