import { readRoughly, readSource } from './files.ts';
import type { ParsedModule } from './syntax/ast.ts';
import { Outline } from './syntax/outline.ts';
import { parseModule } from './syntax/parser.ts';
import { findHeaders, type Header } from './syntax/raw-text.ts';
import type { Report, SourceText } from './syntax/source-text.ts';

interface Catalogue {
  readonly filesByModule: Map<string, string[]>;
  readonly modulesByFile: Map<string, string[]>;
}

/** One part of the search path, such as the user's folders. It reads as little as each question allows. */
export class MibSource {
  readonly #listFiles: () => readonly string[];
  readonly #maxNesting: number;
  readonly #report: Report;
  readonly #parsed = new Map<string, ParsedModule[]>();
  readonly #sources = new Map<string, { source: SourceText; headers: Map<string, Header> }>();
  #catalogue: Catalogue | undefined;
  #outline: Outline | undefined;

  constructor(listFiles: () => readonly string[], maxNesting: number, report: Report) {
    this.#listFiles = listFiles;
    this.#maxNesting = maxNesting;
    this.#report = report;
  }

  moduleNames(): string[] {
    return [...this.#scan().filesByModule.keys()];
  }

  modulesIn(file: string): readonly string[] {
    return this.#catalogue?.modulesByFile.get(file) ?? [];
  }

  /** The module in each file that has one of this name. Vendors who know nothing of each other share names. */
  copiesOf(name: string): readonly ParsedModule[] {
    const files = this.#scan().filesByModule.get(name);
    if (files !== undefined && !this.#parsed.has(name)) this.#parsed.set(name, this.#parse(name, files));
    return this.#parsed.get(name) ?? [];
  }

  parsedModules(): ParsedModule[] {
    return [...this.#parsed.values()].flat();
  }

  outline(): Outline {
    if (this.#outline === undefined) {
      this.#outline = new Outline();
      for (const file of this.#scan().modulesByFile.keys())
        this.#outline.add(file, readRoughly(file, this.#report));
    }
    return this.#outline;
  }

  #scan(): Catalogue {
    if (this.#catalogue !== undefined) return this.#catalogue;
    const { filesByModule, modulesByFile }: Catalogue = {
      filesByModule: new Map(),
      modulesByFile: new Map(),
    };
    for (const file of this.#listFiles()) {
      for (const { name } of readRoughly(file, this.#report).flatMap(findHeaders)) {
        append(modulesByFile, file, name);
        append(filesByModule, name, file);
      }
    }
    this.#catalogue = { filesByModule, modulesByFile };
    return this.#catalogue;
  }

  #read(file: string): { source: SourceText; headers: Map<string, Header> } {
    const source = readSource(file, this.#report);
    // Reversed, so that the first of two modules with one name is kept.
    const headers = new Map(
      findHeaders(source.text)
        .reverse()
        .map((header) => [header.name, header]),
    );
    this.#sources.set(file, { source, headers });
    return { source, headers };
  }

  #parse(name: string, files: readonly string[]): ParsedModule[] {
    const copies: ParsedModule[] = [];
    for (const file of new Set(files)) {
      const { source, headers } = this.#sources.get(file) ?? this.#read(file);
      const header = headers.get(name);
      if (header === undefined || copies.some((copy) => copy.source.text === source.text)) continue;
      const copy = parseModule(source, header, this.#maxNesting, this.#report);
      copies.push(Object.assign(copy, { isNamesake: copies.length > 0 }));
    }
    const [first, ...others] = copies;
    if (first !== undefined && others.length > 0) {
      const where = `${first.source.file}, whose names win, and ${others.map(({ source }) => source.file).join(' and ')}`;
      this.#report({
        ...first.source.warning(first.offset, 'duplicate-module', `${name} is in both ${where}`),
        module: name,
      });
    }
    return copies;
  }
}

function append(lists: Map<string, string[]>, key: string, item: string): void {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(item);
}
