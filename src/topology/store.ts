/** The graph's file under --storage.path: a line of JSON for its head, and one for each device. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { codeOf, messageOf } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import { replaceFile } from '../common/replace-file.ts';
import type { Device } from './model.ts';

export interface Stored {
  /** Tells this graph from that of another exporter. */
  readonly id: string;
  readonly savedAt: number;
  readonly devices: readonly Device[];
}

const FORMAT = 1;
const DEVICES_IN_A_WRITE = 100;

/** No method fails: without its file, the graph lasts until the process ends. */
export class GraphStore {
  readonly #file: string;
  readonly #log: Logger;
  /** The file may be sound, and so is not written over. */
  #isLeftAlone = false;
  #hasWarned = false;

  constructor(directory: string, log: Logger) {
    this.#file = join(directory, 'topology.jsonl');
    this.#log = log;
  }

  async load(): Promise<Stored | undefined> {
    try {
      const lines = (await readFile(this.#file, 'utf8')).split('\n').slice(0, -1);
      const { format, id, savedAt } = JSON.parse(lines[0] ?? '');
      this.#isLeftAlone = format > FORMAT;
      if (format !== FORMAT) throw new Error(`it has format ${format}, and this version reads ${FORMAT}`);
      const { checksum } = JSON.parse(lines.pop() ?? '');
      if (checksum !== lines.reduce((sum, line) => crc32(`${line}\n`, sum), 0))
        throw new Error('it is damaged');
      return { id, savedAt, devices: lines.slice(1).map((line) => JSON.parse(line)) };
    } catch (error) {
      const code = codeOf(error);
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      this.#isLeftAlone ||= code !== undefined;
      this.#warn('Cannot read the stored links; they are learned again from the devices that answer', error);
      return undefined;
    }
  }

  /** False if it should be tried again. */
  async save(stored: Stored): Promise<boolean> {
    if (this.#isLeftAlone) return true;
    try {
      await replaceFile(this.#file, piecesOf(stored));
      this.#hasWarned = false;
      return true;
    } catch (error) {
      if (!this.#hasWarned)
        this.#warn('Cannot store the links; after a restart, those of silent devices are lost', error);
      this.#hasWarned = true;
      return false;
    }
  }

  #warn(problem: string, error: unknown): void {
    this.#log.warn(problem, { file: this.#file, err: messageOf(error) });
  }
}

/** Each is made when the last has been written, so that a large graph does not stall the event loop. */
function* piecesOf({ id, savedAt, devices }: Stored): Generator<string> {
  const linesOf = (values: readonly object[]): string =>
    values.map((value) => `${JSON.stringify(value)}\n`).join('');
  const head = linesOf([{ format: FORMAT, id, savedAt }]);
  let checksum = crc32(head);
  yield head;
  for (let at = 0; at < devices.length; at += DEVICES_IN_A_WRITE) {
    const piece = linesOf(devices.slice(at, at + DEVICES_IN_A_WRITE));
    checksum = crc32(piece, checksum);
    yield piece;
  }
  yield linesOf([{ checksum }]);
}
