/** The config in force, as the page shows it: names, and never credentials. */

import { Pacer } from '../../common/pacer.ts';
import { VERSION } from '../../common/package.ts';
import type { LivePlan } from '../../plan/live-plan.ts';
import type { TargetPlan } from '../../plan/model.ts';
import type { Targets } from '../../targets/target-list.ts';
import type { Fleet, Overview } from './model.ts';
import type { RecentScrapes } from './recent-scrapes.ts';

const MOST_TARGETS = 120;

export function overviewOf({ current, lastReloadWorked }: LivePlan, telemetryPath: string): Overview {
  return {
    version: VERSION,
    telemetryPath,
    lastReloadWorked,
    auths: [...current.auths.values()].map(({ name, credentials }) => ({
      name,
      version: credentials.version,
    })),
    modules: [...current.modules.values()].map(({ name, description }) => ({ name, description })),
  };
}

/** Where there are too many to show, those in trouble come first. */
export async function fleetOf(targets: Targets, scrapes: RecentScrapes, filter: string): Promise<Fleet> {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const pacer = new Pacer();
  const matching: TargetPlan[] = [];
  for (const target of targets.values()) {
    if (words.length === 0 || matches(target, words)) matching.push(target);
    if (pacer.isDue) await pacer.rest();
  }
  const troubled =
    matching.length > MOST_TARGETS ? matching.filter(({ name }) => scrapes.lastOf(name)?.cause) : [];
  const shown = new Set([...troubled.slice(0, MOST_TARGETS), ...matching.slice(0, MOST_TARGETS)]);
  return {
    total: targets.size,
    matching: matching.length,
    targets: [...shown].slice(0, MOST_TARGETS).map(({ name, address, auth, modules, labels }) => ({
      name,
      address,
      auth: auth?.name,
      modules,
      labels,
      last: scrapes.lastOf(name),
    })),
  };
}

function matches({ name, address, modules, labels }: TargetPlan, words: readonly string[]): boolean {
  const pairs = Object.entries(labels).map((pair) => pair.join('='));
  const text = `${name} ${address} ${modules} ${pairs}`.toLowerCase();
  return words.every((word) => text.includes(word));
}
