/** The neighbours that no target stands for. */
import { splitHostPort } from '../snmp/transport/endpoint.ts';
import type { Graph } from './graph.ts';
import { addressKeyOf, idKeysOf, macKeyOf, nameKeyOf, namesOf } from './keys.ts';
import type { Device, LinkEnd, Neighbor, Unmonitored } from './model.ts';
import { bystandersOf } from './sightings.ts';

/** A target of any instance. Only its own instance knows more of it than this. */
export interface Listed {
  readonly name: string;
  readonly address: string;
  readonly found?: { readonly sysName?: string; readonly ips: readonly string[] };
}

/** Takes the devices one at a time, so that a large network need not stall the event loop. */
export class UnmonitoredList {
  readonly #graph: Graph;
  readonly #now: number;
  readonly #listed = new Set<string>();
  readonly #byKey = new Map<string, Unmonitored & { heardOn: LinkEnd[] }>();

  constructor(graph: Graph, listed: Iterable<Listed>, now: number) {
    this.#graph = graph;
    this.#now = now;
    for (const { name, address, found } of listed) {
      // The directory knows the others by more, and a namesake of theirs is another device.
      if (graph.deviceOf(name) !== undefined) continue;
      for (const text of [name, splitHostPort(address)?.host, found?.sysName, ...(found?.ips ?? [])])
        if (text) this.#listed.add(addressKeyOf(text) ?? nameKeyOf(text.toLowerCase()));
    }
  }

  get all(): Unmonitored[] {
    return [...new Set(this.#byKey.values())];
  }

  addNeighborsOf(device: Device): void {
    const heard = device.sightings.filter(
      ({ target, goneAt }) => target === undefined && goneAt === undefined,
    );
    for (const neighbor of [...heard, ...bystandersOf(device)]) {
      const { directory } = this.#graph;
      const isMonitored = directory.knowsId(neighbor) || directory.identify(neighbor, device, this.#now);
      if (!isMonitored && !this.#isListed(neighbor)) this.#add(neighbor, device);
    }
  }

  #isListed(neighbor: Neighbor): boolean {
    const keys = [neighbor.address, neighbor.id, ...namesOf(neighbor).map(nameKeyOf)];
    return keys.some((key) => key !== undefined && this.#listed.has(key));
  }

  /** Two protocols give one device different IDs, but mostly the same address. */
  #add(neighbor: Neighbor, { target }: Device): void {
    const { ifIndex, ifName, id, name, address, role } = neighbor;
    const place = `${target} ${ifIndex ?? ifName}`;
    const keys = [macKeyOf(id), addressKeyOf(address), `${place} ${idKeysOf(neighbor)[0] ?? name}`].flatMap(
      (key) => key ?? [],
    );
    const known = keys.map((key) => this.#byKey.get(key)).find(Boolean) ?? { heardOn: [] };
    Object.assign(known, {
      id: known.id ?? id,
      name: known.name ?? name,
      address: known.address ?? address,
      role: known.role ?? role,
    });
    if (!known.heardOn.some((end) => `${end.target} ${end.ifIndex ?? end.ifName}` === place))
      known.heardOn.push({ target, ifIndex, ifName });
    for (const key of keys) if (!this.#byKey.has(key)) this.#byKey.set(key, known);
  }
}
