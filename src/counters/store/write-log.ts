import { messageOf } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import type { StateFolder } from './folder.ts';
import { encodeRecords } from './format.ts';
import type { SeriesBlock } from './series-block.ts';
import type { CounterState } from './state.ts';

/** Encoding this much takes a few milliseconds, and then the event loop gets a turn. */
const WRITE_BYTES = 512 * 2 ** 10;
/** Changes may take as much room as the state itself, or this much, before they are folded into it. */
const SMALLEST_LOG_BYTES = 2 ** 20;
const RETRY_MILLIS = 2000;

/** A fresh copy of the whole state, which replaces the files before `firstFile` once it is complete. */
interface Checkpoint {
  readonly firstFile: number;
  readonly columns: Iterator<SeriesBlock>;
  bytes: number;
}

/**
 * Appends changed series to the folder, one write at a time, so that scrapes that arrive together share
 * an fsync. Checkpoints go into the same files piece by piece, and changes never wait for a whole one.
 */
export class WriteLog {
  failures = 0;
  healthy = true;
  readonly #folder: StateFolder;
  readonly #state: CounterState;
  readonly #log: Logger;
  #changes = new Map<SeriesBlock, Set<string>>();
  /** The write that will take `#changes`. */
  #nextWrite: Promise<void> | undefined;
  #lastWrite: Promise<void> = Promise.resolve();
  #checkpoint: Checkpoint | 'wanted' | undefined;
  #bytesUntilCheckpoint = SMALLEST_LOG_BYTES;
  #retry: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(folder: StateFolder, state: CounterState, log: Logger) {
    this.#folder = folder;
    this.#state = state;
    this.#log = log;
  }

  /** Resolves once these rows are on disk, or saving them has failed. */
  save(column: SeriesBlock, rows: readonly string[]): Promise<void> {
    if (this.#closed) return Promise.resolve();
    const changed = this.#changes.get(column) ?? new Set();
    for (const row of rows) changed.add(row);
    this.#changes.set(column, changed);
    return this.#schedule();
  }

  /** Resolves after the first piece; the rest follows in the background. */
  checkpoint(): Promise<void> {
    this.#checkpoint ??= 'wanted';
    return this.#schedule();
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#settle();
    await this.checkpoint();
    await this.#settle();
    clearTimeout(this.#retry);
    await this.#folder.close();
  }

  async #settle(): Promise<void> {
    for (let awaited: Promise<void> | undefined; awaited !== this.#lastWrite; await awaited) {
      awaited = this.#lastWrite;
    }
  }

  #schedule(): Promise<void> {
    this.#nextWrite ??= this.#lastWrite.then(() => this.#write()).catch((error) => this.#fail(error));
    this.#lastWrite = this.#nextWrite;
    return this.#nextWrite;
  }

  async #write(): Promise<void> {
    const changes = this.#changes;
    this.#changes = new Map();
    this.#nextWrite = undefined;
    if (this.#checkpoint === 'wanted') {
      const firstFile = await this.#folder.startFile();
      this.#checkpoint = { firstFile, columns: this.#state.columns(), bytes: 0 };
    }
    await this.#writeChanges(changes);
    if (this.#checkpoint !== undefined) await this.#continueCheckpoint(this.#checkpoint);
    else if (this.#bytesUntilCheckpoint < 0) this.#checkpoint = 'wanted';
    if (this.#checkpoint !== undefined) void this.#schedule();
  }

  async #writeChanges(changes: Map<SeriesBlock, Set<string>>): Promise<void> {
    const columns = changes.keys();
    for (let done = changes.size === 0; !done; ) {
      const piece = encodePiece(columns, changes);
      await this.#folder.append(piece.bytes);
      this.#bytesUntilCheckpoint -= piece.bytes.length;
      done = piece.last;
    }
  }

  async #continueCheckpoint(checkpoint: Checkpoint): Promise<void> {
    const piece = encodePiece(checkpoint.columns);
    if (piece.bytes.length > 0) await this.#folder.append(piece.bytes);
    checkpoint.bytes += piece.bytes.length;
    if (!piece.last) return;
    await this.#folder.retireBefore(checkpoint.firstFile);
    this.#checkpoint = undefined;
    this.#bytesUntilCheckpoint = Math.max(checkpoint.bytes, SMALLEST_LOG_BYTES);
    if (!this.healthy) this.#log.info('Counter state is being saved again');
    this.healthy = true;
  }

  /** What was lost is not tracked: the checkpoint that follows saves everything. */
  #fail(error: unknown): void {
    this.failures++;
    if (this.healthy) {
      this.#log.warn('Cannot save counter state; scrapes go on, but a restart may show as a spike', {
        err: messageOf(error),
        hint: 'check the folder that --storage.path names',
      });
    }
    this.healthy = false;
    this.#checkpoint = 'wanted';
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => void (this.healthy || this.checkpoint()), RETRY_MILLIS).unref();
  }
}

/** Takes columns until there is enough for one write: their changed rows, or else all. */
function encodePiece(
  columns: Iterator<SeriesBlock>,
  changes?: ReadonlyMap<SeriesBlock, ReadonlySet<string>>,
): { bytes: Buffer; last: boolean } {
  const records: Buffer[] = [];
  for (let size = 0; size < WRITE_BYTES; ) {
    const { done, value: column } = columns.next();
    if (done) return { bytes: Buffer.concat(records), last: true };
    const { name, facts } = column.device;
    const packed = column.pack(changes?.get(column));
    for (const record of encodeRecords({ device: name, facts, object: column.object, ...packed })) {
      records.push(record);
      size += record.length;
    }
  }
  return { bytes: Buffer.concat(records), last: false };
}
