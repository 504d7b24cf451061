/** A MIB's UNITS clause is free text, and OpenTelemetry wants UCUM. */

const PREFIXES = {
  '': '',
  nano: 'n',
  micro: 'u',
  milli: 'm',
  centi: 'c',
  deci: 'd',
  kilo: 'k',
  mega: 'M',
  giga: 'G',
};

/** Each code, with its names as they are without spaces, hyphens and a plural's s. */
const PREFIXED_UNITS = {
  s: 'second sec',
  'bit/s': 'bitspersecond bitpersecond bits/second bits/sec bit/s',
  bit: 'bit',
  Hz: 'hertz',
  V: 'volt voltsac voltsdc',
  A: 'amp ampere',
  W: 'watt',
  'W.h': 'watthour',
  'V.A': 'voltamp voltampere',
  J: 'joule',
  Cel: '°c celsius degreescelsius degreecelsius degreescentigrade',
};

/** An amount of bytes takes no prefix, since a MIB's kilobyte may be 1000 or 1024 of them. */
const OTHER_UNITS = {
  By: 'byte octet',
  'By/s': 'bytespersecond octetspersecond',
  KiBy: 'kibibyte',
  s: 's',
  ms: 'ms',
  cs: 'hundredthsofasecond hundredthsofsecond',
  min: 'minute',
  h: 'hour',
  d: 'day',
  '%': '% percent percentage',
  Hz: 'hz',
  kHz: 'khz',
  V: 'v',
  'kW.h': 'kwh',
  dB: 'db decibel',
  '[degF]': 'fahrenheit degreesfahrenheit',
  // As in OpenTelemetry's conventions. Prometheus would end the name in _per_min for {revolution}/min.
  rpm: 'rpm',
  '1': 'ratio',
};

const spellings = (units: Record<string, string>, word = '', symbol = ''): [string, string][] =>
  Object.entries(units).flatMap(([code, names]) =>
    names.split(' ').map((name): [string, string] => [word + name, symbol + code]),
  );

const CODES = new Map([
  ...Object.entries(PREFIXES).flatMap(([word, symbol]) => spellings(PREFIXED_UNITS, word, symbol)),
  ...spellings(OTHER_UNITS),
]);

/**
 * In these symbols the case matters: B is a byte and b is a bit. A rate's prefix is decimal.
 * Capitals throughout, as in KBPS, tell nothing, and such MIBs mean bits.
 */
function dataUnitOf(symbol: string): string | undefined {
  const [, binary, size] = /^([KkMG])i([Bb])$/.exec(symbol) ?? [];
  if (binary !== undefined) return `${binary.toUpperCase()}i${size === 'B' ? 'By' : 'bit'}`;
  const [, prefix, letter, per = ''] =
    /^(|k|m|g|kilo|mega|giga)(b)(ps|\/s|\/sec|\/second)$/i.exec(symbol) ?? [];
  if (prefix === undefined) return undefined;
  const isBytes = letter === 'B' && !per.startsWith('P');
  return `${prefix.slice(0, 1).toUpperCase().replace('K', 'k')}${isBytes ? 'By' : 'bit'}/s`;
}

/** Words with no sure code become an annotation, such as `{packets}`, which claims no dimension. */
export function ucumOf(words = ''): string {
  const symbol = words.replace(/[\s_-]/g, '');
  const name = symbol.toLowerCase();
  const code = dataUnitOf(symbol) ?? CODES.get(name) ?? CODES.get(name.replace(/(?<=...)s$/, ''));
  if (code !== undefined) return code;
  // Converters to Prometheus split a unit at a slash, even inside braces.
  const note = words
    .trim()
    .replaceAll('/', ' per ')
    .replace(/[^!-z]+/g, '_')
    .slice(0, 61);
  return note && `{${note}}`;
}
