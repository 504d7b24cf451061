export type Path = readonly (string | number)[];

/** A key or list item of a config file, or the flag that stands for one. */
export class Place {
  readonly #describe: (path: Path) => string;
  readonly #path: Path;

  private constructor(describe: (path: Path) => string, path: Path = []) {
    this.#describe = describe;
    this.#path = path;
  }

  /** `locate` gives the file and line of a path. */
  static inFile(locate: (path: Path) => string): Place {
    return new Place((path) => {
      const keys = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${printable(step)}`));
      return path.length === 0 ? locate(path) : `${locate(path)}: ${keys.join('').replace(/^\./, '')}`;
    });
  }

  static ofFlags(flagOf: (key: string) => string): Place {
    return new Place(([key = '']) => flagOf(String(key)));
  }

  at(...steps: Path): Place {
    return new Place(this.#describe, [...this.#path, ...steps]);
  }

  /** For a value that has lost some parts: `written` turns a path in it into the path in the file. */
  renumbered(written: (path: Path) => Path): Place {
    return new Place((path) => String(this.at(...written(path))));
  }

  /** For a map that has taken these keys from the map at `other`. */
  withKeysOf(other: Place, keys: readonly string[]): Place {
    return new Place((path) => String((keys.includes(String(path[0])) ? other : this).at(...path)));
  }

  toString(): string {
    return this.#describe(this.#path);
  }
}

export interface Placed<T> {
  readonly value: T;
  readonly place: Place;
}

/** Gathers everything that is wrong with a config, so that it can all be shown at once. */
export class Problems {
  readonly errors = new Set<string>();
  readonly warnings = new Set<string>();
  readonly strict: boolean;

  constructor({ strict = false } = {}) {
    this.strict = strict;
  }

  error(place: Place | string, message: string): undefined {
    this.errors.add(`${place}: ${message}`);
  }

  warn(place: Place | string, message: string): undefined {
    const warning = `${place}: ${message}`;
    if (!this.errors.has(warning)) this.warnings.add(warning);
  }

  /** A likely mistake that snmp_exporter starts with. It fails `mibmeter check`, and is otherwise a warning. */
  warnUnlessStrict(place: Place | string, message: string): undefined {
    return this.strict ? this.error(place, message) : this.warn(place, message);
  }

  /** A view whose errors go to `onError` instead. */
  withErrorsTo(onError: (place: Place | string, message: string) => undefined): Problems {
    return Object.assign(Object.create(this), { error: onError });
  }
}

/** A slip such as `{password:abc}` makes the secret part of a key. */
function printable(key: string): string {
  return key.replace(/^(community|password|priv_password)\W.*/s, '$1...');
}
