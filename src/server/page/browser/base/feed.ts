import { redraw, urlOf } from './url-state.ts';

/** The latest answer from one of the exporter's routes. Each answer redraws the page. */
export class Feed<T> {
  /** It outlasts a later error, and a change of route until the new answer comes. */
  value: T | undefined;
  error: string | undefined;
  readonly #onValue: ((value: T) => void) | undefined;
  #route: string | undefined;
  #loading: AbortController | undefined;
  #timer: number | undefined;
  #answeredAt = 0;

  /** `leaving` ends all its work. */
  constructor(leaving: AbortSignal, onValue?: (value: T) => void) {
    this.#onValue = onValue;
    leaving.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      this.#loading?.abort();
    });
  }

  /** Call it at each redraw. A new route loads at once, and the same one after a pause, unless the tab is hidden. */
  follow(route: string, pauseMillis?: number): void {
    clearTimeout(this.#timer);
    if (route !== this.#route) void this.#load(route);
    else if (this.#loading === undefined && pauseMillis !== undefined && !document.hidden) {
      this.#timer = setTimeout(
        () => void this.#load(route),
        this.#answeredAt + pauseMillis - performance.now(),
      );
    }
  }

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  /** Asks again now, as after a change that the reader made. */
  reload(): void {
    if (this.#route !== undefined) void this.#load(this.#route);
    redraw();
  }

  async #load(route: string): Promise<void> {
    this.#loading?.abort();
    this.#loading = new AbortController();
    this.#route = route;
    const { signal } = this.#loading;
    const answer = await ask<T>(route, { signal }, (response) => response.json());
    if (signal.aborted) return;
    this.#loading = undefined;
    this.#answeredAt = performance.now();
    this.error = 'error' in answer ? answer.error : undefined;
    if ('value' in answer) {
      this.value = answer.value;
      this.#onValue?.(answer.value);
    }
    redraw();
  }
}

const OWN_REQUEST = { 'X-Requested-With': 'mibmeter' };

/** Asks the exporter to do something. Gives the reason if it does not. */
export async function send(method: 'POST' | 'DELETE', route: string): Promise<string | undefined> {
  const answer = await ask(route, { method, headers: OWN_REQUEST }, (response) => response.text());
  return 'error' in answer ? answer.error : undefined;
}

/** Asks the exporter to make a file. */
export function fetchFile(route: string): Promise<{ value: Blob } | { error: string }> {
  return ask(route, { method: 'POST', headers: OWN_REQUEST }, (response) => response.blob());
}

async function ask<T>(
  route: string,
  init: RequestInit,
  read: (response: Response) => Promise<T>,
): Promise<{ value: T } | { error: string }> {
  try {
    const response = await fetch(urlOf(route), init);
    if (response.ok) return { value: await read(response) };
    const isOurs = response.headers.get('Content-Type')?.startsWith('text/plain');
    return {
      error: isOurs ? (await response.text()).trim() : `The exporter's address gave HTTP ${response.status}`,
    };
  } catch {
    return { error: 'The exporter does not answer' };
  }
}
