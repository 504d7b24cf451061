/** Joins what two devices say of each other into one link for each cable. */
import { groupBy } from '../common/group-by.ts';
import { macKeyOf } from './keys.ts';
import type { Device, Layer, Link, Port, Sighting } from './model.ts';
import { isAnswering } from './outages.ts';
import { portKeyOf } from './sightings.ts';

/** What one port hears of the other device, in all protocols. */
type End = readonly [Sighting, ...Sighting[]];

/** `ours` and `theirs` are each device's sightings of the other. Routers that share a cable have only that link. */
export function linksBetween(
  [near, ours]: readonly [Device, readonly Sighting[]],
  [far, theirs]: readonly [Device, readonly Sighting[]],
  now: number,
): Link[] {
  const layer: Layer = [...ours, ...theirs].some((sighting) => sighting.layer === 2) ? 2 : 3;
  return pair(endsOf(ours, layer), endsOf(theirs, layer)).map(([our, their]) => {
    const [from, to] = [portOf(our, their), portOf(their, our)];
    const isDown = ({ downPorts }: Device, { ifIndex = '' }: Port): boolean => downPorts.includes(ifIndex);
    const hears = (device: Device, end: End | undefined): boolean =>
      isAnswering(device, now) && (end?.some(({ goneAt }) => goneAt === undefined) ?? false);
    return {
      from: { target: near.target, ...from },
      to: { target: far.target, ...to },
      layer,
      isUp: (hears(near, our) || hears(far, their)) && !isDown(near, from) && !isDown(far, to),
    };
  });
}

/** Where one protocol has settled the port and another has not, both are taken to speak of the same cables. */
function endsOf(sightings: readonly Sighting[], layer: Layer): End[] {
  const all = sightings.filter((sighting) => sighting.layer === layer);
  const settled = all.filter(({ ifIndex }) => ifIndex !== undefined);
  const isRepeat = ({ ifIndex, protocol }: Sighting): boolean =>
    ifIndex === undefined && settled.some((other) => other.protocol !== protocol);
  return [
    ...groupBy(
      all.filter((sighting) => !isRepeat(sighting)),
      portKeyOf,
    ).values(),
  ];
}

function pair(ours: readonly End[], theirs: readonly End[]): [End | undefined, End | undefined][] {
  const left = new Set(theirs);
  const pairs = ours.map((our): [End, End | undefined] => {
    const their = [...left].find((other) => names(our, other) || names(other, our));
    if (their !== undefined) left.delete(their);
    return [our, their];
  });
  const alone = pairs.filter(([, their]) => their === undefined);
  const [[lone], [other]] = [alone, left];
  if (lone && other && alone.length === 1 && left.size === 1 && !(settledFar(lone[0]) && settledFar(other))) {
    lone[1] = other;
    return pairs;
  }
  // Ends that cannot be matched are not counted twice.
  const more = [...left].filter((their) => alone.every(([our]) => settledFar(our) && settledFar(their)));
  return [...pairs, ...more.map((their): [undefined, End] => [undefined, their])];
}

/** Whether `end` says that it is joined to the port of `other`. Some devices call a port by its ifIndex. */
function names(end: End, [{ ifIndex, ifName }]: End): boolean {
  return end.some(({ far, remotePort }) =>
    far?.ifIndex !== undefined && ifIndex !== undefined
      ? far.ifIndex === ifIndex
      : [far?.ifName, remotePort].some((name) => name !== undefined && (name === ifName || name === ifIndex)),
  );
}

const settledFar = (end: End | undefined): Port | undefined => end?.find(({ far }) => far)?.far;

/** By the device's own word, or else by that of the opposite end. */
function portOf(own: End | undefined, opposite: End | undefined): Port {
  const settled = own?.[0].ifIndex === undefined ? settledFar(opposite) : undefined;
  const heard = opposite?.find(({ remotePort }) => /\D/.test(remotePort ?? '') && !macKeyOf(remotePort));
  const { ifIndex, ifName = heard?.remotePort } = settled ?? own?.[0] ?? {};
  return { ifIndex, ifName };
}
