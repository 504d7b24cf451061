/** Counts and readings that move as real ones do. */
import type { Curve } from './model.ts';

/** How long every device has been up when the demo begins: ten days and a bit. */
const AGE_SECONDS = 900_000;
const SWING = 0.3;
const SECONDS_PER_RADIAN = 40;

export const uptimeTicks: Curve = (seconds) => (AGE_SECONDS + seconds) * 100;

/** A count whose rate swings around `perSecond`. The rate also sets the phase, so that ports are out of step. */
export function counting(perSecond: number): Curve {
  const swing = (seconds: number): number =>
    SWING * SECONDS_PER_RADIAN * Math.sin(seconds / SECONDS_PER_RADIAN + perSecond);
  return (seconds) => perSecond * (AGE_SECONDS + seconds + swing(seconds) - swing(0));
}

/** The same count, moved on so that a Counter32 wraps at this moment. */
function wrappingAt(moment: number, count: Curve): Curve {
  const gap = 2 ** 32 - (count(moment) % 2 ** 32);
  return (seconds) => count(seconds) + gap;
}

export function around(middle: number, reach: number): Curve {
  return (seconds) => middle + reach * Math.sin(seconds / SECONDS_PER_RADIAN);
}

export function scaled(curve: Curve, factor: number): Curve {
  return (seconds) => curve(seconds) * factor;
}

export function sum(curves: readonly Curve[]): Curve {
  return (seconds) => curves.reduce((total, curve) => total + Math.floor(curve(seconds)), 0);
}

/** Several counts that are each a fixed part of one. */
export function parts(whole: Curve, fractions: Readonly<Record<string, number>>): Record<string, Curve> {
  return Object.fromEntries(Object.entries(fractions).map(([name, part]) => [name, scaled(whole, part)]));
}

export const FRAME_BYTES = 500;

/** What passes one port, or the sum of several. */
export interface Traffic {
  readonly octets: Curve;
  readonly frames: Curve;
  readonly errors: Curve;
}

export function traffic(bytesPerSecond: number, { errorsPerSecond = 0, wrapsAt = 0 } = {}): Traffic {
  const octets = counting(bytesPerSecond);
  return {
    octets: wrapsAt > 0 ? wrappingAt(wrapsAt, octets) : octets,
    frames: scaled(octets, 1 / FRAME_BYTES),
    errors: counting(errorsPerSecond),
  };
}

export function totalOf(all: readonly Traffic[]): Traffic {
  const total = (key: keyof Traffic): Curve => sum(all.map((each) => each[key]));
  return { octets: total('octets'), frames: total('frames'), errors: total('errors') };
}
