/** Several tables, beside a list from which to choose one. */
import { type Child, h } from '../base/dom.ts';
import { type Changes, linkWith, parameter } from '../base/url-state.ts';
import { empty } from '../widgets/widgets.ts';
import { faultCount, grid, titleOf } from './grid.ts';
import type { LiveTable } from './rates.ts';
import { type Selection, select } from './selection.ts';

interface ListOptions {
  /** Of the filter. */
  readonly words: readonly string[];
  /** What each link sets, besides the table. */
  readonly also?: Changes;
  /** Stands above the tables, until one is chosen or they are filtered. */
  readonly lead?: Child;
}

export function tableList(tables: readonly LiveTable[], { words, also, lead }: ListOptions): Child {
  const all = tables.map((table) => select(table, words, parameter('counters') === 'totals'));
  const alone = all.find(({ table }) => table.name === parameter('table'));
  const shown = all.filter((selection) => selection.rows.length > 0 && (alone ?? selection) === selection);
  const linkOf = (table: string): string => linkWith({ ...also, table, page: '' });
  const entryOf = (selection: Selection): HTMLElement => {
    const { table, rows } = selection;
    return h(
      'a',
      {
        href: linkOf(table.name),
        class: rows.length === 0 && 'quiet',
        title: titleOf(table),
        'aria-current': selection === alone && 'true',
        'data-key': table.name,
      },
      h('span', {}, titleOf(table)),
      faultCount(table, true),
      table.columns[0]?.kind === 'label' && h('small', {}, ` ${rows.length.toLocaleString('en')}`),
    );
  };
  const everything = h(
    'a',
    { href: linkOf(''), 'aria-current': !alone && 'true' },
    h('span', {}, 'Everything'),
  );
  return h(
    'div',
    { class: 'device' },
    h('nav', { class: 'contents', 'aria-label': 'Tables' }, everything, all.map(entryOf)),
    h(
      'div',
      {},
      !alone && words.length === 0 && lead,
      shown.length === 0 && words.length > 0 && empty('Nothing here matches the filter.'),
      shown.map((selection) => grid(selection, shown.length === 1, linkOf(selection.table.name))),
    ),
  );
}
