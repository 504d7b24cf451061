/** Finds a plan's profiles. The bundled ones were compiled by the build, and each is loaded on first use. */
import { readFileSync } from 'node:fs';
import { packagePath } from '../../common/package.ts';
import type { ProfileObject } from '../expressions/model.ts';
import type { Let } from '../expressions/parse.ts';
import type { Kind, Profile, ProfileCatalog, ProfileSummary } from './model.ts';

export const COMPILED_FOLDER = packagePath('dist/compiled-profiles');

export interface BundledIndex {
  readonly kinds: readonly Kind[];
  readonly summaries: readonly ProfileSummary[];
  readonly sharedObjects: readonly ProfileObject[];
  readonly sharedLets: readonly (readonly [string, Let])[];
}

const loaded = new Map<string, Profile>();

export function readBundledIndex(): BundledIndex {
  return JSON.parse(readFileSync(`${COMPILED_FOLDER}/_index.json`, 'utf8'));
}

export function profileOf({ own }: ProfileCatalog, name: string): Profile {
  const known = own.get(name) ?? loaded.get(name);
  if (known !== undefined) return known;
  const profile: Profile = JSON.parse(readFileSync(`${COMPILED_FOLDER}/${name}.json`, 'utf8'));
  loaded.set(name, profile);
  return profile;
}

export function summaryOf({
  name,
  vendor,
  enterprises,
  generic,
  hasCondition,
  modules,
}: Profile): ProfileSummary {
  return { name, vendor, enterprises, generic, hasCondition, modules };
}
