import { UserError } from '../common/errors.ts';
import { escapeControls } from '../common/log.ts';
import { toCsv, toJson } from '../inventory/formats.ts';
import { type InventoryRow, takeInventory } from '../inventory/take-inventory.ts';
import type { ValuesOf } from './flags/flag.ts';
import type { INVENTORY_FLAGS } from './flags/inventory-flags.ts';
import { runSurvey } from './survey.ts';
import { formatTable, print } from './terminal.ts';

const SHOWN = ['device', 'part', 'type', 'model', 'serial', 'version'] as const;

export async function inventory(
  named: readonly string[],
  given: ValuesOf<typeof INVENTORY_FLAGS>,
): Promise<void> {
  const { result: rows, problems } = await runSurvey(named, given, takeInventory);
  print({ table: toTable, csv: toCsv, json: toJson }[given.format](rows));

  const failures = rows.flatMap(({ device, error }) => (error === undefined ? [] : `${device}: ${error}`));
  // A list that cannot be read matters to named targets only if it may be why one has failed.
  const notes = named.length === 0 || failures.length > 0 ? [...problems, ...failures] : [];
  if (notes.length > 0) throw new UserError(notes.map(escapeControls).join('\n'));
}

function toTable(rows: readonly InventoryRow[]): string {
  const parts = rows
    .filter(({ error }) => error === undefined)
    .map((row) => SHOWN.map((column) => row[column] ?? ''));
  return parts.length === 0 ? '' : formatTable([SHOWN.map((column) => column.toUpperCase()), ...parts]);
}
