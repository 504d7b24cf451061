import { duration, oneOf, single } from './flag.ts';
import { CONFIG_FLAGS, DEVICE_FLAGS, SERVE_FLAGS } from './flags.ts';
import { WALK_FLAGS } from './walk-flags.ts';

/** For a command that asks the exporter's targets. They mean what they do for `serve`. */
export const FLEET_FLAGS = {
  timeoutMillis: single('timeout <duration>', 'how long each device may take', duration, '60s'),
  ...DEVICE_FLAGS,
  auth: SERVE_FLAGS.auth,
  discover: { ...SERVE_FLAGS.discover, help: 'take the devices that serve has found in this range' },
  discoveryPort: SERVE_FLAGS.discoveryPort,
  storagePath: { ...SERVE_FLAGS.storagePath, help: 'where serve keeps the devices that it has found' },
  ...WALK_FLAGS,
  ...CONFIG_FLAGS,
};

export const LOCATE_FLAGS = {
  format: single('format <format>', 'table or json', oneOf(['table', 'json']), 'table'),
  ...FLEET_FLAGS,
};

export const INVENTORY_FLAGS = {
  format: single('format <format>', 'table, csv or json', oneOf(['table', 'csv', 'json']), 'table'),
  ...FLEET_FLAGS,
};
