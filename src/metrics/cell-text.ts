import { isUtf8 } from 'node:buffer';
import { memoize } from '../common/memoize.ts';
import type { Format } from '../decode/format.ts';
import { labelReader } from '../decode/label-text.ts';
import type { ObjectPlan } from '../plan/model.ts';
import type { Cell } from '../snmp/model.ts';
import type { Columns } from './column.ts';
import type { Note } from './model.ts';

const readerOf = memoize(labelReader);

/** A cell as a label's text, or undefined when it has none or its subtype failed to arrive. */
export function cellText(object: ObjectPlan, cell: Cell, columns: Columns, note: Note): string | undefined {
  const subtypes = object.subtypeOid === undefined ? undefined : columns.get(object.subtypeOid);
  if (subtypes?.lacks(cell.index)) return undefined;
  const text = readerOf(object.format)(cell, subtypes?.number(cell.index));
  if (text === undefined) noteUnusable(object, cell, note);
  else if (cell.type === 'octets' && isIrregularText(cell.value, text, object.format)) {
    note(
      'irregular_text',
      `${object.name}.${cell.index} ends in NULs or is not UTF-8; see the key \`charset\``,
    );
  }
  return text;
}

export function noteUnusable({ name, format }: ObjectPlan, { index, type }: Cell, note: Note): void {
  note(
    'unusable_value',
    `${name}.${index} came as ${type}, and cannot be read as ${format.type}; it is left out`,
  );
}

function isIrregularText(bytes: Buffer, text: string, { type, charset }: Format): boolean {
  if (type !== 'DisplayString' || charset !== undefined) return false;
  return bytes.at(-1) === 0 || (text.includes('\\x') && !isUtf8(bytes));
}
