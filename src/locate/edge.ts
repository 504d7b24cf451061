/** Tells a host's own port from those on the way to it. No I/O. */
import { addressKeyOf, idKeysOf, nameKeyOf, namesOf } from '../topology/keys.ts';
import type { Neighbor } from '../topology/model.ts';
import { isSwitchOrRouter } from '../topology/sightings.ts';
import type { Device } from './reader.ts';
import type { Company, Learned } from './stations.ts';

/** What the module `neighbors` has for a device. */
export interface Surroundings {
  readonly neighbors: readonly Neighbor[];
  /** What others know it by. */
  readonly keys: readonly string[];
}

/** A hub's uplink has last sources too, so one gives way to a switch's port that has only the host and its phone. */
const LAST_SOURCE_COMPANY = 1.5;

/** So many addresses on one port suggest a switch. */
export const CROWD = 10;

/** A bridge port with no ifIndex, so its neighbours are not known. It is often a LAG. */
export const isUnmapped = ({ table, ifIndex }: Learned): boolean => table.isBridge === true && !ifIndex;

const neighborKeysOf = (neighbor: Neighbor): string[] =>
  [idKeysOf(neighbor), addressKeyOf(neighbor.address) ?? [], namesOf(neighbor).map(nameKeyOf)].flat();

/** The switch or router that the port leads to, by the word of either end. One that has the host's addresses is the host. */
export function farEndOf(
  { device, mac, ifName, members, names }: Learned,
  ips: readonly string[],
  around: ReadonlyMap<Device, Surroundings>,
): { readonly name: string; readonly hasLearned: boolean } | undefined {
  const isIn = (neighbor: Neighbor, keys: readonly string[] = []): boolean =>
    neighborKeysOf(neighbor).some((key) => keys.includes(key));
  const own = around.get(device);
  const others = [...around].filter(([other]) => other !== device);
  const heard =
    own?.neighbors.filter(
      (each) => members.includes(each.ifIndex ?? '') || (ifName && each.ifName === ifName),
    ) ?? [];
  if (heard.some((neighbor) => isIn(neighbor, [mac, ...ips]))) return undefined;
  const [peer] =
    others.find(
      ([, { keys, neighbors }]) =>
        heard.some((each) => isIn(each, keys)) ||
        neighbors.some(
          (each) => names.includes(each.remotePort?.toLowerCase() ?? '') && isIn(each, own?.keys),
        ),
    ) ?? [];
  if (peer !== undefined) return { name: peer.job.target, hasLearned: true };
  const far = heard.find(({ role }) => isSwitchOrRouter(role));
  return far && { name: far.name ?? far.address ?? far.id ?? 'a switch', hasLearned: false };
}

/** For ports that hear no neighbour: those that the other addresses on them do not give away as uplinks. */
export function nearestOf(ports: readonly Learned[], company: ReadonlyMap<Learned, Company>): Learned[] {
  const leadsToAnother = (port: Learned): boolean => {
    const beside = [...(company.get(port)?.beside ?? [])];
    return [...company].some(([{ device }, { elsewhere }]) => {
      // A few may only have moved.
      const shared = beside.filter((mac) => elsewhere.has(mac)).length;
      return device !== port.device && shared > Math.min(beside.length, elsewhere.size) / 2;
    });
  };
  const crowdOn = (port: Learned): number =>
    port.table.macIs === 'last source' ? LAST_SOURCE_COMPANY : (company.get(port)?.beside.size ?? Infinity);
  const left = ports.filter(
    (port) => !leadsToAnother(port) && !(isUnmapped(port) && company.has(port) && crowdOn(port) >= CROWD),
  );
  const isNearer = (a: Learned, b: Learned): boolean =>
    a.device !== b.device && (a.vlan ?? b.vlan) === (b.vlan ?? a.vlan) && crowdOn(a) < crowdOn(b);
  return left.filter((port) => !left.some((other) => isNearer(other, port)));
}
