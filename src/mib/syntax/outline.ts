/**
 * Which files may define a name or an OID, found without parsing them. It holds hashes of names, not
 * names, so ten thousand files take a few megabytes. A wrong guess only costs the parsing of one file.
 */

import { hashOf, NOWHERE, ROOT, skim } from './skim.ts';

/** Each step says that `names[i]` is arc `arcs[i]` below `parents[i]`. */
interface FileOutline {
  readonly file: string;
  readonly names: Int32Array;
  readonly parents: Int32Array;
  readonly arcs: Uint32Array;
}

interface Step {
  readonly outline: FileOutline;
  readonly at: number;
}

export class Outline {
  readonly #files: FileOutline[] = [];
  #byImportedParent: Map<number, Step[]> | undefined;

  add(file: string, pieces: readonly string[]): void {
    const { names, parents, arcs } = skim(pieces);
    this.#files.push({
      file,
      names: new Int32Array(names),
      parents: new Int32Array(parents),
      arcs: new Uint32Array(arcs),
    });
  }

  filesDefining(name: string): string[] {
    const hash = hashOf(name);
    return this.#files.filter(({ names }) => names.includes(hash)).map(({ file }) => file);
  }

  /** The files that hang nodes directly below a node that they import. */
  filesExtending(name: string): string[] {
    return this.#stepsBelowImport(hashOf(name)).map(({ outline }) => outline.file);
  }

  /** For each prefix of an OID, shortest first, the files that may define it. A tree may span outlines. */
  static filesAlong(outlines: readonly Outline[], arcs: readonly number[]): string[][] {
    let steps: Step[] = [];
    return arcs.map((arc, depth) => {
      const parents = new Set(
        depth === 0 ? [ROOT] : steps.map(({ outline, at }) => outline.names[at] ?? NOWHERE),
      );
      const belowImports = outlines.flatMap((outline) =>
        [...parents].flatMap((name) => outline.#stepsBelowImport(name)),
      );
      const reached = belowImports.filter(({ outline, at }) => outline.arcs[at] === arc);
      steps = [...reached, ...localSteps(steps, arc)];
      return [...new Set(steps.map(({ outline }) => outline.file))];
    });
  }

  #stepsBelowImport(parent: number): readonly Step[] {
    this.#byImportedParent ??= stepsByImportedParent(this.#files);
    return this.#byImportedParent.get(parent) ?? [];
  }
}

/** The steps whose parent is defined in another file, by that parent. */
function stepsByImportedParent(outlines: readonly FileOutline[]): Map<number, Step[]> {
  const byParent = new Map<number, Step[]>();
  for (const outline of outlines) {
    const local = new Set(outline.names).add(NOWHERE);
    outline.parents.forEach((parent, at) => {
      if (local.has(parent)) return;
      const steps = byParent.get(parent) ?? [];
      byParent.set(parent, steps);
      steps.push({ outline, at });
    });
  }
  return byParent;
}

function localSteps(from: readonly Step[], arc: number): Step[] {
  const parentsByFile = new Map<FileOutline, Set<number | undefined>>();
  for (const { outline, at } of from) {
    parentsByFile.set(outline, (parentsByFile.get(outline) ?? new Set()).add(outline.names[at]));
  }
  const steps: Step[] = [];
  for (const [outline, parents] of parentsByFile) {
    for (let at = outline.arcs.indexOf(arc); at !== -1; at = outline.arcs.indexOf(arc, at + 1)) {
      if (parents.has(outline.parents[at])) steps.push({ outline, at });
    }
  }
  return steps;
}
