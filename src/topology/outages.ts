/** Which silent devices are causes, and which are behind one. */
import type { Device } from './model.ts';

/** A device that has not been scraped for this long is neither silent nor answering. */
export const UNSCRAPED_MILLIS = 600_000;

export const isBeingScraped = ({ scrapedAt }: Device, now: number): boolean =>
  now - scrapedAt < UNSCRAPED_MILLIS;

export const isSilent = (device: Device, now: number): boolean =>
  device.silentSince !== undefined && isBeingScraped(device, now);

export const isAnswering = (device: Device, now: number): boolean =>
  device.silentSince === undefined && isBeingScraped(device, now);

export const byName = (a: Device, b: Device): number => (a.target < b.target ? -1 : 1);

/**
 * The cause of each device that is behind one, by their names. No cause is itself behind another. The result does not
 * depend on the order of scrapes, so two exporters of one fleet name the same causes.
 */
export function findUnreachable(
  devices: Iterable<Device>,
  neighborsOf: (device: Device) => readonly Device[],
  now: number,
): Map<string, string> {
  const silent = [...devices].filter((device) => isSilent(device, now)).sort(byName);
  const neighbors = new Map(silent.map((device) => [device, neighborsOf(device)]));
  const around = (device: Device): readonly Device[] => neighbors.get(device) ?? [];
  const unexplained = new Set(silent);
  const behind = new Map<string, string>();

  /** All causes spread at once, so that each device goes to the nearest. */
  const spreadFrom = (causes: readonly Device[]): void => {
    const reached = causes.map((cause): [Device, Device] => [cause, cause]);
    for (const cause of causes) unexplained.delete(cause);
    for (const [device, cause] of reached) {
      for (const next of around(device)) {
        if (next.answeredAt >= (cause.silentSince ?? 0) || !unexplained.delete(next)) continue;
        behind.set(next.target, cause.target);
        reached.push([next, cause]);
      }
    }
  };

  spreadFrom(silent.filter((device) => around(device).some((next) => isAnswering(next, now))));
  for (const device of [...unexplained].sort((a, b) => around(b).length - around(a).length))
    if (unexplained.has(device)) spreadFrom([device]);
  return behind;
}
