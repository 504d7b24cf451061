/** What `npm run build` does after the TypeScript compiler. Work that is done here is not done at each start. */
import { UserError } from '../common/errors.ts';
import { buildRuleTable } from '../faults/rules/table.ts';
import { compileBundledConfig } from '../plan/compile.ts';
import { writePrecompiled } from '../plan/precompiled.ts';
import { bundleEntryPoints, bundlePage } from './bundle.ts';
import { buildProfiles } from './profiles.ts';

try {
  buildProfiles();
  buildRuleTable();
  writePrecompiled(compileBundledConfig());
  await Promise.all([bundleEntryPoints(), bundlePage()]);
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exitCode = 1;
}
