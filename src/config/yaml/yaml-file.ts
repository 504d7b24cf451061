import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { isScalar, type LineCounter, type ParsedNode } from 'yaml';
import { codeOf, messageOf } from '../../common/errors.ts';
import { decodeTextFile, utf16ByteOrder } from '../../common/text-file.ts';
import { Place, type Placed, type Problems } from './problems.ts';
import { parseDocuments } from './yaml-documents.ts';
import { type Fault, syntaxFaults } from './yaml-faults.ts';
import { type FileLimits, type MayLackColon, YamlValues } from './yaml-values.ts';

export type { FileLimits };

/** One slip can make every later line a fault, and a file that is not YAML has nothing else. */
const MOST_FAULTY_LINES = 20;

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  EISDIR: 'is a folder; name a file in it, or several with a glob',
  EACCES: 'cannot be read: permission is denied',
};

/** Every scalar is read as its source text, so that `0123`, `1e5` and `no` can be communities. */
export function readYamlFile(
  file: string,
  limits: FileLimits,
  problems: Problems,
  mayLackColon?: MayLackColon,
): Placed<unknown> | undefined {
  const written = readText(file, limits, problems);
  if (written === undefined) return undefined;
  const { documents, stop, lines, text } = parseDocuments(written, limits.maxNesting);
  const [first, second] = documents.filter(({ contents }) => !isEmpty(contents));
  // Like snmp_exporter, this reads nothing after the first document.
  const read = second === undefined ? documents : documents.slice(0, documents.indexOf(second));
  const faults = [...(stop ? [stop] : []), ...syntaxFaults(text, read)];
  if (second !== undefined) {
    const message = 'starts a second YAML document, which is ignored; use a file for each';
    faults.push({ offset: second.contents?.range[0] ?? 0, message, isWarning: true });
  }
  const isSound = (): boolean => faults.every(({ isWarning }) => isWarning);
  const values = new YamlValues(limits, (fault) => faults.push(fault), mayLackColon);
  const value = isSound() && first?.contents ? values.read(first.contents) : {};
  report(faults, file, lines, problems);
  if (!isSound()) return undefined;
  const place = Place.inFile((path) => `${file}:${lines.linePos(values.offsetOf(value, path)).line || 1}`);
  return { value, place };
}

function isEmpty(contents: ParsedNode | null): boolean {
  return contents === null || (isScalar(contents) && contents.source === '');
}

export function readText(file: string, limits: FileLimits, problems: Problems): string | undefined {
  try {
    if (statSync(file).size <= limits.maxFileBytes) return decode(readFileSync(file), file, problems);
    return problems.error(file, `is larger than ${limits.maxFileBytes} bytes; raise --config.max-file-bytes`);
  } catch (error) {
    return problems.error(file, READ_FAILURES[codeOf(error) ?? ''] ?? messageOf(error));
  }
}

/** No file says which code page it is in, so a guess that touches more than comments is made known. */
function decode(bytes: Buffer, file: string, problems: Problems): string {
  const text = decodeTextFile(bytes);
  if (isUtf8(bytes) || utf16ByteOrder(bytes) !== undefined) return text;
  const at = text.split('\n').findIndex((line) => /[\x80-\xff]/.test(line.replace(/(^|\s)#.*/, '')));
  if (at >= 0)
    problems.warn(`${file}:${at + 1}`, 'is read as Latin-1, since the file is not UTF-8; save it as UTF-8');
  return text;
}

function report(faults: readonly Fault[], file: string, lines: LineCounter, problems: Problems): void {
  const reported = new Set<number>();
  const errorsFirst = faults.toSorted((a, b) => Number(a.isWarning ?? false) - Number(b.isWarning ?? false));
  for (const { offset, message, isWarning } of errorsFirst) {
    const { line, col } = lines.linePos(offset);
    if (reported.has(line) || reported.size === MOST_FAULTY_LINES) continue;
    reported.add(line);
    problems[isWarning ? 'warn' : 'error'](`${file}:${line}:${col}`, message);
  }
}
