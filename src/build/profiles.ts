import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../common/errors.ts';
import { Problems } from '../config/yaml/problems.ts';
import { type BundledIndex, COMPILED_FOLDER, summaryOf } from '../profiles/compiler/catalog.ts';
import { compileBundled, readBundledProfiles } from '../profiles/compiler/folder.ts';

/** Compiles profiles/ to a file each, so that a device's profiles load without the others. */
export function buildProfiles(): void {
  const problems = new Problems();
  const { profiles, shared, kinds } = compileBundled(readBundledProfiles(problems), problems);
  const faults = [...problems.errors, ...problems.warnings];
  if (faults.length > 0) throw new UserError(faults.join('\n'));
  const index: BundledIndex = {
    kinds,
    summaries: profiles.map(summaryOf),
    sharedObjects: [...shared.objects.values()],
    sharedLets: [...shared.lets],
  };
  rmSync(COMPILED_FOLDER, { recursive: true, force: true });
  mkdirSync(COMPILED_FOLDER, { recursive: true });
  writeFileSync(join(COMPILED_FOLDER, '_index.json'), JSON.stringify(index));
  for (const profile of profiles)
    writeFileSync(join(COMPILED_FOLDER, `${profile.name}.json`), JSON.stringify(profile));
}
