/** The pieces that queries are made of. */

const CHOSEN = 'job=~"$job", instance=~"$instance"';
const GRAPHED_SERIES = 10;

/** A metric of the chosen devices. */
export function series(metric: string, ...matchers: string[]): string {
  return `${metric}{${[CHOSEN, ...matchers].join(', ')}}`;
}

export function rate(metric: string, ...matchers: string[]): string {
  return `rate(${series(metric, ...matchers)}[$__rate_interval])`;
}

export function bits(octets: string, ...matchers: string[]): string {
  return `8 * ${rate(octets, ...matchers)}`;
}

/** The rise over the dashboard's time range. */
export function rise(metric: string, ...matchers: string[]): string {
  return `round(increase(${series(metric, ...matchers)}[$__range]))`;
}

/** The series of a state set that holds now, if its word fits `words`. */
export function state(metric: string, words?: string): string {
  return `${words === undefined ? series(metric) : series(metric, `${metric}=~"${words}"`)} == 1`;
}

/** For each set of labels, the first of these that has it. */
export function firstOf(...choices: string[]): string {
  return `(${choices.join(' or ')})`;
}

/** Two jobs may scrape one device, so `job` is kept: a sum over both would count it twice. */
export function perDevice(operator: 'sum' | 'min' | 'max', query: string, ...labels: string[]): string {
  return `${operator} by (${['job', 'instance', ...labels].join(', ')}) (${query})`;
}

/** The sum over the chosen devices, each taken once however many jobs scrape it. */
export function total(query: string): string {
  return `sum(max by (instance) (${perDevice('sum', query)}))`;
}

export function joinLabels(query: string, label: string, separator: string, from: readonly string[]): string {
  return `label_join(${query}, ${[label, separator, ...from].map((text) => `"${text}"`).join(', ')})`;
}

export function withLabel(query: string, label: string, text: string): string {
  return `label_replace(${query}, "${label}", "${text}", "", "")`;
}

/** The series that peak highest in the time range. A plain topk() chooses anew at each step, which breaks lines. */
export function highest(query: string): string {
  return `(${query}) and topk(${GRAPHED_SERIES}, max_over_time((${query})[$__range:$__interval] @ end()))`;
}
