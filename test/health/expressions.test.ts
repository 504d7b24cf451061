import assert from 'node:assert/strict';
import { Column } from '../../src/metrics/column.ts';
import { Evaluator } from '../../src/profiles/evaluator.ts';
import { parseExpression } from '../../src/profiles/expressions/parse.ts';

const text = (words: string) => Buffer.from(words, 'latin1');

/** Each is a table of its own, by index. Expressions are evaluated in row 2.7. */
const OBJECTS = {
  tenths: { '1.1': 100, '2.7': 235 },
  label: { '1.1': text('Inlet'), '2.7': text('  Fan  2 \0junk') },
  reading: { '2.7': text('41.5 C/106 F') },
  grouped: { '2.7': text('1,200 RPM') },
  blank: { '2.7': text('  ') },
  missing: {},
  scalar: { 0: 3 },
  flags: { '2.7': Buffer.from([0x40, 0x01]) },
  boardName: { 1: text('Main'), 2: text('Line card') },
  v6: { '2.7': Buffer.from('20010db8000000000001000000000001', 'hex') },
  v4: { '2.7': Buffer.from([192, 0, 2, 1]) },
  station: { '2.7': Buffer.from('00005e0053af', 'hex') },
  limit: { '1.1.1': 50, '2.7.1': 70, '2.7.2': 85, '2.70.1': 1 },
};

const scope = {
  objects: new Map(Object.keys(OBJECTS).map((name, at) => [name, { name, oid: `1.3.${at}.1` }])),
  lets: new Map([
    ...Object.entries({ degrees: 'tenths / 10', loop: 'again + 1', again: 'loop' }).map(([name, text]) => [
      name,
      { text, parameters: [] },
    ]),
    ['half', { text: 'x / 2', parameters: ['x'] }],
    ['inRow', { text: 'half(column[row])', parameters: ['column', 'row'] }],
  ]),
};

function evaluate(expression: string, index = '2.7') {
  const all = ({ name }) =>
    new Column(
      Object.entries(OBJECTS[name]).map(([index, value]) => ({ index, value })),
      true,
    );
  return new Evaluator({ all, one: all }).evaluate(
    parseExpression(expression, scope, () => undefined),
    {
      index,
      oid: '1.3.0.1',
    },
  );
}

describe('expressions of profiles', () => {
  const cases = [
    ['degrees + scalar * 2 - 1', 28.5],
    ['3 * 0.1', 0.3],
    ['tenths * 10 ** -scalar', 0.235],
    ['tenths % 100 >> 1 & 3', 1],
    ['tenths / 0', undefined],
    ['reading * 2', 83],
    ['number(grouped)', undefined],
    ['number(label)', undefined],
    ["label + ' on ' + boardName[arc(1)]", 'Fan 2 on Line card'],
    ["'Port ' + missing", undefined],
    ["blank ?? missing ?? 'none'", 'none'],
    ["label + (missing ?? '')", 'Fan 2'],
    ['0 ?? 1', 0],
    ['missing > 1', undefined],
    ['!missing', undefined],
    ['missing > 1 || tenths > 1', true],
    ['missing > 1 && tenths < 1', false],
    ['missing > 1 && tenths > 1', undefined],
    ['missing ? 1 : 2', undefined],
    ["label == 'Fan 2' ? 1 : 2", 1],
    ['has(blank)', false],
    ['except(tenths, -1, 235)', undefined],
    ['except(tenths, -1)', 235],
    ['oneOf(scalar, 1, 3)', true],
    ["pick(scalar, 1, 'A', 3, 'C')", 'C'],
    ["pick(scalar, 1, 'A')", undefined],
    [String.raw`fromFahrenheit(match(reading, '/(\d+) F') - 2)`, 40],
    [String.raw`match(reading, '(x)|(\bC\b)')`, 'C'],
    ["matches(label, '(?i)^fan')", true],
    ["matches(missing, '.*')", false],
    [String.raw`replace(label, ' \d$', '')`, 'Fan'],
    ['fromMilliwatts(0.1)', -10],
    ['fromMilliwatts(0)', undefined],
    ['signed(4294967291)', -5],
    ['signed(65531, 16)', -5],
    ['unsigned(-1)', 4294967295],
    ['abs(floor(-degrees))', 24],
    ['bit(flags, 1) && bit(flags, 15) && !bit(flags, 0) && !bit(flags, 16)', true],
    ['bit(scalar, 1) && !bit(scalar, 2)', true],
    ['byte(flags, 0)', 64],
    ['hex(flags)', '4001'],
    ["arc(-1) + ' of ' + arcs(1, 2)", '7 of 2.7'],
    ['arc(3)', undefined],
    ["tenths['1.1']", 100],
    ['tenths[label]', undefined],
    ["tenths[find(label, 'Inlet')]", 100],
    ['sum(tenths) + avg(tenths) + max(tenths) + min(tenths)', 335 + 167.5 + 235 + 100],
    ['count(tenths, tenths > 100)', 1],
    ['sum(missing)', undefined],
    ['first(index, tenths > 100)', '2.7'],
    ['min(limit, true, index)', 70],
    ['half(half(tenths + 1))', 59],
    ["inRow(tenths, '1.1')", 50],
    ["at(find(label, 'Inlet'), tenths + arc(2))", 101],
    // RFC 5952 section 4.2.3: of two equal runs of zeros, the first is shortened.
    ['address(v6)', '2001:db8::1:0:0:1'],
    ['address(v4)', '192.0.2.1'],
    ["address('2001:DB8:0::1')", '2001:db8::1'],
    ['address(station)', undefined],
    ['address(bytes(station, 2))', '94.0.83.175'],
    ['mac(station)', '00:00:5e:00:53:af'],
    ["mac('0000.5E00.53AF')", '00:00:5e:00:53:af'],
    ['mac(v4)', undefined],
    ["filled('N/A') ?? filled('0000') ?? filled('Default string') ?? filled(' NA-100 ')", 'NA-100'],
    ['printable(station) ?? printable(reading)', '41.5 C/106 F'],
  ];
  for (const [expression, expected] of cases) {
    it(`${expression} is ${expected}`, () => assert.equal(evaluate(String(expression)), expected));
  }

  it('reads text in an index, with its length or implied', () => {
    assert.equal(evaluate('indexText(2)', '1.2.101.48.9'), 'e0');
    assert.equal(evaluate('indexText(1)', '101.48'), 'e0');
  });

  it('gives no value for a text that nested replacements blow up', () => {
    const nested = (depth) => `${'replace('.repeat(depth)}label${", '.', 'aaaaaaaaaaaaaaaa')".repeat(depth)}`;
    assert.equal(evaluate(nested(2)), 'a'.repeat(5 * 16 * 16));
    assert.equal(evaluate(nested(8)), undefined);
  });

  it('matches in linear time', () => {
    assert.equal(evaluate(`matches('${'a'.repeat(1500)}!', '^(a+)+$')`), false);
  });

  const refusals = {
    tenhts: /no object "tenhts"; did you mean "tenths"/,
    'mattch(label)': /no function "mattch"; did you mean "match"/,
    'label.constructor': /dot after a name/,
    "constructor('x')": /no function/,
    "label['constructor']('x')": /no function/,
    this: /one expression/,
    process: /no object/,
    'tenths === 1': /operators are/,
    'match(label, label)': /in quotes/,
    "match(label, '(?<=a)')": /Go's syntax/,
    'abs(1, 2)': /takes 1 arguments, not 2/,
    'tenths +': /not an expression/,
    'half(1, 2)': /takes 1 arguments, not 2/,
    'sum(1)': /needs a column/,
    loop: /defined by itself/,
    [`${'abs('.repeat(50)}1${')'.repeat(50)}`]: /nested more than 40/,
    ['('.repeat(2000)]: /not an expression/,
    ['1+'.repeat(2000)]: /longer than 2000/,
  };
  for (const [expression, message] of Object.entries(refusals)) {
    it(`refuses ${expression.slice(0, 30)}`, () => assert.throws(() => evaluate(expression), message));
  }

  it('refuses named expressions that multiply', () => {
    const lets = new Map(
      Array.from({ length: 15 }, (_, at) => [
        `n${at}`,
        { text: at ? `n${at - 1} + n${at - 1}` : '1', parameters: [] },
      ]),
    );
    assert.throws(() => parseExpression('n14', { ...scope, lets }, () => undefined), /more than 1000 terms/);
    const twice = new Map([['twice', { text: 'x + x', parameters: ['x'] }]]);
    const doubled = `${'twice('.repeat(15)}1${')'.repeat(15)}`;
    assert.throws(
      () => parseExpression(doubled, { ...scope, lets: twice }, () => undefined),
      /more than 1000 terms/,
    );
  });
});
