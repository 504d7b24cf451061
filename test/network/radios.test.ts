import { named } from './indexes.ts';
import { itReads, ports, scalars, table } from './simulated.ts';

const PORT = ports({ 1: ['wwan0'] });
/** A radio's signal, signal-to-noise ratio, RSRP and noise. */
const levels = (radio: string, ...values: (number | undefined)[]) =>
  ['signal_dbm', 'snr_db', 'rsrp_dbm', 'noise_dbm'].flatMap((metric, at) =>
    values[at] === undefined ? [] : `wireless_${metric} ${radio} = ${values[at]}`,
  );
const _ = undefined;

describe('radios', () => {
  itReads('wireless', {
    Alcoma: [
      12140,
      [scalars('.12140.2.3', { 4: -45 }), scalars('.12140.2.4', { 2: '31.5' })],
      levels('Radio', -45, 31.5),
    ],
    'Alcoma, offline': [12140, [scalars('.12140.2.3', { 4: -128 }), scalars('.12140.2.4', { 2: '0' })], []],
    Alvarion: [12394, [scalars('.12394.1.1.11', { 1: 25 })], levels('Radio', _, 25)],
    'Cambium PTP 250': [
      17713,
      [scalars('.17713.250.5', { 1: -555, 15: -950 })],
      levels('Radio', -55.5, _, _, -95),
    ],
    'Cambium PTP 500': [17713, [scalars('.17713.5.12', { 1: -555 })], levels('Radio', -55.5)],
    'Cambium PTP 600': [17713, [scalars('.17713.6.12', { 1: -555 })], levels('Radio', -55.5)],
    'Cambium PTP 650': [17713, [scalars('.17713.7.12', { 2: -555 })], levels('Radio', -55.5)],
    'Cambium PTP 800': [17713, [scalars('.17713.8.12', { 1: -555 })], levels('Radio', -55.5)],
    'Cambium ePMP': [17713, [scalars('.17713.21.1.2', { 3: -60, 18: 30 })], levels('Radio', -60, 30)],
    'Cambium PMP': [
      161,
      [scalars('.161.19.3.2.2', { 21: -60, 95: 28, 106: 0 })],
      [...levels('Radio', -60), ...levels('Vertical', _, 28)],
    ],
    Deliberant: [
      32761,
      [PORT, table('.32761.3.5.1.2.1.1', { 1: { 14: -60, 15: -95 } })],
      levels('wwan0', -60, _, _, -95),
    ],
    Exalt: [
      25651,
      [scalars('.25651.1.2.4.3.1', { 3: -50 }), scalars('.25651.1.2.4.3.2', { 3: -52 })],
      [...levels('Radio', -50), ...levels('Far end', -52)],
    ],
    'Mimosa, with a chain that is not in use': [
      43356,
      [table('.43356.2.1.2.6.1.1', { 1: { 3: -605, 4: -900, 5: 295 }, 2: { 3: -1000, 4: 0, 5: -1000 } })],
      levels('Chain 1', -60.5, 29.5, _, -90),
    ],
    Moxa: [
      8691,
      [table('.8691.15.34.1.11.17.1', { '1.1': { 11: '35', 12: '-96' } })],
      levels('Radio 1.1', _, 35, _, -96),
    ],
    Rajant: [34861, [scalars('.34861.3.2', { 3: -95 })], levels('wlan1', _, _, _, -95)],
    'SAF Integra-W': [7571, [scalars('.7571.100.1.1.7.2.2', { 3: -40 })], levels('Radio', -40)],
    Sub10: [39003, [scalars('.39003.5.1.1', { 3: '-41.5' })], levels('Radio', -41.5)],
    'Ubiquiti LTU, as an access point with clients': [
      41112,
      [table('.41112.1.10.1.4.1', { '0.0.94.0.83.1': { 5: -50 }, '0.0.94.0.83.2': { 5: -60 } })],
      [],
    ],
  });
});

describe('cellular modems', () => {
  itReads('wireless', {
    Adtran: [664, [PORT, table('.664.5.53.6.2.1.1', { 1: { 10: -70 } })], levels('wwan0', -70)],
    AudioCodes: [5003, [scalars('.5003.9.10.10.2.6.7', { 2: -70 })], levels('Modem', -70)],
    Baicells: [53058, [scalars('.53058.2.2', { 7: '-95', 10: '12' })], levels('Modem', _, 12, -95)],
    'Cisco vEdge': [
      41916,
      [table('.41916.16.1.1.1', { [named('cellular0').slice(2)]: { 6: -70, 7: -95, 11: '12.4' } })],
      levels('cellular0', -70, 12.4, -95),
    ],
    'Cradlepoint, with an idle modem': [
      20992,
      [table('.20992.1.2.2.1', { 1: { 3: 'int1', 4: -70, 13: 12, 14: -95 }, 2: { 3: 'usb1', 4: 0, 13: 0 } })],
      levels('int1', -70, 12, -95),
    ],
    Forcepoint: [47565, [table('.47565.1.1.1.14.1', { 1: { 2: 'modem0', 4: -70 } })], levels('modem0', -70)],
    'FortiGate with 5G': [
      12356,
      [table('.12356.101.28.4.1', { 1: { 4: -70, 8: -95 } })],
      levels('Modem 1', -70, _, -95),
    ],
    'GE MDS narrowband': [
      4130,
      [PORT, table('.4130.10.2.3.1.2.1.1', { 1: { 26: -70 } })],
      levels('wwan0', -70),
    ],
    H3C: [
      25506,
      [table('.25506.2.98.1.5.1.1', { 1: { 1: -95, 3: 12, 5: -70 } })],
      levels('Modem 1', -70, 12, -95),
    ],
    Juniper: [
      2636,
      [PORT, table('.2636.3.87.1.1.1.1', { 1: { 32: '-95', 34: '12', 37: '-70' } })],
      levels('wwan0', -70, 12, -95),
    ],
    Nokia: [
      6527,
      [PORT, table('.6527.3.1.2.109.3.1.1.1', { 1: { 8: -70, 9: -95, 12: 124 } })],
      levels('wwan0', -70, 12.4, -95),
    ],
    'Opengear OM': [25049, [table('.25049.10.19.6.1.1', { 1: { 10: -70 } })], levels('SIM 1', -70)],
  });
});
