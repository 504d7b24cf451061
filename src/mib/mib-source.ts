import type { ParsedModule } from './ast.ts';
import { readRoughly, readSource } from './files.ts';
import { Outline } from './outline.ts';
import { parseModule } from './parser.ts';
import { findHeaders, type Header } from './raw-text.ts';
import type { Report, SourceText } from './source-text.ts';

interface Catalogue {
  /** The first file of each module is the one in use. */
  readonly filesByModule: Map<string, string[]>;
  readonly modulesByFile: Map<string, string[]>;
}

/** One stretch of the search path, such as the user's folders. It reads as little as each question allows. */
export class MibSource {
  readonly #listFiles: () => readonly string[];
  readonly #maxNesting: number;
  readonly #report: Report;
  readonly #parsed = new Map<string, ParsedModule | undefined>();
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

  /** The modules whose copy in use is in `file`. */
  modulesIn(file: string): readonly string[] {
    return this.#catalogue?.modulesByFile.get(file) ?? [];
  }

  module(name: string): ParsedModule | undefined {
    const files = this.#scan().filesByModule.get(name);
    if (files !== undefined && !this.#parsed.has(name)) this.#parsed.set(name, this.#parse(name, files));
    return this.#parsed.get(name);
  }

  parsedModules(): ParsedModule[] {
    return [...this.#parsed.values()].filter((module) => module !== undefined);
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
        if (!filesByModule.has(name)) append(modulesByFile, file, name);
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

  #parse(name: string, [file = '', ...others]: readonly string[]): ParsedModule | undefined {
    const { source, headers } = this.#sources.get(file) ?? this.#read(file);
    const header = headers.get(name);
    if (header === undefined) return undefined;
    if (others.length > 0) {
      const message = `${name} is in both ${file}, which is used, and ${others.join(' and ')}`;
      this.#report(source.warning(header.offset, 'duplicate-module', message));
    }
    return parseModule(source, header, this.#maxNesting, this.#report);
  }
}

function append(lists: Map<string, string[]>, key: string, item: string): void {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(item);
}
