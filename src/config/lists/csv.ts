/** A list as a spreadsheet saves it. */
import Papa from 'papaparse';
import { UserError } from '../../common/errors.ts';
import { didYouMean } from '../../common/nearest.ts';
import { Pacer } from '../../common/pacer.ts';
import type { ListContent, ListSource, Row } from './model.ts';
import { type Columns, labelProblem, rowOf } from './row.ts';

interface Header {
  /** From 0. */
  readonly line: number;
  readonly names: readonly string[];
  readonly delimiter: string;
}

const USUAL_COLUMNS = { address: 'address', name: 'name', auth: 'auth', modules: 'modules' };
const MOST_TITLE_LINES = 20;
const MOST_LINES_IN_ROW = 50;

export async function readCsv(text: string, renamed: ListSource['columns']): Promise<ListContent> {
  const wanted = Object.entries(renamed).map(([key, column]) => [key, columnName(column)] as const);
  const columns: Columns = { ...USUAL_COLUMNS, ...Object.fromEntries(wanted) };
  const lines = text.split(/\r*\n|\r/);
  const header = findHeader(lines, columns.address);
  const { names, delimiter } = header;
  checkHeader(header, wanted);

  const problems: string[] = [];
  const isRead = names.map((name) => {
    const problem = name === '' || Object.values(columns).includes(name) ? undefined : labelProblem(name);
    if (problem) problems.push(`line ${header.line + 1}: the column "${name}" ${problem}`);
    return name !== '' && problem === undefined;
  });
  const rows: Row[] = [];
  const pacer = new Pacer();
  for (let line = header.line + 1; line < lines.length; ) {
    if (pacer.isDue) await pacer.rest();
    const place = `line ${line + 1}`;
    const record = recordAt(lines, line, delimiter);
    line += record?.lines ?? 1;
    if (record === undefined) problems.push(`${place}: has a quote that is not closed where its cell ends`);
    else if (record.cells.slice(names.length).some(Boolean))
      problems.push(
        `${place}: has more cells than the header; put a cell that holds "${delimiter}" in quotes`,
      );
    else if (isTarget(record.cells, names)) {
      const cells = names.map((name, at) => [name, record.cells[at] ?? ''] as const);
      rows.push(rowOf(place, new Map(cells.filter((_, at) => isRead[at])), columns));
    }
  }
  return { rows, problems };
}

/** `Rack Unit` is `rack_unit`. */
function columnName(cell: string): string {
  return (cell.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('_');
}

/** The separator is taken from this line alone, so that no bad row can change how the others read. */
function findHeader(lines: readonly string[], addressColumn: string): Header {
  for (const [line, text] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    const { data, meta } = Papa.parse<string[]>(text);
    const names = data[0]?.map(columnName) ?? [];
    if (names.includes(addressColumn)) return { line, names, delimiter: meta.delimiter };
  }
  throw new UserError(
    `has no header with the column "${addressColumn}"; add one, or name another with \`columns: { address: ... }\``,
  );
}

function checkHeader({ line, names }: Header, wanted: readonly (readonly [string, string])[]): void {
  const repeated = names.find((name, at) => name !== '' && names.indexOf(name) < at);
  if (repeated) throw new UserError(`line ${line + 1}: has two columns named "${repeated}"`);
  const [, missing] = wanted.find(([, name]) => !names.includes(name)) ?? [];
  if (missing !== undefined)
    throw new UserError(`line ${line + 1}: has no column "${missing}"${didYouMean(missing, names)}`);
}

/** A cell in quotes may span lines. Each row is parsed apart, or a stray quote would swallow those after it. */
function recordAt(
  lines: readonly string[],
  first: number,
  delimiter: string,
): { cells: string[]; lines: number } | undefined {
  for (let count = 1; count <= MOST_LINES_IN_ROW; count++) {
    const text = lines.slice(first, first + count).join('\n');
    const { data, errors } = Papa.parse<string[]>(text.trimEnd(), { delimiter, newline: '\n' });
    if (errors.length === 0) return { cells: data[0]?.map((cell) => cell.trim()) ?? [], lines: count };
    if (errors.some(({ code }) => code === 'InvalidQuotes')) break;
  }
  return undefined;
}

/** Not so an empty row, a comment, or the header again where two files were joined. */
function isTarget(cells: readonly string[], names: readonly string[]): boolean {
  return (
    !cells[0]?.startsWith('#') && cells.some((cell, at) => cell !== '' && columnName(cell) !== names[at])
  );
}
