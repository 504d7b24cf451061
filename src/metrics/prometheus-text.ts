/** Families in Prometheus's text format, version 0.0.4. It is written as bytes, since strings cost twice as much. */

import { Pacer } from '../common/pacer.ts';
import type { Family } from './model.ts';

export const PROMETHEUS_TEXT_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

/** A space, the longest number that JavaScript writes, and a newline. */
const MOST_VALUE_BYTES = 27;
/** Of a family's two comments, without its name and help. */
const HEAD_BYTES = '# HELP  \n# TYPE  counter\n'.length;
/** For a UTF-16 code unit, in UTF-8 or escaped. */
const MOST_CHARACTER_BYTES = 3;
const BILLION = 1e9;
const [SPACE, NEWLINE, ZERO] = [0x20, 0x0a, 0x30];

export async function toPrometheusText(families: readonly Family[]): Promise<Buffer> {
  const pacer = new Pacer();
  const output = Buffer.allocUnsafe(families.reduce((sum, family) => sum + mostBytesOf(family), 0));
  let end = 0;
  for (const family of families) {
    end = writeFamily(family, output, end);
    if (pacer.isDue) await pacer.rest();
  }
  return output.subarray(0, end);
}

function headOf({ name, help, type }: Family): string {
  return `# HELP ${name} ${help.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')}\n# TYPE ${name} ${type}\n`;
}

function mostBytesOf({ name, help, labels }: Family): number {
  let size = HEAD_BYTES + 2 * name.length + MOST_CHARACTER_BYTES * help.length;
  size += labels.length * (name.length + MOST_VALUE_BYTES);
  for (const { bytes } of labels) size += bytes.length;
  return size;
}

/** This and the other writers give the offset at which they ended. */
function writeFamily(family: Family, output: Buffer, start: number): number {
  const name = Buffer.from(family.name);
  let at = start + output.write(headOf(family), start);
  let row = 0;
  for (const { bytes } of family.labels) {
    output.set(name, at);
    at += name.length;
    output.set(bytes, at);
    at += bytes.length;
    output[at++] = SPACE;
    at = writeNumber(family.values[row++] ?? Number.NaN, output, at);
    output[at++] = NEWLINE;
  }
  return at;
}

function writeNumber(value: number, output: Buffer, at: number): number {
  if (!Number.isSafeInteger(value) || value < 0) {
    return at + output.write(value === Infinity ? '+Inf' : value === -Infinity ? '-Inf' : String(value), at);
  }
  if (value < BILLION) return writeDigits(value, 1, output, at);
  const low = value % BILLION;
  return writeDigits(low, 9, output, writeDigits((value - low) / BILLION, 1, output, at));
}

/** For a number under a billion, with zeros in front up to `leastDigits`. */
function writeDigits(value: number, leastDigits: number, output: Buffer, at: number): number {
  let end = at + 1;
  for (let power = 10; power <= value || end < at + leastDigits; power *= 10) end++;
  for (let place = end - 1, rest = value | 0; place >= at; place--, rest = (rest / 10) | 0) {
    output[place] = ZERO + (rest % 10);
  }
  return end;
}
