/** The latest traps, with the names of their ports. */
import type { RecentTraps } from '../../common/event.ts';
import type { Traps } from './model.ts';
import type { DeviceStatuses } from './status/device-statuses.ts';

export function trapsOf(recent: RecentTraps | undefined, statuses: DeviceStatuses): Traps {
  if (recent === undefined) return { listening: false, events: [], received: 0, drops: [] };
  const senders = new Set(recent.events.map(({ target, source }) => target ?? source));
  const ports = new Map([...senders].map((name) => [name, statuses.portNamesOf(name)]));
  const events = recent.events.map((event) => ({
    ...event,
    port: ports.get(event.target ?? event.source)?.get(String(event.fields.ifIndex)),
  }));
  return { ...recent, listening: true, events };
}
