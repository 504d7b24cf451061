/** Runs `explore` for the page. It needs the MIBs, so it works in a thread where no scrape waits for them. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../common/errors.ts';
import { packagePath } from '../../common/package.ts';
import { hangUpOf } from '../http/respond.ts';
import type { ExploreAnswer, ExploreOrder } from './explorer-worker.ts';
import { HEAP_LIMITS } from './mibs/thread.ts';
import type { PageParts } from './page.ts';
import { jobOfRequest } from './probe.ts';

/** Each thread reads the MIBs for itself. */
const MOST_AT_ONCE = 2;

export class Explorer {
  readonly #parts: Pick<PageParts, 'targets' | 'mibs' | 'snmp'>;
  #running = 0;

  constructor(parts: Pick<PageParts, 'targets' | 'mibs' | 'snmp'>) {
    this.#parts = parts;
  }

  /** It takes the parameters of /snmp, and stops when the reader leaves. */
  async explore(request: IncomingMessage, response: ServerResponse): Promise<ExploreAnswer> {
    const { targets, mibs, snmp } = this.#parts;
    const {
      plan,
      endpoint,
      auth,
      credentials,
      fallbacks,
      modules: ownModules,
    } = jobOfRequest(targets, request);
    if (this.#running >= MOST_AT_ONCE)
      return { status: 503, problem: 'Other devices are being explored; try again in a minute' };
    // A large config takes long to copy, and only the target's modules and those of `auto` matter here.
    const modules = new Map([...plan.modules].filter(([, { detect }]) => detect !== undefined));
    const workerData: ExploreOrder = {
      device: {
        plan: { ...plan, modules, targets: new Map(), description: '' },
        endpoint,
        auth,
        credentials,
        fallbacks,
      },
      mibs,
      ownModules,
      allowTargets: snmp.allowTargets,
      sourceAddress: snmp.sourceAddress,
    };
    const worker = new Worker(packagePath('dist/server/page/explorer-worker.js'), {
      workerData,
      resourceLimits: HEAP_LIMITS,
    });
    worker.unref();
    this.#running++;
    const answer = await new Promise<ExploreAnswer>((resolve) => {
      const fail = (why: string): void => resolve({ status: 503, problem: why });
      worker.on('message', resolve).on('error', (error) => fail(messageOf(error)));
      worker.on('exit', () => fail('The exploration ended with no result'));
      hangUpOf(response).addEventListener('abort', () => fail('The reader has left'));
    });
    await worker.terminate();
    this.#running--;
    return answer;
  }
}
