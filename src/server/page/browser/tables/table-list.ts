/** Every table of a probe, as its MIB has it. */
import { type Child, h } from '../base/dom.ts';
import { parameter } from '../base/url-state.ts';
import { choice, empty, searchBox, wordsOf } from '../widgets/widgets.ts';
import { grid, linkToTable, titleOf } from './grid.ts';
import type { Sample } from './rates.ts';
import { type Selection, select } from './selection.ts';

const COUNTERS = new Map([
  ['', 'Rates'],
  ['totals', 'Totals'],
]);

export function deviceTables({ tables }: Sample): Child {
  if (tables.length === 0) return empty('The device answered, but has none of the objects of these modules.');
  const words = wordsOf(parameter('filter'));
  const all = tables.map((table) => select(table, words));
  const alone = all.find(({ table }) => table.name === parameter('table'));
  const matching = all.filter(({ rows }) => rows.length > 0);
  const shown = matching.filter((selection) => alone === undefined || selection === alone);
  return [
    h(
      'div',
      { class: 'toolbar' },
      searchBox('filter', 'Filter rows and columns', { show: 'tables' }),
      choice('Counters', 'counters', COUNTERS),
    ),
    h(
      'div',
      { class: 'device' },
      contents(all, alone),
      h(
        'div',
        {},
        shown.length === 0
          ? empty('Nothing here matches the filter.')
          : shown.map((selection) => grid(selection, shown.length === 1 || alone !== undefined)),
      ),
    ),
  ];
}

function contents(all: readonly Selection[], alone: Selection | undefined): HTMLElement {
  const entries = all.map((selection) => {
    const { table, rows } = selection;
    return h(
      'a',
      {
        href: linkToTable(table.name),
        class: rows.length === 0 && 'quiet',
        title: titleOf(table),
        'aria-current': selection === alone && 'true',
      },
      h('span', {}, titleOf(table)),
      table.columns[0]?.kind === 'label' && h('small', {}, ` ${rows.length}`),
    );
  });
  const everything = h(
    'a',
    { href: linkToTable(''), 'aria-current': !alone && 'true' },
    h('span', {}, 'All tables'),
  );
  return h('nav', { class: 'contents', 'aria-label': 'Tables' }, everything, entries);
}
