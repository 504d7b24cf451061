import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { folderWith } from '../support/exporter.ts';
import { type PrometheusVersion, promtoolPath } from '../support/prometheus.ts';

interface Case {
  readonly ruleFiles?: readonly string[];
  /** Between two values of a series, and between two evaluations of the rules. */
  readonly interval: string;
  /** Each series' values, in promtool's notation. */
  readonly input: Record<string, string>;
  readonly at: string;
  /** For each query, the value for each set of labels. */
  readonly expected: Record<string, Record<string, number>>;
}

/** Fails with promtool's output unless the queries give what is expected. */
export async function promtoolTest(
  version: PrometheusVersion,
  { ruleFiles = [], interval, input, at, expected }: Case,
) {
  const test = {
    interval,
    input_series: Object.entries(input).map(([series, values]) => ({ series, values })),
    promql_expr_test: Object.entries(expected).map(([expr, samples]) => ({
      expr,
      eval_time: at,
      exp_samples: Object.entries(samples).map(([labels, value]) => ({ labels, value })),
    })),
  };
  const file = { rule_files: ruleFiles, evaluation_interval: interval, tests: [test] };
  const cwd = folderWith({ 'test.yml': JSON.stringify(file) });
  await promisify(execFile)(promtoolPath(version), ['test', 'rules', 'test.yml'], { cwd });
}
