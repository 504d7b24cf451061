/** The keys of a module that say how its counters are corrected. */
import { COUNTER_MODES } from '../counters/model.ts';
import * as is from './scalars.ts';

export const counterKeys = {
  counter32: is.oneOf(COUNTER_MODES).optional().describe('In place of --snmp.counter32'),
};
