/** The receiver's SNMPv3 engine ID and boot count, which the senders of informs remember. */

import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, messageOf } from '../common/errors.ts';
import type { Logger } from '../common/log.ts';
import { replaceFile } from '../common/replace-file.ts';

export interface OwnEngine {
  /** In hex. `traps.engine_id` takes its place. */
  readonly id: string;
  readonly boots: number;
}

const FILE_NAME = 'traps.engine';
const FILE_CONTENT = /^id ((?:[0-9a-f]{2}){5,32})\nboots (\d{1,10})\n$/;
/** RFC 3411, 5: no enterprise, and then octets of our choice. */
const ID_PREFIX = '8000000005';
const ID_RANDOM_BYTES = 12;
const BOOTS_EPOCH_MILLIS = Date.UTC(2025, 0);
const MOST_BOOTS = 2 ** 31 - 2;

/** Never fails: without a folder that can be written, the engine lasts until the process ends. */
export async function bootEngine(directory: string | undefined, log: Logger): Promise<OwnEngine> {
  const file = directory && join(directory, FILE_NAME);
  const stored = file ? await load(file, log) : undefined;
  // Senders refuse a count that falls. The clock keeps it rising where the file is lost or read-only.
  const byClock = Math.floor((Date.now() - BOOTS_EPOCH_MILLIS) / 1000);
  const engine = {
    id: stored?.id ?? ID_PREFIX + randomBytes(ID_RANDOM_BYTES).toString('hex'),
    boots: Math.min(Math.max((stored?.boots ?? 0) + 1, byClock), MOST_BOOTS),
  };
  if (file) await save(file, engine, log);
  return engine;
}

async function load(file: string, log: Logger): Promise<OwnEngine | undefined> {
  try {
    const [, id, boots] = FILE_CONTENT.exec(await readFile(file, 'latin1')) ?? [];
    if (id === undefined) throw new Error('it is damaged');
    return { id, boots: Number(boots) };
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    log.warn('Cannot read the stored SNMPv3 engine ID; making a new one', { file, err: messageOf(error) });
    return undefined;
  }
}

async function save(file: string, { id, boots }: OwnEngine, log: Logger): Promise<void> {
  try {
    await replaceFile(file, `id ${id}\nboots ${boots}\n`);
  } catch (error) {
    log.warn('Cannot store the SNMPv3 engine ID; set traps.engine_id if devices send SNMPv3 informs', {
      file,
      err: messageOf(error),
    });
  }
}
