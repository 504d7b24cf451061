import { Worker } from 'node:worker_threads';
import { messageOf } from '../../../common/errors.ts';
import { packagePath } from '../../../common/package.ts';
import type { MibTreeOptions } from '../../../mib/tree.ts';
import type { Answer, Question } from './model.ts';

const IDLE_MILLIS = 300_000;
const MOST_WAITING = 64;
/** Beyond these the thread ends, and the exporter goes on. Low limits also make V8 collect sooner. */
export const HEAP_LIMITS = { maxOldGenerationSizeMb: 512, maxYoungGenerationSizeMb: 8 };

interface Running {
  readonly worker: Worker;
  /** Answers come in the order of their questions. */
  readonly waiting: ((answer: Answer) => void)[];
  readonly idle: NodeJS.Timeout;
}

/** Reads MIBs where no scrape waits for it. The thread starts when asked, and ends when left alone. */
export class MibThread {
  readonly #options: MibTreeOptions;
  #running: Running | undefined;

  constructor(options: MibTreeOptions) {
    this.#options = options;
  }

  async ask(question: Question): Promise<Answer> {
    this.#running ??= this.#start();
    const { worker, waiting, idle } = this.#running;
    if (waiting.length >= MOST_WAITING) return { status: 503, problem: 'The MIB browser is busy; try again' };
    idle.refresh();
    worker.postMessage(question);
    return new Promise((resolve) => waiting.push(resolve));
  }

  /** The thread ends once it has answered all that it was asked. The next one reads the folders anew. */
  retire(): void {
    clearTimeout(this.#running?.idle);
    this.#running?.worker.postMessage(null);
    this.#running = undefined;
  }

  #start(): Running {
    const worker = new Worker(packagePath('dist/server/page/mibs/worker.js'), {
      workerData: this.#options,
      resourceLimits: HEAP_LIMITS,
    });
    const waiting: Running['waiting'] = [];
    worker.on('message', (answer: Answer) => waiting.shift()?.(answer));
    worker.on('error', (error) => {
      if (this.#running?.worker === worker) this.retire();
      const problem = `The MIBs cannot be read: ${messageOf(error)}`;
      for (const resolve of waiting.splice(0)) resolve({ status: 503, problem });
    });
    worker.unref();
    return { worker, waiting, idle: setTimeout(() => this.retire(), IDLE_MILLIS).unref() };
  }
}
