import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'yaml';
import { deserializePlan, serializePlan } from '../../src/plan/serialized-plan.ts';
import { compile, compileFiles } from './support.ts';

const SOUND = readFileSync(new URL('every-key.yml', import.meta.url), 'utf8');
const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 2),
  endOnFailure: true,
};
/** Each run compiles the bundled config again, so it takes many mutated files at once. */
const MUTANTS = { minLength: 36, maxLength: 36 };

const MARKS = [...'\n\t\0:-?[]{},#&*!|>\'"%@\\$', ': ', '- ', '<<: ', '*gentle', '&gentle ', '\n---\n', ''];
const WORDS = [
  ...[
    '',
    '0',
    '-1',
    '1e999',
    '1.3',
    '1.3.6.1.2.1.2.2',
    '.',
    '::',
    'IF-MIB',
    'IF-MIB::',
    'ifTable',
    'ifEntry.1',
  ],
  ...[
    'ifIndex',
    'sysUpTime',
    'linkDown',
    'ports',
    'generated',
    'auto',
    'Bits',
    'InetAddress',
    'true',
    '(',
    '%',
  ],
  ...['__proto__', 'constructor', 'toString', 'metrics', 'a'.repeat(5000)],
];
const word = fc.constantFrom(...WORDS);
const position = fc.nat({ max: 100_000 });

/** Of two entries with one name, the second would not be compiled. */
const copyOf = (copy: number) => SOUND.replace(/\b(plain|secure|ports|generated|core)\b/g, `$1${copy}`);

function slotsOf(holder) {
  return typeof holder === 'object'
    ? Object.keys(holder).flatMap((key) => [[holder, key], ...slotsOf(holder[key])])
    : [];
}

/** Gives a value, or its key, another content. */
function mutateValue([at, replacement, asKey], copy: number): string {
  const config = parse(copyOf(copy), { schema: 'failsafe', merge: true });
  const slots = slotsOf(config);
  const [holder, key] = slots[at % slots.length];
  if (asKey && !Array.isArray(holder)) {
    Object.defineProperty(holder, String(replacement), { value: holder[key], enumerable: true });
    delete holder[key];
  } else holder[key] = replacement;
  return JSON.stringify(config);
}

function mutateText([at, mark, cut], copy: number): string {
  const text = copyOf(copy);
  const start = at % text.length;
  return text.slice(0, start) + mark + text.slice(start + cut);
}

function assertErrorsHaveLines(texts: readonly string[]) {
  const compiled = compileFiles(Object.fromEntries(texts.map((text, at) => [`${at}.yml`, text])));
  const { plan, errors } = deserializePlan(structuredClone(serializePlan(compiled)));
  assert.equal(plan === undefined, errors.length > 0);
  for (const error of errors) assert.match(error, /^\d+\.yml:\d+/);
}

describe('a mutated config', () => {
  it('is sound to begin with', () => {
    const { errors, warnings } = compile(SOUND);
    assert.deepEqual([...errors, ...warnings], []);
  });

  it('in its text gives errors with lines, and never throws', () => {
    const edits = fc.array(fc.tuple(position, fc.constantFrom(...MARKS), fc.nat({ max: 3 })), MUTANTS);
    return fc.assert(
      fc.property(fc.noBias(edits), (all) => assertErrorsHaveLines(all.map(mutateText))),
      RUNS,
    );
  });

  it('in its values gives errors with lines, and never throws', () => {
    const replacement = fc.oneof(
      { arbitrary: word, weight: 4 },
      fc.array(word, { maxLength: 2 }),
      fc.constant({}),
    );
    const edits = fc.array(fc.tuple(position, replacement, fc.boolean()), MUTANTS);
    return fc.assert(
      fc.property(fc.noBias(edits), (all) => assertErrorsHaveLines(all.map(mutateValue))),
      RUNS,
    );
  });
});
