/** The keys of a module that say how its device is walked. */
import * as is from './scalars.ts';

export const walkKeys = {
  max_repetitions: is.integer(0, 10_000).optional().describe('The most values in one request; by default 50'),
  retries: is.integer(0, 100).optional().describe('How often a request may be sent again; by default 3'),
  timeout: is.duration.optional().describe('The longest wait for one reply; by default 5s'),
  max_in_flight: is
    .integer(1, 64)
    .optional()
    .describe('The most requests open at once to a device; by default 2, or 16 on a long link'),
  use_unconnected_udp_socket: is.boolean.optional().describe('Accept replies from another address or port'),
  allow_nonincreasing_oids: is.boolean.optional().describe('No effect: rows are always taken in any order'),
  cache_labels: is.duration.optional().describe('How long look-up columns are kept between scrapes'),
  refresh: is.duration
    .optional()
    .describe('Walk the module in the background, this often, and serve its last result'),
  priority: is.names.optional().describe('The columns to read first when time is short'),
};
