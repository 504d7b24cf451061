/** Keeps a list's last good rows under --storage.path, for a start at which the list cannot be read. */
import { createHash } from 'node:crypto';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { messageOf } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import { replaceFile } from '../../common/replace-file.ts';
import type { Row } from '../../config/lists/model.ts';

const FORMAT = 1;

const text = z.string();
const fileSchema = z.object({
  format: z.literal(FORMAT),
  rows: z.array(
    z.object({
      place: text,
      address: text,
      name: text,
      auth: text,
      modules: text,
      labels: z.record(text, text),
    }),
  ),
});

/** No method fails: the files are copies, which the next good read replaces. */
export class StoredRows {
  readonly #folder: string;
  readonly #log: Logger;

  constructor(storagePath: string, log: Logger) {
    this.#folder = join(storagePath, 'target-lists');
    this.#log = log;
  }

  load(location: string): Promise<Row[] | undefined> {
    return readFile(join(this.#folder, fileNameOf(location)), 'utf8')
      .then((json) => fileSchema.parse(JSON.parse(json)).rows)
      .catch(() => undefined);
  }

  save(list: string, rows: readonly Row[]): Promise<void> {
    const json = JSON.stringify({ format: FORMAT, list, rows });
    return replaceFile(join(this.#folder, fileNameOf(list)), json).catch((error) =>
      this.#log.warn('Cannot store a copy of a list of targets', { list, err: messageOf(error) }),
    );
  }

  async keepOnly(locations: readonly string[]): Promise<void> {
    const kept = locations.map(fileNameOf);
    for (const name of await readdir(this.#folder).catch(() => []))
      if (!kept.some((own) => name.startsWith(own)))
        await rm(join(this.#folder, name)).catch(() => undefined);
  }
}

function fileNameOf(location: string): string {
  return `${createHash('sha256').update(location).digest('hex').slice(0, 16)}.json`;
}
