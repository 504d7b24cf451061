/** How busy the ports of a device's links are, from one scrape to the next. */
import type { Family } from '../../../metrics/model.ts';
import type { PortLoad } from '../model.ts';

/** Many devices update their counters only every few seconds, and two servers may scrape close together. */
const LEAST_MILLIS = 10_000;
const MOST_MILLIS = 900_000;
/** ifSpeed stays here for any faster port (RFC 2863). */
const HIGHEST_SPEED = 4_294_967_295;
const OCTETS = [
  ['ifHCInOctets', 'ifInOctets'],
  ['ifHCOutOctets', 'ifOutOctets'],
];

interface Port {
  readonly at: number;
  /** In and out. */
  readonly octets: readonly (number | undefined)[];
  readonly load?: PortLoad;
}

export class PortLoads {
  readonly #ports = new Map<string, Port>();

  of(ifIndex: string, now = Date.now()): PortLoad | undefined {
    const port = this.#ports.get(ifIndex);
    return port && now - port.at <= MOST_MILLIS ? port.load : undefined;
  }

  add(families: readonly Family[], ifIndexes: ReadonlySet<string>, startedAt: number): void {
    for (const ifIndex of this.#ports.keys()) if (!ifIndexes.has(ifIndex)) this.#ports.delete(ifIndex);
    const familyOf = (metric: string): Family | undefined => families.find(({ name }) => name === metric);
    const counters = OCTETS.map((names) => names.map(familyOf).find(Boolean));
    const at = counters[0]?.walkedAt ?? startedAt;
    const [highSpeeds, speeds, ...directions] = [
      familyOf('ifHighSpeed'),
      familyOf('ifSpeed'),
      ...counters,
    ].map((family) => valuesOf(family, ifIndexes));
    for (const ifIndex of directions[0]?.keys() ?? []) {
      const before = this.#ports.get(ifIndex);
      const millis = at - (before?.at ?? -Infinity);
      if (Math.abs(millis) < LEAST_MILLIS) continue;
      const octets = directions.map((values) => values.get(ifIndex));
      const rises = octets.map((value = 0, way) => value - (before?.octets[way] ?? value));
      const [megabits = 0, bits = HIGHEST_SPEED] = [highSpeeds?.get(ifIndex), speeds?.get(ifIndex)];
      // Whole megabits are too coarse for a slow line.
      const speed = megabits > 100 || bits === 0 || bits === HIGHEST_SPEED ? megabits * 1e6 : bits;
      const bitsPerSecond = (8000 * Math.max(...rises)) / millis;
      // A counter that fell has started afresh.
      const isKnown = millis > 0 && millis <= MOST_MILLIS && Math.min(...rises) >= 0;
      const load = { bitsPerSecond, load: speed > 0 ? bitsPerSecond / speed : undefined };
      this.#ports.set(ifIndex, { at, octets, load: isKnown ? load : undefined });
    }
  }
}

function valuesOf(family: Family | undefined, ifIndexes: ReadonlySet<string>): Map<string, number> {
  const values = new Map<string, number>();
  for (const [at, labels] of family?.labels.entries() ?? []) {
    const ifIndex = labels.get('ifIndex') ?? '';
    if (ifIndexes.has(ifIndex)) values.set(ifIndex, family?.values[at] ?? 0);
  }
  return values;
}
