import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LabelSet } from '../../src/metrics/label-set.ts';

const NAMES = ['a', 'ab', 'b', 'if', 'ifName'];
/** Texts that look like the syntax around them. */
const text = fc
  .array(fc.constantFrom('"', '\\', '\n', 'n', ',', '=', '=""', ',b="', '}', 'ifName', 'é', '😀'), {
    maxLength: 5,
  })
  .map((parts) => parts.join(''));
const labels = fc.dictionary(fc.constantFrom(...NAMES), text);
const setOf = (object) => new LabelSet(Object.entries(object));
const holds = (property) => fc.assert(fc.property(labels, labels, property), { seed: 1, numRuns: 500 });

describe('a label set', () => {
  it('gives back its labels, whatever their text', () =>
    holds((own) => {
      const set = setOf(own);
      assert.deepEqual(
        set.pairs,
        NAMES.filter((name) => name in own).map((name) => [name, own[name]]),
      );
      for (const name of NAMES) assert.deepEqual([set.has(name), set.get(name)], [name in own, own[name]]);
    }));

  it('keeps its own labels when more are added', () =>
    holds((own, more) => {
      assert.equal(setOf(own).with(Object.entries(more)).text, setOf({ ...more, ...own }).text);
    }));

  it('can do without any one of them', () =>
    holds((own) => {
      for (const name of NAMES) {
        const { [name]: _, ...others } = own;
        assert.equal(setOf(own).without(name).text, setOf(others).text);
      }
    }));

  it('has the identity of the same set without its empty labels', () =>
    holds((own) => {
      const filled = Object.entries(own).filter(([, value]) => value !== '');
      assert.equal(setOf(own).identity, new LabelSet(filled).text);
    }));
});
