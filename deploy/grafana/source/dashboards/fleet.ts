import { devicesThatAre, SCRAPE_STATE, SCRAPE_STATES, silentTable } from '../device-state.ts';
import { faultFigure, faultTable } from '../faults.ts';
import type { Page } from '../layout.ts';
import { bothWays, eachWay, LINK_LEGEND, load, named, traffic } from '../links.ts';
import {
  BITS,
  COUNT,
  EVENTS,
  FAULTS,
  FULLNESS,
  RATIO,
  SECONDS,
  UNREACHABLE,
  UPTIME,
  WARNINGS,
} from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { perDevice, rise, series, total } from '../promql.ts';
import { table } from '../table.ts';

const SUCCESS = series('snmp_scrape_success');
const SCRAPE_TIME = perDevice('max', series('snmp_scrape_duration_seconds'));
const AT_RISK = series('snmp_counter32_at_risk');
const RESENT = `${series('snmp_scrape_packets_retried')} / (${series('snmp_scrape_packets_sent')} > 0)`;

const devices = table('Devices', {
  columns: {
    Scrape: { query: SCRAPE_STATE, ...SCRAPE_STATES },
    Name: { query: series('sysName'), label: 'sysName' },
    Location: { query: series('sysLocation'), label: 'sysLocation' },
    Description: { query: series('sysDescr'), label: 'sysDescr' },
    'Agent uptime': { query: `${series('sysUpTime')} / 100`, ...UPTIME },
    'Scrape time': { query: SCRAPE_TIME, ...SECONDS },
  },
  highestFirst: 'Scrape',
}).height(12);

const counters = table('32-bit counters', {
  columns: {
    'At risk': { query: AT_RISK, ...WARNINGS },
    'Wraps corrected': { query: rise('snmp_counter_wraps_total'), ...COUNT },
    Resets: { query: rise('snmp_counter_resets_total'), ...COUNT },
  },
  highestFirst: 'At risk',
}).description(
  'At risk: moved over half its range between scrapes, which is harmless beside a 64-bit counter. Wraps and resets are of the time range.',
);

/** A module with nothing to report has no series of anomalies. */
const ANOMALIES = perDevice('sum', `${series('snmp_scrape_anomalies')} or 0 * ${SUCCESS}`, 'module');

const modules = table('Modules', {
  keys: { module: 'Module' },
  columns: {
    Scrape: { query: `1 - ${SUCCESS}`, words: { 0: ['Complete', 'green'], 1: ['Incomplete', 'orange'] } },
    Values: { query: series('snmp_scrape_pdus_returned'), ...COUNT },
    Anomalies: { query: ANOMALIES, ...WARNINGS },
  },
  lowestFirst: `1e9 * ${perDevice('min', SUCCESS, 'module')} - ${ANOMALIES}`,
}).description('Anomalies: what the last scrape worked around or left out. debug=true explains them.');

export const FLEET: Page = {
  name: 'fleet',
  title: 'Fleet',
  description: 'Faults, traffic and scrapes of every device, with any modules',
  subject: 'Device',
  metrics: ['snmp_scrape_success'],
  offersSilentTargets: true,
  sections: {
    Trouble: [
      [
        figure('Down', FAULTS, devicesThatAre('down')),
        figure('Unreachable', UNREACHABLE, devicesThatAre('unreachable')),
        faultFigure('All faults', '.+'),
        figure('Partly scraped', WARNINGS, devicesThatAre('partial')),
        figure('Just started', WARNINGS, total(`${series('sysUpTime')} / 100 < bool 3600`)).description(
          'In the last hour, by sysUpTime, which also starts again after 497 days.',
        ),
        figure('All devices', COUNT, `count(${SCRAPE_STATE})`),
      ],
      [
        [faultTable(), 14],
        [silentTable(), 10],
      ],
      [devices],
    ],
    Traffic: [
      [
        topGraph('Traffic received', BITS, { '{{instance}}': perDevice('sum', traffic('In')) }).description(
          'The sum over all interfaces. A bundle or VLAN counts beside its ports.',
        ),
        topGraph('Link load', FULLNESS, eachWay(load)),
        topGraph('Link errors', EVENTS, { [LINK_LEGEND]: named(bothWays('Errors')) }),
      ],
    ],
    Scrapes: [
      [
        topGraph('Scrape time', SECONDS, { '{{instance}}': SCRAPE_TIME }),
        topGraph('Requests sent again', RATIO, { '{{instance}}': perDevice('max', RESENT) }),
      ],
      [counters, modules],
    ],
  },
};
