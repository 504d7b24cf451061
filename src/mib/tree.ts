/**
 * The MIB compiler. Each phase runs only for the modules that a question needs:
 *
 *   mib-source, outline which file holds a module, a name or an OID
 *   lexer, parser    a module's text -> definitions (ast.ts)
 *   scope, resolver  definitions -> nodes with an OID, a syntax and an index
 *   view             nodes of many modules -> the answers of a MibTree
 */

import { accessSync, constants } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { codeOf, messageOf, UserError } from '../common/errors.ts';
import { packagePath } from '../common/package.ts';
import { explainMissing } from './explain.ts';
import { listFiles } from './files.ts';
import { lintFile } from './lint.ts';
import { MibSource } from './mib-source.ts';
import type { Diagnostic, MibNode, MibTree } from './model.ts';
import { NodeResolver } from './node-resolver.ts';
import { Scope } from './scope.ts';
import { SearchPath } from './search-path.ts';
import type { Report } from './source-text.ts';
import { View } from './view.ts';

export { systemMibDirs } from './files.ts';

export interface MibTreeOptions {
  /** Folders, searched recursively, or single files. */
  readonly dirs: readonly string[];
  readonly systemDirs?: readonly string[];
  readonly maxFileBytes?: number;
  readonly maxNesting?: number;
}

const DEFAULT_MAX_FILE_BYTES = 32 * 2 ** 20;
const DEFAULT_MAX_NESTING = 64;
const MAX_FOLDER_DEPTH = 64;
const MAX_DIAGNOSTICS = 100_000;

export function openMibTree(options: MibTreeOptions): MibTree {
  for (const dir of options.dirs) checkReadable(dir, 'the MIB folder');
  return new Tree(options, []);
}

class Tree implements MibTree {
  readonly #options: MibTreeOptions;
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #bundled: SearchPath;
  readonly #path: SearchPath;
  readonly #scope: Scope;
  readonly #resolver: NodeResolver;
  /** Without the system's folders, which are read only for what this view lacks. */
  readonly #near: View;
  readonly #whole: View;

  /** The files directly in `besides` come after the user's folders. */
  constructor(options: MibTreeOptions, besides: readonly string[]) {
    const {
      dirs,
      systemDirs = [],
      maxFileBytes = DEFAULT_MAX_FILE_BYTES,
      maxNesting = DEFAULT_MAX_NESTING,
    } = options;
    const mibSource = (list: () => string[]): MibSource => new MibSource(list, maxNesting, this.#report);
    const limited = (roots: readonly string[], depth: number): MibSource =>
      mibSource(() => listFiles(roots, depth, maxFileBytes, this.#report));
    const ours = (folder: string): string[] => listFiles([folder], 1, DEFAULT_MAX_FILE_BYTES, this.#report);
    // RFC 1213 replaced RFC 1158, whose tables have no INDEX.
    const base = (): string[] => ours(netSnmpMibs()).filter((file) => !file.endsWith('RFC1158-MIB.mib'));
    const bundled = [mibSource(() => ours(packagePath('mibs'))), mibSource(base)];
    const near = [limited(dirs, MAX_FOLDER_DEPTH), limited(besides, 1), ...bundled];

    this.#options = options;
    this.#bundled = new SearchPath(bundled);
    this.#path = new SearchPath([...near, limited(systemDirs, MAX_FOLDER_DEPTH)]);
    this.#scope = new Scope(this.#path, this.#report);
    this.#resolver = new NodeResolver(this.#path, this.#scope, maxNesting, this.#report);
    const front = new SearchPath(near);
    this.#near = new View(front, front, this.#resolver, this.#report);
    this.#whole = new View(this.#path, front, this.#resolver, this.#report);
  }

  find(name: string, preferred: readonly string[] = []): MibNode | undefined {
    const [module = '', member] = name.split('::');
    if (member !== undefined)
      return this.#near.findIn([module], member) ?? this.#whole.findIn([module], member);
    const far = preferred.filter((other) => !this.#near.has(other));
    return (
      this.#near.findIn(preferred, name) ??
      this.#whole.findIn(far, name) ??
      this.#near.find(name) ??
      this.#whole.find(name)
    );
  }

  namesakesOf({ name, module }: MibNode): readonly MibNode[] {
    const { nodes = [] } = this.#near.module(module) ?? this.#whole.module(module) ?? {};
    return nodes.filter((node) => node.name === name);
  }

  has(name: string): boolean {
    if (name.includes('::')) return this.find(name) !== undefined;
    return this.#near.defines(name) || this.#whole.defines(name);
  }

  nodesOf(module: string): readonly MibNode[] | undefined {
    return (this.#near.module(module) ?? this.#whole.module(module))?.nodesByLastCopy;
  }

  allNodesOf(module: string): readonly MibNode[] | undefined {
    return this.#whole.module(module)?.nodes;
  }

  subtree(oid: string, preferred: readonly string[] = []): readonly MibNode[] {
    return this.#whole.subtree(oid, preferred);
  }

  locate(oid: string): MibNode | undefined {
    const node = this.#near.locate(oid);
    return node?.oid === oid || isLeaf(node) ? node : this.#whole.locate(oid);
  }

  locateCompiled(oid: string): MibNode | undefined {
    const [near, far] = [this.#near.locateCompiled(oid), this.#whole.locateCompiled(oid)];
    return (far?.oid.length ?? 0) > (near?.oid.length ?? 0) ? far : near;
  }

  moduleNames(): readonly string[] {
    return this.#path.moduleNames();
  }

  bundledModuleNames(): readonly string[] {
    return this.#bundled.moduleNames();
  }

  explainMissing(name: string): string {
    return explainMissing(name, this.#path, this.#resolver, () => this.diagnostics());
  }

  diagnostics(): readonly Diagnostic[] {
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

function netSnmpMibs(): string {
  return join(dirname(createRequire(import.meta.url).resolve('net-snmp')), 'lib', 'mibs');
}

function checkReadable(path: string, what: string): void {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT' ? 'does not exist' : `cannot be read: ${messageOf(error)}`;
    throw new UserError(`${what} ${path} ${cause}`);
  }
}
