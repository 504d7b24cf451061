import type { Label } from '../decode/format.ts';

const SPECIAL = /[\\"\n]/;

/** A row has a variant of its labels for each text value, and a value that keeps changing must not pile them up. */
export const MOST_VARIANTS = 8;
const LONGEST_VARIANT_TEXT = 255;

/** A series' labels. A row's are made once, and shared by all its columns. */
export class LabelSet {
  // With the class named here, TypeScript 7 emits an alias that is not yet set.
  static readonly NONE: LabelSet = new this([]);

  /** In order of name. */
  readonly pairs: readonly Label[];
  /** As Prometheus's text format has them, braces included. It also tells one set from another. */
  readonly text: string;
  #bytes: Buffer | undefined;
  #variants: { readonly added: Label; readonly labels: LabelSet }[] | undefined;

  /** Each name may stand only once. */
  constructor(labels: Iterable<Label>) {
    this.pairs = inOrder(labels);
    let text = '';
    for (const label of this.pairs) text += `${text === '' ? '{' : ','}${label[0]}="${escaped(label[1])}"`;
    this.text = text === '' ? '' : `${text}}`;
  }

  /** The text in UTF-8. */
  get bytes(): Buffer {
    this.#bytes ??= Buffer.from(this.text);
    return this.#bytes;
  }

  has(name: string): boolean {
    return this.pairs.some((label) => label[0] === name);
  }

  /** Its own labels win over those of the same name in `more`. */
  with(more: readonly Label[]): LabelSet {
    const added = more.length === 1 ? more[0] : undefined;
    const variants = this.#variants;
    if (added === undefined || variants === undefined) return this.#joinedWith(more);
    for (const known of variants)
      if (known.added[1] === added[1] && known.added[0] === added[0]) return known.labels;
    const labels = this.#joinedWith(more);
    if (variants.length < MOST_VARIANTS && added[1].length <= LONGEST_VARIANT_TEXT)
      variants.push({ added, labels });
    return labels;
  }

  /** For a set that outlasts its scrape: `with` then remembers what it has made by adding one label. */
  keepVariants(): void {
    this.#variants ??= [];
  }

  #joinedWith(more: readonly Label[]): LabelSet {
    return new LabelSet(this.pairs.concat(more.filter((label) => !this.has(label[0]))));
  }
}

/** An insertion sort: for a handful of labels, `Array.sort` takes longer to start. */
function inOrder(labels: Iterable<Label>): Label[] {
  const sorted: Label[] = [];
  for (const label of labels) {
    let at = sorted.length;
    for (; at > 0 && (sorted[at - 1] as Label)[0] > label[0]; at--) sorted[at] = sorted[at - 1] as Label;
    sorted[at] = label;
  }
  return sorted;
}

function escaped(text: string): string {
  if (!SPECIAL.test(text)) return text;
  return text.replaceAll('\\', '\\\\').replaceAll('"', '\\"').replaceAll('\n', '\\n');
}
