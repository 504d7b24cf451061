/** Keeps the found devices under --storage.path. The file names auths, and holds no secret. */

import { readFile, rename } from 'node:fs/promises';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { codeOf, messageOf } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import { replaceFile } from '../../common/replace-file.ts';
import { TEXT_FACTS } from './identity.ts';
import { addressOf, type FoundDevice } from './inventory.ts';

const FILE_NAME = 'discovery.json';
const FORMAT = 1;

/** No method fails: without a usable file, the list lasts until the process ends. */
export class InventoryFile {
  #file: string | undefined;
  readonly #log: Logger;
  #saving = Promise.resolve();
  #hasFailed = false;

  constructor(directory: string | undefined, log: Logger) {
    this.#file = directory && join(directory, FILE_NAME);
    this.#log = log;
  }

  async load(): Promise<FoundDevice[]> {
    const file = this.#file;
    if (file === undefined) return [];
    let text: string;
    try {
      text = await readFile(file, 'utf8');
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
      return this.#stopStoring('Cannot read the list of found devices', error);
    }
    const devices = parseDevices(text);
    if (devices !== undefined) return devices;
    try {
      await rename(file, `${file}.damaged`);
    } catch (error) {
      return this.#stopStoring('The list of found devices is damaged, and cannot be set aside', error);
    }
    this.#log.warn('The list of found devices is damaged, and was set aside; the next sweep rebuilds it', {
      file: `${file}.damaged`,
    });
    return [];
  }

  save(devices: Iterable<FoundDevice>): Promise<void> {
    const file = this.#file;
    if (file === undefined) return this.#saving;
    const text = JSON.stringify({
      format: FORMAT,
      devices: [...devices].filter(({ name, peers }) => name && peers.length > 0),
    });
    this.#saving = this.#saving.then(() => this.#write(file, text));
    return this.#saving;
  }

  async #write(file: string, text: string): Promise<void> {
    try {
      await replaceFile(file, `${text}\n`);
      this.#hasFailed = false;
    } catch (error) {
      const message = 'Cannot store the list of found devices; after a restart, a sweep must find them again';
      if (!this.#hasFailed) this.#log.warn(message, { file, err: messageOf(error) });
      this.#hasFailed = true;
    }
  }

  #stopStoring(problem: string, error: unknown): FoundDevice[] {
    this.#log.warn(`${problem}; it is left alone, and what sweeps find is not stored`, {
      file: this.#file,
      err: messageOf(error),
    });
    this.#file = undefined;
    return [];
  }
}

function parseDevices(text: string): FoundDevice[] | undefined {
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    return undefined;
  }
  const { format, devices } = fieldsOf(stored);
  if (format !== FORMAT || !Array.isArray(devices) || !devices.every(isDevice)) return undefined;
  const isDistinct = (keys: readonly unknown[]): boolean => new Set(keys).size === keys.length;
  const addresses = devices.flatMap(({ peers }) => peers.map(addressOf));
  const isSound =
    isDistinct(devices.map(({ name }) => name)) &&
    isDistinct(addresses) &&
    devices.every(({ peer, peers }) => peers.map(addressOf).includes(addressOf(peer)));
  return isSound ? devices : undefined;
}

function isDevice(value: unknown): value is FoundDevice {
  const { name, peer, peers, auth, identity, silentSince, shared = [] } = fieldsOf(value);
  const facts = fieldsOf(identity);
  return (
    [name, auth].every((text) => typeof text === 'string') &&
    Array.isArray(shared) &&
    Array.isArray(peers) &&
    [peer, ...peers].every(isPeer) &&
    TEXT_FACTS.every((fact) => typeof (facts[fact] ?? '') === 'string') &&
    [facts.readAt, facts.readMillis].every(Number.isFinite) &&
    [facts.uptimeTicks, silentSince].every((number) => number === undefined || Number.isFinite(number))
  );
}

function isPeer(value: unknown): boolean {
  const { ip, port } = fieldsOf(value);
  return typeof ip === 'string' && isIP(ip) !== 0 && Number.isInteger(port);
}

function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return Object(value);
}
