/** A strict reader of Prometheus's text format, which shares no code with the writer. */
import assert from 'node:assert/strict';

export interface Sample {
  readonly name: string;
  readonly labels: Record<string, string>;
  readonly value: number;
  /** `name{a="1",b="2"}`, with the labels sorted and empty ones left out, as Prometheus stores it. */
  readonly key: string;
}

const LABEL = /([a-zA-Z_]\w*)="((?:[^"\\\n]|\\["\\n])*)"/g;
const SAMPLE = new RegExp(`^([a-zA-Z_:][\\w:]*)(?:\\{((?:${LABEL.source},?)*)\\})? (\\S+)$`);
const NUMBER = /^([+-]?Inf|NaN|-?\d+(\.\d+)?(e[+-]?\d+)?)$/i;

export function parseMetrics(text: string) {
  const samples: Sample[] = [];
  const types = new Map<string, string>();
  const helps = new Map<string, string>();
  for (const line of text.split('\n').filter(Boolean)) {
    const [, kind, name, rest] = /^# (HELP|TYPE) (\S+) ?(.*)$/s.exec(line) ?? [];
    const comments = kind === 'TYPE' ? types : helps;
    assert.ok(!comments.has(name), `a second ${kind} for ${name}`);
    if (kind === undefined) samples.push(parseSample(line));
    else comments.set(name, rest);
  }
  const series = new Map(samples.map(({ key, value }) => [key, value]));
  assert.equal(series.size, samples.length, 'a series stands twice');
  const all = (name: string, labels: Record<string, string | number> = {}) =>
    samples.filter(
      (sample) =>
        sample.name === name &&
        Object.entries(labels).every(([label, value]) => (sample.labels[label] ?? '') === String(value)),
    );
  return {
    samples,
    types,
    helps,
    series,
    /** The samples of this name that have at least these labels. */
    all,
    /** The value of the only such sample, or undefined when there is none. */
    value(name: string, labels: Record<string, string | number> = {}) {
      const found = all(name, labels);
      assert.ok(found.length <= 1, `several series match: ${found.map(({ key }) => key)}`);
      return found[0]?.value;
    },
    /** The device's own series, by key: without those that describe the scrape or judge the device. */
    get device() {
      return Object.fromEntries([...series].filter(([key]) => !/^snmp_(scrape|counter|fault)/.test(key)));
    },
  };
}

function parseSample(line: string): Sample {
  const [, name, labelText = '', , , value] = SAMPLE.exec(line) ?? assert.fail(`not a sample: ${line}`);
  assert.match(value, NUMBER, line);
  const pairs = [...labelText.matchAll(LABEL)];
  const labels = Object.fromEntries(
    pairs.map(([, label, text]) => [label, text.replace(/\\(.)/g, (_, c) => (c === 'n' ? '\n' : c))]),
  );
  assert.equal(Object.keys(labels).length, pairs.length, `a label stands twice: ${line}`);
  const stored = pairs.filter(([, , text]) => text !== '').sort(([, a], [, b]) => (a < b ? -1 : 1));
  const key = stored.length === 0 ? name : `${name}{${stored.map(([pair]) => pair).join(',')}}`;
  return { name, labels, value: Number(value.replace('Inf', 'Infinity')), key };
}
