/** The config in force, as the page shows it: names, and never credentials. */

import { VERSION } from '../../common/package.ts';
import type { Overview } from './model.ts';
import type { PageParts } from './page.ts';

export function overviewOf({ plans, telemetryPath, demoOutage }: PageParts): Overview {
  const { current, lastReloadWorked } = plans;
  return {
    version: VERSION,
    telemetryPath,
    lastReloadWorked,
    isDemoOutageOn: demoOutage?.isOn,
    auths: [...current.auths.values()].map(({ name, credentials }) => ({
      name,
      version: credentials.version,
    })),
    modules: [...current.modules.values()].map(({ name, description }) => ({ name, description })),
  };
}
