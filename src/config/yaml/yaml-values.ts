/** YAML nodes as plain values. The library's own conversion knows no lines, and lets an alias hold itself. */
import { type Alias, isAlias, isMap as isMapNode, isScalar, type ParsedNode, type YAMLMap } from 'yaml';
import type { Path } from './problems.ts';
import { type Fault, NEEDS_QUOTES, tooDeep } from './yaml-faults.ts';

export interface FileLimits {
  readonly maxFileBytes: number;
  readonly maxNesting: number;
}

/** Whether a key may stand between braces with no colon. `parent` is the key of the map that holds it. */
export type MayLackColon = (key: string, parent: string | undefined) => boolean;

export type YamlMap = Record<string, unknown>;

export function isMap(value: unknown): value is YamlMap {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const SECRET_KEYS: readonly string[] = ['community', 'password', 'priv_password'];

const SECRET_KEY_START = new RegExp(`^(${SECRET_KEYS.join('|')})(_file)?\\b`);

export const NULL_WORDS: readonly string[] = ['', '~', 'null', 'Null', 'NULL'];

/** A small value costs about this many bytes of a real file, so it counts as that much against the limit. */
const TWICE = 'this key stands twice in one map';
const LEAST_VALUE_BYTES = 16;

interface Read {
  readonly value: unknown;
  /** With aliases written out. */
  readonly bytes: number;
  readonly height: number;
}

const NOTHING: Read = { value: '', bytes: 0, height: 0 };

export class YamlValues {
  readonly #limits: FileLimits;
  readonly #report: (fault: Fault) => void;
  readonly #mayLackColon: MayLackColon | undefined;
  readonly #anchors = new Map<string, Read>();
  /** Where each key of a map, or item of a list, is written. */
  readonly #offsets = new Map<unknown, Map<string | number, number>>();
  #aliasedBytes = 0;

  constructor(limits: FileLimits, report: (fault: Fault) => void, mayLackColon?: MayLackColon) {
    this.#mayLackColon = mayLackColon;
    this.#limits = limits;
    this.#report = report;
  }

  read(root: ParsedNode): unknown {
    return this.#node(root, 0).value;
  }

  /** The start of the deepest part of `path` that the file has. */
  offsetOf(root: unknown, path: Path): number {
    let [value, offset] = [root, 0];
    for (const step of path) {
      offset = this.#offsets.get(value)?.get(step) ?? offset;
      value = Reflect.get(Object(value), step);
    }
    return offset;
  }

  #node(node: ParsedNode, depth: number, parent?: string): Read {
    const { maxNesting, maxFileBytes } = this.#limits;
    const aliased = isAlias(node) ? this.#anchors.get(node.source) : undefined;
    if (depth + (aliased?.height ?? 0) > maxNesting) {
      return this.#fault(node, tooDeep(maxNesting));
    }
    if (!isAlias(node)) {
      const read = this.#content(node, depth, parent);
      if (node.anchor !== undefined) this.#anchors.set(node.anchor, read);
      return read;
    }
    if (aliased === undefined)
      return this.#fault(node, `this alias has no anchor before it; ${NEEDS_QUOTES}`);
    this.#aliasedBytes += aliased.bytes;
    if (this.#aliasedBytes <= maxFileBytes) return aliased;
    return this.#fault(node, `aliases add more than ${maxFileBytes} bytes; raise --config.max-file-bytes`);
  }

  #content(node: Exclude<ParsedNode, Alias>, depth: number, parent?: string): Read {
    if (isScalar(node))
      return { value: node.source, bytes: LEAST_VALUE_BYTES + node.source.length, height: 0 };
    if (isMapNode(node)) return this.#map(node, depth, parent);
    const items = node.items.map((item) => this.#node(item, depth + 1));
    const offsets = new Map(node.items.map((item, at) => [at, item.range[0]]));
    return this.#collection(
      items.map(({ value }) => value),
      items,
      offsets,
    );
  }

  #map(node: YAMLMap.Parsed, depth: number, parent?: string): Read {
    const entries = new Map<string, unknown>();
    const offsets = new Map<string, number>();
    const parts: Read[] = [];
    const merges: [ParsedNode, unknown][] = [];
    const appended: [ParsedNode, unknown][] = [];
    for (const { key, value } of node.items) {
      const name = this.#node(key, depth + 1).value;
      const read = value === null ? NOTHING : this.#node(value, depth + 1, String(name));
      const plain =
        value === null || (isScalar(value) && value.type === 'PLAIN') ? String(read.value) : undefined;
      parts.push(read);
      if (typeof name !== 'string') this.#fault(key, `a key cannot be a list or a map; ${NEEDS_QUOTES}`);
      else if (name === '<<') merges.push([key, read.value]);
      // `{ community: ab,cd }` would otherwise pass as the community "ab".
      else if (value === null && !this.#mayLackColon?.(name, parent))
        this.#fault(key, `this needs a colon and a space after its key, or ${NEEDS_QUOTES}`);
      else if (depth === 0 && name === 'modules' && offsets.has(name)) appended.push([key, read.value]);
      else if (offsets.has(name)) this.#fault(key, TWICE);
      else {
        offsets.set(name, key.range[0]);
        const isSecret = SECRET_KEY_START.test(name);
        if (value === null) {
          const message = 'this key has no colon, so it has no value';
          this.#report({ offset: key.range[0], message, isWarning: true });
        } else if (isSecret && plain === '' && hidesText(name, value)) {
          const message = `this secret reads as empty; ${NEEDS_QUOTES}`;
          this.#report({ offset: key.range[0], message, isWarning: SECRET_KEYS.includes(name) });
        }
        // A key with no value means the same as an absent one.
        if (isSecret || plain === undefined || !NULL_WORDS.includes(plain)) entries.set(name, read.value);
      }
    }
    if (appended.length > 0) entries.set('modules', this.#joined(entries.get('modules') ?? {}, appended));
    for (const [key, sources] of merges) this.#merge(sources, key, entries, offsets);
    return this.#collection(Object.fromEntries(entries), parts, offsets);
  }

  /** A module that is copied from the page or from `explore` brings its own `modules:` to the end of a file. */
  #joined(first: unknown, others: readonly [ParsedNode, unknown][]): unknown {
    const entries = new Map(Object.entries(Object(first)));
    const offsets = new Map(this.#offsets.get(first));
    for (const [key, other] of others) {
      if (!isMap(first) || !isMap(other)) return this.#fault(key, TWICE).value;
      for (const [name, value] of Object.entries(other)) {
        const offset = this.offsetOf(other, [name]);
        if (offsets.has(name)) this.#report({ offset, message: TWICE });
        offsets.set(name, offset);
        entries.set(name, value);
      }
    }
    return this.#collection(Object.fromEntries(entries), [], offsets).value;
  }

  /** The map's own keys win over merged ones, and an earlier merge wins over a later. */
  #merge(
    sources: unknown,
    key: ParsedNode,
    entries: Map<string, unknown>,
    offsets: Map<string, number>,
  ): void {
    for (const source of [sources].flat()) {
      if (typeof source !== 'object' || Array.isArray(source))
        this.#fault(key, '<< needs a map, or a list of maps');
      else {
        for (const [name, value] of Object.entries(source ?? {})) {
          if (offsets.has(name)) continue;
          entries.set(name, value);
          offsets.set(name, this.offsetOf(source, [name]));
        }
      }
    }
  }

  #collection(value: object, parts: readonly Read[], offsets: Map<string | number, number>): Read {
    this.#offsets.set(value, offsets);
    return {
      value,
      bytes: parts.reduce((sum, { bytes }) => sum + bytes, LEAST_VALUE_BYTES),
      height: 1 + parts.reduce((most, { height }) => Math.max(most, height), 0),
    };
  }

  #fault(node: ParsedNode, message: string): Read {
    this.#report({ offset: node.range[0], message });
    return NOTHING;
  }
}

/** Whether the text of an empty secret went into its key, or into an anchor, a tag or a comment. */
function hidesText(key: string, { anchor, tag, comment, commentBefore }: ParsedNode): boolean {
  return !SECRET_KEYS.includes(key) || Boolean(anchor ?? tag) || /^\S/.test(comment ?? commentBefore ?? '');
}
