/** The form that all the tables of a device's Summary share: the worst rows first, each marked by its fault. */
import { sentenceOf } from '../../../faults/findings.ts';
import type { Fault } from '../../../faults/model.ts';
import { bySeverity, SEVERITY_TONES } from '../common/states.ts';
import type { MarkedText, Table, TableCell, TableColumn } from '../model.ts';

/** A port, a peer, a tunnel or the like. */
export interface Line {
  /** By the names of the columns. */
  readonly cells: Record<string, TableCell | undefined>;
  status?: string;
  readonly faults: readonly Fault[];
}

const STATUS: TableColumn = { name: 'Status', kind: 'word' };
const FAULT: TableColumn = { name: 'Fault', kind: 'word' };

export const isWorking = (status: string): boolean => status === 'up' || status === 'ok';

/** Lines of one severity keep their order. A column that no line fills is left out. */
export function tableOf(name: string, columns: readonly TableColumn[], lines: readonly Line[]): Table[] {
  if (lines.length === 0) return [];
  const rows = lines
    .map((line) => ({ line, fault: line.faults.toSorted(bySeverity)[0] }))
    .sort((a, b) => bySeverity(a.fault, b.fault))
    .map(({ line, fault }) => ({
      fault,
      cells: { ...line.cells, ...marksOf(line, fault) } as Line['cells'],
    }));
  const labels = columns.filter(({ kind }) => kind === 'label');
  const filled = [...labels, STATUS, FAULT, ...columns.filter(({ kind }) => kind !== 'label')].filter(
    (column) => rows.some(({ cells }) => (cells[column.name] ?? '') !== ''),
  );
  const faults = rows.flatMap(({ fault }) => (fault && fault.severity !== 'note' ? fault : []));
  return [
    {
      name,
      columns: filled,
      rows: rows.map(({ cells }) => filled.map((column) => cells[column.name] ?? null)),
      faulty: faults[0] && { severity: faults[0].severity, rows: faults.length },
    },
  ];
}

/** What is down needs no more words for its fault. Without a fault, it is merely unused. */
function marksOf({ status }: Line, fault: Fault | undefined): Line['cells'] {
  const mark = (text: string): MarkedText =>
    fault ? { text, tone: SEVERITY_TONES[fault.severity], title: sentenceOf(fault) } : { text, tone: 'idle' };
  if (status !== undefined && !isWorking(status)) return { [STATUS.name]: mark(status) };
  return { [STATUS.name]: status, [FAULT.name]: fault && mark(fault.fault.replaceAll('_', ' ')) };
}
