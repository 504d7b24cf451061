/** Small pieces that several views use. */
import { matching, wordsOf } from '../../common/filter.ts';
import { type Child, h, textOf } from '../base/dom.ts';
import type { Feed } from '../base/feed.ts';
import { type Changes, go, linkWith, parameter } from '../base/url-state.ts';

export function notice(tone: 'partial' | 'failed' | 'note', heading: string, ...more: Child[]): HTMLElement {
  return h(
    'div',
    { class: `notice ${tone}`, role: 'alert' },
    h('strong', {}, heading),
    more.length > 0 && h('p', {}, more),
  );
}

/** Why the feed has no new answer, if it has none. */
export function failureOf<T>(feed: Feed<T>, heading?: string): Child {
  return feed.error && notice('failed', heading ?? feed.error, heading && feed.error, retryButton(feed));
}

export function retryButton<T>(feed: Feed<T>): HTMLElement {
  const onclick = (): unknown => feed.isLoading || feed.reload();
  return h('button', { type: 'button', class: feed.isLoading && 'waiting', onclick }, 'Try again');
}

export function dotted(items: readonly Child[]): Child {
  return items.filter(Boolean).map((item, at) => [at > 0 && ' · ', item]);
}

export function empty(...text: Child[]): HTMLElement {
  return h('p', { class: 'empty' }, text);
}

/** What has been typed, and is not in the URL yet. */
let typing: { text: string; timer: number } | undefined;

/** A box that keeps the URL's parameter `name` in step with what is typed, and sets `also` with it. */
export function searchBox(name: string, label: string, also: Changes = {}, pauseMillis = 0): HTMLElement {
  const oninput = ({ target }: Event): void => {
    const box = target as HTMLInputElement;
    const search = (): void => {
      typing = undefined;
      if (box.isConnected) go(linkWith({ ...also, [name]: box.value, page: '' }), 'replaceState');
    };
    clearTimeout(typing?.timer);
    if (pauseMillis > 0) typing = { text: box.value, timer: setTimeout(search, pauseMillis) };
    else search();
  };
  return h('input', {
    type: 'search',
    value: typing?.text ?? parameter(name),
    placeholder: label,
    'aria-label': label,
    'aria-keyshortcuts': '/',
    spellcheck: 'false',
    autocapitalize: 'off',
    oninput,
  });
}

/** The rows that match the URL's filter. */
export function filtered(rows: readonly Child[][]): readonly Child[][] {
  return matching(rows, wordsOf(parameter('filter')), textOf);
}

/** A table scrolls sideways by itself, so the keyboard must be able to reach it. */
export function scroller(label: string, head: Child, body: Child): HTMLElement {
  return h(
    'div',
    { class: 'scroller', tabindex: '0', role: 'region', 'aria-label': label },
    h('table', {}, h('thead', {}, h('tr', {}, head)), h('tbody', {}, body)),
  );
}

/** A row is known by its first two cells. */
export function list(
  label: string,
  headings: readonly string[],
  rows: readonly (readonly Child[])[],
): HTMLElement {
  return scroller(
    label,
    headings.map((heading) => h('th', { scope: 'col' }, heading)),
    rows.map((cells) =>
      h(
        'tr',
        { 'data-key': textOf(cells.slice(0, 2)) },
        cells.map((cell, at) => h('td', { 'data-label': headings[at] }, cell)),
      ),
    ),
  );
}

export function timeOf(millis: number): HTMLElement {
  const date = new Date(millis);
  const isToday = date.toDateString() === new Date().toDateString();
  return h(
    'time',
    { datetime: date.toISOString(), title: date.toString() },
    isToday ? date.toLocaleTimeString() : date.toLocaleString(),
  );
}

export function pager(page: number, lastPage: number): Child {
  const step = (label: string, to: number): HTMLElement =>
    to < 1 || to > lastPage
      ? h('a', { 'aria-disabled': 'true', tabindex: '-1' }, label)
      : h('a', { href: linkWith({ page: String(to) }) }, label);
  return [step('Previous', page - 1), h('span', {}, `Page ${page} of ${lastPage}`), step('Next', page + 1)];
}

/** A heading whose link sorts by `key`: one way, then the other, then not at all. */
export function sortHeading(
  key: string,
  isLargestFirst: boolean,
  attributes: { readonly class?: string; readonly title?: string },
  label: Child,
  ...after: Child[]
): HTMLElement {
  const order = parameter('sort');
  const [first, second] = isLargestFirst ? [`-${key}`, key] : [key, `-${key}`];
  const sort = order === first ? second : order === second ? '' : first;
  return h(
    'th',
    {
      ...attributes,
      scope: 'col',
      'aria-sort': order === key ? 'ascending' : order === `-${key}` && 'descending',
    },
    h('a', { href: linkWith({ sort, page: '' }) }, label),
    after,
  );
}

/** The option with no value is the default. */
export function choice(label: string, name: string, options: ReadonlyMap<string, string>): HTMLElement {
  const chosen = options.has(parameter(name)) ? parameter(name) : '';
  const links = [...options].map(([value, text]) =>
    h('a', { href: linkWith({ [name]: value }), 'aria-current': value === chosen && 'true' }, text),
  );
  return h('div', { class: 'choice', role: 'group', 'aria-label': label }, links);
}

export function panel(title: string, note: Child, ...content: Child[]): HTMLElement {
  return h(
    'section',
    { class: 'panel', 'data-key': title },
    h('header', {}, h('h2', {}, title), note && h('span', {}, note)),
    content,
  );
}
