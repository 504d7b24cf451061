import type { Query } from '../../model.ts';

const LEAST_INTERVAL_SECONDS = 60;

/**
 * A job for prometheus.yml that repeats a probe. `route` is /snmp as the browser reaches it. It has a name of its
 * own and no key above it, so that it can follow other jobs.
 */
export function scrapeConfigOf({ target, ...parameters }: Query, route: URL, timeoutSeconds: number): string {
  return [
    `  - job_name: ${quoted(['snmp', target, ...Object.values(parameters)].join('-'))}`,
    `    scrape_interval: ${Math.max(LEAST_INTERVAL_SECONDS, timeoutSeconds)}s`,
    `    scrape_timeout: ${timeoutSeconds}s`,
    ...(route.protocol === 'https:' ? ['    scheme: https'] : []),
    `    metrics_path: ${quoted(decodeURI(route.pathname))}`,
    '    params:',
    ...Object.entries(parameters).map(([name, value]) => `      ${name}: [${quoted(value)}]`),
    '    static_configs:',
    `      - targets: [${quoted(target)}]`,
    '    relabel_configs:',
    '      - source_labels: [__address__]',
    '        target_label: __param_target',
    '      - source_labels: [__param_target]',
    '        target_label: instance',
    '      - target_label: __address__',
    `        replacement: ${quoted(route.host)} # mibmeter, as Prometheus reaches it`,
    '',
  ].join('\n');
}

/** JSON's strings are YAML's too, but for the characters that YAML forbids or takes for line breaks. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
