/** What `explore` finds on a device, and which of it is collected. */
import type { Exploration, Probe } from '../../model.ts';
import { type Child, h } from '../base/dom.ts';
import type { Feed } from '../base/feed.ts';
import { count, formatSeconds } from '../base/format.ts';
import { linkTo, parameter } from '../base/url-state.ts';
import { dotted, failureOf, filtered, list, notice, panel } from '../widgets/widgets.ts';

interface Found {
  readonly collectedBy: readonly string[];
}

export function exploration({ target, modules }: Probe, feed: Feed<Exploration>): Child {
  const { value, error } = feed;
  if (error !== undefined) return failureOf(feed, `Cannot explore ${target}`);
  if (value === undefined)
    return h('p', { class: 'empty waiting', role: 'status' }, `Exploring ${target}. This can take a minute…`);
  const { tables, groups, unknownSubtrees, requests, durationSeconds, shortfall } = value;
  const named = ({ name, mib, oid }: { name: string; mib: string; oid: string }): HTMLElement =>
    h('a', { href: linkTo({ view: 'mibs', object: oid }), title: `${mib}::${name}` }, name);
  const sectionOf = <T extends Found>(
    title: string,
    headings: string[],
    all: readonly T[],
    cellsOf: (item: T) => Child[],
    advice?: string,
  ): Child =>
    section(
      title,
      headings,
      all.map((item) => cellsOf(item).toSpliced(1, 0, collectorsOf(item, modules))),
      advice,
    );
  return [
    shortfall &&
      notice('partial', 'The list is incomplete', `The device may have more, because ${shortfall}.`),
    h(
      'p',
      { class: 'toolbar facts' },
      `Found with ${count(requests, 'request')} in ${formatSeconds(durationSeconds)}.`,
      ' Open a table or group that is not collected to copy a module for it.',
    ),
    sectionOf('Tables', ['Table', 'Rows', 'MIB'], tables, (table) => [
      named(table),
      `${table.rows}${table.rowsAreExact ? '' : '+'}`,
      table.mib,
    ]),
    sectionOf('Groups of scalars', ['Group', 'Scalars', 'MIB'], groups, (group) => [
      named(group),
      String(group.scalars),
      group.mib,
    ]),
    sectionOf(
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

function section(
  title: string,
  headings: readonly string[],
  all: readonly Child[][],
  advice?: string,
): Child {
  if (all.length === 0) return undefined;
  const rows = filtered(all);
  const extent = parameter('filter') ? `${rows.length} of ${all.length}` : String(all.length);
  return panel(title, dotted([extent, advice]), list(title, headings.toSpliced(1, 0, 'Collected by'), rows));
}

/** `auto` may know of a module that the target's own list lacks. */
function collectorsOf({ collectedBy }: Found, modules: readonly string[]): HTMLElement {
  const own = collectedBy.filter((module) => modules.includes(module));
  if (own.length > 0) return h('span', { class: 'state success' }, own.join(', '));
  const advice = collectedBy.length > 0 ? `; add the module ${collectedBy.join(' or ')}` : '';
  return h('span', { class: 'state idle' }, `not collected${advice}`);
}
