/** `--web.config.file`: TLS and basic auth, in the format of Prometheus's exporter-toolkit. */
import { createServer } from 'node:http';
import type { Logger } from '../../common/log.ts';
import type { WebConfig } from './model.ts';

export type { WebConfig };

export async function loadWebConfig(file: string | undefined, log: Logger): Promise<WebConfig> {
  if (file === undefined)
    return { scheme: 'http', guard: (_request, _response, next) => next(), createServer };
  // Imported late, so that an exporter with no such file holds none of its packages in memory.
  return (await import('./serve.ts')).webConfigOf(file, log);
}
