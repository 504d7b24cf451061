/** The thread that `explorer.ts` starts. It explores one device. */
import { parentPort, workerData } from 'node:worker_threads';
import { type ExploreOptions, exploreDevice } from '../../explore/explore.ts';
import type { Exploration, ExploreLimits } from '../../explore/model.ts';
import { type MibTreeOptions, openMibTree } from '../../mib/tree.ts';
import { SnmpError } from '../../snmp/model.ts';

export interface ExploreOrder extends Pick<ExploreOptions, 'allowTargets' | 'sourceAddress' | 'ownModules'> {
  readonly device: Parameters<typeof exploreDevice>[0];
  readonly mibs: MibTreeOptions;
}

export type ExploreAnswer =
  { readonly found: Exploration } | { readonly status: 502 | 503; readonly problem: string };

/** The defaults of `mibmeter explore`. */
const LIMITS: ExploreLimits = { timeoutMillis: 60_000, maxRequests: 2000, maxRows: 1000 };

async function answerTo({ device, mibs, ...options }: ExploreOrder): Promise<ExploreAnswer> {
  try {
    return { found: await exploreDevice(device, { ...LIMITS, ...options, tree: openMibTree(mibs) }) };
  } catch (error) {
    if (error instanceof SnmpError) return { status: 502, problem: error.message };
    throw error;
  }
}

parentPort?.postMessage(await answerTo(workerData));
