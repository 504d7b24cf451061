/** The built program, run as a user runs it. */
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';
import { parseMetrics } from './metrics.ts';
import { startProgram } from './programs.ts';

export const MAIN = packagePath('dist/cli/main.js');

const scratch = mkdtempSync(join(tmpdir(), 'mibmeter-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Nothing in the caller's environment may send a test's data elsewhere, or change its result. */
export const CLEAN_ENV = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(MIBMETER_|OTEL_|MIBDIRS$|NODE_EXTRA_CA_CERTS$)|_(proxy|PROXY)$/.test(name))
      .map((name) => [name, undefined]),
  ),
};

/** A new folder with these files in it. It is removed when the tests end. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a command to its end, by default in an empty folder. */
export function runCli(args: string[], { cwd = folderWith(), env = {} } = {}) {
  const options = {
    cwd,
    env: { ...process.env, ...CLEAN_ENV, XDG_STATE_HOME: cwd, ...env },
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  };
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, [MAIN, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}

export interface ExporterOptions {
  /** YAML, or an object that is written as JSON. It goes to `configFile`. */
  readonly config?: string | object;
  readonly args?: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
  /** Holds the config and, in `mibmeter/`, the state. Give an earlier exporter's to restart it. */
  readonly folder?: string;
  readonly command?: 'serve' | 'demo';
  /** By default a free one. */
  readonly port?: number;
  /** The Node to run it on, if not this one. */
  readonly node?: string;
}

export type Exporter = Awaited<ReturnType<typeof startExporter>>;

export async function startExporter(options: ExporterOptions = {}) {
  const { config, args = [], env = {}, folder = folderWith(), command = 'serve', port = 0 } = options;
  const configFile = join(folder, 'config.yml');
  const writeConfig = (content: string | object) =>
    writeFileSync(configFile, typeof content === 'string' ? content : JSON.stringify(content));
  if (config !== undefined) writeConfig(config);
  const own = [`--web.listen-address=127.0.0.1:${port}`, ...(config ? [`--config.file=${configFile}`] : [])];
  const program = startProgram(options.node ?? process.execPath, [MAIN, command, ...own, ...args], {
    ...CLEAN_ENV,
    XDG_STATE_HOME: folder,
    ...env,
  });
  const listening = () => /Listening\W+url\W+(https?:[\d/.:]+)/.exec(program.output())?.[1];
  // A quiet log level hides that line, so such a test chooses the port.
  const answers = () => port > 0 && fetch(`http://127.0.0.1:${port}/-/ready`);
  // The demo scrapes its fleet before it listens.
  await program.waitUntil(() => listening() ?? answers(), command === 'demo' ? 60_000 : undefined);
  const url = listening() ?? `http://127.0.0.1:${port}`;

  async function get(path: string, init: RequestInit = {}) {
    const response = await fetch(url + path, init);
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      text,
      get metrics() {
        if (!response.ok) throw new Error(`${path} gave ${response.status}: ${text}`);
        return parseMetrics(text);
      },
    };
  }

  return {
    ...program,
    url,
    folder,
    configFile,
    writeConfig,
    get,
    /** `timeout` is in seconds; the rest are URL parameters. */
    scrape(target: string, { timeout, ...parameters }: Record<string, string | number> = {}) {
      const headers = timeout === undefined ? {} : { 'X-Prometheus-Scrape-Timeout-Seconds': String(timeout) };
      return get(`/snmp?${new URLSearchParams({ target, ...parameters })}`, { headers });
    },
    reload: () => get('/-/reload', { method: 'POST' }),
  };
}

/** For a suite: whatever is passed to the result is stopped or closed after the test. */
export function cleanUpAfterEach() {
  const started = [];
  afterEach(() => Promise.all(started.splice(0).map((part) => (part.stop ?? part.close).call(part))));
  return async <T>(starting: T | Promise<T>): Promise<T> => {
    const part = await starting;
    started.push(part);
    return part;
  };
}
