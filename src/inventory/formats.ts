import Papa from 'papaparse';
import { escapeControls } from '../common/log.ts';
import { COLUMNS, type InventoryRow } from './take-inventory.ts';

/** A cell that a spreadsheet would take for a formula gets a ' before it. */
export function toCsv(rows: readonly InventoryRow[]): string {
  const cells = rows.map((row) => COLUMNS.map((column) => escapeControls(row[column] ?? '')));
  return `${Papa.unparse([[...COLUMNS], ...cells], { escapeFormulae: true })}\r\n`;
}

export function toJson(rows: readonly InventoryRow[]): string {
  const objects = rows.map((row) =>
    Object.fromEntries(COLUMNS.map((column) => [column, row[column] || null])),
  );
  return `${JSON.stringify(objects, null, 2)}\n`;
}
