/** How a module, or a convention, changes the reading of one object. */
import * as z from 'zod';
import { datePatternProblem } from '../../decode/date-pattern.ts';
import { displayHintProblem } from '../../decode/display-hint.ts';
import { VALUE_TYPES } from '../../decode/format.ts';
import * as is from './scalars.ts';

/** People also write the names that the SMI and Net-SNMP give the types. */
export const valueType = is
  .oneOf(VALUE_TYPES, {
    INTEGER: 'gauge',
    INTEGER32: 'gauge',
    UINTEGER: 'gauge',
    UNSIGNED32: 'gauge',
    TIMETICKS: 'gauge',
    GAUGE32: 'gauge',
    COUNTER32: 'counter',
    COUNTER64: 'counter',
    OCTETSTR: 'OctetString',
    OBJID: 'OctetString',
    BITSTRING: 'Bits',
    IPADDR: 'InetAddressIPv4',
    IPADDRESS: 'InetAddressIPv4',
    PHYSADDRESS: 'PhysAddress48',
    MACADDRESS: 'PhysAddress48',
    STRING: 'DisplayString',
    NETADDR: 'InetAddressIPv4',
  })
  .describe('How the value reads');

export const displayHint = is
  .checkedText((hint) => (hint === '@mib' ? undefined : displayHintProblem(hint)))
  .optional()
  .describe("A DISPLAY-HINT for octets, such as 1x: or 1d., or '@mib' for the MIB's own");

export const octetsAsText = is.boolean
  .optional()
  .describe('Show an OCTET STRING as text where it is printable, and in hex where it is not');

const regexChoice = is.keys({
  regex: is.regex.describe("In Go's syntax; it must match the whole text"),
  value: is.textOrNumber.default('$1').describe('The number, in which $1 stands for the first group'),
});

/** What an override shares with a metric in generated form. */
export const formatKeys = {
  help: is.textOrNumber.optional().describe('The HELP text'),
  scale: is.number.optional().describe('Multiplies the value'),
  offset: is.number.optional().describe('Is added after `scale`'),
  regex_extracts: z
    .record(
      z.string().regex(/^\w*$/, 'must be letters, digits and _, since it ends a metric name'),
      z.array(regexChoice),
    )
    .optional()
    .describe("Numbers taken from text, by the suffix of their metric's name"),
  datetime_pattern: is
    .checkedText(datePatternProblem)
    .optional()
    .describe('The strptime pattern for ParseDateAndTime'),
};

const position = is.integer(0, 65_535);
const condition = z.record(z.string(), is.names).optional();
const numberOrRange = z.string().regex(/^-?\d+(\.\.-?\d+)?$/, 'must be a number or a range such as 1..255');

const splitField = is
  .keys({
    label: is.labelName.describe('The name of the label'),
    from: position.default(0).describe("Where it starts: from a number's low end, or a string's start"),
    digits: is.integer(1, 16).optional().describe('Its width in decimal digits'),
    bits: is.integer(1, 53).optional().describe('Its width in bits'),
    bytes: is.integer(1, 65_535).optional().describe('Its width in bytes'),
    type: valueType.optional().describe("How a string's bytes read; by default in hex"),
    display_hint: displayHint,
    absolute: is.boolean.optional().describe("Drop the number's sign first"),
    values: z
      .record(numberOrRange, is.textOrNumber)
      .optional()
      .describe('Words for numbers, or ranges such as 1..9'),
    otherwise: is.textOrNumber.optional().describe('The word for any other number; it ends the split'),
    when: condition.describe('Only if each of these earlier labels has one of its listed values'),
    unless: condition.describe('Not if any of these earlier labels has one of its listed values'),
  })
  .refine(
    ({ digits, bits, bytes }) => [digits, bits, bytes].filter(Boolean).length <= 1,
    'takes only one of digits, bits and bytes',
  );

const unit = z.string().optional().describe('The unit of the value, for HELP and OTLP');

const recordMetric = is.keys({
  name: is.metricName.describe('The name of the metric'),
  from: position.describe('Its first byte in the record'),
  bytes: is.integer(1, 8).describe('Its width; the number is unsigned and big-endian'),
  type: is.oneOf(['counter', 'gauge']).default('gauge').describe('The type of the metric'),
  help: formatKeys.help,
  unit,
});

const records = is
  .keys({
    size: is.integer(1, 65_535).describe('The bytes of one record'),
    labels: z.array(splitField).describe('The fields that tell records apart'),
    metrics: z.array(recordMetric).min(1).describe('The fields that are numbers'),
  })
  .refine(
    ({ size, labels, metrics }) =>
      [...labels, ...metrics].every(({ from, bytes }) => bytes !== undefined && from + bytes <= size),
    'every field needs `bytes`, and must end within `size`',
  );

const column = z.string().optional();

const scaled = is
  .keys({
    unit: is.labelName.optional().describe("The unit, which ends the new metric's name"),
    unit_column: column.describe('A column that tells the unit'),
    units: z.record(z.string(), is.labelName).optional().describe('The unit for each value of `unit_column`'),
    factor: is.number.optional().describe('Multiplies the value'),
    factor_column: column.describe('A column that multiplies the value'),
    prefix_column: column.describe('A column of SI prefixes, such as milli and kilo'),
    decimals_column: column.describe('A column that gives the number of decimal places'),
    status_column: column.describe('A column that says whether the value is a reading'),
    valid_statuses: is.names
      .min(1)
      .optional()
      .describe('The words or numbers of `status_column` that say so'),
    min: is.number.optional().describe('Raw values below this are left out'),
    max: is.number.optional().describe('Raw values above this are left out'),
  })
  .refine(
    ({ unit, unit_column, units }) =>
      (unit === undefined) !== (unit_column === undefined || units === undefined),
    'needs either `unit`, or `unit_column` with `units`',
  )
  .refine(
    ({ status_column, valid_statuses }) => (status_column === undefined) === (valid_statuses === undefined),
    'needs `status_column` and `valid_statuses` together',
  );

const join = is.keys({
  overflow: column.describe("The column that counts this counter's wraps"),
  counter64: column.describe('The column with the same count in 64 bits'),
});

export const overrideSchema = is.keys({
  ...formatKeys,
  ignore: is.boolean.optional().describe('Export no metric; the object can still be a label'),
  name: is.metricName.optional().describe('The name of the metric'),
  type: valueType.optional().describe('How the value reads'),
  display_hint: displayHint,
  unit,
  unsigned: is.boolean.optional().describe('Read a negative INTEGER as a large unsigned one'),
  charset: is.charset.optional().describe('The character set of the text'),
  octets_as_text: octetsAsText,
  secret: is.boolean.optional().describe('Whether a walk of a subtree leaves the object out'),
  drop_label: is.boolean.optional().describe('Leave this index out of the labels'),
  split: z.array(splitField).optional().describe('Labels cut from a packed number or string'),
  records: records.optional().describe('Unpacks a string of fixed-size records'),
  scaled: scaled.optional().describe('A further metric in a base unit'),
  join: join.optional().describe('Makes one 64-bit counter of several columns'),
});

export type Override = z.output<typeof overrideSchema>;
export type SplitFieldConfig = z.output<typeof splitField>;
