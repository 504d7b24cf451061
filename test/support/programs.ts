import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath } from '../../src/common/package.ts';

const KEPT_OUTPUT = 100_000;
const running = new Set<ChildProcess>();

process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** The path of an installed program. Without it, the error gives the line that installs it. */
export function findProgram(name: string, debianPackage = name): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin'];
  const path = folders.map((folder) => join(folder, name)).find((candidate) => existsSync(candidate));
  if (path === undefined) throw new Error(`${name} is missing. Run: sudo apt-get install ${debianPackage}`);
  return path;
}

type Peer =
  'prometheus' | 'promtool' | 'prometheus-snmp-exporter' | 'prometheus-alertmanager' | 'victoria-metrics';

let currentPeersFolder = process.env.CURRENT_PEERS;

/**
 * The path of a peer's current release, which is newer than the one that `findProgram` finds.
 * They are unpacked at the first call, unless CURRENT_PEERS names a folder that holds them.
 */
export function currentPeer(name: Peer): string {
  currentPeersFolder ||= unpackCurrentPeers();
  const path = join(currentPeersFolder, name);
  if (!existsSync(path)) throw new Error(`${name} is missing from ${currentPeersFolder}`);
  return path;
}

function unpackCurrentPeers(): string {
  const script = packagePath('../shared/tools/current-peers');
  if (!existsSync(script))
    throw new Error(`${script} is missing. Set CURRENT_PEERS to a folder of the programs`);
  // Test files run in parallel, and only one may unpack.
  return execFileSync('flock', [script, script], { encoding: 'utf8' }).trim();
}

/** A loopback port that is free for both TCP and UDP, for a program that cannot choose its own. */
export async function freePort(): Promise<number> {
  for (let tries = 0; tries < 20; tries++) {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    const socket = createSocket('udp4').bind(port, '127.0.0.1');
    const free = await once(socket, 'listening').then(
      () => true,
      () => false,
    );
    await Promise.all([once(socket.close(), 'close'), once(server.close(), 'close')]);
    if (free) return port;
  }
  throw new Error('no free loopback port');
}

export interface Program {
  readonly pid: number;
  /** The end of what it has written to stdout and stderr. */
  output(): string;
  /** Polls until `ready` holds; one that throws counts as not yet. Fails with the output if the program ends. */
  waitUntil(ready: () => unknown, timeoutMillis?: number): Promise<void>;
  stop(): Promise<void>;
  /** Null while it runs, and when a signal ended it. */
  exitCode(): number | null;
}

/** Starts a child, with `env` laid over this process's environment. */
export function startProgram(path: string, args: readonly string[], env: NodeJS.ProcessEnv = {}): Program {
  const child = spawn(path, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  running.add(child);
  let output = '';
  const keep = (text: unknown) => {
    output = `${output}${text}`.slice(-KEPT_OUTPUT);
  };
  child.stdout.on('data', keep);
  child.stderr.on('data', keep);
  child.on('error', keep);
  const ended = new Promise((resolve) => child.on('close', resolve)).then(() => running.delete(child));

  return {
    pid: child.pid ?? -1,
    output: () => output,
    exitCode: () => child.exitCode,
    async waitUntil(ready, timeoutMillis = 20_000) {
      const deadline = performance.now() + timeoutMillis;
      while (running.has(child) && performance.now() < deadline) {
        if (await (async () => ready())().catch(() => false)) return;
        await sleep(25);
      }
      const problem = running.has(child) ? 'was not ready in time' : 'ended';
      // Left running, it would keep the tests from ending.
      child.kill('SIGKILL');
      throw new Error(`${path} ${problem}:\n${output}`);
    },
    async stop() {
      child.kill('SIGTERM');
      const force = setTimeout(() => child.kill('SIGKILL'), 5000);
      await ended;
      clearTimeout(force);
    },
  };
}
