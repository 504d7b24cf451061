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
import { BYTES, CELSIUS, FULLNESS, type Look, REMAINDER, RUNTIME } from './looks.ts';
import { series } from './promql.ts';
import { table } from './table.ts';

export const DBM: Look = { unit: 'dBm', decimals: 1 };

/** `hw_id` keeps two parts of one name apart. */
export const partKeys = (heading: string): Record<string, string> => ({ hw_name: heading, hw_id: 'ID' });

export function temperatureTable(opens?: string): PanelBuilder {
  return table('Temperatures', {
    keys: partKeys('Sensor'),
    columns: {
      Now: { query: TEMPERATURE, ...CELSIUS },
      'Warning at': { query: temperatureLimit('high.degraded'), ...CELSIUS },
      'Critical at': { query: temperatureLimit('high.critical'), ...CELSIUS },
      Margin: {
        query: `${temperatureLimit('high.*')} - ${TEMPERATURE}`,
        ...CELSIUS,
        colours: ['red', [0, 'orange'], [5, 'green']],
      },
    },
    first: ['highest', 'Now'],
    opens,
  }).description("The limits are the device's own. Margin is the distance to the first of them.");
}

export function lightTable(opens?: string): PanelBuilder {
  return table('Light levels', {
    keys: { ...partKeys('Transceiver'), direction: 'Direction' },
    columns: {
      Now: { query: LIGHT, ...DBM },
      'Low limit': { query: lightLimit('low.*'), ...DBM },
      'High limit': { query: lightLimit('high.*'), ...DBM },
      Margin: {
        query: `${LIT} - ${lightLimit('low.*')}`,
        unit: 'dB',
        decimals: 1,
        colours: ['red', [0, 'orange'], [2, 'green']],
      },
    },
    first: ['lowest', 'Now'],
    opens,
  }).description('Margin is the distance to the low limit. A port that is dark or down has none.');
}

export function filesystemTable(opens?: string): PanelBuilder {
  const size = series('system_filesystem_limit_bytes');
  return table('File systems', {
    keys: partKeys('Volume'),
    columns: {
      Used: { query: FILESYSTEM_USE, ...FULLNESS },
      Free: { query: `${size} - ${series('system_filesystem_usage_bytes')}`, ...BYTES },
      Size: { query: size, ...BYTES },
    },
    first: ['highest', 'Used'],
    opens,
  });
}

export function batteryTable(opens?: string): PanelBuilder {
  const lowest = (metric: string): string => `min by (job, instance) (${series(metric)})`;
  return table('Batteries', {
    columns: {
      Source: { query: ON_BATTERY, words: { 0: ['Mains', 'green'], 1: ['Battery', 'red'] } },
      Charge: { query: lowest('hw_battery_charge_ratio'), ...REMAINDER },
      'Would last': { query: lowest('hw_battery_time_left_seconds'), ...RUNTIME },
      Load: { query: series('hw_power_supply_utilization_ratio'), ...FULLNESS },
    },
    first: ['lowest', 'Would last'],
    opens,
  });
}

export function supplyTable(opens?: string): PanelBuilder {
  return table('Printer supplies', {
    keys: partKeys('Supply'),
    columns: { Left: { query: series('printer_supply_level_ratio'), ...REMAINDER } },
    first: ['lowest', 'Left'],
    opens,
  });
}
