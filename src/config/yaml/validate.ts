import type { z } from 'zod';
import type { Path, Placed, Problems } from './problems.ts';
import { PrunedValue } from './pruned-value.ts';

const KINDS: Readonly<Record<string, string>> = {
  array: 'a list, such as [a, b]',
  object: 'a map of keys and values',
  record: 'a map of keys and values',
  string: 'a single value',
};

/** For a fault that is only worth a warning, the path of the part that is left out. An empty one is the whole. */
export type Tolerance = (issue: z.core.$ZodIssue, path: Path) => Path | undefined;

export interface Validated<T> extends Placed<T> {
  /** False when keys at fault were left out of `value`, so that the rest could still be checked. */
  readonly whole: boolean;
  /** Why it cannot be used, when the config loads all the same. */
  readonly fault?: string;
}

/**
 * Reports a value's faults, in messages that repeat no secret. What is sound is still returned if it can
 * stand alone, since it may hold further faults, such as an unknown object, that are worth showing now.
 */
export function validate<T extends z.ZodType>(
  schema: T,
  { value, place }: Placed<unknown>,
  problems: Problems,
  tolerance?: Tolerance,
): Validated<z.output<T>> | undefined {
  let result = schema.safeParse(value, { error: explainType, reportInput: true });
  if (result.success) return { value: result.data, place, whole: true };
  const pruned = new PrunedValue(value);
  let whole = true;
  let fault: string | undefined;
  const parts = faultsOf(result.error).map(({ issue, path, message }) => {
    const part = tolerance?.(issue, path);
    const at = place.at(...path);
    if (part?.length) {
      problems.warn(at, `${consequenceOf(part, path)}: ${message}`);
      return part;
    }
    whole = false;
    if (part === undefined) problems.error(at, message);
    else {
      problems.warnUnlessStrict(at, message);
      fault ??= `${at}: ${message}`;
    }
    return path;
  });
  pruned.remove(parts);
  // A part that has lost a key that it needs goes in the next round.
  while (!pruned.isGone) {
    result = schema.safeParse(pruned.value());
    if (result.success)
      return {
        value: result.data,
        place: place.renumbered((path) => pruned.writtenPath(path)),
        whole,
        fault,
      };
    pruned.remove(faultsOf(result.error).map(({ path }) => pruned.writtenPath(path)));
  }
  return undefined;
}

function faultsOf({ issues }: z.ZodError): { issue: z.core.$ZodIssue; path: Path; message: string }[] {
  return issues.flatMap((issue): ReturnType<typeof faultsOf> => {
    const path = issue.path.map((step) => (typeof step === 'symbol' ? String(step) : step));
    if (issue.code !== 'unrecognized_keys') {
      const { message } = (issue.code === 'invalid_key' ? issue.issues[0] : undefined) ?? issue;
      return [{ issue, path, message }];
    }
    const messages = issue.message.split('\n');
    return issue.keys.map((key, at) => ({ issue, path: [...path, key], message: messages[at] ?? '' }));
  });
}

function consequenceOf(part: Path, fault: Path): string {
  return part.length === fault.length
    ? 'is ignored'
    : `its entry in \`${part.findLast((step) => step !== '' && typeof step === 'string')}\` is left out`;
}

function explainType(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'too_small') return 'must not be empty';
  if (issue.code !== 'invalid_type') return undefined;
  return issue.input === undefined ? 'is missing' : `must be ${KINDS[issue.expected] ?? issue.expected}`;
}
