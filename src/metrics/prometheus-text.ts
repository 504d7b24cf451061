/** Families in Prometheus's text format, version 0.0.4. It is written as bytes, since strings cost twice as much. */

import { Pacer } from '../common/pacer.ts';
import type { LabelSet } from './label-set.ts';
import type { Family } from './model.ts';

export const PROMETHEUS_TEXT_TYPE = 'text/plain; version=0.0.4; charset=utf-8';

const HELP = '# HELP ';
const SPECIAL_IN_HELP = /[\\\n]/;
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
  const writer = new TextWriter(mostBytesOf(families));
  for (const family of families) {
    writer.write(family);
    if (pacer.isDue) await pacer.rest();
  }
  return writer.written;
}

/** Encoding text is slow, so a name or a row's labels are encoded once, and then copied within the output. */
class TextWriter {
  readonly #output: Buffer;
  #end = 0;
  /** Where each set of labels was first written. */
  readonly #starts = new Map<LabelSet, number>();
  /** The same for a list of them, which most families share: each start, and the length with the space after it. */
  readonly #places = new Map<readonly LabelSet[], readonly number[]>();

  constructor(mostBytes: number) {
    this.#output = Buffer.allocUnsafe(mostBytes);
  }

  get written(): Buffer {
    return this.#output.subarray(0, this.#end);
  }

  write(family: Family): void {
    const { name, labels, values } = family;
    const output = this.#output;
    const nameAt = this.#end + HELP.length;
    let at = this.#end + output.write(headOf(family), this.#end);
    const earlier = this.#places.get(labels);
    const places: number[] = [];
    for (let row = 0; row < labels.length; row++) {
      at = this.#copy(nameAt, name.length, at);
      if (earlier === undefined) {
        const end = this.#writeLabels(labels[row] as LabelSet, at);
        places.push(at, end - at);
        at = end;
      } else at = this.#copy(earlier[2 * row] as number, earlier[2 * row + 1] as number, at);
      at = writeNumber(values[row] ?? Number.NaN, output, at);
      output[at++] = NEWLINE;
    }
    if (earlier === undefined) this.#places.set(labels, places);
    this.#end = at;
  }

  /** This and the other writers give the offset at which they ended. */
  #writeLabels(labels: LabelSet, at: number): number {
    const start = this.#starts.get(labels);
    if (start !== undefined) return this.#copy(start, labels.byteLength + 1, at);
    this.#starts.set(labels, at);
    const end = at + this.#output.write(labels.text, at);
    this.#output[end] = SPACE;
    return end + 1;
  }

  #copy(from: number, length: number, to: number): number {
    this.#output.copyWithin(to, from, from + length);
    return to + length;
  }
}

function headOf({ name, help, type }: Family): string {
  const escaped = SPECIAL_IN_HELP.test(help) ? help.replaceAll('\\', '\\\\').replaceAll('\n', '\\n') : help;
  return `${HELP}${name} ${escaped}\n# TYPE ${name} ${type}\n`;
}

function mostBytesOf(families: readonly Family[]): number {
  const labelBytes = new Map<readonly LabelSet[], number>();
  let size = 0;
  for (const { name, help, labels } of families) {
    const bytes = labelBytes.get(labels) ?? bytesOf(labels);
    labelBytes.set(labels, bytes);
    size += HEAD_BYTES + 2 * name.length + MOST_CHARACTER_BYTES * help.length;
    size += bytes + labels.length * (name.length + MOST_VALUE_BYTES);
  }
  return size;
}

function bytesOf(labels: readonly LabelSet[]): number {
  let bytes = 0;
  for (const { byteLength } of labels) bytes += byteLength;
  return bytes;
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
