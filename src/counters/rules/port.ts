/** What a port's speed and packet counts say about its octets, which may wrap so often that they look slow. */

import { HALF_RANGE, RANGE } from './decide.ts';
import { LONGEST_REFRESH_MILLIS } from './rate.ts';

export interface PortLimits {
  /** In octets a millisecond; undefined if the device does not say. */
  readonly speed: number | undefined;
  /** In octets. */
  readonly largestFrame: number;
}

/** Smaller than any frame with an IP packet in it. */
const SMALLEST_FRAME = 20;

/** The most octets a millisecond that can be passing; undefined if nothing limits them. */
export function fastestRate(
  { speed, largestFrame }: PortLimits,
  packetRate: number | undefined,
  octetRate: number,
): number | undefined {
  // Virtual interfaces give a speed that they do not keep to.
  const known = Math.max(octetRate / 2, (packetRate ?? 0) * SMALLEST_FRAME);
  const limit = speed !== undefined && speed >= known ? speed : undefined;
  return packetRate === undefined ? limit : Math.min(packetRate * largestFrame, limit ?? Infinity);
}

/** The mean size of a fast port's packets. */
export interface PacketSize {
  readonly octets: number;
  /** The interval before gave the same size. */
  readonly steady: boolean;
}

export interface PortStep {
  /** Taking a fall for one wrap. */
  readonly octets: number;
  readonly packets: number;
  readonly elapsedMillis: number;
  /** The octets' recent increase per millisecond. */
  readonly rate: number;
}

const SIZE_TOLERANCE = 0.005;

/**
 * An agent that refreshes its counters every 25 s puts 75 s of traffic into some 60 s intervals, which can
 * be more than the range. That wrap is counted only if the packets, at their steady size, come to just that.
 */
export function hidesWrap(size: PacketSize | undefined, step: PortStep): boolean {
  const octets = step.octets + RANGE;
  return (
    size?.steady === true &&
    isAlike(octets / step.packets, size.octets) &&
    octets <= 1.25 * step.rate * (step.elapsedMillis + LONGEST_REFRESH_MILLIS)
  );
}

/** Only a port that moves over half the range can hide a wrap in that way. */
export function nextPacketSize(
  size: PacketSize | undefined,
  { octets, packets }: Pick<PortStep, 'octets' | 'packets'>,
): PacketSize | undefined {
  if (octets <= HALF_RANGE || packets === 0) return size;
  const steady = size !== undefined && isAlike(octets / packets, size.octets);
  return { octets: octets / packets, steady };
}

function isAlike(one: number, other: number): boolean {
  return Math.abs(one / other - 1) <= SIZE_TOLERANCE;
}
