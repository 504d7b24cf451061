import type { Observation } from '../model.ts';
import { disagree, overlaps, restartedBetween, type Uptime } from '../rules/restart.ts';
import type { SeriesBlock } from './series-block.ts';

/** The part of a device's state that goes to disk. */
export interface DeviceFacts extends AgentClock {
  readonly wraps: number;
  readonly resets: number;
  /** The device under another auth whose series this one continues. */
  readonly view?: string | undefined;
}

export interface AgentClock {
  /** From 1, and one more for each restart of the agent. */
  readonly boot: number;
  readonly uptime?: Uptime | undefined;
}

export interface DeviceState {
  readonly name: string;
  readonly columns: Map<string, SeriesBlock>;
  facts: DeviceFacts;
  /** The last save that responses have to wait for. */
  saving?: Promise<void>;
}

/** For values that may be from either side of a restart. It matches no boot, not even itself. */
export const UNKNOWN_BOOT = 0;

export function newDevice(name: string): DeviceState {
  return { name, columns: new Map(), facts: { boot: 1, wraps: 0, resets: 0 } };
}

export function uptimeOf({ uptimeTicks, startedAt, finishedAt }: Observation): Uptime | undefined {
  return uptimeTicks === undefined ? undefined : { ticks: uptimeTicks, startedAt, finishedAt };
}

/** The agent's clock after a read, and the boot that its values belong to. */
export function advanceClock(
  { boot, uptime }: AgentClock,
  read: Uptime | undefined,
): { clock: AgentClock; boot: number } {
  if (read === undefined || uptime === undefined) return { clock: { boot, uptime: read ?? uptime }, boot };
  if (overlaps(read, uptime.finishedAt)) {
    return { clock: { boot, uptime }, boot: disagree(uptime, read) ? UNKNOWN_BOOT : boot };
  }
  const next = restartedBetween(uptime, read) ? boot + 1 : boot;
  return { clock: { boot: next, uptime: read }, boot: next };
}
