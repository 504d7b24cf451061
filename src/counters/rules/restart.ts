/** Tells an agent's restart from the rollover of sysUpTime, which counts hundredths of a second modulo 2^32. */

export const MILLIS_PER_TICK = 10;

/** When something was read: no earlier than the one time, no later than the other. */
export interface TimeSpan {
  readonly startedAt: number;
  readonly finishedAt: number;
}

export interface Uptime extends TimeSpan {
  readonly ticks: number;
}

/** Some agents move sysUpTime only once a second. */
const GRAIN_MILLIS = 1500;
const CLOCK_DRIFT = 0.01;
/** After 497 days, or after 49.7 on an agent that counts milliseconds in 32 bits. */
const ROLLOVER_MILLIS = [2 ** 32 * MILLIS_PER_TICK, 2 ** 32];
/** Generous, since a restart so close to a rollover is far rarer than a clock that was adjusted. */
const ROLLOVER_SLACK_MILLIS = 600_000;
/** A scrape is reported sooner than this after it finishes, so a greater lag means our clock was set back. */
const LONGEST_LAG_MILLIS = 60_000;

/** Whether the values of `span` may be older than those of a scrape that finished at `otherFinishedAt`. */
export function overlaps(span: TimeSpan, otherFinishedAt: number): boolean {
  return span.startedAt < otherFinishedAt && otherFinishedAt < span.finishedAt + LONGEST_LAG_MILLIS;
}

/** Whether the agent restarted between two reads, of which `after` is known to be the later. */
export function restartedBetween(before: Uptime, after: Uptime): boolean {
  const advance = (after.ticks - before.ticks) * MILLIS_PER_TICK;
  const shortest = after.startedAt - before.finishedAt - GRAIN_MILLIS;
  const longest = after.finishedAt - before.startedAt;
  const rolledOverAt = (range: number): boolean =>
    before.ticks * MILLIS_PER_TICK < range &&
    advance + range >= shortest * (1 - CLOCK_DRIFT) &&
    advance + range <= longest * (1 + CLOCK_DRIFT) + ROLLOVER_SLACK_MILLIS;
  if (advance < 0) return !ROLLOVER_MILLIS.some(rolledOverAt);
  // An uptime that is stuck or slow is no restart, unless it also puts the start after the first read.
  return advance > 0 && advance < shortest && after.ticks * MILLIS_PER_TICK <= longest;
}

/** Whether a restart lies between two reads that overlap, whichever came first. */
export function disagree(one: Uptime, other: Uptime): boolean {
  const apart = Math.abs((one.ticks - other.ticks) | 0) * MILLIS_PER_TICK;
  const longest = Math.max(one.finishedAt, other.finishedAt) - Math.min(one.startedAt, other.startedAt);
  return apart > longest + GRAIN_MILLIS;
}

/** Whether two auths, of which `after` read later, reach one agent. Changing credentials often restarts it. */
export function compareAgents(
  before: Uptime | undefined,
  after: Uptime | undefined,
): 'same' | 'restarted' | 'different' {
  if (before === undefined || after === undefined) return 'same';
  const longest = Math.max(after.finishedAt - before.startedAt, 0);
  if (!overlaps(after, before.finishedAt) && restartedBetween(before, after)) {
    return after.ticks * MILLIS_PER_TICK <= longest + LONGEST_LAG_MILLIS ? 'restarted' : 'different';
  }
  const apart = Math.abs((after.ticks - before.ticks) | 0) * MILLIS_PER_TICK;
  return apart <= longest * (1 + CLOCK_DRIFT) + LONGEST_LAG_MILLIS ? 'same' : 'different';
}
