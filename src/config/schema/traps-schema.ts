/** The keys under `traps`. */
import type { z } from 'zod';
import * as is from './scalars.ts';

const engineId = is.textOrNumber
  .regex(/^(0x)?([0-9a-fA-F]{2}){5,32}$/, 'must be 5 to 32 bytes in hex')
  .transform((text) => text.replace(/^0x/, '').toLowerCase());

export const trapsSchema = is.keys({
  auths: is.names.optional().describe('The auths whose credentials are accepted'),
  mibs: is.names.default([]).describe('MIB modules to read at the start, in place of at their first trap'),
  engine_id: engineId.optional().describe('For SNMPv3 informs, in hex; by default made once and stored'),
  allow_clock_fallback: is.boolean
    .default(false)
    .describe('Accept SNMPv3 traps whose boot count or time has gone back, replayed ones included'),
});

export type TrapsConfig = z.output<typeof trapsSchema>;
