import { UserError } from '../../common/errors.ts';
import { DEFAULT_WALK_OPTIONS } from '../../scrape/answers/walk-options.ts';
import type { WalkOptions } from '../../snmp/model.ts';
import { duration, optional, single, toggle, type ValuesOf } from './flag.ts';

const { timeoutMillis, retries, maxValues, maxInFlight } = DEFAULT_WALK_OPTIONS;

export const WALK_FLAGS = {
  requestTimeoutMillis: single(
    'snmp.timeout <duration>',
    "the default for a module's timeout",
    duration,
    `${timeoutMillis / 1000}s`,
  ),
  retries: single('snmp.retries <n>', "the default for a module's retries", between(0, 100), `${retries}`),
  maxRepetitions: single(
    'snmp.max-repetitions <n>',
    "the default for a module's max_repetitions",
    between(1, 10_000),
    `${maxValues}`,
  ),
  maxInFlight: optional(
    'snmp.max-in-flight <n>',
    `the default for a module's max_in_flight, else ${maxInFlight}`,
    between(1, 64),
  ),
  acceptAnySource: toggle(
    'snmp.use-unconnected-udp-socket',
    'by default, accept replies from another address or port',
  ),
  concurrency: single(
    'snmp.module-concurrency <n>',
    'if above 2, the same as --snmp.max-in-flight',
    wholeNumber,
    '1',
  ),
};

/** For `auto`, and for the modules that set nothing themselves. */
export function walkDefaultsOf(flags: ValuesOf<typeof WALK_FLAGS>): WalkOptions {
  return {
    timeoutMillis: flags.requestTimeoutMillis,
    retries: flags.retries,
    maxValues: flags.maxRepetitions,
    maxInFlight: flags.maxInFlight ?? (flags.concurrency > 2 ? flags.concurrency : maxInFlight),
    acceptAnySource: flags.acceptAnySource,
  };
}

/** snmp_exporter takes any, and reads one below 1 as 1. */
function wholeNumber(text: string): number {
  if (/^[-+]?\d+$/.test(text)) return Number(text);
  throw new UserError(`"${text}" is not a whole number`);
}

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new UserError(`"${text}" is not a whole number from ${least} to ${most}`);
  };
}
