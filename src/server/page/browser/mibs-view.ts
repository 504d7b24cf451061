/** The MIB browser: a search on one side, and an object or a module on the other. */
import type { MibArticle, MibEntry, MibSearch } from '../model.ts';
import { type Child, h } from './base/dom.ts';
import { Feed } from './base/feed.ts';
import { count } from './base/format.ts';
import { linkTo, linkWith, parameter } from './base/url-state.ts';
import type { StartView } from './base/view.ts';
import { snippet } from './widgets/snippet.ts';
import { dotted, empty, failureOf, list, notice, searchBox } from './widgets/widgets.ts';

/** Beside objects, a long list of modules would push them out of sight. */
const MODULES_ABOVE_OBJECTS = 5;
/** A longer list leaves out the columns, which their tables' articles have. */
const MOST_MEMBERS_WITH_COLUMNS = 500;

const SEARCH_AGAIN_MILLIS = 700;

export const mibsView: StartView = (leaving) => {
  const search = new Feed<MibSearch>(leaving);
  const article = new Feed<MibArticle>(leaving, () => queueMicrotask(focusArticle));
  const draw = (): Child => {
    const [only, other] = search.value?.objects ?? [];
    const object = parameter('object') || (only && !other ? qualified(only) : '');
    search.follow(
      `api/mibs/search${linkTo({ q: parameter('q') })}`,
      search.value?.unread ? SEARCH_AGAIN_MILLIS : undefined,
    );
    if (object) article.follow(`api/mibs/object${linkTo({ q: object })}`);
    const chosen = failureOf(article) || (article.value && articleOf(article.value));
    return h(
      'div',
      { class: parameter('object') ? 'mibs with-article' : 'mibs' },
      h(
        'div',
        { class: 'finder' },
        searchBox('q', 'Search words, an OID or a line of snmpwalk'),
        failureOf(search) || results(search.value),
      ),
      h(
        'div',
        {},
        object
          ? chosen
          : empty('Choose a MIB, or search them all. Each table comes with a module that collects it.'),
      ),
    );
  };
  return { title: 'MIBs', draw };
};

/** Hundreds of results may stand between the chosen one and its article. */
function focusArticle(): void {
  if (document.activeElement instanceof HTMLInputElement) return;
  document.querySelector('article')?.focus({ preventScroll: true });
  scrollTo(0, 0);
}

function results(found: MibSearch | undefined): Child {
  if (found === undefined) return h('p', { class: 'empty waiting' }, 'Reading the MIBs…');
  const { modules, matchingModules, objects, matchingObjects, unread, advice } = found;
  const shown = objects.length > 0 ? modules.slice(0, MODULES_ABOVE_OBJECTS) : modules;
  const tally = (some: number, all: number, noun: string): string =>
    `${some < all ? `${some} of ` : ''}${count(all, noun)}`;
  const facts = [
    matchingModules > 0 && tally(shown.length, matchingModules, 'MIB'),
    parameter('q').trim() && tally(objects.length, matchingObjects, 'object'),
    unread > 0 && `${count(unread, 'MIB')} still to search…`,
  ];
  const link = (object: string, ...content: Child[]): HTMLElement =>
    h('a', { href: linkWith({ object }), 'aria-current': object === parameter('object') && 'true' }, content);
  return [
    h('p', { class: 'facts', role: 'status' }, advice ?? dotted(facts)),
    h(
      'nav',
      { class: 'results', 'aria-label': 'Results', 'data-key': parameter('q') },
      shown.map((module) => link(`${module}::`, h('b', {}, module))),
      objects.map((entry) =>
        link(
          qualified(entry),
          h('b', {}, entry.name),
          h('p', {}, h('small', {}, `${entry.kind} in ${entry.module}`)),
          h('p', {}, entry.summary),
        ),
      ),
    ),
  ];
}

function articleOf({ title, parents, facts, members, yaml, collectedBy = [] }: MibArticle): HTMLElement {
  const shown =
    members.length > MOST_MEMBERS_WITH_COLUMNS && members.some(({ kind }) => kind === 'table')
      ? members.filter(({ kind }) => kind !== 'column')
      : members;
  const rows = shown.map((member) => [
    h('a', { class: `member-${member.kind}`, href: linkWith({ object: qualified(member) }) }, member.name),
    member.type ?? member.kind,
    h('span', { class: 'oid' }, member.oid),
    h('p', { class: 'prose' }, member.summary),
  ]);
  return h(
    'article',
    { 'data-key': `${parents} ${title}`, tabindex: '-1' },
    h(
      'nav',
      { class: 'facts', 'aria-label': 'Parents' },
      dotted(
        parents.map((object) => h('a', { href: linkWith({ object }) }, object.split('::').findLast(Boolean))),
      ),
    ),
    h('h1', {}, title),
    facts.length > 0 &&
      h(
        'dl',
        { class: 'panel' },
        facts.map(([heading, text]) => [h('dt', {}, heading), h('dd', {}, text)]),
      ),
    yaml && offer(yaml, collectedBy),
    rows.length > 0 &&
      h(
        'section',
        { class: 'panel stacked' },
        list('Objects', ['Object', 'Type', 'OID', 'Description'], rows),
      ),
    rows.length + facts.length === 0 && empty('This MIB defines no objects.'),
  );
}

function offer(yaml: string, collectedBy: readonly string[]): Child {
  const module = snippet('Add this to modules.yml', yaml);
  if (collectedBy.length === 0) return module;
  return [
    notice(
      'note',
      `Collected by ${collectedBy.join(', ')}`,
      'On the same device, a second module would double these series.',
    ),
    h('details', { class: 'fold' }, h('summary', {}, 'A module for this alone'), module),
  ];
}

function qualified({ module, name }: MibEntry): string {
  return `${module}::${name}`;
}
