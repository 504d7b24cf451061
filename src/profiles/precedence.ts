/** Sees that a part which two MIBs show appears once, and that no two parts have the same labels. */
import { groupBy } from '../common/group-by.ts';
import { ID_LABEL, type Kind, type Profile, type Reading } from './compiler/model.ts';
import type { Part } from './parts.ts';

/** The parts of one kind. The first reading to give a part wins. */
export class Precedence {
  /** A profile has said that later ones must not give the kind. */
  isExcluded = false;
  readonly #kind: Kind;
  /** Where the id is a label, it tells a profile's parts apart, whatever their names. */
  readonly #exportsId: boolean;
  readonly #isBinary: boolean;
  #isGiven = false;
  /** An earlier reading's values have not all arrived. Fallbacks are fetched, but not shown. */
  #isAwaited = false;
  readonly #parts: Part[] = [];
  readonly #placeOfId = new Map<string, number>();
  readonly #sourceOfName = new Map<string, Profile | Reading>();
  /** A later MIB that has only the name, such as a peer's address without its VRF, speaks of the same part. */
  readonly #sourceOfBareName = new Map<string, Profile | Reading>();
  #hasNamesakes = false;

  constructor(kind: Kind) {
    this.#kind = kind;
    this.#exportsId = kind.labels.includes(ID_LABEL);
    this.#isBinary = kind.metrics.value?.states === 'binary';
  }

  displaces({ fallback }: Reading): boolean {
    return this.isExcluded || (fallback && this.#isGiven);
  }

  /** A reading `gives` the kind if it has parts, or had them lately. Returns how many parts are new. */
  admit(
    profile: Profile,
    reading: Reading,
    parts: readonly Part[],
    gives: boolean,
    complete: boolean,
  ): number {
    if (reading.fallback && this.#isAwaited) return 0;
    if (!reading.partial && gives) this.#isGiven = true;
    else if (!reading.partial && !complete) this.#isAwaited = true;
    const { length } = this.#parts;
    for (const part of parts) this.#add(part, this.#exportsId ? profile : reading);
    return this.#parts.length - length;
  }

  /** Parts that share a name get their index after it. */
  parts(): Part[] {
    if (!this.#hasNamesakes) return this.#parts;
    const renamed = new Map<Part, Part>();
    for (const alike of groupBy(this.#parts, (part) => this.#nameOf(part)).values()) {
      if (alike.length === 1 || new Set(alike.map(({ row }) => row.index)).size < alike.length) continue;
      for (const part of alike) renamed.set(part, { ...part, name: `${part.name} ${part.row.index}` });
    }
    return this.#parts.map((part) => renamed.get(part) ?? part);
  }

  #add(part: Part, source: Profile | Reading): void {
    const name = this.#nameOf(part);
    const namesake = this.#sourceOfName.get(name);
    const place = part.id === undefined ? undefined : this.#placeOfId.get(part.id);
    const earlier = place === undefined ? undefined : this.#parts[place];
    if (namesake !== undefined && (namesake !== source || this.#kind.nameLabel === undefined)) return;
    if (part.labels.length === 0 && (this.#sourceOfBareName.get(part.name) ?? source) !== source) return;
    if (earlier !== undefined && !this.#outranks(part, earlier)) return;
    this.#hasNamesakes ||= namesake !== undefined;
    if (part.remark !== 'left_out' || !this.#exportsId) this.#sourceOfName.set(name, source);
    if (this.#isBinary && !this.#sourceOfBareName.has(part.name))
      this.#sourceOfBareName.set(part.name, source);
    if (part.id !== undefined) this.#placeOfId.set(part.id, place ?? this.#parts.length);
    this.#parts[place ?? this.#parts.length] = part;
  }

  /** Several rows can make one thing, such as a tunnel's keys. It is up if any of them is. */
  #outranks(part: Part, earlier: Part): boolean {
    if (part.remark === 'left_out') return false;
    const isOneThing = this.#isBinary && part.reading === earlier.reading;
    return (
      earlier.remark === 'left_out' || (isOneThing && earlier.state === 'failed' && part.state !== 'failed')
    );
  }

  #nameOf({ name, labels }: Part): string {
    if (this.#exportsId) return name;
    const own = this.#kind.nameLabel === undefined ? '' : name;
    return labels.length === 0 ? own : [own, ...labels.map((label) => label.join('=')).sort()].join('\n');
  }
}
