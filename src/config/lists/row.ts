import { labelName } from '../schema/scalars.ts';
import { FIELDS, type Fields, type Row } from './model.ts';

/** For each field, and each label that goes by another name, the cell that holds it. */
export type Columns = Fields & Readonly<Record<string, string>>;

/** Labels are stored and shown wherever the metrics go. */
const SECRET_NAME = /community|passw(or)?d|passphrase|(auth|priv|crypto)_?(pass|key)|secret|token/i;

/** Why a cell of this name is no label, if it is not. */
export function labelProblem(name: string): string | undefined {
  if (SECRET_NAME.test(name)) return 'would put a secret in a label; give it as an auth in the config';
  return labelName.safeParse(name).error?.issues[0]?.message;
}

/** Cells that `columns` does not name become labels under their own names. */
export function rowOf(place: string, cells: ReadonlyMap<string, string>, columns: Columns): Row {
  const named = Object.values(columns);
  const cellFor = (column: string): string => cells.get(column) ?? '';
  const labels = [
    ...[...cells].filter(([name]) => !named.includes(name)),
    ...Object.entries(columns)
      .filter(([label]) => !FIELDS.some((field) => field === label))
      .map(([label, column]) => [label, cellFor(column)] as const),
  ];
  return {
    place,
    address: cellFor(columns.address),
    name: cellFor(columns.name),
    auth: cellFor(columns.auth),
    modules: cellFor(columns.modules),
    labels: Object.fromEntries(labels.filter(([, value]) => value !== '')),
  };
}
