/** What the graph adds to a device's scrape: series for the user, and others that only the rules of faults read. */
import { gauge } from '../faults/findings.ts';
import { LabelSet } from '../metrics/label-set.ts';
import type { Family } from '../metrics/model.ts';
import type { Graph } from './graph.ts';
import type { Device, Link, Uplink } from './model.ts';
import type { Session } from './report.ts';
import { obstacleTo } from './uplinks.ts';

type Series = readonly [LabelSet, number];

export function linkFamilies(links: readonly Link[]): Family[] {
  const series = links.map(({ from: { ifIndex, ifName }, to, layer }) =>
    seriesOf({ ifIndex, ifName, neighbor_target: to.target, neighbor_ifName: to.ifName, layer: `${layer}` }),
  );
  const help = 'A cable or a routing adjacency to another monitored device. It outlasts an outage.';
  return withSeries([gauge('network_link_info', help, series)]);
}

/** The switches and routers that a port hears or has heard, and what else explains that it no longer does. */
export function neighborFamilies(
  graph: Graph,
  device: Device,
  uplinks: readonly Uplink[],
  now: number,
): Family[] {
  const cables = uplinks.filter(({ layer, isHeard }) => layer === 2 && isHeard !== undefined);
  return withSeries([
    internal(
      'network_neighbor_heard',
      cables.map(({ ifIndex, ifName, neighbor, isHeard }) =>
        seriesOf({ ifIndex, ifName, neighbor }, Number(isHeard)),
      ),
    ),
    internal(
      'network_neighbor_cut_off',
      cables.flatMap(({ ifIndex, ifName, neighbor, target, isHeard }) => {
        const ways = isHeard ? [] : [{ ifIndex }, { target }];
        const by = ways.map((way) => obstacleTo(graph, device, [], way, now)).find(Boolean);
        return by === undefined ? [] : [seriesOf({ ifIndex, ifName, neighbor, by })];
      }),
    ),
  ]);
}

/** The value is the lowest layer at which the port leads to a switch or router. */
export function uplinkFamilies(uplinks: readonly Uplink[]): Family[] {
  const series = uplinks
    .toSorted((a, b) => b.layer - a.layer)
    .flatMap(({ ifIndex, layer }) => (ifIndex ? [seriesOf({ ifIndex }, layer)] : []));
  return withSeries([internal('network_uplink', series)]);
}

/** `far` is the router ID or the address of the far end, whichever a rule knows it by. */
export function sessionFamilies(
  graph: Graph,
  device: Device,
  links: readonly Link[],
  sessions: readonly Session[],
  now: number,
): Family[] {
  const lost = [
    ...sessions
      .filter(({ isUp }) => !isUp)
      .map((session) => ({ ...session, target: graph.directory.identify(session, device, now)?.target })),
    ...device.sightings.filter(({ layer, goneAt }) => layer === 3 && goneAt !== undefined),
  ];
  const obstacles = new Map<string | undefined, string>();
  for (const session of lost) {
    const by = obstacleTo(graph, device, links, session, now);
    if (by !== undefined) obstacles.set(session.id, by).set(session.address, by);
  }
  const series = [...obstacles].flatMap(([far, by]) => (far === undefined ? [] : [seriesOf({ far, by })]));
  return withSeries([internal('network_session_cut_off', series)]);
}

/** By this, alerts.yml knows which device an `instance` is. */
export function identityFamily(id: string, { target }: Device): Family {
  return gauge('snmp_topology_info', 'Which graph the device is in, and by what name. For the alert rules.', [
    seriesOf({ topology_id: id, topology_target: target }),
  ]);
}

function seriesOf(labels: Readonly<Record<string, string | undefined>>, value = 1): Series {
  const pairs = Object.entries(labels).flatMap(([name, text]) => (text ? [[name, text] as const] : []));
  return [new LabelSet(pairs), value];
}

const internal = (name: string, series: readonly Series[]): Family => ({
  ...gauge(name, '', series),
  isInternal: true,
});

const withSeries = (families: readonly Family[]): Family[] =>
  families.filter(({ values }) => values.length > 0);
