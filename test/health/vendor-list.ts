/** The list of vendors in docs/vendors.md. `npm run vendors` writes it. */
import { readBundledIndex } from '../../src/profiles/compiler/catalog.ts';

export function withVendorList(page: string): string {
  const profiles = readBundledIndex().summaries.filter(({ modules }) => modules.includes('health'));
  const vendors = [...new Set(profiles.flatMap(({ vendor }) => vendor ?? []))];
  const list = `${vendors.sort(new Intl.Collator('en').compare).join(', ')}.`;
  const lines = list.replace(/(.{1,119})( |$)/g, '$1\n');
  return page.replace(
    /(<!-- vendors -->\n).*(<!-- end -->)/s,
    (_, start, end) => `${start}\n${lines}\n${end}`,
  );
}
