import assert from 'node:assert/strict';
import { LabelSet } from '../../src/metrics/label-set.ts';
import { Deltas } from '../../src/otlp/deltas.ts';
import { toMetricData } from '../../src/otlp/metric-data.ts';
import { ucumOf } from '../../src/otlp/units.ts';

const counter = (value: number, startTime?: number) => ({
  name: 'octets',
  help: '',
  type: 'counter' as const,
  labels: [LabelSet.NONE],
  values: [value],
  startTimes: startTime === undefined ? undefined : [startTime],
});

describe('deltas', () => {
  /** Rounds are at 100, 200 and so on. Each gives its increase and since when, or nothing. */
  function stepsOf(rounds, deltas = new Deltas()) {
    return rounds.flatMap((round, at) =>
      deltas
        .next(typeof round === 'string' ? [] : [round], 100 * (at + 1), round !== 'incomplete')
        .flatMap(({ values, startTimes }) => values.map((value) => `${value} since ${startTimes[0]}`)),
    );
  }
  const incomplete = (count: number) => Array(count).fill('incomplete');

  for (const [title, rounds, expected] of [
    ['begin with the second value', [counter(50, 1), counter(57, 1)], ['7 since 100']],
    ['count all of a value after a reset', [counter(50, 1), counter(60, 150)], ['60 since 100']],
    [
      'count nothing when the history was lost',
      [counter(50, 1), counter(9e9, 2), counter(9e9 + 3, 2)],
      ['3 since 200'],
    ],
    ['count nothing when the start is not known', [counter(50, 1), counter(9e9, 200)], []],
    ['count nothing for a fall with no reset', [counter(50), counter(40), counter(41)], ['1 since 200']],
    ['span polls that failed', [counter(50, 1), ...incomplete(3), counter(58, 1)], ['8 since 100']],
    ['forget a series that has gone', [counter(50, 1), 'absent', counter(58, 1)], []],
    ['forget one that is long missing', [counter(50, 1), ...incomplete(11), counter(58, 1)], []],
  ]) {
    it(title, () => assert.deepEqual(stepsOf(rounds), expected));
  }

  it("count the first value of the exporter's own counters", () => {
    assert.deepEqual(stepsOf(['absent', counter(1), counter(3)], new Deltas(5)), [
      '1 since 100',
      '2 since 200',
    ]);
  });
});

describe('data points', () => {
  it('are left out for values that JSON cannot hold, and keep those from 2^63', () => {
    const families = [Number.NaN, Infinity, 2 ** 63].map((value) => counter(value));
    const metrics = toMetricData(families, { time: 2, since: 1, isDelta: false });
    assert.deepEqual(
      metrics.map(({ dataPoints }) => dataPoints[0].value),
      [2 ** 63],
    );
  });

  it('have units in UCUM where the words are sure', () => {
    const units = {
      Seconds: 's',
      'milli-seconds': 'ms',
      ms: 'ms',
      octets: 'By',
      'kilo bits per second': 'kbit/s',
      Mbps: 'Mbit/s',
      mbps: 'Mbit/s',
      bps: 'bit/s',
      KBPS: 'kbit/s',
      kilobps: 'kbit/s',
      'Gb/s': 'Gbit/s',
      Bps: 'By/s',
      KBps: 'kBy/s',
      MBps: 'MBy/s',
      'MB/sec': 'MBy/s',
      KiB: 'KiBy',
      Kib: 'Kibit',
      'degrees Celsius': 'Cel',
      volts_dc: 'V',
      amperes: 'A',
      milliwatts: 'mW',
      percent: '%',
      packets: '{packets}',
      KBytes: '{KBytes}',
      '0.1 Amps {rms}': '{0.1_Amps_rms_}',
      'frames/sec': '{frames_per_sec}',
      '': '',
    };
    assert.deepEqual(Object.fromEntries(Object.keys(units).map((words) => [words, ucumOf(words)])), units);
  });
});
