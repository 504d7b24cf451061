/** Whether the device that answers is the one that a history describes. */
import { isDeepStrictEqual } from 'node:util';
import { type Agent, changeBetween, latestOf } from '../scrape/device/agent.ts';
import { namesOfThings } from './judge.ts';
import type { DeviceHistory, Scrape } from './model.ts';
import { clearRoster } from './roster.ts';
import type { Rulebook } from './rules/rulebook.ts';

const MOST_SERIALS = 64;

/** Notes a restart, and forgets the things of a device that another has replaced. */
export function recognise(history: DeviceHistory, agent: Agent, scrape: Scrape, book: Rulebook): void {
  const before = history.agent;
  const change = before && changeBetween(before, agent);
  const found = namesOfThings('serial_number', scrape, book);
  const known = Object.values(history.serials).flat();
  const serials = [...found.values()].flat();
  const isSame =
    known.length > 0 && serials.length > 0 ? serials.some((serial) => known.includes(serial)) : undefined;
  // While the uptime runs on, another serial number is a stack's or a pair's other member.
  const hasRunOn = change === undefined && agent.uptime?.ticks !== before?.uptime?.ticks;
  const isInDoubt = history.isInDoubt || (before !== undefined && !hasRunOn);

  const stored = [history.serials, history.isInDoubt];
  if (isSame === undefined ? change === 'swap' : !isSame && isInDoubt) {
    for (const roster of history.rosters) clearRoster(roster, scrape.at);
    history.serials = {};
    history.restartedAt = undefined;
    history.hasChanged = true;
  } else if (change === 'restart' || change === 'swap') history.restartedAt = scrape.at;
  for (const { name, complete } of scrape.modules) {
    const ofModule = found.get(name)?.slice(0, MOST_SERIALS);
    const isNews = complete ? !isDeepStrictEqual(ofModule, history.serials[name]) : !history.serials[name];
    if (ofModule !== undefined && isNews) history.serials = { ...history.serials, [name]: ofModule };
  }
  history.isInDoubt = isInDoubt && serials.length === 0 && Object.keys(history.serials).length > 0;
  history.agent = before === undefined || change !== undefined ? agent : latestOf(before, agent);
  if (
    before === undefined ||
    change !== undefined ||
    !isDeepStrictEqual(stored, [history.serials, history.isInDoubt])
  )
    history.hasChanged = true;
}
