import { COUNTER_MODES } from '../../counters/model.ts';
import { oneOf, single, toggle } from './flag.ts';

export const COUNTER_FLAGS = {
  counterMode: single('snmp.counter32 <mode>', COUNTER_MODES.join(', '), oneOf(COUNTER_MODES), 'extend'),
  sampleCounters: toggle('snmp.sample-counters', 'read fast 32-bit counters between scrapes too'),
  wrapLargeCounters: toggle('snmp.wrap-large-counters', 'export Counter64 modulo 2^53', true),
};
