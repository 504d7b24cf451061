/** Finds objects by words in their names, descriptions and values, over every module on the search path. */
import type { MibNode, MibTree } from '../../../mib/model.ts';
import type { MibEntry, MibSearch } from '../model.ts';
import { entryOf } from './article.ts';
import { lookUp, objectIn } from './look-up.ts';

const MOST_OBJECTS = 100;
const MOST_MODULES = 300;
const MOST_WORDS = 8;
const NO_MATCH = "No MIB here has that. Put the vendor's MIBs in --mibs.dir, and reload";
/** A tree keeps all that it has compiled, so it is replaced after this many nodes. */
const NODES_PER_TREE = 50_000;

export class MibIndex {
  tree: MibTree;
  readonly #open: () => MibTree;
  /** In the order of reading: the few bundled ones, then the folders, which may hold thousands. */
  readonly #modules: readonly string[];
  /** For each module read so far, a line for each object. As one string it takes a fraction of the tree. */
  readonly #texts: string[] = [];
  #nodesInTree = 0;

  constructor(open: () => MibTree) {
    this.#open = open;
    this.tree = open();
    this.#modules = [...new Set([...this.tree.bundledModuleNames(), ...this.tree.moduleNames()])];
  }

  search(query: string): MibSearch {
    const object = objectIn(query);
    if (object === undefined) return this.#searchWords(query.replace(/::$/, ''));
    const node = lookUp(this.tree, object);
    const objects = typeof node === 'string' ? [] : [entryOf(node)];
    const advice = typeof node === 'string' ? node : undefined;
    return { modules: [], matchingModules: 0, objects, matchingObjects: objects.length, unread: 0, advice };
  }

  #searchWords(query: string): MibSearch {
    const words = query.split(/\s+/).filter(Boolean).slice(0, MOST_WORDS);
    const patterns = words.map((word) => new RegExp(word.replace(/\W/g, '\\$&'), 'i'));
    const modules = this.#modules.filter((name) => patterns.every((pattern) => pattern.test(name))).sort();
    const isText = words.length > 0;
    if (isText && this.#texts.length === 0) this.#startReading();
    const { objects, count } = isText ? this.#match(query, patterns) : { objects: [], count: 0 };
    const unread = isText ? this.#modules.length - this.#texts.length : 0;
    return {
      modules: modules.slice(0, MOST_MODULES),
      matchingModules: modules.length,
      objects,
      matchingObjects: count,
      unread,
      advice: count + modules.length + unread === 0 ? NO_MATCH : undefined,
    };
  }

  /** The bundled modules at once, and the rest one at a time between questions. */
  #startReading(): void {
    const bundled = this.tree.bundledModuleNames().length;
    while (this.#texts.length < bundled) this.#readNext();
    const goOn = (): void => {
      if (this.#texts.length === this.#modules.length) return;
      this.#readNext();
      setImmediate(goOn);
    };
    setImmediate(goOn);
  }

  #readNext(): void {
    if (this.#nodesInTree > NODES_PER_TREE) [this.tree, this.#nodesInTree] = [this.#open(), 0];
    const nodes = this.tree.nodesOf(this.#modules[this.#texts.length] ?? '') ?? [];
    this.#texts.push(nodes.map(lineOf).join('\n'));
    this.#nodesInTree += nodes.length;
  }

  #match(query: string, patterns: readonly RegExp[]): { objects: MibEntry[]; count: number } {
    const byRank: MibEntry[][] = [];
    const wanted = query.toLowerCase();
    let count = 0;
    for (const [at, text] of this.#texts.entries()) {
      const module = this.#modules[at] ?? '';
      const holdsAll = (part: string): boolean => patterns.every((pattern) => pattern.test(part));
      for (const line of holdsAll(text) ? text.split('\n').filter(holdsAll) : []) {
        const [name = '', description = '', values = '', kind = '', oid = ''] = line.split('\t');
        if (!holdsAll(`${name} ${description} ${values}`)) continue;
        const rank = name.toLowerCase() === wanted ? 0 : (holdsAll(name) ? 1 : 4) + rankOfKind(kind);
        byRank[rank] ??= [];
        if (byRank[rank].length < MOST_OBJECTS)
          byRank[rank].push(entryOf({ name, module, oid, kind, description }));
        count++;
      }
    }
    return { objects: byRank.flat().slice(0, MOST_OBJECTS), count };
  }
}

function lineOf({ name, description, syntax, kind, oid }: MibNode): string {
  return [name, description, [...(syntax?.enums?.values() ?? [])].join(' '), kind, oid].join('\t');
}

/** What can be collected comes first. */
function rankOfKind(kind: string): number {
  return kind === 'table' ? 0 : kind === 'column' || kind === 'scalar' ? 1 : 2;
}
