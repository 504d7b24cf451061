import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { codeOf, messageOf, UserError } from '../common/errors.ts';
import { decodeTextFile, utf16ByteOrder } from '../common/text-file.ts';
import type { WireValue } from './model.ts';
import type { FindNode } from './named-oid.ts';
import { snmprecItems } from './snmprec.ts';
import { isSnmpwalkLine, snmpwalkItems } from './snmpwalk.ts';

export interface Recording {
  /** In the file's order. Of two lines for one OID, the later wins. */
  readonly values: ReadonlyMap<string, WireValue>;
  /** `file:line: cause` for each line that was skipped. */
  readonly warnings: readonly string[];
}

const MAX_MEBIBYTES = 256;
const MAX_WARNINGS = 1000;
const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  Z_BUF_ERROR: 'the gzip data is cut short',
  Z_DATA_ERROR: 'the gzip data is damaged',
  ERR_BUFFER_TOO_LARGE: `it unpacks to more than ${MAX_MEBIBYTES} MiB`,
};

/** An .snmprec file or the output of `snmpwalk`, gzipped or not, whatever its name. Names need `findNode`. */
export function readRecording(file: string, findNode?: FindNode): Recording {
  const bytes = readUnpacked(file);
  // Strings go back on the wire in the bytes that the file has for them.
  const isLatin1 = utf16ByteOrder(bytes) === undefined && !isUtf8(bytes);
  return parseRecording(decodeTextFile(bytes), file, isLatin1 ? 'latin1' : 'utf8', findNode);
}

export function parseRecording(
  text: string,
  name: string,
  encoding: BufferEncoding = 'utf8',
  findNode?: FindNode,
): Recording {
  const lines = text.split(/\r?\n/);
  const first = lines.find((line) => isSnmpwalkLine(line) || /^\s*[\d.]+\|/.test(line)) ?? '';
  const values = new Map<string, WireValue>();
  const warnings: string[] = [];
  let skipped = 0;
  const items = isSnmpwalkLine(first)
    ? snmpwalkItems(lines, encoding, findNode)
    : snmprecItems(lines, encoding);
  for (const item of items) {
    try {
      const parsed = item.parse();
      if (parsed !== undefined) values.set(...parsed);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      if (++skipped <= MAX_WARNINGS) warnings.push(`${name}:${item.line}: ${error.message}`);
    }
  }
  if (skipped > MAX_WARNINGS) warnings.push(`${name}: ${skipped - MAX_WARNINGS} more lines were skipped`);
  if (values.size > 0) return { values, warnings };
  if (warnings.length === 0) throw new UserError(`${name}: the recording holds no values`);
  if (first === '')
    throw new UserError(`${name}: this is neither an .snmprec file nor the output of snmpwalk -On`);
  throw new UserError(`${warnings[0]}; no line of the recording can be read`);
}

function readUnpacked(file: string): Buffer {
  try {
    const bytes = readFileSync(file);
    const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    if (gzipped) return gunzipSync(bytes, { maxOutputLength: MAX_MEBIBYTES * 2 ** 20 });
    if (bytes.length > MAX_MEBIBYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEBIBYTES} MiB`);
    return bytes;
  } catch (error) {
    throw new UserError(`cannot read ${file}: ${READ_FAILURES[codeOf(error) ?? ''] ?? messageOf(error)}`);
  }
}
