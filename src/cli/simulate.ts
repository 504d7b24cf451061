import { listenError } from '../common/listen-address.ts';
import type { MibNode, MibTree } from '../mib/model.ts';
import { openMibTree } from '../mib/tree.ts';
import { startAgent } from '../simulator/agent.ts';
import { DataSet } from '../simulator/data-set.ts';
import type { FindNode } from '../simulator/named-oid.ts';
import { readRecording } from '../simulator/recording.ts';
import type { ValuesOf } from './flags/flag.ts';
import type { SIMULATE_FLAGS } from './flags/flags.ts';
import { loggerOf, mibOptionsOf } from './flags/settings.ts';
import { stopSignal } from './service/signals.ts';

export async function simulate(file: string, settings: ValuesOf<typeof SIMULATE_FLAGS>): Promise<void> {
  const { listenAddress, transport, community, delayMillis } = settings;
  const log = loggerOf(settings);
  const { values, warnings } = readRecording(file, nodeFinder(openMibTree(mibOptionsOf(settings))));
  for (const warning of warnings) log.warn(warning);
  const where = { transport, host: listenAddress.host ?? '0.0.0.0', port: listenAddress.port };
  const agent = await startAgent({ ...where, data: new DataSet(values), community, delayMillis }).catch(
    (error) => {
      throw listenError(listenAddress, '--listen-address', error);
    },
  );
  const stopped = stopSignal();
  process.stdout.write(`Simulating ${file} on ${transport}://${agent.address}\n`);
  await stopped;
  await agent.close();
}

/** A walk repeats each name for every row, and explaining a missing one is slow. */
function nodeFinder(tree: MibTree): FindNode {
  const outcomes = new Map<string, MibNode | string>();
  return (name) => {
    const outcome = outcomes.get(name) ?? tree.find(name) ?? tree.explainMissing(name);
    outcomes.set(name, outcome);
    if (typeof outcome === 'string') throw new RangeError(outcome);
    return outcome;
  };
}
