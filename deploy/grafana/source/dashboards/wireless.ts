import { faultFigure, faultTable } from '../faults.ts';
import type { Page } from '../layout.ts';
import { COUNT, DBM, FULLNESS } from '../looks.ts';
import { bottomGraph, figure, topGraph } from '../panels.ts';
import { total } from '../promql.ts';
import {
  AIRTIME,
  accessPointTable,
  CHANNEL_USE,
  CLIENTS,
  POE_TAKEN,
  poeTable,
  radioTable,
  SIGNAL,
} from '../wireless-tables.ts';

export const WIRELESS: Page = {
  name: 'wireless',
  title: 'Wireless and PoE',
  description: 'Can people connect? Access points, radio links, and the power that feeds them',
  subject: 'Device',
  metrics: [
    'wireless_ap_up',
    'wireless_ap_clients',
    'wireless_signal_dbm',
    'wireless_snr_db',
    'poe_budget_watts',
  ],
  sections: {
    Trouble: [
      [
        faultFigure('Access points lost', 'access_point_down'),
        figure('Clients', COUNT, total(CLIENTS)),
        figure('Busiest channel', AIRTIME, `max(${CHANNEL_USE})`),
        figure('Fullest PoE budget', FULLNESS, `max(${POE_TAKEN})`),
      ],
      [faultTable('access_point_.*|poe_.*').height(6)],
    ],
    'Wi-Fi': [
      [accessPointTable()],
      [
        topGraph('Clients', COUNT, { '{{instance}} {{ap}}': CLIENTS }),
        topGraph('Channel use', AIRTIME, { '{{instance}} {{ap}} radio {{radio}}': CHANNEL_USE }),
      ],
    ],
    PoE: [
      [
        poeTable().height(10),
        topGraph('PoE budget taken', FULLNESS, { '{{instance}} {{supply}}': POE_TAKEN }),
      ],
    ],
    Radios: [[radioTable().height(10), bottomGraph('Signal', DBM, { '{{instance}} {{radio}}': SIGNAL })]],
  },
};
