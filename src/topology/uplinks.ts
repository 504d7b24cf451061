/** A device's ports that lead to other switches and routers, and the sessions that have lost their way. */
import { groupBy } from '../common/group-by.ts';
import type { Graph } from './graph.ts';
import { hostOf } from './keys.ts';
import type { Device, Link, Neighbor, Uplink } from './model.ts';
import { isSilent } from './outages.ts';
import { isSwitchOrRouter, portKeyOf } from './sightings.ts';

/** One for each port, neighbour and layer. `links` are the device's. */
export function uplinksOf(graph: Graph, device: Device, links: readonly Link[]): Uplink[] {
  const roleOf = (target: string | undefined): string | undefined => graph.deviceOf(target)?.identity.role;
  const together = groupBy(
    device.sightings.filter(({ isIndirect }) => !isIndirect),
    (each) =>
      `${each.layer} ${portKeyOf(each)} ${each.target ?? hostOf(each.name ?? each.id ?? each.address ?? '')}`,
  );
  const heard = [...together.values()].map((sightings) => {
    const [{ layer, ifIndex, ifName, target, name, id, address }] = sightings;
    const roles = sightings.flatMap(({ role }) => role ?? []);
    const role = roles.find(isSwitchOrRouter) ?? roles[0] ?? roleOf(target) ?? '';
    const isHeard = sightings.some(({ goneAt }) => goneAt === undefined);
    return { layer, ifIndex, ifName, neighbor: target ?? name ?? address ?? id ?? '', target, role, isHeard };
  });
  const known = new Set(heard.map((uplink) => `${portKeyOf(uplink)} ${uplink.target}`));
  const told = links
    .filter(({ from, to }) => !known.has(`${portKeyOf(from)} ${to.target}`))
    .map(({ layer, from: { ifIndex, ifName }, to: { target } }) => {
      const role = layer === 3 ? 'router' : (roleOf(target) ?? '');
      return { layer, ifIndex, ifName, neighbor: target, target, role };
    });
  return [...heard, ...told].filter(({ role }) => isSwitchOrRouter(role));
}

/** The far device is silent, or the ports that lead to it are down. */
export type Obstacle = 'device' | 'port';

export function obstacleTo(
  graph: Graph,
  device: Device,
  links: readonly Link[],
  { ifIndex, target }: Pick<Neighbor, 'ifIndex'> & { readonly target?: string },
  now: number,
): Obstacle | undefined {
  const far = graph.deviceOf(target);
  if (far !== undefined && isSilent(far, now)) return 'device';
  const isDown = (port = ''): boolean => device.downPorts.includes(port);
  const cables = links.filter(({ to, layer }) => to.target === target && layer === 2);
  return isDown(ifIndex) || (cables.length > 0 && cables.every(({ from }) => isDown(from.ifIndex)))
    ? 'port'
    : undefined;
}
