/** DISPLAY-HINT for octet strings (RFC 2579 section 3.1). */
import { type TextReader, toHex } from './text.ts';

interface Part {
  /** The first octet says how many times the part applies. */
  readonly counted: boolean;
  readonly length: number;
  readonly format: string;
  readonly separator: string;
  readonly terminator: string;
}

const PART = /(\*?)(\d+)([xdoat])([^\d*]?)([^\d*]?)/gy;

export function displayHintProblem(hint: string): string | undefined {
  return parse(hint) === undefined
    ? 'must be @mib or a DISPLAY-HINT for octets, such as 1x: or 1d.'
    : undefined;
}

/** Undefined for a hint that is not one for octets, as a MIB may have. */
export function hintReader(hint: string, readText: TextReader): TextReader | undefined {
  const parts = parse(hint);
  return parts && ((bytes) => render(parts, bytes, readText));
}

function parse(hint: string): Part[] | undefined {
  const matches = [...hint.matchAll(PART)];
  const parts = matches.map(([, star, length, format = '', separator = '', terminator = '']) => ({
    counted: star === '*',
    length: Number(length),
    format,
    separator,
    terminator,
  }));
  const last = parts.at(-1);
  // The last part repeats until the octets are used up, so it must use some.
  const ends = last !== undefined && (last.counted || last.length > 0);
  const whole = matches.map(([text]) => text).join('') === hint;
  return ends && whole && parts.every((part) => part.counted || part.terminator === '') ? parts : undefined;
}

function render(parts: readonly Part[], bytes: Buffer, readText: TextReader): string {
  const pieces: string[] = [];
  let at = 0;
  for (let step = 0; at < bytes.length; step++) {
    const part = parts[Math.min(step, parts.length - 1)] as Part;
    const count = part.counted ? (bytes[at++] ?? 0) : 1;
    for (let done = 1; done <= count && at < bytes.length; done++) {
      pieces.push(renderField(bytes.subarray(at, at + part.length), part.format, readText));
      at += part.length;
      if (at < bytes.length && (done < count || part.terminator === '')) pieces.push(part.separator);
    }
    if (at < bytes.length) pieces.push(part.terminator);
  }
  return pieces.join('');
}

function renderField(field: Buffer, format: string, readText: TextReader): string {
  if (format === 'a' || format === 't') return readText(field);
  if (format === 'x' || field.length === 0) return toHex(field);
  return BigInt(`0x${toHex(field)}`).toString(format === 'o' ? 8 : 10);
}
