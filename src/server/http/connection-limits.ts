/** Bounds what callers can hold: the memory of responses that they do not read, and idle connections. */
import type { Server, ServerResponse } from 'node:http';
import { patienceMillisOf } from './scrape-request.ts';

const READING_MILLIS = { least: 1000, most: 120_000 };

export class ConnectionLimits {
  readonly #mostKept: number;
  #open = 0;

  constructor(mostKept: number) {
    this.#mostKept = mostKept;
  }

  applyTo(server: Server): void {
    server.on('connection', (socket) => {
      this.#open++;
      socket.once('close', () => this.#open--);
    });
    server.prependListener('request', (_, response) => {
      if (this.#open > this.#mostKept) response.setHeader('Connection', 'close');
      response.on('prefinish', closeIfUnread);
    });
  }
}

/** Called once the whole response has been written. The caller then has its own timeout to read it. */
function closeIfUnread(this: ServerResponse): void {
  if (this.writableFinished) return;
  const { least, most } = READING_MILLIS;
  const millis = Math.min(Math.max(patienceMillisOf(this.req) || 0, least), most);
  const timer = setTimeout(() => this.destroy(), millis).unref();
  this.once('close', () => clearTimeout(timer));
}
