/** Finds and reads the files that may hold MIBs. */

import { closeSync, openSync, readdirSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '../common/errors.ts';
import { decodeTextFile, utf16ByteOrder } from '../common/text-file.ts';
import { blankPageBreaks } from './syntax/lexer.ts';
import { type Report, SourceText } from './syntax/source-text.ts';

export const DEFAULT_MAX_FILE_BYTES = 32 * 2 ** 20;
export const DEFAULT_MAX_NESTING = 64;

const SYSTEM_DIRS = [
  '/usr/share/snmp/mibs',
  '/usr/local/share/snmp/mibs',
  '/opt/homebrew/share/snmp/mibs',
  '/usr/share/mibs',
  '/var/lib/mibs',
];

/** V8 makes strings of under 128 KiB more than ten times faster, byte for byte, than larger ones. */
const PIECE_BYTES = 2 ** 16;
const scratch = Buffer.allocUnsafeSlow(2 ** 22);

/** As in Net-SNMP, MIBDIRS replaces the usual folders unless it starts with `+` (or `-`, to go before them). */
export function systemMibDirs(env: Readonly<Record<string, string | undefined>>): string[] {
  const usual = [...(env.HOME ? [join(env.HOME, '.snmp', 'mibs')] : []), ...SYSTEM_DIRS];
  const setting = env.MIBDIRS || '+';
  const named = setting.replace(/^[+-]/, '').split(delimiter).filter(Boolean);
  return /^[+-]/.test(setting) ? [...named, ...usual] : named;
}

/** The files at and below `roots`, in a stable order. Each is listed once, however many links lead to it. */
export function listFiles(
  roots: readonly string[],
  depth: number,
  maxBytes: number,
  report: Report,
): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const visit = (path: string, levelsLeft: number): void => {
    const stats = orSkip(path, report, () => statSync(path, { throwIfNoEntry: false }));
    if (stats === undefined || seen.has(identityOf(stats, path))) return;
    seen.add(identityOf(stats, path));
    if (stats.isDirectory() && levelsLeft > 0) {
      const names = orSkip(path, report, () => readdirSync(path)) ?? [];
      // Hidden entries are version control, editors' copies and Net-SNMP's .index.
      for (const name of names.sort()) if (!name.startsWith('.')) visit(join(path, name), levelsLeft - 1);
    } else if (stats.isFile() && stats.size <= maxBytes) files.push(path);
    else if (stats.isFile()) {
      const message = `not read: its ${stats.size} bytes are over --mibs.max-file-bytes (${maxBytes})`;
      report(new SourceText(path, '').warning(0, 'skipped-file', message));
    }
  };
  for (const root of roots) visit(root, depth);
  return files;
}

/** Some file systems number no inodes, or with more digits than a number holds. */
function identityOf({ dev, ino }: Stats, path: string): string {
  return ino > 0 && Number.isSafeInteger(ino) ? `${dev}:${ino}` : path;
}

export function readSource(file: string, report: Report): SourceText {
  const text = orSkip(file, report, () => decodeTextFile(readFileSync(file)));
  return new SourceText(file, blankPageBreaks(withoutColours(text ?? '')));
}

/** The text in pieces: good enough to find names in, and much quicker than decoding. */
export function readRoughly(file: string, report: Report): string[] {
  const pieces = orSkip(file, report, () => {
    const bytes = readIntoScratch(file);
    return utf16ByteOrder(bytes) === undefined ? piecesOf(bytes) : [decodeTextFile(bytes)];
  });
  return pieces?.map(withoutColours) ?? [];
}

/** Text that was saved from a terminal has escape codes, whose digits would join the names beside them. */
function withoutColours(text: string): string {
  return text.includes('\x1b') ? stripVTControlCharacters(text) : text;
}

/** Each piece ends with a line that closes a brace, so that no header, name or OID value is cut. */
function piecesOf(bytes: Buffer): string[] {
  const pieces = [];
  for (let start = 0; start < bytes.length; ) {
    const brace = bytes.indexOf('}', start + PIECE_BYTES);
    const end = (brace === -1 ? 0 : bytes.indexOf('\n', brace) + 1) || bytes.length;
    pieces.push(bytes.toString('latin1', start, end));
    start = end;
  }
  return pieces;
}

/** Valid until the next call. A new buffer for each of ten thousand files costs more than reading them. */
function readIntoScratch(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    for (let length = 0; length < scratch.length; ) {
      const count = readSync(descriptor, scratch, length, scratch.length - length, length);
      if (count === 0) return scratch.subarray(0, length);
      length += count;
    }
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function orSkip<T>(path: string, report: Report, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    report(new SourceText(path, '').warning(0, 'skipped-file', `not read: ${messageOf(error)}`));
    return undefined;
  }
}
