/** How a device's memory of its neighbours follows its tables. */
import { groupBy } from '../common/group-by.ts';
import type { Device, Interface, Neighbor, NeighborTable, Port, Sighting } from './model.ts';

export const portKeyOf = ({ ifIndex, ifName }: Port): string => ifIndex ?? (ifName ? `name ${ifName}` : '');

export const isSwitchOrRouter = (role: string | undefined): boolean => role === 'switch' || role === 'router';

/** Whether it makes a link. */
export const isDirect = (sighting: Sighting): boolean =>
  sighting.target !== undefined && !sighting.isIndirect;

const farEndOf = ({ protocol, layer, id, name, address, remotePort }: Neighbor): string =>
  `${protocol}\n${id ?? name ?? address}\n${layer === 2 ? remotePort : address}`;

const keyOf = (neighbor: Neighbor): string => `${portKeyOf(neighbor)}\n${farEndOf(neighbor)}`;

export interface Followed {
  readonly sightings: Sighting[];
  /** The keys of the ports that have a neighbour which they did not have before. */
  readonly changedPorts: ReadonlySet<string>;
}

/** A neighbour that has left the table is kept, unless its port has a new one or it is now on another. */
export function follow(
  before: readonly Sighting[],
  bystanders: readonly Neighbor[],
  { layer, neighbors, isWhole }: NeighborTable,
  now: number,
): Followed {
  const known = new Map<string, Sighting>([...bystanders, ...before].map((each) => [keyOf(each), each]));
  const changedPorts = new Set<string>();
  const heard = new Map<string, Sighting>();
  for (const neighbor of neighbors) {
    const key = keyOf(neighbor);
    const earlier = known.get(key);
    if (earlier === undefined && layer === 2 && portKeyOf(neighbor)) changedPorts.add(portKeyOf(neighbor));
    heard.set(
      key,
      sightingOf({ ...earlier, ...neighbor, role: neighbor.role ?? earlier?.role, goneAt: undefined }),
    );
  }
  const farEnds = new Set(neighbors.map(farEndOf));
  const isReplaced = (old: Sighting): boolean =>
    changedPorts.has(portKeyOf(old)) || farEnds.has(farEndOf(old));
  const unheard = (isWhole ? before : [...known.values()]).filter(
    (old) => old.layer !== layer || !(heard.has(keyOf(old)) || (isWhole && isReplaced(old))),
  );
  const kept = unheard.map((old) =>
    old.layer === layer && isWhole ? sightingOf({ ...old, goneAt: old.goneAt ?? now }) : old,
  );
  return { sightings: [...heard.values(), ...kept], changedPorts };
}

/** All get their keys in one order, so that they share one shape in memory, and compare as JSON. */
export function sightingOf(given: Sighting): Sighting {
  const { layer, protocol, ifIndex, ifName, id, name, address, remotePort, role } = given;
  const { target, far, isIndirect, goneAt } = given;
  return {
    layer,
    protocol,
    ifIndex,
    ifName,
    id,
    name,
    address,
    remotePort,
    role,
    target,
    far,
    isIndirect,
    goneAt,
  };
}

const PACKED = ['protocol', 'ifIndex', 'ifName', 'id', 'name', 'address', 'remotePort', 'role'] as const;

export function packed(bystanders: readonly Neighbor[]): string {
  return JSON.stringify(bystanders.map((bystander) => PACKED.map((key) => bystander[key] ?? '')));
}

export function bystandersOf({ bystanders }: Device): Neighbor[] {
  return JSON.parse(bystanders).map((texts: readonly string[]): Neighbor => {
    const [protocol = '', ifIndex, ifName, id, name, address, remotePort, role] = texts.map(
      (text) => text || undefined,
    );
    return { layer: 2, protocol, ifIndex, ifName, id, name, address, remotePort, role };
  });
}

/**
 * Some protocols cross switches that do not speak them, and a hub passes on all. Of the devices that one port hears,
 * one lies before another if it hears the two sides on different ports.
 */
export function markIndirect(
  hearer: string,
  sightings: readonly Sighting[],
  deviceOf: (target: string) => Device | undefined,
): void {
  for (const [port, together] of groupBy(sightings.filter(isOnCable), portKeyOf)) {
    const targets = new Set(together.map(({ target }) => target ?? ''));
    const beyond = new Set<string | undefined>();
    for (const between of port && targets.size > 1 ? targets : []) {
      const its = deviceOf(between)?.sightings.filter((each) => isOnCable(each) && portKeyOf(each)) ?? [];
      const ourSide = new Set(its.filter(({ target }) => target === hearer).map(portKeyOf));
      const onOurSide = new Set(
        its.filter((each) => ourSide.has(portKeyOf(each))).map(({ target }) => target),
      );
      if (ourSide.size === 0) continue;
      for (const { target } of its) if (!onOurSide.has(target) && target !== between) beyond.add(target);
    }
    for (const sighting of together) sighting.isIndirect = beyond.has(sighting.target) || undefined;
  }
}

const isOnCable = ({ layer, target }: Sighting): boolean => layer === 2 && target !== undefined;

/** Gives the interface of a device that another has heard it from. */
export function portFinderOf(
  { identity }: Device,
  interfaces: readonly Interface[] | undefined,
): (sighting: Sighting) => Port | undefined {
  const byName = new Map<string | undefined, Port | undefined>();
  for (const key of ['ifDescr', 'ifName'] as const)
    for (const [name, [first, second]] of groupBy(interfaces ?? [], (each) => each[key]?.toLowerCase()))
      if (name) byName.set(name, second === undefined ? first : undefined);
  const byAddress = new Map<string | undefined, Port>(identity.addresses?.map((own) => [own.address, own]));
  return ({ layer, address, remotePort, far }) => {
    if (layer === 2 && interfaces === undefined) return far;
    const port = layer === 2 ? byName.get(remotePort?.toLowerCase()) : byAddress.get(address);
    return port && { ifIndex: port.ifIndex, ifName: port.ifName };
  };
}
