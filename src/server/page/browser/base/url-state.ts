/** The page's whole state is in its query string, so every view can be bookmarked and sent on. */

export type Changes = Readonly<Record<string, string | undefined>>;

/** Where the reader was on leaving an entry of the browser's history, and which link had the focus. */
export interface Place {
  readonly scrollY: number;
  readonly href?: string;
}

/** As at /snmp, `module=a&module=b` is `module=a,b`. */
export function parameter(name: string): string {
  return new URLSearchParams(location.search).getAll(name).join();
}

/** A query string of these parameters, without the empty ones. */
export function linkTo(parameters: Changes): string {
  const pairs = Object.entries(parameters).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `?${new URLSearchParams(pairs)}`;
}

/** The present query string, with some changes. */
export function linkWith(changes: Changes): string {
  const names = [...new URLSearchParams(location.search).keys()];
  return linkTo({ ...Object.fromEntries(names.map((name) => [name, parameter(name)])), ...changes });
}

export function go(link: string, how: 'pushState' | 'replaceState' = 'pushState'): void {
  const place: Place = { scrollY, href: document.activeElement?.getAttribute('href') ?? undefined };
  const isNew = how === 'pushState' && link !== location.search;
  if (isNew) history.replaceState(place, '');
  history[isNew ? 'pushState' : 'replaceState'](null, '', link);
  redraw();
}

export function redraw(): void {
  dispatchEvent(new Event('redraw'));
}

/** A route of the exporter, under whatever prefix a proxy gives it. */
export function urlOf(route: string): URL {
  return new URL(route, location.origin + location.pathname);
}
