/** The keys of one entry under `target_lists`. */
import * as z from 'zod';
import * as is from './scalars.ts';
import { targetSchema } from './schema.ts';

const url = is.checkedText((text) => {
  const parsed = URL.canParse(text) ? new URL(text) : undefined;
  if (parsed === undefined || !/^https?:$/.test(parsed.protocol))
    return 'must be a URL that starts with https:// or http://';
  return parsed.username || parsed.password ? 'must hold no user or password; use `token_file`' : undefined;
});

export const targetListSchema = is.keys({
  file: z.string().min(1).optional().describe("A CSV file, or Prometheus's file_sd; relative to this one"),
  url: url.optional().describe("An endpoint of Prometheus's HTTP service discovery"),
  token_file: z.string().optional().describe('A file that holds the token for the URL, relative to this one'),
  token_type: z
    .string()
    .regex(/^[\w-]+$/, 'must be one word, such as Bearer or Token')
    .default('Bearer')
    .describe('The word before the token in the Authorization header; by default Bearer'),
  columns: z
    .record(is.labelName, is.textOrNumber.min(1))
    .default({})
    .describe("The column or label that holds a target's address, name, auth, modules or a label"),
  refresh_interval: is.duration.default(30_000).describe('How often to read it; by default 30s'),
  ...targetSchema.omit({ address: true, name: true }).shape,
});

export type TargetListConfig = z.output<typeof targetListSchema>;
