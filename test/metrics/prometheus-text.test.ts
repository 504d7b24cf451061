import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LabelSet } from '../../src/metrics/label-set.ts';
import { toPrometheusText } from '../../src/metrics/prometheus-text.ts';
import { parseMetrics } from '../support/metrics.ts';

describe('Prometheus text', () => {
  const nearPowersOfTen = fc
    .tuple(fc.nat(16), fc.integer({ min: -1, max: 1 }))
    .map(([power, off]) => 10 ** power + off);
  const number = fc.oneof(
    fc.double(),
    fc.maxSafeNat(),
    fc.nat(),
    nearPowersOfTen,
    fc.constant(-0.0000012345678901234567),
  );
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: fc.constantFrom(...'\\"\nn,}') }));

  it('gives back any number, label and help', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(number, text)), text, async (rows, help) => {
        const expected = rows.map(([value, z], at) => [{ a: String(at), z }, value + 0]);
        const labels = expected.map(([pairs]) => new LabelSet(Object.entries(pairs).reverse()));
        const family = { name: 'm', help, type: 'gauge', labels, values: rows.map(([value]) => value) };
        // Later families share the first one's labels, in the same order and in another.
        const same = { ...family, name: 'm_same' };
        const turned = {
          ...family,
          name: 'm_turned',
          labels: labels.toReversed(),
          values: family.values.toReversed(),
        };
        const { samples, helps } = parseMetrics(String(await toPrometheusText([family, same, turned])));
        assert.deepEqual(
          samples.map(({ labels, value }) => [labels, value]),
          [...expected, ...expected, ...expected.toReversed()],
        );
        assert.equal(
          helps.get('m').replace(/\\(.)/g, (_, c) => (c === 'n' ? '\n' : c)),
          help,
        );
      }),
      { seed: 1, numRuns: 300 },
    ));
});
