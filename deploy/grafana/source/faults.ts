/** What is wrong now, as the exporter has judged it. Nothing here compares a reading with a limit. */
import type { PanelBuilder as StatBuilder } from '@grafana/grafana-foundation-sdk/stat';
import type { PanelBuilder } from '@grafana/grafana-foundation-sdk/table';
import { WARNINGS } from './looks.ts';
import { figure } from './panels.ts';
import { once, series } from './promql.ts';
import { table } from './table.ts';

/** `faults` is a regular expression of their names. */
export const holding = (severity: string, faults = '.+'): string =>
  `(${series('snmp_fault', `severity=~"${severity}"`, `fault=~"${faults}"`)} == 1)`;

export function faultFigure(title: string, faults: string, look = WARNINGS): StatBuilder {
  return figure(
    title,
    look,
    `count(${once(holding('critical|warning', faults), 'fault', 'part')}) or vector(0)`,
  ).description("Faults that can raise an alert. Notes are on each device's own dashboard.");
}

export function faultTable(faults?: string, { withNotes = false } = {}): PanelBuilder {
  const notes = withNotes ? ` or 0 * ${holding('note', faults)}` : '';
  const worst = once(
    `2 * ${holding('critical', faults)} or ${holding('warning', faults)}${notes}`,
    'fault',
    'part',
  );
  const by = '(instance, fault, part)';
  // A pushed series lingers, so the latest text is taken.
  const latest = `topk by ${by} (1, timestamp(${series('snmp_fault_info')}))`;
  const query = `${worst} + on ${by} group_left (text) 0 * ${latest}`;
  return table('Faults', {
    keys: { fault: '', part: '' },
    columns: {
      Severity: { query, words: { 0: ['Note', 'text'], 1: ['Warning', 'orange'], 2: ['Critical', 'red'] } },
      'What is wrong': { query, label: 'text' },
    },
    highestFirst: 'Severity',
    widths: { Device: 190 },
  })
    .description(
      'What is wrong now. Each but a note raises an alert once it has lasted for its waiting time.',
    )
    .noValue('None reported');
}
