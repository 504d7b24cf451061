/** The pieces that queries are made of. */

export const CHOSEN_DEVICES = 'instance=~"$instance"';
const CHOSEN = `job=~"$job", ${CHOSEN_DEVICES}`;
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

/** One value for each device and these labels, however many jobs scrape it. */
export function once(query: string, ...labels: string[]): string {
  return `max by (${['instance', ...labels].join(', ')}) (${query})`;
}

/** 1 where a metric of 1 or 0 is 0, so that trouble is the highest. */
export const isOff = (metric: string): string => `(1 - ${series(metric)})`;

/** The sum over the chosen devices, each taken once however many jobs scrape it. */
export function total(query: string): string {
  return `sum(${once(perDevice('sum', query))})`;
}

export function joinLabels(query: string, label: string, separator: string, from: readonly string[]): string {
  return `label_join(${query}, ${[label, separator, ...from].map((text) => `"${text}"`).join(', ')})`;
}

export function withLabel(query: string, label: string, text: string): string {
  return `label_replace(${query}, "${label}", "${text}", "", "")`;
}

/**
 * The series that peak highest, or sink lowest, in the time range. A plain topk() chooses anew at each step, which
 * breaks lines. The choice comes first, so that Prometheus has let its samples go before it reads the lines.
 */
export function extremes(end: 'top' | 'bottom', query: string): string {
  const peak = `${end === 'top' ? 'max' : 'min'}_over_time((${query})[$__range:$__interval] @ end())`;
  return `0 * ${end}k(${GRAPHED_SERIES}, ${peak}) + (${query})`;
}
