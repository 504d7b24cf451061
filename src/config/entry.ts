import type { z } from 'zod';
import type { Placed, Problems } from './yaml/problems.ts';
import { type Tolerance, type Validated, validate } from './yaml/validate.ts';

/** An entry that was at fault has no `value`, but its name is still known to those that refer to it. */
export interface Entry<T> extends Validated<T | undefined> {
  readonly written: unknown;
  readonly file: string;
}

export function checkedEntry<T>(
  schema: z.ZodType<T>,
  found: Placed<unknown>,
  file: string,
  problems: Problems,
  tolerance?: Tolerance,
): Entry<T> {
  const checked = validate(schema, found, problems, tolerance);
  return {
    ...(checked ?? { value: undefined, whole: false, place: found.place }),
    written: found.value,
    file,
  };
}
