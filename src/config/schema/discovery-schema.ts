/** The keys of one entry under `discovery`. */
import * as z from 'zod';
import { DURATION_PATTERN, parseDuration } from '../../common/duration.ts';
import { parseNetwork } from '../../common/ip-range.ts';
import * as is from './scalars.ts';
import { targetSchema } from './schema.ts';

const network = is.checkedText((text) => {
  const parsed = parseNetwork(text);
  return typeof parsed === 'string' ? parsed : undefined;
});

/** No timer waits for it, so it may be longer than other durations. */
const longDuration = z
  .string()
  .regex(DURATION_PATTERN, 'must be a duration with its unit, such as 12h or 30d')
  .transform((text) => parseDuration(text) ?? 0);

export const discoverySchema = is.keys({
  name: is.textOrNumber.min(1).optional().describe('For /sd and /metrics; by default the first network'),
  networks: z.array(network).min(1).describe('CIDR ranges, first-last ranges and single addresses'),
  exclude: z.array(network).default([]).describe('Ranges and addresses to leave out'),
  port: is.integer(1, 65_535).default(161).describe('The UDP port of the agents'),
  auths: is.names
    .min(1)
    .optional()
    .describe('The auths to try, in order; by default public_v2 and public_v1'),
  modules: targetSchema.shape.modules,
  labels: targetSchema.shape.labels,
  interval: targetSchema.shape.interval,
  interfaces: targetSchema.shape.interfaces,
  sweep_interval: is.duration.default(3_600_000).describe('How often to search; by default 1h'),
  forget_after: longDuration
    .default(7 * 86_400_000)
    .describe('How long a silent device stays a target; by default 7d'),
  name_from: is
    .oneOf(['address', 'sys_name'])
    .default('address')
    .describe('What a new device is named after; by default its address'),
});

export type DiscoveryConfig = z.output<typeof discoverySchema>;
