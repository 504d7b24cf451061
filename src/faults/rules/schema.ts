/** The keys of rules.yml. docs/contributing/faults.md explains them. */
import * as z from 'zod';
import { expression, limit, namedExpressions, sourceSchema } from '../../config/schema/faults-schema.ts';
import * as is from '../../config/schema/scalars.ts';

const thing = is.keys({
  sources: z.array(sourceSchema).default([]),
  let: namedExpressions,
  match: z.array(expression).default(['name']),
  replaced_by: expression.optional(),
});

const check = is.keys({
  when: expression,
  text: expression,
  value: expression.optional(),
  unit: z.string().default(''),
  note: expression.optional(),
  proven: expression.default('worked'),
  lasts: is.duration.optional(),
  while: expression.default('true'),
});

const rule = is
  .keys({
    about: z.string(),
    severity: z.enum(['critical', 'warning', 'note']),
    unproven: z.enum(['warning', 'note']).optional(),
    limit: limit.optional(),
    is_share: is.boolean.default(false),
    alert: z.string().optional(),
    for: is.duration.optional(),
    advice: z.string().optional(),
    of: z.record(z.string(), check),
  })
  .refine(
    ({ severity, alert, advice }) =>
      [alert, advice].every((key) => (key === undefined) === (severity === 'note')),
    'needs `alert` and `advice`, unless it is a note',
  );

export const tableSchema = is.keys({
  things: z.record(z.string(), thing),
  faults: z.record(z.string(), rule),
});

export type RuleTable = z.output<typeof tableSchema>;
export type Rule = z.output<typeof rule>;
export type Severity = Rule['severity'];
