/** The config in force, as the page shows it: names, and never credentials. */

import { VERSION } from '../../common/package.ts';
import type { LivePlan } from '../../plan/live-plan.ts';
import type { Overview } from './model.ts';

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
