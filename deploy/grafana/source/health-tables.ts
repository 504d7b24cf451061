/** Tables of health metrics, for the dashboards of the fleet and of one device. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import {
  FILESYSTEM_USE,
  LIGHT,
  LIT,
  lightLimit,
  ON_BATTERY,
  TEMPERATURE,
  temperatureLimit,
} from './health.ts';
import { BYTES, CELSIUS, DB, DBM, FULLNESS, REMAINDER, RUNTIME } from './looks.ts';
import { firstOf, once, series } from './promql.ts';
import { labelsOf, table } from './table.ts';

/** `hw_id` keeps two parts of one name apart. */
export const partKeys = (heading: string): Record<string, string> => ({ hw_name: heading, hw_id: '' });

export function temperatureTable(): PanelBuilder {
  const margin = `${temperatureLimit('high.*')} - ${TEMPERATURE}`;
  return table('Temperatures', {
    keys: partKeys('Sensor'),
    columns: {
      Now: { query: TEMPERATURE, ...CELSIUS },
      Margin: { query: margin, ...CELSIUS, colours: ['red', [0, 'orange'], [5, 'green']] },
      Warning: { query: temperatureLimit('high.degraded'), ...CELSIUS },
      Critical: { query: temperatureLimit('high.critical'), ...CELSIUS },
    },
    lowestFirst: firstOf(margin, `1000 - ${TEMPERATURE}`),
  }).description("The limits are the device's own. Margin is the distance to the first of them.");
}

export function lightTable(): PanelBuilder {
  const margin = firstOf(`${lightLimit('high.critical')} - ${LIT} < 0`, `${LIT} - ${lightLimit('low.*')}`);
  return table('Light levels', {
    keys: { ...partKeys('Transceiver'), direction: 'Direction' },
    columns: {
      Now: { query: LIGHT, ...DBM },
      Margin: { query: margin, ...DB, colours: ['red', [0, 'orange'], [2, 'green']] },
      Low: { query: lightLimit('low.*'), ...DBM },
      High: { query: lightLimit('high.critical'), ...DBM },
    },
    lowestFirst: firstOf(margin, `1000 + ${LIT}`),
    widths: { Direction: 110 },
  }).description(
    'Margin is the distance to the low limit, or past the high one. A port that is dark or down has none.',
  );
}

export function filesystemTable(): PanelBuilder {
  const size = series('system_filesystem_limit_bytes');
  return table('File systems', {
    keys: partKeys('Volume'),
    columns: {
      Used: { query: FILESYSTEM_USE, ...FULLNESS, isBar: true },
      Free: { query: `${size} - ${series('system_filesystem_usage_bytes')}`, ...BYTES },
      Size: { query: size, ...BYTES },
    },
    highestFirst: 'Used',
  });
}

export function batteryTable(): PanelBuilder {
  const lowest = (metric: string): string => `min by (instance) (${series(metric)})`;
  const timeLeft = lowest('hw_battery_time_left_seconds');
  const batteries = `(${timeLeft} or 1e6 + 0 * ${once(`${ON_BATTERY} or ${series('hw_battery_charge_ratio')}`)})`;
  return table('Batteries', {
    columns: {
      Source: { query: ON_BATTERY, words: { 0: ['Mains', 'green'], 1: ['Battery', 'red'] } },
      Charge: { query: lowest('hw_battery_charge_ratio'), ...REMAINDER },
      'Would last': { query: timeLeft, ...RUNTIME },
      Load: {
        query: `${series('hw_power_supply_utilization_ratio')} and on (instance) ${batteries}`,
        ...FULLNESS,
      },
    },
    lowestFirst: firstOf(`${batteries} - 1e7 * ${once(ON_BATTERY)}`, batteries),
  });
}

export function supplyTable(): PanelBuilder {
  const query = series('printer_supply_level_ratio');
  return table('Printer supplies', {
    keys: partKeys('Supply'),
    columns: { Left: { query, ...REMAINDER, isBar: true } },
    lowestFirst: query,
  });
}

export function inventoryTable(): PanelBuilder {
  return table('Inventory', {
    keys: partKeys('Part'),
    columns: labelsOf(series('hw_part_info'), { Model: 'model', Serial: 'serial', Version: 'version' }),
  });
}
