import type { z } from 'zod';
import type { Place, Placed, Problems } from './problems.ts';
import { type Tolerance, validate } from './validate.ts';

/** An entry that was at fault has no `value`, but its name is still known to those that refer to it. */
export interface Entry<T> {
  readonly value: T | undefined;
  /** False when keys at fault were left out of `value`, so that the rest could still be checked. */
  readonly whole: boolean;
  readonly place: Place;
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
    value: checked?.value,
    whole: checked?.whole ?? false,
    place: checked?.place ?? found.place,
    written: found.value,
    file,
  };
}
