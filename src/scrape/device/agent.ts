/** Who answers at an address, and whether that has changed. */
import { MILLIS_PER_TICK, overlaps, restartedBetween } from '../../counters/rules/restart.ts';
import { labelReader } from '../../decode/label-text.ts';
import type { Answers } from '../answers/answers.ts';
import { SYS_NAME, SYS_OBJECT_ID, SYS_UP_TIME, uptimeTicksOf } from '../answers/system-objects.ts';
import type { Agent } from '../model.ts';

export type { Agent };

/** A `swap` is another device at the address. After a `rename` it is the same one, as far as can be told. */
export type AgentChange = 'restart' | 'swap' | 'rename';

/** Some agents count sysUpTime in milliseconds, and some move it only now and then. */
const FASTEST_CLOCK = { factor: 10.1, slackMillis: 120_000 };

const readAsText = labelReader({ type: 'DisplayString' });

export function agentOf(answers: Answers): Agent {
  const [id] = answers.of(SYS_OBJECT_ID).cells;
  const [name] = answers.of(SYS_NAME).cells;
  const ticks = uptimeTicksOf(answers);
  // This clock is never set back, and still compares with that of an earlier process.
  const startedAt = performance.timeOrigin + answers.startedAt;
  const finishedAt = performance.timeOrigin + (answers.of(SYS_UP_TIME).readAt?.last ?? performance.now());
  return {
    sysObjectId: id?.type === 'oid' ? id.value : undefined,
    sysName: name && readAsText(name),
    uptime: ticks === undefined ? undefined : { ticks, startedAt, finishedAt },
  };
}

/** What either scrape failed to learn is no evidence. */
export function changeBetween(before: Agent, after: Agent): AgentChange | undefined {
  const differs = (key: 'sysObjectId' | 'sysName'): boolean =>
    before[key] !== undefined && after[key] !== undefined && before[key] !== after[key];
  if (differs('sysObjectId')) return 'swap';
  const [then, now] = [before.uptime, after.uptime];
  // Of two scrapes that overlap, either may have read the uptime first.
  if (then !== undefined && now !== undefined && !overlaps(now, then.finishedAt)) {
    const elapsed = Math.max(0, now.finishedAt - then.startedAt);
    const mostAdvance = elapsed * FASTEST_CLOCK.factor + FASTEST_CLOCK.slackMillis;
    if ((now.ticks - then.ticks) * MILLIS_PER_TICK > mostAdvance) return 'swap';
    if (restartedBetween(then, now)) return differs('sysName') ? 'swap' : 'restart';
  }
  return differs('sysName') ? 'rename' : undefined;
}

/** What to compare the next scrape with, where `after` showed no change. */
export function latestOf(before: Agent, after: Agent): Agent {
  const isLater = after.uptime !== undefined && !overlaps(after.uptime, before.uptime?.finishedAt ?? 0);
  return {
    sysObjectId: after.sysObjectId ?? before.sysObjectId,
    sysName: after.sysName ?? before.sysName,
    uptime: isLater ? after.uptime : before.uptime,
  };
}
