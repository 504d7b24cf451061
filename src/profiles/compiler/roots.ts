/** Some vendors give each product a copy of one MIB, most often below that product's sysObjectID. */
import { memoize } from '../../common/memoize.ts';
import { isAtOrBelow, isBelow } from '../../common/oid.ts';
import type { Profile } from './model.ts';

const copiesOf = memoize((_: Profile) => new Map<string, Profile>());

/** The profile with its objects below the root of the product that matches most of sysObjectID. */
export function forProduct(profile: Profile, sysObjectId = ''): Profile {
  const written = profile.roots[0]?.[1];
  const root = profile.roots
    .filter(([product]) => isAtOrBelow(sysObjectId, product))
    .sort(([a], [b]) => b.length - a.length)[0]?.[1];
  if (written === undefined || root === undefined || root === written) return profile;
  const move = (key: string, value: unknown): unknown =>
    key === 'oid' && typeof value === 'string' && isBelow(value, written)
      ? root + value.slice(written.length)
      : value;
  const copy: Profile = copiesOf(profile).get(root) ?? JSON.parse(JSON.stringify(profile), move);
  copiesOf(profile).set(root, copy);
  return copy;
}
