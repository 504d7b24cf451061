/**
 * The MIB compiler. Each phase runs only for the modules that a question needs:
 *
 *   mib-source, outline    which file holds a module, a name or an OID
 *   lexer, parser          a module's text -> definitions (ast.ts)
 *   scope, node-resolver   definitions -> nodes with an OID, a syntax and an index
 *   compiled-modules       nodes of many modules -> the answers of a MibTree
 */

import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf, messageOf, UserError } from '../common/errors.ts';
import { bundledSources } from './bundled-sources.ts';
import { CompiledModules } from './compiled-modules.ts';
import { explainMissing } from './explain.ts';
import { DEFAULT_MAX_FILE_BYTES, DEFAULT_MAX_NESTING, listFiles } from './files.ts';
import { lintFile } from './lint.ts';
import { MibSource } from './mib-source.ts';
import type { Diagnostic, MibNode, MibTree } from './model.ts';
import { NodeResolver } from './node-resolver.ts';
import { Scope } from './scope.ts';
import { SearchPath } from './search-path.ts';
import type { Report } from './syntax/source-text.ts';

export { systemMibDirs } from './files.ts';

export interface MibTreeOptions {
  /** Folders, searched recursively, or single files. */
  readonly dirs: readonly string[];
  readonly systemDirs?: readonly string[];
  readonly maxFileBytes?: number;
  readonly maxNesting?: number;
}

const MAX_FOLDER_DEPTH = 64;
const MAX_DIAGNOSTICS = 100_000;

export function openMibTree(options: MibTreeOptions): MibTree {
  for (const dir of options.dirs) checkReadable(dir, 'the MIB folder');
  return new Tree(options, []);
}

class Tree implements MibTree {
  readonly #options: MibTreeOptions;
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #bundled = bundledSources();
  readonly #userSource: MibSource;
  readonly #path: SearchPath;
  readonly #scope: Scope;
  readonly #resolver: NodeResolver;
  /** The user's MIBs and the bundled ones. The system's folders are read only for what these lack. */
  readonly #own: CompiledModules;
  readonly #all: CompiledModules;

  /** The files directly in `siblingDirs` come after the user's folders. */
  constructor(options: MibTreeOptions, siblingDirs: readonly string[]) {
    const {
      dirs,
      systemDirs = [],
      maxFileBytes = DEFAULT_MAX_FILE_BYTES,
      maxNesting = DEFAULT_MAX_NESTING,
    } = options;
    const sourceOf = (roots: readonly string[], depth: number): MibSource =>
      new MibSource(() => listFiles(roots, depth, maxFileBytes, this.#report), maxNesting, this.#report);
    this.#userSource = sourceOf(dirs, MAX_FOLDER_DEPTH);
    const ownSources = [this.#userSource, sourceOf(siblingDirs, 1), ...this.#bundled.sources];

    this.#options = options;
    this.#path = new SearchPath([...ownSources, sourceOf(systemDirs, MAX_FOLDER_DEPTH)]);
    this.#scope = new Scope(this.#path, this.#report);
    this.#resolver = new NodeResolver(this.#path, this.#scope, maxNesting, this.#report);
    const ownPath = new SearchPath(ownSources);
    this.#own = new CompiledModules(ownPath, ownPath, this.#resolver, this.#report);
    this.#all = new CompiledModules(this.#path, ownPath, this.#resolver, this.#report);
  }

  find(name: string, preferred: readonly string[] = []): MibNode | undefined {
    const [module = '', member] = name.split('::');
    if (member !== undefined) return this.#own.findIn([module], member) ?? this.#all.findIn([module], member);
    const onlyInSystem = preferred.filter((other) => !this.#own.has(other));
    return (
      this.#own.findIn(preferred, name) ??
      this.#all.findIn(onlyInSystem, name) ??
      this.#own.find(name) ??
      this.#all.find(name)
    );
  }

  namesakesOf({ name, module }: MibNode): readonly MibNode[] {
    const { nodes = [] } = this.#own.module(module) ?? this.#all.module(module) ?? {};
    return nodes.filter((node) => node.name === name);
  }

  has(name: string): boolean {
    if (name.includes('::')) return this.find(name) !== undefined;
    return this.#own.defines(name) || this.#all.defines(name);
  }

  nodesOf(module: string): readonly MibNode[] | undefined {
    return (this.#own.module(module) ?? this.#all.module(module))?.nodesByLastCopy;
  }

  allNodesOf(module: string): readonly MibNode[] | undefined {
    return this.#all.module(module)?.nodes;
  }

  subtree(oid: string, preferred: readonly string[] = []): readonly MibNode[] {
    return this.#all.subtree(oid, preferred);
  }

  locate(oid: string): MibNode | undefined {
    const node = this.#own.locate(oid);
    return node?.oid === oid || isLeaf(node) ? node : this.#all.locate(oid);
  }

  locateCompiled(oid: string): MibNode | undefined {
    const [own, any] = [this.#own.locateCompiled(oid), this.#all.locateCompiled(oid)];
    return (any?.oid.length ?? 0) > (own?.oid.length ?? 0) ? any : own;
  }

  moduleNames(): readonly string[] {
    return this.#path.moduleNames();
  }

  bundledModuleNames(): readonly string[] {
    return new SearchPath(this.#bundled.sources).moduleNames();
  }

  hasOwnReleaseOfBundled(): boolean {
    const own = new Set(this.#userSource.moduleNames());
    return own.size > 0 && this.bundledModuleNames().some((name) => own.has(name));
  }

  explainMissing(name: string): string {
    return explainMissing(name, this.#path, this.#resolver, () => this.diagnostics());
  }

  diagnostics(): readonly Diagnostic[] {
    for (const diagnostic of this.#bundled.diagnostics) this.#report(diagnostic);
    return [...this.#diagnostics.values()];
  }

  lint(files: readonly string[]): readonly Diagnostic[] {
    for (const file of files) checkReadable(file, 'the MIB file');
    const { dirs, maxFileBytes = DEFAULT_MAX_FILE_BYTES, maxNesting = DEFAULT_MAX_NESTING } = this.#options;
    const tree = new Tree({ ...this.#options, dirs: [...files, ...dirs] }, files.map(dirname));
    const linted = listFiles(files, MAX_FOLDER_DEPTH, maxFileBytes, (skipped) =>
      tree.#report({ ...skipped, severity: 'error' }),
    );
    const causes = linted.flatMap((file) =>
      lintFile(file, tree.#scope, tree.#resolver, maxNesting, tree.#report),
    );
    // A fault in an imported module matters here only if it cost a definition.
    const own = tree.diagnostics().filter(({ file }) => linted.includes(file) || files.includes(file));
    const foreign = new Set(causes.filter(({ file }) => !linted.includes(file)));
    return [...own, ...foreign].sort(
      (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  readonly #report: Report = (diagnostic) => {
    const key = `${diagnostic.file}:${diagnostic.line}:${diagnostic.column}:${diagnostic.code}`;
    if (this.#diagnostics.size < MAX_DIAGNOSTICS && !this.#diagnostics.has(key))
      this.#diagnostics.set(key, diagnostic);
  };
}

function isLeaf(node: MibNode | undefined): boolean {
  return node?.kind === 'scalar' || node?.kind === 'column' || node?.kind === 'notification';
}

function checkReadable(path: string, what: string): void {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read: ${messageOf(error)}`;
    throw new UserError(`${what} ${path} ${cause}`);
  }
}
