/** The exporter's targets, read once for a command. It sweeps nothing, and takes the found devices from their file. */
import type { Logger } from '../common/log.ts';
import { loadPlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import { readLists } from '../plan/read-lists.ts';
import { foundTargets } from '../targets/discovery/found-targets.ts';
import { InventoryFile } from '../targets/discovery/inventory-file.ts';
import type { Target, Targets } from '../targets/model.ts';
import { TargetAddresses } from '../targets/target-addresses.ts';
import { credentialsOf, type ServeSettings, serveSourcesOf, storagePathOf } from './flags/settings.ts';

export interface KnownTargets {
  readonly plan: Plan;
  /** The configured, listed and discovered ones. A `named` address is among them if the flags give it an auth. */
  readonly targets: Targets;
  /** Why some may be missing. */
  readonly problems: readonly string[];
}

/** A plan keeps the auth of the flags only in a target. This one is never asked (RFC 2606). */
const AUTH_HOLDER = 'flags.invalid';
const DNS_WAIT_MILLIS = 10_000;

/** `--auth` and the credential flags go to `--discover` if there is one, and else to every target. */
export async function readKnownTargets(
  named: readonly string[],
  settings: ServeSettings,
  log: Logger,
): Promise<KnownTargets> {
  const hasAuth = settings.auth.length + Object.keys(credentialsOf(settings)).length > 0;
  const target = hasAuth && settings.discover.length === 0 ? AUTH_HOLDER : undefined;
  const { flags, ...sources } = serveSourcesOf({ ...settings, target, maxAddresses: Infinity });
  const plan = await loadPlan({ ...sources, flags: flags && { ...flags, listed: false } }, log);
  const lists = await readLists(plan);
  const problems = lists.flatMap(({ problems }) => problems);
  const targets = new Map<string, Target>(plan.targets);
  targets.delete(AUTH_HOLDER);
  for (const listed of lists.flatMap(({ targets }) => targets)) targets.set(listed.name, listed);

  if (plan.discovery.length > 0) {
    const folder = storagePathOf(settings);
    const devices = await new InventoryFile(folder, log).load();
    if (devices.length === 0)
      problems.push(
        `${folder} has no discovered devices; give the --storage.path of an exporter that has swept`,
      );
    const addresses = new TargetAddresses(() => undefined);
    await addresses.refresh(targets.values(), DNS_WAIT_MILLIS);
    addresses.close();
    const given = { targets, peers: [...targets.values()].flatMap((each) => addresses.peersOf(each)) };
    // Each scrape meets the allow lists, and says so.
    const found = foundTargets(new Set(devices), plan, given, { allowedAuths: (auths) => [...auths] });
    for (const each of found) targets.set(each.name, each);
  }
  const { flagTarget } = plan;
  if (flagTarget !== undefined)
    for (const name of named.length > 0 ? named : targets.keys())
      targets.set(name, { ...flagTarget, name, address: targets.get(name)?.address ?? name });
  return { plan, targets, problems };
}
