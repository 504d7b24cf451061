/** The keys of one entry under `discovery`. */
import type { z } from 'zod';
import * as is from './scalars.ts';

export const discoverySchema = is.keys({
  networks: is.names.min(1).describe('CIDR ranges, first-last ranges and single addresses'),
});

export type DiscoveryConfig = z.output<typeof discoverySchema>;
