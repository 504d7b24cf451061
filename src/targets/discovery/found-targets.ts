/** Found devices as targets, by the plan in force. Only the device is stored, so a reload changes the rest at once. */
import { rangesInclude } from '../../common/ip-range.ts';
import type { DiscoveryPlan } from '../../plan/discovery.ts';
import { type Plan, withAuths } from '../../plan/model.ts';
import { vendorOf } from '../../profiles/vendors.ts';
import type { Peer } from '../../snmp/transport/transport.ts';
import type { Target, Targets } from '../model.ts';
import { addressOf, type FoundDevice, freeName } from './inventory.ts';
import type { Prober } from './prober.ts';

export function covers({ ranges, port }: DiscoveryPlan, peer: Peer): boolean {
  return port === peer.port && rangesInclude(ranges, peer.ip);
}

/** Where entries overlap, the first that has the device's auth. */
export function entryOf(
  { peer, auth }: FoundDevice,
  entries: readonly DiscoveryPlan[],
): DiscoveryPlan | undefined {
  const covering = entries.filter((entry) => covers(entry, peer));
  return covering.find(({ auths }) => auths.some(({ name }) => name === auth)) ?? covering[0];
}

/** `given` are the configured and listed targets and their addresses, which win over found ones. */
export function foundTargets(
  devices: ReadonlySet<FoundDevice>,
  plan: Plan,
  given: { readonly targets: Targets; readonly peers: readonly Peer[] },
  prober: Pick<Prober, 'allowedAuths'>,
): Target[] {
  const givenAddresses = new Set(given.peers.map(addressOf));
  const names = new Set([...given.targets.keys(), ...Array.from(devices, ({ name }) => name)]);
  return [...devices].flatMap((device): Target | never[] => {
    const { name, peer, peers, identity } = device;
    const entry = entryOf(device, plan.discovery);
    if (name === undefined || entry === undefined || peers.length === 0) return [];
    if (peers.some((each) => givenAddresses.has(addressOf(each)))) return [];
    const allowed = prober.allowedAuths(entry.auths, peer.ip);
    const auth = allowed.find((each) => each.name === device.auth) ?? allowed[0];
    if (auth === undefined) return [];
    const { sysName, sysObjectId } = identity;
    return {
      name: given.targets.has(name) ? freeName(peer, (each) => names.has(each)) : name,
      address: addressOf(peer),
      ...withAuths([auth, ...allowed]),
      modules: entry.modules,
      intervalMillis: entry.intervalMillis,
      labels: entry.labels,
      interfaces: entry.interfaces,
      found: {
        discovery: entry.name,
        sysName,
        sysObjectId,
        vendor: vendorOf(plan.profiles, sysObjectId),
        ips: peers.map(({ ip }) => ip),
      },
    };
  });
}
