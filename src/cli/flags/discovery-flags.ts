import { count, optional, repeated, single, text } from './flag.ts';

export const SWEEP_FLAGS = {
  discoveryRate: single('discovery.rate <n>', 'the most packets a second that sweeps send', count, '100'),
  maxAddresses: single('discovery.max-addresses <n>', 'the most addresses to sweep', count, '65536'),
};

export const DISCOVERY_FLAGS = {
  discover: repeated('discover <network>', 'monitor the devices in this range', (value) => value.split(',')),
  discoveryPort: optional('discovery.port <port>', 'the port for --discover; by default 161', text),
  ...SWEEP_FLAGS,
};
