/** Queries on IF-MIB that read a 64-bit counter where an interface has one, and the 32-bit one elsewhere. */
import { firstOf, rate, series } from './promql.ts';

type Direction = 'In' | 'Out';

export const NEEDS_FULL = 'Needs `interfaces: {detail: full}`.';

export const LINK_LEGEND = '{{instance}} {{ifDescr}} {{ifAlias}}';

/** For display, `ifDescr` becomes the shorter `ifName` where there is one. Some devices leave it empty. */
export const named = (query: string): string => `label_replace(${query}, "ifDescr", "$1", "ifName", "(.+)")`;

/** A graph's lines for what each interface receives and sends. */
export const eachWay = (query: (direction: Direction) => string): Record<string, string> => ({
  [`${LINK_LEGEND} in`]: named(query('In')),
  [`${LINK_LEGEND} out`]: named(query('Out')),
});

/** The two have the same labels, so `or` takes one of them. */
function widest(counter: string, matchers: string[]): string {
  return firstOf(rate(`ifHC${counter}`, ...matchers), rate(`if${counter}`, ...matchers));
}

export function traffic(direction: Direction, ...matchers: string[]): string {
  return `8 * ${widest(`${direction}Octets`, matchers)}`;
}

export function unicasts(direction: Direction, ...matchers: string[]): string {
  return widest(`${direction}UcastPkts`, matchers);
}

export function nonUnicasts(direction: Direction, ...matchers: string[]): string {
  const parts = ['Multicast', 'Broadcast'].map((kind) => widest(`${direction}${kind}Pkts`, matchers));
  return firstOf(parts.join(' + '), rate(`if${direction}NUcastPkts`, ...matchers));
}

/** ifSpeed ends at 4.3 Gbit/s, and ifHighSpeed is in whole megabits, which is too coarse for a slow line. */
export function speed(...matchers: string[]): string {
  return firstOf(
    `1e6 * (${series('ifHighSpeed', ...matchers)} >= 100)`,
    `${series('ifSpeed', ...matchers)} > 0`,
  );
}

export function load(direction: Direction, ...matchers: string[]): string {
  return `${traffic(direction, ...matchers)} / ${speed(...matchers)}`;
}

export function busierLoad(...matchers: string[]): string {
  return firstOf(`${load('In', ...matchers)} > ${load('Out', ...matchers)}`, load('Out', ...matchers));
}

/** In and out together, or the one of them that the interface counts. */
export function bothWays(counter: 'Errors' | 'Discards', ...matchers: string[]): string {
  const [received, sent] = [rate(`ifIn${counter}`, ...matchers), rate(`ifOut${counter}`, ...matchers)];
  return firstOf(`${received} + ${sent}`, received, sent);
}

/** 1 for an enabled interface that is down(2) or lowerLayerDown(7), and 0 for other enabled ones. */
export function isDown(...matchers: string[]): string {
  const status = series('ifOperStatus', ...matchers);
  return `((${status} == bool 2) + (${status} == bool 7) and ${series('ifAdminStatus', ...matchers)} == 1)`;
}
