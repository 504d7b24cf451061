/** Compiles folders of profiles: the bundled one at build time, and those of `--profiles.dir` with each plan. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf } from '../../common/errors.ts';
import { packagePath } from '../../common/package.ts';
import type { Problems } from '../../config/yaml/problems.ts';
import type { FileLimits } from '../../config/yaml/yaml-file.ts';
import type { Scope } from '../expressions/parse.ts';
import { readBundledIndex, summaryOf } from './catalog.ts';
import {
  compileProfile,
  type ProfileContext,
  type ProfileFile,
  readProfile,
  scopeOf,
} from './compile-profile.ts';
import { compileKind } from './kinds.ts';
import type { Kind, Profile, ProfileCatalog } from './model.ts';

const BUNDLED_LIMITS: FileLimits = { maxFileBytes: 2 ** 20, maxNesting: 16 };

const FOLDER_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'no such folder',
  ENOTDIR: 'is a file; --profiles.dir takes a folder',
  EACCES: 'cannot be read: permission is denied',
};

/** A user's profile replaces the bundled one of the same name. */
export function compileCatalog(
  folders: readonly string[],
  limits: FileLimits,
  context: Omit<ProfileContext, 'shared' | 'kinds'>,
): ProfileCatalog {
  const { kinds: bundledKinds, summaries, sharedObjects, sharedLets } = readBundledIndex();
  const shared = {
    objects: new Map(sharedObjects.map((object) => [object.name, object])),
    lets: new Map(sharedLets),
  };
  const files = readProfiles(folders, limits, context.problems);
  const kinds = kindsOf(files, bundledKinds, context.problems);
  const own = new Map(files.map((file) => [file.name, compileProfile(file, { ...context, shared, kinds })]));
  const bundled = summaries.filter(({ name }) => !own.has(name));
  return { kinds, summaries: [...Array.from(own.values(), summaryOf), ...bundled], own };
}

export function readBundledProfiles(problems: Problems): ProfileFile[] {
  return readProfiles([packagePath('profiles')], BUNDLED_LIMITS, problems);
}

export function compileBundled(
  files: readonly ProfileFile[],
  problems: Problems,
): { profiles: Profile[]; shared: Scope; kinds: Kind[] } {
  const oidOf: ProfileContext['oidOf'] = ({ place }) =>
    problems.error(place, 'a bundled profile needs numeric OIDs');
  const shared = files
    .filter(({ value }) => value.enterprises === undefined)
    .reduce<Scope>((scope, file) => scopeOf(file, { shared: scope, oidOf, problems }), {
      objects: new Map(),
      lets: new Map(),
    });
  const kinds = kindsOf(files, [], problems);
  const profiles = files.map((file) => compileProfile(file, { shared, kinds, oidOf, problems }));
  return { profiles, shared, kinds: [...kinds.values()] };
}

function kindsOf(
  files: readonly ProfileFile[],
  bundled: readonly Kind[],
  problems: Problems,
): Map<string, Kind> {
  const kinds = new Map(bundled.map((kind) => [kind.name, kind]));
  for (const { value, place } of files) {
    for (const [name, config] of Object.entries(value.kinds)) {
      if (config.name_label !== undefined && !config.labels.includes(config.name_label))
        problems.error(place.at('kinds', name, 'name_label'), 'must be one of `labels`');
      if (kinds.has(name)) problems.error(place.at('kinds', name), 'there is already a kind of that name');
      else kinds.set(name, compileKind(name, config));
    }
  }
  return kinds;
}

function readProfiles(folders: readonly string[], limits: FileLimits, problems: Problems): ProfileFile[] {
  const byName = new Map<string, ProfileFile>();
  for (const path of folders.flatMap((folder) => filesIn(folder, problems))) {
    const file = readProfile(path, limits, problems);
    if (file === undefined) continue;
    const twin = byName.get(file.name);
    if (twin !== undefined) problems.error(path, `the profile "${file.name}" is also at ${twin.place}`);
    byName.set(file.name, file);
  }
  return [...byName.values()];
}

/** Hidden entries are skipped: Kubernetes keeps a second copy of a mounted ConfigMap in one. */
function filesIn(folder: string, problems: Problems): string[] {
  try {
    const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const profiles = paths.filter((path) => /\.ya?ml$/i.test(path) && !/(^|[\\/])\./.test(path));
    return profiles.sort().map((path) => join(folder, path));
  } catch (error) {
    problems.error(folder, FOLDER_FAILURES[codeOf(error) ?? ''] ?? messageOf(error));
    return [];
  }
}
