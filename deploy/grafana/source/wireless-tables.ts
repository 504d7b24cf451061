/** Tables of access points, radios, and the PoE that feeds them. */
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import { COUNT, DB, DBM, FULLNESS, type Look, RATIO, UP_OR_DOWN, WATTS } from './looks.ts';
import { firstOf, isOff, perDevice, series } from './promql.ts';
import { table } from './table.ts';

export const CLIENTS = perDevice('sum', series('wireless_ap_clients'), 'ap');
export const CHANNEL_USE = series('wireless_ap_channel_utilization_ratio');
export const AIRTIME: Look = {
  ...RATIO,
  max: 1,
  colours: ['green', [0.5, 'orange'], [0.8, 'red']],
};
export const SIGNAL = series('wireless_signal_dbm');

const [BUDGET, USED] = [series('poe_budget_watts'), series('poe_used_watts')];
const ALLOCATED = series('poe_allocated_watts');
/** A switch refuses a device once it has set all its power aside, however little of that is drawn. */
export const POE_TAKEN = `${firstOf(`${ALLOCATED} > ${USED}`, USED, ALLOCATED)} / (${BUDGET} > 0)`;

export function accessPointTable(): PanelBuilder {
  const isDown = isOff('wireless_ap_up');
  return table('Access points', {
    keys: { ap: 'Access point' },
    columns: {
      Address: { query: series('wireless_ap_info'), label: 'address' },
      State: { query: isDown, ...UP_OR_DOWN },
      Clients: { query: CLIENTS, ...COUNT },
      'Channel use': { query: CHANNEL_USE, ...AIRTIME },
    },
    lowestFirst: `-${perDevice('max', `2 * ${isDown} or ${CHANNEL_USE}`, 'ap')}`,
  }).description('Those that are down, then by the use of their busiest radio.');
}

export function radioTable(): PanelBuilder {
  const noise = series('wireless_noise_dbm');
  return table('Radio links and modems', {
    keys: { ap: '', radio: 'Radio' },
    columns: {
      Signal: { query: SIGNAL, ...DBM },
      Noise: { query: `${noise} and ${SIGNAL}`, ...DBM },
      SNR: { query: firstOf(series('wireless_snr_db'), `${SIGNAL} - ${noise}`), ...DB },
    },
    lowestFirst: SIGNAL,
  });
}

export function poeTable(): PanelBuilder {
  return table('PoE supplies', {
    keys: { supply: 'Supply' },
    columns: {
      Taken: { query: POE_TAKEN, ...FULLNESS },
      State: { query: isOff('poe_supply_up'), ...UP_OR_DOWN },
      Drawn: { query: USED, ...WATTS },
      Budget: { query: BUDGET, ...WATTS },
    },
    highestFirst: 'Taken',
  }).description('Taken is the share of the budget that is drawn or set aside.');
}
