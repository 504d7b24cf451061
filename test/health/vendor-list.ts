/** The list of vendors in docs/health.md. `npm run vendors` writes it. */
import { groupBy } from '../../src/common/group-by.ts';
import { Problems } from '../../src/config/yaml/problems.ts';
import { readBundledIndex } from '../../src/profiles/compiler/catalog.ts';
import { readBundledProfiles } from '../../src/profiles/compiler/folder.ts';

function markOf(profiles): string {
  const untried = profiles.filter(({ value }) => value.mib_only).length;
  return untried === 0 ? '' : untried === profiles.length ? '†' : '‡';
}

export function withVendorList(page: string): string {
  const summaries = readBundledIndex().summaries.filter(({ modules }) => modules.includes('health'));
  const profiles = readBundledProfiles(new Problems()).filter(
    ({ name, value }) => value.vendor && summaries.some((summary) => summary.name === name),
  );
  const vendors = [...groupBy(profiles, ({ value }) => value.vendor)]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([vendor, own]) => vendor + markOf(own));
  const lines =
    `There are ${profiles.length} profiles for ${vendors.length} vendors: ${vendors.join(', ')}.`.replace(
      /(.{1,119})( |$)/g,
      '$1\n',
    );
  return page.replace(
    /(<!-- vendors -->\n).*(<!-- end -->)/s,
    (_, start, end) => `${start}\n${lines}\n${end}`,
  );
}
