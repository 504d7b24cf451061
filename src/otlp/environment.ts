/**
 * Reads OTEL_ variables by the rules of the OpenTelemetry specification: an empty one is unset, and
 * a word, number or boolean that is not understood gets a warning and is ignored.
 */
import { LONGEST_TIMER_MILLIS } from '../common/duration.ts';
import { UserError } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';

export interface Variable {
  readonly name: string;
  readonly value: string;
}

/** Where a method takes several names, the first variable with a good value decides. */
export class Environment {
  readonly #env: NodeJS.ProcessEnv;
  readonly #log: Logger;
  readonly #warnedOf = new Set<string>();

  constructor(env: NodeJS.ProcessEnv, log: Logger) {
    this.#env = env;
    this.#log = log;
  }

  /** Those that are set. */
  variables(...names: string[]): Variable[] {
    return names.flatMap((name) => {
      const value = this.#env[name]?.trim();
      return value ? { name, value } : [];
    });
  }

  /** The first choice is the default. */
  choice<const T extends string>(names: string[], choices: readonly [T, ...T[]]): T {
    const parse = (value: string): T | undefined => choices.find((word) => word === value.toLowerCase());
    return this.#parsed(names, parse, `one of ${choices.join(', ')}`) ?? choices[0];
  }

  isTrue(names: string[]): boolean {
    // A boolean that is not understood is false, whatever a later variable says.
    const first = this.variables(...names)
      .slice(0, 1)
      .map(({ name }) => name);
    return this.choice(first, ['false', 'true']) === 'true';
  }

  millis(names: string[], fallback: number, least = 0): number {
    const parse = (value: string): number | undefined =>
      /^\d+$/.test(value) && Number(value) >= least
        ? Math.min(Number(value), LONGEST_TIMER_MILLIS)
        : undefined;
    return this.#parsed(names, parse, `whole milliseconds, such as ${fallback}`) ?? fallback;
  }

  /** Once, although both signals may read the variable. */
  warn(message: string): void {
    if (!this.#warnedOf.has(message)) this.#log.warn(message);
    this.#warnedOf.add(message);
  }

  #parsed<T>(names: string[], parse: (value: string) => T | undefined, expected: string): T | undefined {
    for (const { name, value } of this.variables(...names)) {
      const parsed = parse(value);
      if (parsed !== undefined) return parsed;
      this.warn(`Ignoring ${name}=${value}: it must be ${expected}`);
    }
    return undefined;
  }
}

/** Reads `key=value,key=value`. Its errors quote nothing, since a header is often a secret. */
export function pairsOf({ name, value }: Variable): [string, string][] {
  const entries = value.split(',').filter((entry) => entry.trim() !== '');
  return entries.map((entry, at) => {
    const [, key, text = ''] = /^\s*([^=\s][^=]*)=(.*)$/s.exec(entry) ?? [];
    if (key === undefined) throw new UserError(`${name}: entry ${at + 1} is not of the form key=value`);
    try {
      return [decodeURIComponent(key.trim()), decodeURIComponent(text.trim())];
    } catch {
      throw new UserError(`${name}: entry ${at + 1} has a bad percent escape; write % as %25`);
    }
  });
}
