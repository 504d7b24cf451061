/**
 * The lock on a state folder is a socket in it that its owner listens on. The kernel ends that when the
 * process dies, and unlike a process id it means the same in every container that shares the folder.
 */

import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { open, readdir, realpath, rm, symlink } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { codeOf, UserError } from '../../common/errors.ts';

export type Release = () => Promise<void>;

const LOCK_NAME = /^lock-[0-9a-f]{12}$/;
/** A socket's path holds 103 bytes on macOS and 107 on Linux, and the lock's name needs 18. */
const LONGEST_FOLDER_BYTES = 85;

/** Throws a UserError if another instance has the folder, and the system's error if no lock can be made. */
export async function lockFolder(directory: string): Promise<Release> {
  if (process.platform === 'win32') return lockByPipe(directory);
  const name = `lock-${randomBytes(6).toString('hex')}`;
  const alias = await shortAlias(directory, name);
  const server = createServer((socket) => socket.destroy());
  const release = async (): Promise<void> => {
    await new Promise((done) => server.close(done));
    await alias.release();
  };
  try {
    // Listening before looking means that of two that start together, at least one sees the other.
    const [listening] = await Promise.allSettled([listen(server, join(alias.path, name))]);
    await refuseIfHeld(directory, alias.path, name);
    if (listening.status === 'rejected') throw listening.reason;
    return release;
  } catch (error) {
    await release();
    throw error;
  }
}

async function refuseIfHeld(directory: string, alias: string, ownName: string): Promise<void> {
  for (const name of await readdir(directory)) {
    if (name === ownName || !LOCK_NAME.test(name)) continue;
    const failure = await knock(join(alias, name));
    // EAGAIN is an owner too busy to accept.
    if (failure === undefined || failure === 'EAGAIN') throw inUse(directory);
    if (failure === 'ECONNREFUSED') await rm(join(directory, name)).catch(() => undefined);
  }
}

/** The code of the error that connecting gives, if any. */
async function knock(path: string): Promise<string | undefined> {
  const socket = connect(path);
  const failure = await once(socket, 'connect').then(() => undefined, codeOf);
  socket.destroy();
  return failure;
}

async function listen(server: Server, path: string): Promise<void> {
  // Writable by all, so that an instance under another user can knock.
  await once(server.listen({ path, writableAll: true }).unref(), 'listening');
  server.on('error', () => undefined);
}

async function shortAlias(directory: string, name: string): Promise<{ path: string; release: Release }> {
  const path = resolve(directory);
  if (Buffer.byteLength(path) <= LONGEST_FOLDER_BYTES) return { path, release: async () => undefined };
  if (process.platform === 'linux') {
    const handle = await open(path, 'r');
    return { path: `/proc/self/fd/${handle.fd}`, release: () => handle.close() };
  }
  const link = join(tmpdir(), name);
  await symlink(path, link);
  return { path: link, release: () => rm(link, { force: true }) };
}

/** Windows has no sockets in folders, but a named pipe ends with its process in the same way. */
async function lockByPipe(directory: string): Promise<Release> {
  const id = createHash('sha256').update(await realpath(directory));
  const server = createServer((socket) => socket.destroy());
  await listen(server, `\\\\.\\pipe\\mibmeter-${id.digest('hex')}`).catch((error: unknown) => {
    throw codeOf(error) === 'EADDRINUSE' ? inUse(directory) : error;
  });
  return () => new Promise((done) => server.close(() => done()));
}

function inUse(directory: string): UserError {
  return new UserError(
    `another mibmeter keeps its counter state in ${directory}; give this one its own folder with --storage.path`,
  );
}
