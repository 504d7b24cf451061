/** The parts of alerts.yml and docs/alerts.md that come from the table of rules. `npm run alerts` writes them. */
import { stringify } from 'yaml';
import { readRuleTable } from '../../src/faults/rules/table.ts';

const RULES = Object.entries(readRuleTable().faults);

const SUMMARY = `&summary >-
            {{ $labels.instance }}{{ with $labels.sys_name }}{{ if ne . $labels.instance }} ({{ . }}){{ end }}{{ end }}:
            {{ $of := printf "{job=%q,instance=%q,fault=%q,part=%q}" $labels.job $labels.instance $labels.fault $labels.part -}}
            {{ range printf "topk(1, timestamp(snmp_fault_info%s))" $of | query }}{{ .Labels.text }}
            {{- else }}{{ $labels.part }}, {{ $labels.fault | reReplaceAll "_" " " }}{{ end }}
            {{- range printf "topk(1, snmp_fault_reading%s)" $of | query }}
            ({{ printf "%v %s" .Value .Labels.unit | reReplaceAll " %" "%" }}){{ end }}`;

function expressionsOf(fault: string, { severity, unproven }): [severity: string, lines: string[]][] {
  const holds = (level: string) => `snmp_fault{fault="${fault}", severity="${level}"} == 1`;
  if (unproven === undefined) return [[severity, [holds(severity)]]];
  const hasFired = `on (instance, sys_name, fault, part) last_over_time(ALERTS{fault="${fault}", severity="${severity}", alertstate="firing"}[1h])`;
  const own = [
    `max without (severity) (${holds(severity)} or snmp_fault{fault="${fault}"} == 1`,
    `and ${hasFired})`,
  ];
  return [
    [severity, own],
    ...(unproven === 'note' ? [] : [[unproven, [holds(unproven), `unless ${hasFired}`]]]),
  ] as [string, string[]][];
}

function durationOf(millis: number, units: readonly string[]): string {
  return millis % 60_000 === 0 ? `${millis / 60_000}${units[0]}` : `${millis / 1000}${units[1]}`;
}

function withFaultAlerts(file: string): string {
  let count = 0;
  const lines = RULES.filter(([, { alert }]) => alert).flatMap(([fault, rule]) =>
    expressionsOf(fault, rule).flatMap(([severity, expression]) => [
      `- alert: ${rule.alert}`,
      ...(expression.length === 1
        ? [`  expr: ${expression}`]
        : ['  expr: |', ...expression.map((line) => `    ${line}`)]),
      ...(rule.for ? [`  for: ${durationOf(rule.for, ['m', 's'])}`] : []),
      `  labels: { severity: ${severity} }`,
      '  annotations:',
      `    summary: ${count++ === 0 ? SUMMARY : '*summary'}`,
      `    description: ${stringify(rule.advice, { lineWidth: 0 }).trim()}`,
    ]),
  );
  const text = lines.map((line) => `      ${line}\n`).join('');
  return file.replace(
    /(- name: snmp-faults\n {4}rules:\n).*?(\n {2}[-#])/s,
    (_, start, end) => start + text + end,
  );
}

function withFaultTable(page: string): string {
  const rows = RULES.map(([fault, { about, limit, is_share, alert, severity, unproven, for: wait }]) => [
    `\`${fault}\``,
    about,
    limit === undefined ? '' : is_share ? `${limit * 100}%` : limit,
    unproven ? `${severity}, or ${unproven}†` : severity,
    alert ? `\`${alert}\`` : '',
    wait ? durationOf(wait, [' min', ' s']) : '',
  ]);
  const heads = ['Fault', 'Holds when', 'Limit', 'Severity', 'Alert', 'After'];
  const widths = heads.map((head, at) => Math.max(head.length, ...rows.map((row) => `${row[at]}`.length)));
  const table = [heads, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, at) => `${cell}`.padEnd(widths[at])).join(' | ')} |\n`)
    .join('');
  return page.replace(
    /(<!-- faults -->\n).*(<!-- end -->)/s,
    (_, start, end) => `${start}\n${table}\n${end}`,
  );
}

export const GENERATED = {
  'deploy/prometheus/alerts.yml': withFaultAlerts,
  'docs/alerts.md': withFaultTable,
};
