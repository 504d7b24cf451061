/** Flags as data: one definition gives the help line, the environment variable and the typed value. */
import { type Command, Option } from 'commander';
import { parseDuration } from '../../common/duration.ts';
import { messageOf, UserError } from '../../common/errors.ts';

export interface Flag<T> {
  readonly name: string;
  /** Absent for a switch. */
  readonly placeholder?: string;
  readonly help: string;
  readonly fallback?: string;
  readonly repeatable?: boolean;
  /** Gets every text that was given, or else the fallback. Throws what is wrong with it. */
  parse(texts: readonly string[]): T;
}

export type Flags = Readonly<Record<string, Flag<unknown>>>;
export type ValuesOf<F extends Flags> = { readonly [K in keyof F]: ReturnType<F[K]['parse']> };
type Parse<T> = (text: string) => T;

export function single<T>(usage: string, help: string, parse: Parse<T>, fallback: string): Flag<T> {
  return { ...split(usage), help, fallback, parse: (texts) => parse(texts.at(-1) ?? fallback) };
}

export function optional<T>(usage: string, help: string, parse: Parse<T>): Flag<T | undefined> {
  return { ...split(usage), help, parse: (texts) => texts.filter(Boolean).map(parse).at(-1) };
}

export function repeated<T>(usage: string, help: string, parse: Parse<T>, fallback?: string): Flag<T[]> {
  return { ...split(usage), help, fallback, repeatable: true, parse: (texts) => texts.map(parse) };
}

export function toggle(name: string, help: string, on = false): Flag<boolean> {
  const parse = (texts: readonly string[]): boolean =>
    ['true', '1'].includes(oneOf(['true', 'false', '1', '0'])(texts.at(-1)?.toLowerCase() ?? 'false'));
  return { name, help, fallback: on ? 'true' : undefined, parse };
}

export function text(value: string): string {
  return value;
}

export function count(value: string): number {
  if (/^[1-9]\d{0,14}$/.test(value)) return Number(value);
  throw new UserError(`"${value}" is not a whole number above zero`);
}

export function duration(value: string): number {
  const millis = parseDuration(value);
  if (millis) return millis;
  throw new UserError(`"${value}" is not a duration such as 30s or 1m30s`);
}

export function oneOf<const T extends string>(choices: readonly T[]): Parse<T> {
  return (value) => {
    const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    if (choice !== undefined) return choice;
    throw new UserError(`"${value}" is not one of ${choices.join(', ')}`);
  };
}

export function addFlags(command: Command, flags: Flags): Command {
  for (const flag of Object.values(flags)) {
    const notes = [flag.repeatable && 'repeatable', flag.fallback && `default: ${flag.fallback}`].filter(
      Boolean,
    );
    const help = notes.length > 0 ? `${flag.help} (${notes.join('; ')})` : flag.help;
    if (flag.placeholder === undefined) {
      command.option(`--${flag.name}`, help);
      command.addOption(
        new Option(`--no-${flag.name}`, 'turn that off').hideHelp(flag.fallback === undefined),
      );
    } else {
      command.option(`--${flag.name} ${flag.placeholder}`, help, (value, earlier: string[] = []) => [
        ...earlier,
        value,
      ]);
    }
  }
  return command;
}

/** Throws a UserError that lists every bad value. */
export function readFlags<F extends Flags>(command: Command, flags: F): ValuesOf<F> {
  const problems: string[] = [];
  const entries = Object.entries(flags).map(([key, flag]) => {
    const { source, texts } = givenFor(flag, command);
    try {
      return [key, flag.parse(texts)];
    } catch (error) {
      problems.push(`${source}: ${messageOf(error)}`);
      return [key, undefined];
    }
  });
  if (problems.length > 0) throw new UserError(problems.join('\n'));
  return Object.fromEntries(entries);
}

export function defaultsOf<F extends Flags>(flags: F): ValuesOf<F> {
  const entries = Object.entries(flags).map(([key, flag]) => [key, flag.parse(fallbackOf(flag))]);
  return Object.fromEntries(entries);
}

function fallbackOf({ fallback }: Flag<unknown>): string[] {
  return fallback === undefined ? [] : [fallback];
}

function givenFor(flag: Flag<unknown>, command: Command): { source: string; texts: readonly string[] } {
  const source = `--${flag.name}`;
  const given: string[] | boolean | undefined = command.getOptionValue(new Option(source).attributeName());
  if (given !== undefined) return { source, texts: Array.isArray(given) ? given : [String(given)] };
  const variable = `MIBMETER_${flag.name.toUpperCase().replace(/[.-]/g, '_')}`;
  const value = process.env[variable];
  if (!value) return { source, texts: fallbackOf(flag) };
  return { source: variable, texts: flag.repeatable ? value.split(',').map((part) => part.trim()) : [value] };
}

function split(usage: string): { name: string; placeholder?: string } {
  const [name = '', placeholder] = usage.split(' ');
  return { name, placeholder };
}
