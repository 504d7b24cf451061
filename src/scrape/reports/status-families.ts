/** The series that describe a scrape itself. */

import { LabelSet } from '../../metrics/label-set.ts';
import type { Family } from '../../metrics/model.ts';
import type { ModuleOutcome } from '../model.ts';

/** Modules share one walk, so each reports that of the whole scrape. */
export interface ScrapeStats {
  readonly walkSeconds: number;
  readonly durationSeconds: number;
  readonly packetsSent: number;
  readonly packetsRetried: number;
}

export function moduleFamilies(outcomes: readonly ModuleOutcome[], stats: ScrapeStats): Family[] {
  const labels = outcomes.map(({ name }) => new LabelSet([['module', name]]));
  const gauge = (name: string, help: string, valueOfModule: (outcome: ModuleOutcome) => number): Family => ({
    name: `snmp_scrape_${name}`,
    help,
    type: 'gauge',
    unit: name.endsWith('_seconds') ? 'seconds' : undefined,
    labels,
    values: outcomes.map(valueOfModule),
  });
  const anomalies = outcomes.flatMap(({ anomalyCounts }, at) =>
    [...anomalyCounts].map(([kind, count]) => ({
      labels: labels[at]?.with([['kind', kind]]) ?? LabelSet.NONE,
      count,
    })),
  );
  return [
    gauge('success', "Whether all of the module's values arrived.", ({ complete }) => Number(complete)),
    gauge(
      'duration_seconds',
      'Time from the start of the scrape to its finished series.',
      () => stats.durationSeconds,
    ),
    gauge('walk_duration_seconds', 'Time spent talking to the device.', () => stats.walkSeconds),
    gauge('packets_sent', 'Requests that the scrape sent, with those sent again.', () => stats.packetsSent),
    gauge('packets_retried', 'Requests that the scrape had to send again.', () => stats.packetsRetried),
    gauge('pdus_returned', 'Values that the device gave for the module.', ({ values }) => values),
    {
      name: 'snmp_scrape_age_seconds',
      help: 'For a module with refresh, the time since the walk that gave its series began.',
      type: 'gauge',
      unit: 'seconds',
      labels: labels.filter((_, at) => outcomes[at]?.ageSeconds !== undefined),
      values: outcomes.flatMap(({ ageSeconds }) => ageSeconds ?? []),
    },
    {
      name: 'snmp_scrape_anomalies',
      help: 'Things that the scrape worked around or left out; debug=true explains them.',
      type: 'gauge',
      labels: anomalies.map((anomaly) => anomaly.labels),
      values: anomalies.map(({ count }) => count),
    },
  ];
}
