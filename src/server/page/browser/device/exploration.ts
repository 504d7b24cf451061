/** What `explore` finds on a device, and which of it `auto` collects. */
import type { Exploration } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import type { Feed } from '../base/feed.ts';
import { count, formatSeconds } from '../base/format.ts';
import { linkTo, parameter } from '../base/url-state.ts';
import { dotted, filtered, list, notice, panel, searchBox } from '../widgets/widgets.ts';

interface Found {
  readonly collectedBy: readonly string[];
}

export function exploration(target: string, feed: Feed<Exploration>): Child {
  const { value, error } = feed;
  if (error !== undefined) return notice('failed', `Cannot explore ${target}`, error);
  if (value === undefined)
    return h('p', { class: 'empty waiting', role: 'status' }, `Exploring ${target}. This can take a minute…`);
  const { tables, groups, unknownSubtrees, requests, durationSeconds, shortfall } = value;
  const named = ({ name, mib, oid }: { name: string; mib: string; oid: string }): HTMLElement =>
    h('a', { href: linkTo({ view: 'mibs', object: oid }), title: `${mib}::${name}` }, name);
  const left = [...tables, ...groups].filter(({ collectedBy }) => collectedBy.length === 0).length;
  return [
    shortfall &&
      notice('partial', 'The list is incomplete', `The device may have more, because ${shortfall}.`),
    h(
      'div',
      { class: 'toolbar' },
      h(
        'p',
        { class: 'facts' },
        `Found with ${count(requests, 'request')} in ${formatSeconds(durationSeconds)}.`,
        left > 0 && ' Open a table or group that is not collected to copy a module for it.',
      ),
      searchBox('filter', 'Filter by name, MIB or module'),
    ),
    section('Tables', ['Table', 'Rows', 'MIB'], tables, (table) => [
      named(table),
      `${table.rows}${table.rowsAreExact ? '' : '+'}`,
      table.mib,
    ]),
    section('Groups of scalars', ['Group', 'Scalars', 'MIB'], groups, (group) => [
      named(group),
      String(group.scalars),
      group.mib,
    ]),
    section(
      'Subtrees with no MIB',
      ['OID', 'Vendor', 'Below'],
      unknownSubtrees,
      ({ oid, vendor, enterprise, below }) => [
        oid,
        vendor ?? (enterprise !== undefined && `enterprise ${enterprise}`),
        below,
      ],
      'Put the vendor’s MIBs in --mibs.dir to see their tables.',
    ),
  ];
}

function section<T extends Found>(
  title: string,
  [first = '', ...others]: readonly string[],
  all: readonly T[],
  cellsOf: (item: T) => Child[],
  advice?: string,
): Child {
  const items = filtered(
    all,
    (item) => `${Object.values(item).filter((field) => typeof field === 'string')} ${collectorsOf(item)}`,
  );
  if (all.length === 0) return undefined;
  const rows = items.map((item) => {
    const [name, ...facts] = cellsOf(item);
    const tone = item.collectedBy.length > 0 ? 'success' : 'idle';
    return [name, h('span', { class: `state ${tone}` }, collectorsOf(item)), ...facts];
  });
  const extent = parameter('filter') ? `${items.length} of ${all.length}` : String(all.length);
  return panel(title, dotted([extent, advice]), list(title, [first, 'Collected by auto', ...others], rows));
}

function collectorsOf({ collectedBy }: Found): string {
  return collectedBy.join(', ') || 'not collected';
}
