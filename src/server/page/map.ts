/** The devices and links of the map. It holds what scrapes have shown, and asks no device. */
import type { Link, LinkEnd, Unmonitored } from '../../topology/model.ts';
import type { Topology } from '../../topology/topology.ts';
import { byText, matching, wordsOf } from './common/filter.ts';
import { allDevices, type FleetParts, matchingDevices, worstFirst } from './fleet.ts';
import type { MapLink, NetworkMap } from './model.ts';

/** A browser draws no more of each with ease. */
const MOST_SHOWN = 2000;
const LINK_ORDER = ['down', 'unknown', 'up'];

export async function mapOf(parts: FleetParts, topology: Topology, filter: string): Promise<NetworkMap> {
  const { statuses } = parts;
  const [all, links, unmonitored] = [
    await allDevices(parts),
    await topology.links(),
    await topology.unmonitored(),
  ];
  const words = wordsOf(filter);
  const matches = new Set(matchingDevices(all, words).map(({ name }) => name));
  const named = new Set(
    matching(unmonitored, words, ({ name, address, id, role }) => [name, address, id, role].join(' ')),
  );
  // One that many devices hear must not bring them all into a narrowed map.
  const others = unmonitored
    .map((other) => ({
      ...other,
      heardOn: other.heardOn.filter(({ target }) => named.has(other) || matches.has(target)),
    }))
    .filter(({ heardOn }) => heardOn.length > 0)
    .sort(switchesFirst);
  const near = links.filter(({ from, to }) => matches.has(from.target) || matches.has(to.target));
  const ends = [...near.flatMap(({ from, to }) => [from, to]), ...others.flatMap(({ heardOn }) => heardOn)];
  const linked = new Set(ends.map(({ target }) => target));
  const devices = all.filter(({ name }) => linked.has(name)).sort(worstFirst);
  const shown = new Set(devices.slice(0, MOST_SHOWN).map(({ name }) => name));
  const answering = new Set(
    topology.devices().flatMap(({ target, state }) => (state === 'answering' ? target : [])),
  );

  const linkOf = ({ from, to, layer, isUp }: Link): MapLink => {
    const isSeen = answering.has(from.target) || answering.has(to.target);
    const loads = isUp ? [from, to].map(({ target, ifIndex }) => statuses.loadOf(target, ifIndex)) : [];
    const load = loads.find((each) => each?.load !== undefined) ?? loads.find(Boolean);
    return { from, to, layer, state: isUp ? 'up' : isSeen ? 'down' : 'unknown', ...load };
  };
  return {
    devices: devices.slice(0, MOST_SHOWN).map(({ name, state, query, faults }) => ({
      name,
      state,
      query,
      isMatch: matches.has(name),
      worstFault: faults[0]?.text,
      behindIt: statuses.countBehind(name),
    })),
    links: near
      .filter(({ from, to }) => shown.has(from.target) && shown.has(to.target))
      .map(linkOf)
      .sort(
        (a, b) =>
          LINK_ORDER.indexOf(a.state) - LINK_ORDER.indexOf(b.state) || byText(nameOf(a.from), nameOf(b.from)),
      ),
    unmonitored: others.slice(0, MOST_SHOWN),
    unlinked: [...matches].filter((name) => !linked.has(name)).length,
    omitted: devices.length - shown.size + Math.max(0, others.length - MOST_SHOWN),
  };
}

const nameOf = ({ target, ifName }: LinkEnd): string => `${target} ${ifName}`;

function switchesFirst(a: Unmonitored, b: Unmonitored): number {
  const rankOf = ({ role }: Unmonitored): number => Number(role !== 'switch' && role !== 'router');
  return rankOf(a) - rankOf(b) || byText(a.name ?? a.id ?? '', b.name ?? b.id ?? '');
}
