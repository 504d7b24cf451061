/**
 * A large config takes seconds to parse, so a child process does it while scrapes go on. A worker thread would do
 * as much, but Node 24 keeps the memory that one has used.
 */

import { fork, type StdioOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { codeOf, UserError } from '../common/errors.ts';
import { packagePath } from '../common/package.ts';
import type { Compiled, PlanSources } from './compile.ts';
import type { CompilerTask } from './compiler-task.ts';
import type { Plan } from './model.ts';
import { deserializePlan, type SerializedPlan } from './serialized-plan.ts';

const OUT_OF_MEMORY =
  "the config and its MIBs do not fit in memory; raise the memory limit, or Node's --max-old-space-size";

const CANNOT_START = [
  'EACCES',
  'EAGAIN',
  'EMFILE',
  'ENFILE',
  'ENOENT',
  'ENOMEM',
  'EPERM',
  'ERR_ACCESS_DENIED',
];

const yamlOfPlans = new WeakMap<Plan, Promise<string>>();

export async function compileInBackground(sources: PlanSources): Promise<Compiled> {
  try {
    return deserializePlan(await run<SerializedPlan>({ compile: sources }));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { errors: [error.message], warnings: [] };
  }
}

/** The config as it was written, with its secrets hidden. */
export function configAsYaml(plan: Plan): Promise<string> {
  const yaml = yamlOfPlans.get(plan) ?? run<string>({ jsonToYaml: plan.description });
  yamlOfPlans.set(plan, yaml);
  yaml.catch(() => yamlOfPlans.delete(plan));
  return yaml;
}

/** A limit on processes, or a Node that was upgraded while we ran, can keep the child from starting. */
async function run<T>(task: CompilerTask): Promise<T> {
  try {
    return await runInChild<T>(task);
  } catch (error) {
    if (!CANNOT_START.includes(codeOf(error) ?? '')) throw error;
    return (await import('./compiler-task.ts')).perform(task) as T;
  }
}

function runInChild<T>(task: CompilerTask): Promise<T> {
  return new Promise((resolve, reject) => {
    const compiler = fork(packagePath('dist/plan/compiler-process.js'), {
      // With this set, Node 20 parses every root certificate as it starts.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      serialization: 'advanced',
      stdio: stdioFor(task),
      execArgv: process.execArgv.filter((flag) => flag.startsWith('--max-old-space-size')),
    });
    compiler.once('error', reject);
    if (compiler.pid === undefined) return;
    // It ignores the signals that stop us, and may be waiting for a file that never opens.
    const kill = (): boolean => compiler.kill('SIGKILL');
    process.once('exit', kill);
    let errorOutput = '';
    compiler.stderr?.on('data', (chunk) => {
      errorOutput += chunk;
    });
    compiler.once('message', (result) => resolve(result as T));
    compiler.once('close', (status, signal) => {
      process.off('exit', kill);
      const isOutOfMemory = signal === 'SIGKILL' || errorOutput.includes('heap out of memory');
      reject(
        isOutOfMemory
          ? new UserError(OUT_OF_MEMORY)
          : new Error(`compiling the config ended with ${signal ?? status}: ${errorOutput}`),
      );
    });
    compiler.send(task, () => undefined);
  });
}

/** A file may be given as /dev/stdin, or by the shell's `<(...)` as /dev/fd/63, so those descriptors are passed on. */
function stdioFor(task: CompilerTask): StdioOptions {
  const named =
    'compile' in task ? JSON.stringify(task.compile).matchAll(/"\/(?:dev|proc\/self)\/fd\/(\d+)"/g) : [];
  const passed = Array.from(named, ([, digits]) => Number(digits)).filter(
    (fd) => fd > 2 && existsSync(`/dev/fd/${fd}`),
  );
  const further = Array.from({ length: Math.max(2, ...passed) - 2 }, (_, at) =>
    passed.includes(at + 3) ? at + 3 : 'ignore',
  );
  return ['inherit', 'ignore', 'pipe', ...further, 'ipc'];
}
