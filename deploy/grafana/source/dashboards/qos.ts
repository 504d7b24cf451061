import type { Page } from '../layout.ts';
import { BITS, COUNT, ERRORS, type Look, PACKETS, RATIO, WARNINGS, wordsIn } from '../looks.ts';
import { figure, topGraph } from '../panels.ts';
import { bits, rate, series, state, total } from '../promql.ts';
import { table } from '../table.ts';

const TARGET = '{{instance}} target {{qosTargetId}}';
const HITS = rate('ntnQosTargetStatsPktHits');
const DROPS = rate('ntnQosTargetStatsShapingQDrops');
const TRAFFIC = bits('ntnQosTargetStatsTotalOctets');
const WITHIN = bits('ntnQosTargetStatsInProfOctets');
const EXCESS = bits('ntnQosTargetStatsOutProfOctets');
const EXCESS_SHARE = `${EXCESS} / (${WITHIN} + ${EXCESS} > 0)`;
const SHARE: Look = { ...RATIO, colours: ['green', [0.01, 'orange'], [0.1, 'red']] };

const targets = table('Policy targets', {
  keys: { qosTargetId: 'Target' },
  columns: {
    Hits: { query: HITS, ...PACKETS },
    Traffic: { query: TRAFFIC, ...BITS },
    'Out of profile': { query: EXCESS_SHARE, ...SHARE },
    'Shaping drops': { query: DROPS, ...ERRORS },
    Tracked: {
      query: series('ntnQosTargetStatsTrackStatistics'),
      words: { 1: ['Yes', 'text'], 2: ['No', 'orange'] },
    },
  },
  highestFirst: 'Shaping drops',
}).description('A target that is not tracked has no counts of traffic in and out of profile.');

const roles = table('Interface roles', {
  keys: { ntnQosInterfaceIdIfIndex: '', ifDescr: 'Interface' },
  columns: {
    Roles: { query: series('ntnQosInterfaceIdRoleCombination'), label: 'ntnQosInterfaceIdRoleCombination' },
    'Queue set': { query: series('ntnQosInterfaceIdQueueSet'), ...COUNT },
    State: {
      query: state('ntnQosInterfaceIdStatus'),
      label: 'ntnQosInterfaceIdStatus',
      ...wordsIn({ green: 'active', orange: 'notInService|notReady' }),
    },
  },
  highestFirst: 'State',
});

export const QOS: Page = {
  name: 'qos',
  title: 'QoS',
  description: 'Policy hits, policing and shaping on Nortel switches',
  subject: 'Device',
  metrics: ['ntnQosConfigQpaState', 'ntnQosTargetStatsPktHits'],
  sections: {
    Trouble: [
      [
        figure(
          'Policy agents not running',
          WARNINGS,
          total(`1 - ${series('ntnQosConfigQpaState', 'ntnQosConfigQpaState="running"')}`),
        ),
        figure('Targets that drop', WARNINGS, total(`${DROPS} > bool 0`)),
        figure('Highest share out of profile', SHARE, `max(${EXCESS_SHARE})`),
      ],
      [targets],
      [
        topGraph('Traffic out of profile', BITS, { [TARGET]: EXCESS }),
        topGraph('Shaping drops', PACKETS, { [TARGET]: DROPS }),
      ],
    ],
    Traffic: [
      [
        topGraph('Traffic', BITS, { [TARGET]: TRAFFIC }),
        topGraph('Policy hits', PACKETS, { [TARGET]: HITS }),
      ],
    ],
    Settings: [[roles]],
  },
};
