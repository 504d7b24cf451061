import { toArcs } from '../common/oid.ts';
import type { MibSource } from './mib-source.ts';
import type { ParsedModule } from './syntax/ast.ts';
import { Outline } from './syntax/outline.ts';

/** Sources in order of precedence. Each may hold its own copies of a module. */
export class SearchPath {
  readonly #mibSources: readonly MibSource[];

  constructor(mibSources: readonly MibSource[]) {
    this.#mibSources = mibSources;
  }

  moduleNames(): string[] {
    return [...new Set(this.#mibSources.flatMap((mibSource) => mibSource.moduleNames()))];
  }

  has(module: string): boolean {
    return this.#mibSources.some((mibSource) => mibSource.copiesOf(module).length > 0);
  }

  parsedModules(): ParsedModule[] {
    return this.#mibSources.flatMap((mibSource) => mibSource.parsedModules());
  }

  /** A later source is not touched until the caller asks for its copy. */
  *copiesOf(module: string): Generator<ParsedModule> {
    for (const mibSource of this.#mibSources) yield* mibSource.copiesOf(module);
  }

  /** The copies in the first source that has any. */
  firstCopiesOf(module: string): readonly ParsedModule[] {
    return (
      this.#mibSources.find((mibSource) => mibSource.copiesOf(module).length > 0)?.copiesOf(module) ?? []
    );
  }

  /** The modules that may define `name`. Like the two methods below, it may give too many. */
  modulesDefining(name: string): string[] {
    return this.#modulesIn((mibSource) => mibSource.outline().filesDefining(name));
  }

  modulesExtending(name: string): string[] {
    return this.#modulesIn((mibSource) => mibSource.outline().filesExtending(name));
  }

  /** For each prefix of `oid`, shortest first, the modules that may define it. */
  modulesAlong(oid: string): string[][] {
    const outlines = this.#mibSources.map((mibSource) => mibSource.outline());
    return Outline.filesAlong(outlines, toArcs(oid)).map((files) => this.#modulesIn(() => files));
  }

  #modulesIn(filesOf: (mibSource: MibSource) => readonly string[]): string[] {
    return [
      ...new Set(
        this.#mibSources.flatMap((mibSource) =>
          filesOf(mibSource).flatMap((file) => mibSource.modulesIn(file)),
        ),
      ),
    ];
  }
}
