/** A file for each device's history, in a folder under --storage.path. It is read when the device is first scraped. */
import { createHash } from 'node:crypto';
import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, messageOf } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import { replaceFile } from '../common/replace-file.ts';
import type { DeviceHistory } from './model.ts';

export interface StoreOptions {
  readonly directory: string;
  readonly maxDevices: number;
  readonly log: Logger;
}

const FORMAT = 1;
const FILE_NAME = /^[0-9a-f]{32}\.json(\.new)?$/;
export const DAY_MILLIS = 24 * 3_600_000;
const KEPT_MILLIS = 30 * DAY_MILLIS;

/** No method fails: without its file, a history lasts until the process ends. */
export class HistoryStore {
  readonly #folder: string;
  readonly #options: StoreOptions;
  /** By device. They are written one at a time, each as it is by then. */
  readonly #waiting = new Map<string, DeviceHistory>();
  /** Devices whose files may be sound, and so are not written over. */
  readonly #leftAlone = new Set<string>();
  readonly #warned = new Set<string>();
  #writing: Promise<void> | undefined;
  #sweptAt = 0;
  #writesSinceSweep = 0;

  constructor(options: StoreOptions) {
    this.#folder = join(options.directory, 'faults');
    this.#options = options;
  }

  async load(device: string): Promise<DeviceHistory | undefined> {
    const waiting = this.#waiting.get(device);
    if (waiting !== undefined) return waiting;
    const file = this.#fileOf(device);
    try {
      const { format, checksum, history } = Object(JSON.parse(await readFile(file, 'utf8')));
      if (format === FORMAT && checksum === digestOf(JSON.stringify(history ?? null))) return history;
      if (!(format > FORMAT)) throw new SyntaxError('its checksum is wrong');
      throw new Error(`it has format ${format}, and this version reads format ${FORMAT}`);
    } catch (error) {
      if (error instanceof SyntaxError)
        this.#warn('A history of faults is damaged, and starts afresh', file, error);
      else if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') {
        if (this.#leftAlone.size < this.#options.maxDevices) this.#leftAlone.add(device);
        this.#warn(
          'Cannot read a history of faults; it is left alone, and the new one is not stored',
          file,
          error,
        );
      }
      return undefined;
    }
  }

  save(device: string, history: DeviceHistory): void {
    history.hasChanged = false;
    history.savedAt = Date.now();
    if (this.#leftAlone.has(device)) return;
    this.#waiting.set(device, history);
    this.#writing ??= this.#writeAll();
  }

  async close(): Promise<void> {
    await this.#writing;
  }

  async #writeAll(): Promise<void> {
    for (const [device, history] of this.#waiting) {
      this.#waiting.delete(device);
      await this.#write(device, history);
      const isDue =
        Date.now() - this.#sweptAt > DAY_MILLIS || ++this.#writesSinceSweep > this.#options.maxDevices;
      // A folder that cannot be read has been warned of.
      if (isDue) await this.#sweep().catch(() => undefined);
    }
    this.#writing = undefined;
  }

  async #write(device: string, history: DeviceHistory): Promise<void> {
    const file = this.#fileOf(device);
    // The windows of rates change at every scrape, and are soon made again.
    const rosters = history.rosters.map((roster) => ({
      ...roster,
      baselines: roster.baselines.filter(({ at }) => at === undefined),
    }));
    const text = JSON.stringify({ ...history, rosters });
    const head = JSON.stringify({ format: FORMAT, device, checksum: digestOf(text) });
    const problem = 'Cannot store the history of faults; after a restart, what has gone is not missed';
    try {
      await replaceFile(file, `${head.slice(0, -1)},"history":${text}}\n`);
      this.#warned.delete(problem);
    } catch (error) {
      // The device's next scrape tries again.
      history.hasChanged = true;
      this.#warn(problem, file, error);
    }
  }

  /** Deletes the files of devices that are no longer scraped, and the oldest of any too many. */
  async #sweep(): Promise<void> {
    [this.#sweptAt, this.#writesSinceSweep] = [Date.now(), 0];
    const files: { path: string; writtenAt: number }[] = [];
    for (const name of await readdir(this.#folder)) {
      const path = join(this.#folder, name);
      if (FILE_NAME.test(name)) files.push({ path, writtenAt: (await stat(path)).mtimeMs });
    }
    files.sort((a, b) => b.writtenAt - a.writtenAt);
    const newest = files[0]?.writtenAt ?? 0;
    for (const [at, { path, writtenAt }] of files.entries())
      if (at >= this.#options.maxDevices || newest - writtenAt > KEPT_MILLIS) await rm(path, { force: true });
  }

  #fileOf(device: string): string {
    return join(this.#folder, `${digestOf(device)}.json`);
  }

  /** Once, since what ails one file mostly ails them all. */
  #warn(problem: string, file: string, error: unknown): void {
    if (!this.#warned.has(problem)) this.#options.log.warn(problem, { file, err: messageOf(error) });
    this.#warned.add(problem);
  }
}

function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}
