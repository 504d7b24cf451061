/** A step of `npm run build`: compiles profiles/, so that a start parses none of it. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Problems } from '../../config/problems.ts';
import { type BundledIndex, COMPILED_FOLDER, summaryOf } from './catalog.ts';
import { compileBundled, readBundledProfiles } from './folder.ts';

const problems = new Problems();
const { profiles, shared } = compileBundled(readBundledProfiles(problems), problems);
if (problems.errors.size > 0) {
  process.stderr.write(`${[...problems.errors].join('\n')}\n`);
  process.exit(1);
}

const index: BundledIndex = {
  summaries: profiles.map(summaryOf),
  sharedObjects: [...shared.objects.values()],
  sharedLets: [...shared.lets],
};
rmSync(COMPILED_FOLDER, { recursive: true, force: true });
mkdirSync(COMPILED_FOLDER, { recursive: true });
writeFileSync(join(COMPILED_FOLDER, '_index.json'), JSON.stringify(index));
for (const profile of profiles)
  writeFileSync(join(COMPILED_FOLDER, `${profile.name}.json`), JSON.stringify(profile));
