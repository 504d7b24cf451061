/** Runs a dashboard's queries as Grafana would, on Prometheus or VictoriaMetrics. */
import assert from 'node:assert/strict';
import { eventually } from './demo.ts';
import { DASHBOARDS, interpolate, panelsOf, unfilled, WINDOWS } from './support.ts';

/** Columns that no device of the demo fills while all answer. */
const RARE_LABELS = ['vrf_name', 'description', 'behind'];

export async function ask(url: string, path: string, parameters: Record<string, string>) {
  const response = await fetch(`${url}/api/v1/${path}`, {
    method: 'POST',
    body: new URLSearchParams(parameters),
  });
  const { data, error } = await response.json();
  assert.equal(error, undefined);
  return data;
}

/** Runs each variable's query in turn, and chooses this job and all of the rest. */
async function variablesOf(url: string, dashboard, job: string) {
  const variables = { ...WINDOWS };
  for (const { name, query, allValue } of dashboard.templating.list.filter(({ type }) => type === 'query')) {
    const [, selector, label] = /^label_values\((.*), (\w+)\)$/.exec(query);
    const found = await ask(url, 'series', { 'match[]': interpolate(selector, variables) });
    const values = [...new Set(found.flatMap((labels) => labels[label] ?? []))];
    assert.ok(name === 'job' ? values.includes(job) : values.length > 0, `${query} offers too little`);
    variables[name] = name === 'job' ? [job] : (allValue ?? '.+');
  }
  return variables;
}

async function checkPanel(url: string, { title, targets, transformations }, variables) {
  const labels = new Set(RARE_LABELS);
  for (const { expr, range, legendFormat = '', refId } of targets) {
    // No one device has data for every panel of a device's dashboard.
    const query = interpolate(
      unfilled(expr).replaceAll('instance="$', () => 'instance=~"$'),
      variables,
    );
    const end = Date.now() / 1000;
    const span = { start: String(end - 20), end: String(end), step: '2' };
    const { result } = await (range
      ? ask(url, 'query_range', { query, ...span })
      : ask(url, 'query', { query }));
    const values = result.flatMap((each) => each.values ?? [each.value]).map(([, value]) => Number(value));
    assert.ok(values.some(Number.isFinite), `${title} ${refId} has no data: ${query}`);
    const legends = result.map(({ metric }) =>
      `${metric.instance} ${legendFormat}`.replace(/{{(\w+)}}/g, (_, name) => metric[name] ?? ''),
    );
    if (range) assert.equal(new Set(legends).size, legends.length, `${title} repeats a legend: ${legends}`);
    const found = result.flatMap(({ metric }) => Object.keys(metric));
    for (const [, name] of legendFormat.matchAll(/{{(\w+)}}/g))
      assert.ok(found.includes(name), `${title}: ${name}`);
    for (const name of found) labels.add(name);
  }
  const fields = Object.keys(transformations?.at(-1).options.renameByName ?? {});
  for (const field of fields) assert.ok(field.startsWith('Value') || labels.has(field), `${title}: ${field}`);
}

/** Every variable, panel, legend and column must have data, except the panels named in `without` and that of outages. */
export async function checkPanels(url: string, name: string, job: string, without: string[] = []) {
  for (const panel of panelsOf(DASHBOARDS[name]).filter(
    ({ title }) => ![...without, 'Not answering'].includes(title),
  )) {
    await eventually(async () => checkPanel(url, panel, await variablesOf(url, DASHBOARDS[name], job)));
  }
}
