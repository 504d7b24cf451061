import type { Path } from './problems.ts';

/** Holds the place of a removed part, so that the other items of a list keep their written positions. */
const REMOVED = Symbol('removed');

/** A copy of a YAML value from which the parts at fault are removed. */
export class PrunedValue {
  /** Whether the fault was in the value as a whole. */
  isGone = false;
  readonly #root: unknown;

  constructor(value: unknown) {
    // Unlike structuredClone, this gives each alias a copy of its own.
    this.#root = withoutRemoved(value);
  }

  value(): unknown {
    return withoutRemoved(this.#root);
  }

  /** Paths are as written. Where one names a key that is missing, the map that lacks the key is removed. */
  remove(paths: readonly Path[]): void {
    for (const path of paths.map((each) => this.#presentPartOf(each))) {
      const step = path.at(-1);
      if (step === undefined) this.isGone = true;
      else Reflect.set(Object(path.slice(0, -1).reduce(childOf, this.#root)), step, REMOVED);
    }
  }

  /** The path that a part of `value()` has in the file. */
  writtenPath(path: Path): Path {
    let holder = this.#root;
    return path.map((step) => {
      const kept = Array.isArray(holder) ? holder.flatMap((item, at) => (item === REMOVED ? [] : at)) : [];
      const written = kept[Number(step)] ?? step;
      holder = childOf(holder, written);
      return written;
    });
  }

  #presentPartOf(path: Path): Path {
    const part = path.reduce(childOf, this.#root);
    const isAbsent = part === undefined || part === REMOVED;
    return isAbsent && path.length > 0 ? this.#presentPartOf(path.slice(0, -1)) : path;
  }
}

function childOf(holder: unknown, step: string | number): unknown {
  return typeof holder === 'object' && Object.hasOwn(Object(holder), step)
    ? Reflect.get(Object(holder), step)
    : undefined;
}

function withoutRemoved(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => item !== REMOVED).map(withoutRemoved);
  if (typeof value !== 'object' || value === null) return value;
  const kept = Object.entries(value).filter(([, item]) => item !== REMOVED);
  return Object.fromEntries(kept.map(([key, item]) => [key, withoutRemoved(item)]));
}
