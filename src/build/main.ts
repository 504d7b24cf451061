/** What `npm run build` does after the TypeScript compiler. Work that is done here is not done at each start. */
import { cpSync } from 'node:fs';
import { UserError } from '../common/errors.ts';
import { packagePath } from '../common/package.ts';
import { buildRuleTable } from '../faults/rules/table.ts';
import { compileBundledConfig } from '../plan/compile.ts';
import { writePrecompiled } from '../plan/precompiled.ts';
import { bundleEntryPoints } from './bundle.ts';
import { buildProfiles } from './profiles.ts';

try {
  cpSync(packagePath('src/server/page/assets'), packagePath('dist/server/page/browser'), { recursive: true });
  buildProfiles();
  buildRuleTable();
  writePrecompiled(compileBundledConfig());
  await bundleEntryPoints();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 1;
}
