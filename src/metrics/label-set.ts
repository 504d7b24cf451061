import type { Label } from '../decode/format.ts';

const SPECIAL = /[\\"\n]/;
const BACKSLASH = 0x5c;

/**
 * A series' labels. A row's are made once, and shared by all its columns. They are held as text alone, which is
 * what a scrape writes, and takes little enough memory to keep a whole fleet's rows.
 */
export class LabelSet {
  // With the class named here, TypeScript 7 emits an alias that is not yet set.
  static readonly NONE: LabelSet = new this([]);

  /** As Prometheus's text format has them, in order of name and in braces. It also tells one set from another. */
  readonly text: string;
  #byteLength = -1;

  /** Each name may stand only once. A string is the `text` of a set. */
  constructor(labels: Iterable<Label> | string) {
    this.text = typeof labels === 'string' ? labels : textOf([...labels].sort(byName));
  }

  /** In order of name. They are read from the text each time. */
  get pairs(): Label[] {
    const { text } = this;
    const pairs: Label[] = [];
    for (let at = 1, equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', at)) {
      const end = closingQuote(text, equals + 2);
      pairs.push([text.slice(at, equals), unescaped(text.slice(equals + 2, end))]);
      at = end + 2;
    }
    return pairs;
  }

  /** Of the text in UTF-8. */
  get byteLength(): number {
    if (this.#byteLength < 0) this.#byteLength = Buffer.byteLength(this.text);
    return this.#byteLength;
  }

  /** The same for sets that Prometheus takes to be the same, since to it an empty label is no label. */
  get identity(): string {
    return this.text.includes('=""') ? textOf(this.pairs.filter(([, value]) => value !== '')) : this.text;
  }

  get(name: string): string | undefined {
    const at = startOf(name, this.text);
    if (at < 0) return undefined;
    const start = at + name.length + 2;
    return unescaped(this.text.slice(start, closingQuote(this.text, start)));
  }

  has(name: string): boolean {
    return startOf(name, this.text) >= 0;
  }

  without(name: string): LabelSet {
    const { text } = this;
    const at = startOf(name, text);
    if (at < 0) return this;
    const end = closingQuote(text, at + name.length + 2) + 1;
    if (text[end] === ',') return new LabelSet(text.slice(0, at) + text.slice(end + 1));
    return new LabelSet(at === 1 ? '' : `${text.slice(0, at - 1)}}`);
  }

  /** Its own labels win over those of the same name in `more`. */
  with(more: readonly Label[]): LabelSet {
    let { text } = this;
    for (const label of more) {
      const at = placeOf(label[0], text);
      if (text === '') text = textOf([label]);
      else if (at === text.length) text = `${text.slice(0, -1)},${labelText(label)}}`;
      else if (!isNameAt(label[0], text, at))
        text = `${text.slice(0, at)}${labelText(label)},${text.slice(at)}`;
    }
    return new LabelSet(text);
  }
}

function textOf(labels: readonly Label[]): string {
  let text = '';
  for (const label of labels) text += (text === '' ? '{' : ',') + labelText(label);
  return text === '' ? '' : `${text}}`;
}

function labelText(label: Label): string {
  return `${label[0]}="${escaped(label[1])}"`;
}

/** Where the label starts, or -1. */
function startOf(name: string, text: string): number {
  for (let at = 1, equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', at)) {
    if (equals - at === name.length && text.startsWith(name, at)) return at;
    at = closingQuote(text, equals + 2) + 2;
  }
  return -1;
}

/** Where the first label starts whose name is not before `name`, or else the end of the text. */
function placeOf(name: string, text: string): number {
  for (let at = 1, equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', at)) {
    if (text.slice(at, equals) >= name) return at;
    at = closingQuote(text, equals + 2) + 2;
  }
  return text.length;
}

function isNameAt(name: string, text: string, at: number): boolean {
  return text[at + name.length] === '=' && text.startsWith(name, at);
}

function closingQuote(text: string, from: number): number {
  for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}

function byName(a: Label, b: Label): number {
  return a[0] > b[0] ? 1 : -1;
}

function escaped(text: string): string {
  if (!SPECIAL.test(text)) return text;
  return text.replaceAll('\\', '\\\\').replaceAll('"', '\\"').replaceAll('\n', '\\n');
}

function unescaped(text: string): string {
  return text.includes('\\') ? text.replace(/\\(.)/g, (_, next) => (next === 'n' ? '\n' : next)) : text;
}
