import { messageOf } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import type { StateFolder } from './folder.ts';
import { encodeRecords } from './format.ts';
import type { SeriesBlock } from './series-block.ts';
import type { CounterState } from './state.ts';

/** Encoding this much takes a few milliseconds, and then other work can run. */
const WRITE_BYTES = 512 * 2 ** 10;
/** Changes may take as much room as the state itself, or this much, before they are folded into it. */
const SMALLEST_LOG_BYTES = 2 ** 20;
const RETRY_MILLIS = 2000;
/** A disk that finishes nothing for this long has stalled. A scrape that is out of time still waits for the least. */
const STALL_MILLIS = { least: 200, most: 2000 };
/** At shutdown, how long a stalled disk is given. */
const CLOSE_MILLIS = 10_000;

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
  #failing = false;
  #stalled = false;
  /** Rises as the disk finishes each part of a write, which tells a large write from a stalled one. */
  #progress = 0;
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

  get healthy(): boolean {
    return !this.#failing && !this.#stalled;
  }

  /** Waits for a save, but no longer than `millis`, and not at all while the disk is stalled. */
  async wait(saving: Promise<void>, millis: number = STALL_MILLIS.most): Promise<void> {
    if (!this.#stalled && (await this.#stalls(saving, millis))) this.#stall();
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
    const closing = this.#saveAndClose();
    while (!(await settlesWithin(closing, CLOSE_MILLIS))) if (this.#stalled) return;
    await closing;
  }

  async #saveAndClose(): Promise<void> {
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
    this.#nextWrite ??= this.#lastWrite.then(() => this.#timedWrite()).catch((error) => this.#fail(error));
    this.#lastWrite = this.#nextWrite;
    return this.#nextWrite;
  }

  async #timedWrite(): Promise<void> {
    const wasStalled = this.#stalled;
    const writing = this.#write();
    const inTime = !(await this.#stalls(writing, Infinity));
    if (!inTime) this.#stall();
    await writing;
    if (wasStalled && inTime) {
      this.#stalled = false;
      this.#log.info('Counter state is being saved in time again');
    }
    // Only a write that is quick from its start shows that the disk has recovered.
    if (this.#stalled && !this.#closed) void this.#schedule();
  }

  /** Waits for `work` while the disk makes progress, for up to `millis`. */
  async #stalls(work: Promise<void>, millis: number): Promise<boolean> {
    let left = Math.max(millis, STALL_MILLIS.least);
    for (let isFirst = true; left > 0; isFirst = false, left -= STALL_MILLIS.most) {
      const before = this.#progress;
      if (await settlesWithin(work, Math.min(left, STALL_MILLIS.most))) return false;
      if (this.#progress === before) return isFirst || left >= STALL_MILLIS.most;
    }
    return false;
  }

  #stall(): void {
    if (this.#stalled) return;
    this.#stalled = true;
    this.#log.warn('Saving counter state has stalled; scrapes go on, but a restart may show as a spike', {
      hint: 'check the disk that --storage.path is on',
    });
  }

  async #write(): Promise<void> {
    const changes = this.#changes;
    this.#changes = new Map();
    this.#nextWrite = undefined;
    if (this.#checkpoint === 'wanted') {
      const firstFile = await this.#folder.startFile();
      this.#progress++;
      this.#checkpoint = { firstFile, columns: this.#state.columns(), bytes: 0 };
    }
    if (this.#stalled && changes.size === 0) await this.#folder.append(Buffer.alloc(0));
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
      this.#progress++;
      this.#bytesUntilCheckpoint -= piece.bytes.length;
      done = piece.last;
    }
  }

  async #continueCheckpoint(checkpoint: Checkpoint): Promise<void> {
    const piece = encodePiece(checkpoint.columns);
    if (piece.bytes.length > 0) await this.#folder.append(piece.bytes);
    this.#progress++;
    checkpoint.bytes += piece.bytes.length;
    if (!piece.last) return;
    await this.#folder.retireBefore(checkpoint.firstFile);
    this.#checkpoint = undefined;
    this.#bytesUntilCheckpoint = Math.max(checkpoint.bytes, SMALLEST_LOG_BYTES);
    if (this.#failing) this.#log.info('Counter state is being saved again');
    this.#failing = false;
  }

  /** What was lost is not tracked: the checkpoint that follows saves everything. */
  #fail(error: unknown): void {
    this.failures++;
    if (!this.#failing) {
      this.#log.warn('Cannot save counter state; scrapes go on, but a restart may show as a spike', {
        err: messageOf(error),
        hint: 'check the folder that --storage.path names',
      });
    }
    this.#failing = true;
    this.#checkpoint = 'wanted';
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => void (this.healthy || this.checkpoint()), RETRY_MILLIS).unref();
  }
}

async function settlesWithin(work: Promise<void>, millis: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    // If the event loop itself was held up, the disk's answer is waiting behind this timer.
    timer = setTimeout(() => setImmediate(resolve, false), millis);
  });
  const settled = (): boolean => true;
  return Promise.race([work.then(settled, settled), late]).finally(() => clearTimeout(timer));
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
