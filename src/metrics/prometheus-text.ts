/** Families in Prometheus's text format, version 0.0.4. It is written as bytes, since strings cost twice as much. */

import { Pacer } from '../common/pacer.ts';
import type { LabelSet } from './label-set.ts';
import type { Family } from './model.ts';

export const PROMETHEUS_TEXT_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

const HELP = '# HELP ';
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
  const writer = new TextWriter(families.reduce((sum, family) => sum + mostBytesOf(family), 0));
  for (const family of families) {
    writer.write(family);
    if (pacer.isDue) await pacer.rest();
  }
  return writer.written;
}

/** Encoding text is slow, so a name or a row's labels are encoded once, and then copied within the output. */
class TextWriter {
  readonly #output: Buffer;
  readonly #words: DataView;
  #end = 0;
  readonly #labelsAt = new Map<LabelSet, number>();

  constructor(mostBytes: number) {
    this.#output = Buffer.allocUnsafe(mostBytes);
    this.#words = new DataView(this.#output.buffer, this.#output.byteOffset, mostBytes);
  }

  get written(): Buffer {
    return this.#output.subarray(0, this.#end);
  }

  write(family: Family): void {
    const { name, labels, values } = family;
    const output = this.#output;
    const nameAt = this.#end + HELP.length;
    let at = this.#end + output.write(headOf(family), this.#end);
    for (let row = 0; row < labels.length; row++) {
      at = this.#copy(nameAt, name.length, at);
      at = this.#writeLabels(labels[row] as LabelSet, at);
      output[at++] = SPACE;
      at = writeNumber(values[row] ?? Number.NaN, output, at);
      output[at++] = NEWLINE;
    }
    this.#end = at;
  }

  /** This and the other writers give the offset at which they ended. */
  #writeLabels(labels: LabelSet, at: number): number {
    const earlier = this.#labelsAt.get(labels);
    if (earlier !== undefined) return this.#copy(earlier, labels.byteLength, at);
    this.#labelsAt.set(labels, at);
    return at + this.#output.write(labels.text, at);
  }

  /** Four bytes at a time, so up to three too many, which the rest of the line overwrites. */
  #copy(from: number, length: number, to: number): number {
    const words = this.#words;
    for (let at = 0; at < length; at += 4) words.setInt32(to + at, words.getInt32(from + at, true), true);
    return to + length;
  }
}

function headOf({ name, help, type }: Family): string {
  return `${HELP}${name} ${help.replaceAll('\\', '\\\\').replaceAll('\n', '\\n')}\n# TYPE ${name} ${type}\n`;
}

function mostBytesOf({ name, help, labels }: Family): number {
  let size = HEAD_BYTES + 2 * name.length + MOST_CHARACTER_BYTES * help.length;
  size += labels.length * (name.length + MOST_VALUE_BYTES);
  for (const { byteLength } of labels) size += byteLength;
  return size;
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
