import { setMaxListeners } from 'node:events';
import { addressesIn } from '../../common/ip-range.ts';
import { sleep } from '../../common/sleep.ts';
import type { DiscoveryPlan } from '../../plan/discovery.ts';
import type { AuthPlan } from '../../plan/model.ts';
import type { ProbeResult, Prober } from './prober.ts';

export interface SweepOptions {
  readonly prober: Prober;
  readonly signal: AbortSignal;
  /** Addresses of the entry to ask before the rest, each with the name of the auth that last worked there. */
  readonly known?: ReadonlyMap<string, string | undefined>;
  /** Called once for each address, in the order in which they were asked: the known, then from the lowest up. */
  readonly onResult: (result: ProbeResult) => void;
}

/** Each holds a socket. Silent addresses reach this limit at about 1,300 packets a second. */
const MOST_PROBES = 2000;
/** An address that no auth is allowed for never waits for the budget, and a long run of them would stall scrapes. */
const PROBES_BETWEEN_PAUSES = 256;

/** Probes every address of an entry once. After an abort it reports nothing more. */
export async function sweep(entry: DiscoveryPlan, options: SweepOptions): Promise<void> {
  const { prober, signal, onResult, known = new Map<string, undefined>() } = options;
  setMaxListeners(0, signal);
  let started = 0;
  const unreported: Promise<void>[] = [];
  let failure: { error: unknown } | undefined;
  for (const ip of knownFirst(entry, known)) {
    if (signal.aborted || failure !== undefined) break;
    const probe = { peer: { ip, port: entry.port }, signal, acceptAnySource: entry.acceptAnySource };
    const probing = prober.probe(probe, startingWith(known.get(ip), entry.auths));
    unreported.push(
      Promise.all([probing, unreported.at(-1)])
        .then(([result]) => (signal.aborted ? undefined : onResult(result)))
        .catch((error) => {
          failure ??= { error };
        }),
    );
    if (unreported.length >= MOST_PROBES) await unreported.shift();
    await prober.budget.idle();
    if (++started % PROBES_BETWEEN_PAUSES === 0) await sleep(1, signal);
  }
  await Promise.all(unreported);
  if (failure !== undefined) throw failure.error;
}

function* knownFirst({ ranges }: DiscoveryPlan, known: ReadonlyMap<string, unknown>): Generator<string> {
  yield* known.keys();
  for (const ip of addressesIn(ranges)) if (!known.has(ip)) yield ip;
}

function startingWith(name: string | undefined, auths: readonly AuthPlan[]): readonly AuthPlan[] {
  return name === undefined
    ? auths
    : auths.toSorted((a, b) => Number(b.name === name) - Number(a.name === name));
}
