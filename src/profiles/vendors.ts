/** Which profiles suit a device, by the enterprise numbers that it has. */
import { isBelow } from '../common/oid.ts';
import { HEALTH, type ProfileCatalog, type ProfileSummary } from './compiler/model.ts';

export const ENTERPRISES = '1.3.6.1.4.1';

export function enterpriseOf(oid: string | undefined): number | undefined {
  return oid !== undefined && isBelow(oid, ENTERPRISES)
    ? Number.parseInt(oid.slice(ENTERPRISES.length + 1), 10)
    : undefined;
}

/** The maker that an OID's enterprise number stands for, if a profile names it. */
export function vendorOf({ summaries }: ProfileCatalog, oid: string | undefined): string | undefined {
  const enterprise = enterpriseOf(oid) ?? -1;
  const candidates = summaries.filter(
    ({ enterprises, modules }) => enterprises.includes(enterprise) && modules.includes(HEALTH),
  );
  // A profile with a condition may list a number that is not its maker's, but never as its first.
  return candidates.find(({ enterprises, hasCondition }) => !hasCondition || enterprises[0] === enterprise)
    ?.vendor;
}

/**
 * In order of precedence: the maker's, those of other enterprises that the device has, generic agents, and the
 * standard MIBs. Among equals the user's own go first, and then those with a condition.
 */
export function rankProfiles(
  catalog: ProfileCatalog,
  module: string,
  maker: number | undefined,
  others: readonly number[],
): ProfileSummary[] {
  const rankOf = ({ enterprises, generic }: ProfileSummary): number | undefined => {
    if (enterprises.length === 0) return 3;
    const isMakers = maker !== undefined && enterprises.includes(maker);
    if (!isMakers && !enterprises.some((enterprise) => others.includes(enterprise))) return undefined;
    return generic ? 2 : isMakers ? 0 : 1;
  };
  const orderOf = (summary: ProfileSummary): number =>
    (rankOf(summary) ?? 0) * 4 + (catalog.own.has(summary.name) ? 0 : 2) + (summary.hasCondition ? 0 : 1);
  return catalog.summaries
    .filter((summary) => summary.modules.includes(module) && rankOf(summary) !== undefined)
    .sort((a, b) => orderOf(a) - orderOf(b));
}
