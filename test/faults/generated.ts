/** The parts of alerts.yml and docs/alerts.md that come from the table of rules. `npm run alerts` writes them. */
import { readRuleTable } from '../../src/faults/rules/table.ts';

const RULES = Object.entries(readRuleTable().faults);

const SUMMARY = `&summary >-
            {{ $labels.instance }}{{ with $labels.sys_name }}{{ if ne . $labels.instance }} ({{ . }}){{ end }}{{ end }}:
            {{ $of := printf "{job=%q,instance=%q,fault=%q,part=%q}" $labels.job $labels.instance $labels.fault $labels.part -}}
            {{ range printf "topk(1, timestamp(snmp_fault_info%s))" $of | query }}{{ .Labels.text }}
            {{- else }}{{ $labels.part }}, {{ $labels.fault | reReplaceAll "_" " " }}{{ end }}
            {{- range printf "topk(1, snmp_fault_reading%s)" $of | query }}
            ({{ printf "%v %s" .Value .Labels.unit | reReplaceAll " %" "%" }}){{ end }}`;

/** For each severity that alerts. The recording rule at the top of the file gives `snmp_fault:fired`. */
function expressionsOf(fault: string, { severity, unproven }): [severity: string, expression: string][] {
  const holds = (level: string) =>
    `last_over_time(snmp_fault{fault="${fault}", severity="${level}"}[5m]) == 1`;
  const hasFired = `snmp_fault:fired{fault="${fault}"${unproven === 'note' ? '' : `, severity="${severity}"`}}`;
  if (unproven === undefined) return [[severity, holds(severity)]];
  const own: [string, string] = [severity, `${holds(severity)} or ${hasFired}`];
  return unproven === 'note'
    ? [own]
    : [own, [unproven, `${holds(unproven)} unless ignoring (severity) ${hasFired}`]];
}

function durationOf(millis: number, units: readonly string[]): string {
  return millis % 60_000 === 0 ? `${millis / 60_000}${units[0]}` : `${millis / 1000}${units[1]}`;
}

function withFaultAlerts(file: string): string {
  const rules = RULES.filter(([, { alert }]) => alert).flatMap(([fault, rule]) =>
    expressionsOf(fault, rule).map(([severity, expression]) => ({ ...rule, severity, expression })),
  );
  const text = rules.map(({ alert, for: wait, severity, expression, advice }, at) => {
    const head = `alert: ${alert}${wait ? `, for: ${durationOf(wait, ['m', 's'])}` : ''}`;
    const description = JSON.stringify(advice);
    // The first rule defines the summary that all share.
    if (at === 0)
      return `      - ${head.replace(', ', '\n        ')}
        labels: { severity: ${severity} }
        expr: ${expression}
        annotations:
          description: ${description}
          summary: ${SUMMARY}\n`;
    return `      - { ${head}, labels: { severity: ${severity} },
          annotations: { description: ${description}, summary: *summary },
          expr: '${expression}' }\n`;
  });
  return file.replace(
    /(`npm run alerts` writes.*?\n).*?(\n {2}[-#])/s,
    (_, start, end) => start + text.join('') + end,
  );
}

const UNPROVEN_MARKS = { note: '†', warning: '‡' };

function withFaultTable(page: string): string {
  const rows = RULES.map(([fault, { about, limit, is_share, alert, severity, unproven, for: wait }]) => [
    `\`${fault}\`${alert ? `<br>\`${alert}\`` : ''}`,
    limit === undefined
      ? about
      : about.replace('the limit', `$& (**${is_share ? `${limit * 100}%` : limit}**)`),
    severity + (UNPROVEN_MARKS[unproven] ?? '') + (wait ? `, ${durationOf(wait, ['m', 's'])}` : ''),
  ]);
  const heads = ['Fault and alert', 'Holds when', 'Severity, wait'];
  const widths = heads.map((head, at) => Math.max(head.length, ...rows.map((row) => `${row[at]}`.length)));
  const table = [heads, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, at) => `${cell}`.padEnd(widths[at])).join(' | ')} |\n`)
    .join('');
  const counts = `There are ${RULES.length} faults, of which ${RULES.filter(([, { alert }]) => alert).length} have an alert.`;
  return page.replace(
    /(<!-- faults -->\n).*(<!-- end -->)/s,
    (_, start, end) => `${start}\n${counts}\n\n${table}\n${end}`,
  );
}

export const GENERATED = {
  'deploy/prometheus/alerts.yml': withFaultAlerts,
  'docs/alerts.md': withFaultTable,
};
