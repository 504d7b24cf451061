/** The committed dashboards and rules, read as Grafana and Prometheus read them. */
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/common/package.ts';

export function filesIn(folder: string, ending: string): Map<string, string> {
  const names = readdirSync(packagePath(folder)).filter((name) => name.endsWith(ending));
  return new Map(names.map((name) => [name, readFileSync(packagePath(`${folder}/${name}`), 'utf8')]));
}

export const DASHBOARDS = Object.fromEntries(
  [...filesIn('deploy/grafana', '.json')].map(([name, text]) => [
    name.replace('.json', ''),
    JSON.parse(text),
  ]),
);

export const prometheusFile = (name: string) => parse(filesIn('deploy/prometheus', '.yml').get(name));

export const RULES = prometheusFile('alerts.yml').groups.flatMap(({ rules }) => rules);

export const WINDOWS = { __range: '60s', __interval: '2s', __rate_interval: '30s' };

export const panelsOf = (dashboard) => dashboard.panels.flatMap((each) => each.panels ?? each);

/** The same dashboard, once its closed rows have been opened. */
export function opened(dashboard) {
  const panels = [];
  for (const { panels: inside = [], ...first } of dashboard.panels) {
    const bottom = Math.max(0, ...panels.map(({ gridPos }) => gridPos.y + gridPos.h));
    const drop = first.collapsed ? bottom - first.gridPos.y : 0;
    for (const each of [first, ...inside])
      panels.push({ ...each, gridPos: { ...each.gridPos, y: each.gridPos.y + drop } });
  }
  return { ...dashboard, panels };
}

/** Without the row that only keeps a table's result from being empty. */
export const unfilled = (query: string): string => query.replace(/ or absent\([^)]*\)/, '');

/** A panel's query: its first, or that of the table column with this heading. */
export function queryOf(dashboard: string, title: string, heading?: string): string {
  const { targets, transformations } = panelsOf(DASHBOARDS[dashboard]).find((panel) => panel.title === title);
  if (heading === undefined || targets.length === 1) return unfilled(targets[0].expr);
  const [field] = Object.entries(transformations.at(-1).options.renameByName).find(
    ([, to]) => to === heading,
  );
  const shows = ({ refId, expr }) =>
    field === `Value #${refId}` || new RegExp(`^[^)]* ${field}[,)]`).test(expr);
  return unfilled(targets.find(shows).expr);
}

/** A list is a choice of several values, which Grafana escapes for a regular expression in a string. */
export function interpolate(query: string, variables: Record<string, string | string[]>): string {
  return query.replace(/\$([a-z_]+)/g, (_, name) => {
    const value = variables[name];
    if (value === undefined) throw new Error(`$${name} is not defined in ${query}`);
    if (typeof value === 'string') return value;
    return `(${value.map((each) => each.replace(/[$^*{}[\]+?.()|]/g, '\\\\$&')).join('|')})`;
  });
}

/** The names of the metrics that a query reads. */
export function metricsIn(query: string): string[] {
  const bare = query
    .replace(/"[^"]*"/g, '')
    .replace(/\{[^}]*\}|\[[^\]]*\]/g, ' ')
    .replace(/\b(by|on|without|ignoring|group_left|group_right) \([^)]*\)/g, '')
    .replace(/\w+\s*\(|\b(and|or|unless|bool|offset)\b/g, ' ');
  return [...new Set(bare.match(/\b[a-z][\w:]*/gi))];
}
