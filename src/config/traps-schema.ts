/** The keys under `traps`. */
import type { z } from 'zod';
import * as is from './scalars.ts';

const engineId = is.textOrNumber
  .regex(/^(0x)?([0-9a-fA-F]{2}){5,32}$/, 'must be 5 to 32 bytes in hex')
  .transform((text) => text.replace(/^0x/, '').toLowerCase());

export const trapsSchema = is.keys({
  auths: is.names.optional().describe('The auths whose credentials are accepted'),
  mibs: is.names.default([]).describe('MIB modules that name traps, beside the bundled ones'),
  engine_id: engineId.optional().describe('For SNMPv3 informs, in hex; by default made once and stored'),
});

export type TrapsConfig = z.output<typeof trapsSchema>;
