import { isAtOrBelow } from '../common/oid.ts';
import { byOid, type CompiledModule, compileModule } from './compile-module.ts';
import type { MibNode } from './model.ts';
import type { NodeResolver } from './node-resolver.ts';
import type { SearchPath } from './search-path.ts';
import type { ObjectDefinition } from './syntax/ast.ts';
import { WELL_KNOWN_MODULES } from './syntax/smi.ts';
import type { Report } from './syntax/source-text.ts';

/** Answers questions about names and OIDs from the modules of one search path. */
export class CompiledModules {
  readonly #path: SearchPath;
  readonly #ownPath: SearchPath;
  readonly #resolver: NodeResolver;
  readonly #report: Report;
  readonly #modules = new Map<string, CompiledModule>();
  readonly #compiledByOid = new Map<string, MibNode>();
  #ranks: Map<string, number> | undefined;

  /** The modules of `ownPath`, with which `path` starts, win an OID over those of the system's folders. */
  constructor(path: SearchPath, ownPath: SearchPath, resolver: NodeResolver, report: Report) {
    this.#path = path;
    this.#ownPath = ownPath;
    this.#resolver = resolver;
    this.#report = report;
  }

  has(module: string): boolean {
    return this.#path.has(module);
  }

  module(name: string): CompiledModule | undefined {
    if (this.#modules.has(name)) return this.#modules.get(name);
    const copies = [...this.#path.copiesOf(name)];
    if (copies.length === 0) return undefined;
    const module = compileModule(copies, this.#resolver);
    this.#modules.set(name, module);
    for (const node of module.nodes) this.#keepBetter(this.#compiledByOid, node, []);
    return module;
  }

  /** The node of the first of `modules` that has the name, in its SMIv2 form if a later one restates it. */
  findIn(modules: readonly string[], name: string): MibNode | undefined {
    let first: MibNode | undefined;
    for (const node of this.#nodesNamed(name, modules)) {
      first ??= node;
      if (node.oid === first.oid && this.#isSmiV2(node)) return node;
    }
    return first;
  }

  /** Many vendors have a `system` or an `ifIndex` of their own, but whoever writes the bare name means MIB-II's. */
  find(name: string): MibNode | undefined {
    const modules = this.#path.modulesDefining(name);
    const wellKnown = WELL_KNOWN_MODULES.filter((module) => modules.includes(module));
    const node = this.findIn([...wellKnown, ...modules], name);
    if (node !== undefined && !wellKnown.includes(node.module)) this.#warnOfRival(node, modules);
    return node;
  }

  defines(name: string): boolean {
    return !this.#nodesNamed(name, this.#path.modulesDefining(name)).next().done;
  }

  subtree(oid: string, preferred: readonly string[]): MibNode[] {
    const best = new Map<string, MibNode>();
    // The set grows while it is walked, by the modules that hang nodes below those found so far.
    const modules = new Set(this.#path.modulesAlong(oid).at(-1));
    for (const module of modules) {
      for (const node of this.module(module)?.nodes ?? []) {
        if (!isAtOrBelow(node.oid, oid)) continue;
        this.#keepBetter(best, node, preferred);
        for (const other of this.#path.modulesExtending(node.name)) modules.add(other);
      }
    }
    return [...best.values()].sort(byOid);
  }

  locate(oid: string): MibNode | undefined {
    const levels = this.#path.modulesAlong(oid);
    for (const prefix of prefixesOf(oid)) {
      for (const module of levels.pop() ?? []) this.module(module);
      const node = this.#compiledByOid.get(prefix);
      if (node !== undefined) return node;
    }
    return undefined;
  }

  locateCompiled(oid: string): MibNode | undefined {
    for (const prefix of prefixesOf(oid)) {
      const node = this.#compiledByOid.get(prefix);
      if (node !== undefined) return node;
    }
    return undefined;
  }

  *#nodesNamed(name: string, modules: readonly string[]): Generator<MibNode> {
    for (const module of modules) {
      const node = this.#definitionOf(module, name) && this.module(module)?.byName.get(name);
      if (node !== undefined) yield node;
    }
  }

  #definitionOf(module: string, name: string): ObjectDefinition | undefined {
    return [...this.#path.copiesOf(module)].find((copy) => copy.objects.has(name))?.objects.get(name);
  }

  #warnOfRival({ name, module, oid }: MibNode, modules: readonly string[]): void {
    for (const rival of this.#nodesNamed(name, modules)) {
      const definition = this.#definitionOf(rival.module, name);
      if (rival.oid === oid || definition === undefined) continue;
      const message = `"${name}" is taken as ${module}::${name}; for the one in ${rival.module}, write ${rival.module}::${name}`;
      this.#report(definition.module.source.warning(definition.offset, 'ambiguous-name', message));
      return;
    }
  }

  #keepBetter(best: Map<string, MibNode>, node: MibNode, preferred: readonly string[]): void {
    const rival = best.get(node.oid);
    if (rival === undefined || this.#beats(node, rival, preferred)) best.set(node.oid, node);
  }

  /** The first of these on which two nodes with one OID differ decides; the lower number wins. */
  #beats(node: MibNode, rival: MibNode, preferred: readonly string[]): boolean {
    this.#ranks ??= new Map(this.#path.moduleNames().map((name, rank) => [name, rank]));
    const criteria: ((candidate: MibNode) => number)[] = [
      ({ kind }) => Number(kind === 'branch'),
      ({ module }) => Number(!preferred.includes(module)),
      ({ module }) => Number(!this.#ownPath.has(module)),
      (candidate) => Number(!this.#isSmiV2(candidate)),
      ({ module }) => preferred.indexOf(module),
      ({ module }) => this.#ranks?.get(module) ?? 0,
    ];
    const deciding = criteria.find((score) => score(node) !== score(rival));
    return deciding !== undefined && deciding(node) < deciding(rival);
  }

  #isSmiV2(node: MibNode): boolean {
    return this.#modules.get(node.module)?.isSmiV2 === true;
  }
}

/** Longest first. */
function* prefixesOf(oid: string): Generator<string> {
  for (let end = oid.length; end > 0; end = oid.lastIndexOf('.', end - 1)) yield oid.slice(0, end);
}
