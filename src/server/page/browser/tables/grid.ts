/** One table of a device, or one group of its scalars. */
import { SEVERITY_TONES } from '../../common/states.ts';
import type { TableColumn } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import { count, headingUnitOf } from '../base/format.ts';
import { linkTo, parameter } from '../base/url-state.ts';
import { pager, scroller, sortHeading } from '../widgets/widgets.ts';
import { cellOf } from './cells.ts';
import type { LiveTable, Row } from './rates.ts';
import { type Selection, sorted } from './selection.ts';

/** However large the table, the document stays small enough to update live. */
const ROWS = { alone: 100, amongOthers: 24, amongMibTables: 8 };

/** `href` shows it alone. */
export function grid(selection: Selection, isAlone: boolean, href: string): HTMLElement {
  const { table, rows } = selection;
  const totals = parameter('counters') === 'totals';
  const isScalar = table.columns[0]?.kind !== 'label' && table.rows.length === 1;
  const size = isAlone ? ROWS.alone : table.oid === undefined ? ROWS.amongOthers : ROWS.amongMibTables;
  const lastPage = Math.max(1, Math.ceil(rows.length / size));
  const page = isAlone ? Math.min(Math.max(Number.parseInt(parameter('page'), 10) || 1, 1), lastPage) : 1;
  const shown = sorted(selection, parameter('sort'), totals).slice((page - 1) * size, page * size);
  const extent = rows.length === table.rows.length ? '' : `${rows.length} of `;
  return h(
    'section',
    { class: isAlone ? 'panel alone' : 'panel', 'data-key': `${table.name} ${isAlone}` },
    h(
      'header',
      {},
      h('h2', {}, titleOf(table)),
      !isScalar && h('span', {}, extent + count(table.rows.length, 'row')),
      faultCount(table),
      table.oid &&
        h(
          'a',
          {
            class: 'oid',
            href: linkTo({ view: 'mibs', object: table.oid }),
            title: 'Look it up in the MIBs',
          },
          table.oid,
        ),
    ),
    isScalar
      ? scalars(selection, totals)
      : h('div', { 'data-key': String(page) }, rowsOf(selection, shown, totals)),
    lastPage > 1 &&
      h(
        'footer',
        {},
        isAlone ? pager(page, lastPage) : h('a', { href }, `Show all ${count(rows.length, 'row')}`),
      ),
  );
}

export function faultCount({ faulty }: LiveTable, isShort = false): Child {
  const text = faulty && `${faulty.rows.toLocaleString('en')}${isShort ? '' : ' with a fault'}`;
  return faulty && h('span', { class: `state ${SEVERITY_TONES[faulty.severity]}` }, text);
}

/** A generated module names no tables, so such a table goes by its first metric. */
export function titleOf({ name, columns }: LiveTable): string {
  const [first, ...others] = columns.filter(({ kind }) => kind !== 'label');
  return /^\d/.test(name) && first ? `${first.name}${others.length > 0 ? ', …' : ''}` : name;
}

function scalars({ table, columnOrder, rows: [row] }: Selection, totals: boolean): HTMLElement {
  const entries = columnOrder.map((at) => {
    const column = table.columns[at];
    return (
      column &&
      row &&
      h(
        'div',
        {},
        h('dt', { title: column.help }, column.name, unitOf(column)),
        cellOf('dd', column, row, at, totals),
      )
    );
  });
  return h('dl', { class: 'scalars' }, entries);
}

function rowsOf({ table, columnOrder }: Selection, rows: readonly Row[], totals: boolean): HTMLElement {
  const shown = columnOrder.flatMap((at) => (table.columns[at] ? { at, column: table.columns[at] } : []));
  const prefix = sharedPrefix(table.columns.filter(({ kind }) => kind !== 'label').map(({ name }) => name));
  return scroller(
    titleOf(table),
    shown.map(({ column }) => heading(column, prefix)),
    rows.map((row) =>
      h(
        'tr',
        { 'data-key': row.key },
        shown.map(({ at, column }) => cellOf(at === 0 ? 'th' : 'td', column, row, at, totals)),
      ),
    ),
  );
}

function heading(column: TableColumn, sharedStart: string): HTMLElement {
  const { name, kind, help } = column;
  const start = name.startsWith(sharedStart) && name !== sharedStart ? sharedStart : '';
  const label = [start && h('span', { class: 'prefix' }, start), name.slice(start.length)];
  return sortHeading(
    name,
    kind === 'counter' || kind === 'gauge',
    { class: kind, title: help },
    label,
    unitOf(column),
  );
}

function unitOf(column: TableColumn): Child {
  const unit = headingUnitOf(column);
  return unit && h('small', {}, ` ${unit}`);
}

/** The words with which all the names start, if they are long enough to be worth a line of their own. */
function sharedPrefix([first = '', ...others]: readonly string[]): string {
  const ends = [...first.matchAll(/(?<=[a-z\d])[A-Z]/g)].map(({ index }) => index);
  const end = ends.findLast((at) => others.every((name) => name.startsWith(first.slice(0, at)))) ?? 0;
  return end > 5 ? first.slice(0, end) : '';
}
