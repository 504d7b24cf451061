import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { UserError } from '../../src/common/errors.ts';
import { parseRecording, readRecording } from '../../src/simulator/recording.ts';
import { formatSnmprecLine } from '../../src/simulator/snmprec.ts';
import {
  counter32,
  counter64,
  float,
  gauge,
  hex,
  integer,
  ipAddress,
  octets,
  oid,
  opaque,
  raw,
  text,
  timeTicks,
} from '../../src/simulator/values.ts';

function parsed(content) {
  const { values, warnings } = parseRecording(content, 'f');
  return { ...Object.fromEntries(values), warnings };
}

const userError = (pattern) => (error) => error instanceof UserError && pattern.test(error.message);

describe('.snmprec', () => {
  const cases = [
    ['2|-5', integer(-5)],
    ['4| a|b ', text(' a|b ')],
    ['4|', text('')],
    ['4x|00fF', hex('00ff')],
    [String.raw`4e|a\x00\n\\`, hex('61000a5c')],
    ['5|', raw('0500')],
    ['6|.1.3.06', oid('1.3.6')],
    ['64|192.0.2.1', ipAddress('192.0.2.1')],
    ['64x|c0000201', ipAddress('192.0.2.1')],
    ['64|J}M}', ipAddress('74.125.77.125')],
    ['64x|', raw('4000')],
    ['65|4294967295', counter32(4294967295)],
    ['66|7 ', gauge(7)],
    ['66x|80e8', raw('420280e8')],
    ['67|0', timeTicks(0)],
    ['68x|9f780440200000', float(2.5)],
    ['68x|0102', { type: 'opaque', value: Buffer.of(1, 2) }],
    ['70|9007199254740991', { type: 'counter64', value: 9007199254740991 }],
    ['70|9007199254740992', { type: 'counter64', value: 9007199254740992n }],
    ['2:numeric|min=1,max=9,initial=4', integer(4)],
    ['65:numeric|rate=100', counter32(0)],
    ['4:writecache|value=a b', text('a b')],
    ['4:delay|wait=9,hexvalue=41', text('A')],
  ];
  for (const [line, value] of cases) {
    it(`reads ${line}`, () => assert.deepEqual(parsed(`1.3.1|${line}\n`), { '1.3.1': value, warnings: [] }));
  }

  it('takes comments, any order and repeats', () => {
    const content = '# a switch\n\n1.3.2|2|1\r\n1.3.1|2|2\n1.3.2|2|3\n1.3.3|129|';
    assert.deepEqual(parsed(content), { '1.3.1': integer(2), '1.3.2': integer(3), warnings: [] });
  });

  it('names and skips each bad line', () => {
    const bad = [
      ['1.3.2|2|', 'the value is not a whole number'],
      ['1.3.2|65|-1', 'the value is out of range for counter32'],
      ['1.3.2|4x|abc', 'the value is not whole bytes in hex'],
      ['1.3.2|64|1.2.3.256', 'the value is not an IPv4 address'],
      ['1.3.2|99|1', 'the tag 99 is not an SNMP type'],
      ['1.3.2||1', 'the tag is missing'],
      ['1.3.2|:sql|snmprec', "the value comes from one of snmpsim's variation modules"],
      ['1.3.4294967296|2|1', 'the OID is out of range'],
      ['1.3.2|2', 'expected OID|tag|value'],
    ];
    assert.deepEqual(parsed([...bad.map(([line]) => line), '1.3.1|2|1'].join('\n')), {
      '1.3.1': integer(1),
      warnings: bad.map(([, cause], at) => `f:${at + 1}: ${cause}`),
    });
  });

  it('reads back every value that it writes', () => {
    const bytes = fc.oneof(fc.uint8Array(), fc.string()).map((content) => Buffer.from(content));
    const unsigned = fc.integer({ min: 0, max: 2 ** 32 - 1 });
    const anyValue = fc.oneof(
      fc.integer().map(integer),
      ...[counter32, gauge, timeTicks].map((make) => unsigned.map(make)),
      fc.bigInt(0n, 2n ** 64n - 1n).map(counter64),
      fc.oneof(fc.float(), fc.double()).map(float),
      bytes.map(octets),
      bytes.map(opaque),
      fc.ipV4().map(ipAddress),
      fc.array(unsigned).map((arcs) => oid([1, 3, ...arcs].join('.'))),
    );
    const lossless = fc.property(anyValue, (value) => {
      assert.deepEqual(parsed(formatSnmprecLine('1.3.1', value)), { '1.3.1': value, warnings: [] });
    });
    fc.assert(lossless, { seed: 1, numRuns: 2000 });
    assert.equal(formatSnmprecLine('1.3.1', text('eth 0')), '1.3.1|4|eth 0');
    assert.equal(formatSnmprecLine('1.3.1', text('a ')), '1.3.1|4x|6120');
  });
});

describe('snmpwalk output', () => {
  const cases = [
    ['INTEGER: up(1)', integer(1)],
    ['INTEGER: -3 degrees Celsius', integer(-3)],
    ['INTEGER: -.05', integer(-5)],
    ['Gauge32: 23.5 Volts', gauge(235)],
    ['Counter64: 18446744073709551615', counter64(2n ** 64n - 1n)],
    ['Timeticks: (8640500) 1 day, 0:00:05.00', timeTicks(8640500)],
    ['GAUGE32: 7', gauge(7)],
    ['string: "a"', text('a')],
    ['Hex-STRING: 00 5E   [.^]\n5B 5D   [[]]', hex('005e5b5d')],
    [
      'STRING: Cisco IOS\nSupport: <help@example.com>\n(c) 2020',
      text('Cisco IOS\nSupport: <help@example.com>\n(c) 2020'),
    ],
    ['""', text('')],
    ['STRING: ', text('')],
    [String.raw`STRING: "a \"b\" \\"`, text('a "b" \\')],
    ['STRING: "a\n\n.1.3.9 = INTEGER: 1\n# b\n"', text('a\n\n.1.3.9 = INTEGER: 1\n# b\n')],
    ['STRING: two\nlines', text('two\nlines')],
    ['STRING: 0:1b:21:a:b:ff', hex('001b210a0bff')],
    ['STRING: "0:1b:21:a:b:ff"', text('0:1b:21:a:b:ff')],
    ['STRING: 1992-5-26,13:30:15.0,-4:0', hex('07c8051a0d1e0f002d0400')],
    ['Hex-STRING: 00 01 \nFE FF ', hex('0001feff')],
    ['BITS: 80 20 first(0) 10 ', hex('8020')],
    ['BITS: 00 30 10 11 ', hex('0030')],
    ['OID: iso.3.6', oid('1.3.6')],
    ['IpAddress: 192.0.2.1', ipAddress('192.0.2.1')],
    ['Network Address: C0:00:02:01', ipAddress('192.0.2.1')],
    ['Opaque: Float: 0.100000', float(Math.fround(0.1))],
    ['Opaque: Double: 0.100000', float(0.1)],
    ['OPAQUE: 01 02 ', opaque(Buffer.of(1, 2))],
    ['NULL', raw('0500')],
    ['Wrong Type (should be Gauge32 or Unsigned32): Counter32: 4', counter32(4)],
  ];
  for (const [written, value] of cases) {
    it(`reads ${JSON.stringify(written)}`, () => {
      const content = `.1.3.1 = ${written}\n.1.3.2 = ${written}\n`;
      assert.deepEqual(parsed(content), { '1.3.1': value, '1.3.2': value, warnings: [] });
    });
  }

  it('passes over what is not a value', () => {
    const lines = [
      '.1.3.1 = STRING: a',
      '.1.3.1 = No more variables left in this MIB View (It is past the end of the MIB tree)',
      '.1.3.2 = No Such Object available on this agent at this OID',
      'End of MIB',
    ];
    assert.deepEqual(parsed(lines.join('\n')), { '1.3.1': text('a'), warnings: [] });
  });

  it('keeps a prompt, and the community in its command, out of the value before it', () => {
    const prompts = [
      'me@host:~$ snmpwalk -v2c -c secret sw',
      '[root@host ~]# ls',
      'host% /usr/bin/snmpbulkwalk -c secret sw',
      'PS C:\\Users\\me> ',
      '\nbash-5.2$ ',
      '$ exit',
    ];
    for (const prompt of prompts) {
      const { warnings, ...values } = parsed(`.1.3.1 = STRING: sw\n${prompt}\n`);
      assert.deepEqual(values, { '1.3.1': text('sw') }, prompt);
      assert.match(String(warnings), /^f:\d: expected OID = TYPE: value$/);
    }
  });

  it('takes a bare number for TimeTicks only where the file shows that -Ot was used', () => {
    const lines = '.1.3.1 = INTEGER: 1\n.1.3.2 = 27\n';
    assert.match(String(parsed(lines).warnings), /^f:2: the value has no type/);
    assert.deepEqual(parsed(`.1.3.6.1.2.1.1.3.0 = 500\n${lines}`)['1.3.2'], timeTicks(27));
    assert.equal(parsed(`${lines}.1.3.3 = 28\n.1.3.4 = Timeticks: (5) 0:00:00.05`).warnings.length, 2);
    assert.throws(() => parsed('.1.3.6.1.2.1.1.3.0 = 500\n.1.3.2 = 27'), userError(/has no type/));
  });

  it('loses only the bad lines', () => {
    const lines = [
      '$ snmpwalk',
      '.1.3.1 = STRING: "cut',
      '.1.3.2 = INTEGER: 2',
      '.1.3.3 = STRING: "c"',
      '.1.3.4 = INTEGER: up',
    ];
    assert.deepEqual(parsed(lines.join('\n')), {
      '1.3.2': integer(2),
      '1.3.3': text('c'),
      warnings: [
        'f:1: expected OID = TYPE: value',
        'f:2: the string has no closing quote',
        'f:5: the value is not a whole number',
      ],
    });
  });
});

describe('recording files', () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'mibmeter-'));
  });
  after(() => rmSync(folder, { recursive: true }));
  const read = (bytes) => {
    writeFileSync(join(folder, 'device.txt'), bytes);
    return readRecording(join(folder, 'device.txt'));
  };

  it('are read as people save them', () => {
    const content = '\uFEFF.1.3.1 = STRING: "é"\r\n';
    for (const bytes of [Buffer.from(content), Buffer.from(content, 'utf16le'), gzipSync(content)]) {
      assert.deepEqual(read(bytes), { values: new Map([['1.3.1', text('é')]]), warnings: [] });
    }
  });

  it('keep the bytes of text that is not UTF-8', () => {
    assert.deepEqual(read(Buffer.from('1.3.1|4|é', 'latin1')).values.get('1.3.1'), hex('e9'));
  });

  it('fail with the cause when nothing can be read', () => {
    assert.throws(() => readRecording(join(folder, 'absent')), userError(/absent: there is no such file/));
    assert.throws(() => readRecording(folder), userError(/it is a folder/));
    assert.throws(() => read(gzipSync('1.3.1|2|1').subarray(0, 14)), userError(/cut short/));
    assert.throws(() => read('# nothing\n'), userError(/device.txt: the recording holds no values/));
    assert.throws(() => read('<html>'), userError(/neither an .snmprec file nor/));
    assert.throws(() => read('IF-MIB::ifMtu.1 = INTEGER: 1500'), userError(/device.txt:1: .*needs -On/));
  });

  it('give a bounded list of warnings', () => {
    const { warnings } = read(`1.3.1|2|1\n${'x\n'.repeat(1500)}`);
    assert.equal(warnings.length, 1001);
    assert.match(warnings.at(-1), /500 more lines/);
  });
});
