import { type FileHandle, mkdir, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf, messageOf, UserError } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import { decodeFile, FILE_HEADER, FORMAT, formatOf } from './format.ts';
import { lockFolder, type Release } from './lock.ts';
import type { SavedSeries } from './state.ts';

const STATE_FILE = /^counters-(\d{1,15})\.state$/;
const DAMAGED_FILE = /^counters-(\d{1,15})\.damaged$/;
const DAMAGED_FILES_KEPT = 8;
/** Files are read whole, so this bounds the memory that opening takes. */
const FILE_BYTES = 4 * 2 ** 20;
/** How file systems that hold files but no sockets refuse the lock. */
const NO_SOCKETS = new Set(['ENOTSUP', 'EPERM', 'EINVAL', 'ENOSYS']);

interface OpenFile {
  readonly handle: FileHandle;
  readonly path: string;
  size: number;
}

/** The numbered state files of a folder. Only the newest is written to, and only at its end. */
export class StateFolder {
  readonly #directory: string;
  readonly #log: Logger;
  readonly #damaged = new Set<number>();
  #release: Release | undefined;
  #file: OpenFile | undefined;
  #newest = 0;

  constructor(directory: string, log: Logger) {
    this.#directory = directory;
    this.#log = log;
  }

  /** Reads what can be read, oldest first. A folder that cannot be written fails later, in `append`. */
  async load(take: (saved: SavedSeries) => void): Promise<void> {
    await this.#claim().catch((error: unknown) => {
      if (error instanceof UserError) throw error;
    });
    for (const number of await this.#list(STATE_FILE).catch(() => [])) {
      const path = this.#pathOf(number);
      const bytes = await readFile(path).catch((error: unknown) => emptyIfDamaged(path, error));
      refuseNewer(path, bytes);
      if (decodeFile(bytes, take)) continue;
      this.#damaged.add(number);
      this.#log.warn('A counter state file is damaged; keeping what can be read and setting it aside', {
        file: path,
        aside: this.#pathOf(number, 'damaged'),
      });
    }
  }

  /** Resolves once the bytes are on disk. After a failure, the next call starts over with the folder. */
  async append(bytes: Buffer): Promise<void> {
    try {
      if (this.#file !== undefined && this.#file.size >= FILE_BYTES) await this.#closeFile();
      this.#file ??= await this.#createFile();
      const file = this.#file;
      await file.handle.appendFile(file.size === 0 ? Buffer.concat([FILE_HEADER, bytes]) : bytes);
      await file.handle.datasync();
      if (file.size === 0) await this.#syncDirectory();
      const { nlink, size } = await file.handle.stat();
      if (nlink === 0) throw new Error(`${file.path} was deleted`);
      file.size = size;
    } catch (error) {
      await this.#abandonFile();
      throw error;
    }
  }

  /** Starts a new file, and returns its number. */
  async startFile(): Promise<number> {
    await this.#closeFile();
    await this.append(Buffer.alloc(0));
    return this.#newest;
  }

  /** Deletes the files that later ones have replaced, oldest first; damaged ones are renamed instead. */
  async retireBefore(first: number): Promise<void> {
    for (const number of await this.#list(STATE_FILE)) {
      if (number >= first) break;
      if (this.#damaged.has(number)) await rename(this.#pathOf(number), this.#pathOf(number, 'damaged'));
      else await rm(this.#pathOf(number), { force: true });
    }
    this.#damaged.clear();
    for (const number of (await this.#list(DAMAGED_FILE)).slice(0, -DAMAGED_FILES_KEPT)) {
      await rm(this.#pathOf(number, 'damaged'), { force: true, recursive: true });
    }
  }

  async close(): Promise<void> {
    await this.#closeFile();
    await this.#release?.();
    this.#release = undefined;
  }

  /** Takes the lock, unless it is held and still stands in the folder. */
  async #claim(): Promise<void> {
    const created = await makeDirectory(this.#directory);
    if (this.#release !== undefined && !created) return;
    await this.close();
    this.#release = await lockFolder(this.#directory).catch((error: unknown): Release => {
      if (!NO_SOCKETS.has(codeOf(error) ?? '')) throw error;
      this.#log.warn('Cannot lock the counter state; make sure that no other instance uses this folder', {
        path: this.#directory,
        err: messageOf(error),
      });
      return async () => undefined;
    });
  }

  async #createFile(): Promise<OpenFile> {
    await this.#claim();
    for (const number of await this.#list(STATE_FILE)) {
      if (number <= this.#newest) continue;
      // A folder that only now became usable may hold files that `load` never saw.
      refuseNewer(this.#pathOf(number), await readStart(this.#pathOf(number)));
      this.#newest = number;
    }
    const path = this.#pathOf(++this.#newest);
    return { handle: await open(path, 'ax', 0o600), path, size: 0 };
  }

  /** Takes back a write that failed half way, so that it does not look like damage. */
  async #abandonFile(): Promise<void> {
    const file = this.#file;
    if (file === undefined) return;
    const undo = file.size <= FILE_HEADER.length ? rm(file.path) : file.handle.truncate(file.size);
    await undo.catch(() => undefined);
    await this.#closeFile();
  }

  async #closeFile(): Promise<void> {
    await this.#file?.handle.close().catch(() => undefined);
    this.#file = undefined;
  }

  /** Makes a new file's name durable. Windows and some network file systems cannot, and need not. */
  async #syncDirectory(): Promise<void> {
    const handle = await open(this.#directory, 'r').catch(() => undefined);
    await handle?.sync().catch(() => undefined);
    await handle?.close();
  }

  async #list(pattern: RegExp): Promise<number[]> {
    const numbers = (await readdir(this.#directory)).map((name) => Number(pattern.exec(name)?.[1]));
    return numbers.filter(Number.isInteger).sort((a, b) => a - b);
  }

  #pathOf(number: number, ending: 'state' | 'damaged' = 'state'): string {
    return join(this.#directory, `counters-${number}.${ending}`);
  }
}

/** Tells whether it had to be made. Node's own `recursive` never returns for a path under /proc. */
async function makeDirectory(path: string, withParents = true): Promise<boolean> {
  try {
    await mkdir(path, 0o700);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    if (codeOf(error) !== 'ENOENT' || !withParents || dirname(path) === path) throw error;
    await makeDirectory(dirname(path));
    return makeDirectory(path, false);
  }
}

/** A file that may be sound is never set aside, and starting without it would drop every total. */
function emptyIfDamaged(path: string, error: unknown): Buffer {
  const code = codeOf(error);
  if (code === 'EIO' || code === 'EISDIR' || code === 'ENOENT') return Buffer.alloc(0);
  const user = process.geteuid === undefined ? 'this user' : `user ${process.geteuid()}`;
  throw new UserError(
    code === 'EACCES' || code === 'EPERM'
      ? `${user} has no permission to read the counter state in ${path} (${code}); ` +
          'change its owner or mode, or choose another folder with --storage.path'
      : `cannot read the counter state in ${path}: ${messageOf(error)}`,
  );
}

async function readStart(path: string): Promise<Buffer> {
  const handle = await open(path, 'r').catch((error: unknown) => void emptyIfDamaged(path, error));
  const start = Buffer.alloc(64);
  await handle?.read(start).catch(() => undefined);
  await handle?.close();
  return start;
}

function refuseNewer(path: string, bytes: Buffer): void {
  const format = formatOf(bytes) ?? FORMAT;
  if (format <= FORMAT) return;
  throw new UserError(
    `${path} holds counter state in format ${format}, and this version of mibmeter reads format ${FORMAT}; ` +
      'run the newer version, or choose another folder with --storage.path',
  );
}
