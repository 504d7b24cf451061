/** Finds the enterprises that a device has objects of. An appliance's sysObjectID often names another. */

import { memoize } from '../../common/memoize.ts';
import type { Fetch } from '../../plan/model.ts';
import type { ProfileCatalog } from '../../profiles/compiler/model.ts';
import { ENTERPRISES, enterpriseOf } from '../../profiles/vendors.ts';
import type { Answers } from '../answers/answers.ts';
import type { DeviceRecord } from './record.ts';

/** Real devices have a handful. */
const MOST_HOPS = 32;
/** A part of an agent may be away for this long, and is still asked at each scrape. */
const AWAY_MILLIS = 1_800_000;

const enterprisesOf = memoize(({ summaries }: ProfileCatalog): number[] =>
  [...new Set(summaries.flatMap(({ enterprises }) => enterprises))].sort((a, b) => a - b),
);

/** Brings those of the record up to date. False when the device did not answer. */
export function searchEnterprises(
  record: DeviceRecord,
  catalog: ProfileCatalog,
  answers: Answers,
): Promise<boolean> {
  answers.enterpriseSearch ??= findEnterprises(
    enterprisesOf(catalog),
    enterpriseOf(record.agent.sysObjectId),
    answers,
  ).then((found) => {
    for (const enterprise of found ?? []) record.enterprises.set(enterprise, answers.startedAt);
    for (const [enterprise, foundAt] of found ? record.enterprises : [])
      if (answers.startedAt - foundAt > AWAY_MILLIS) record.enterprises.delete(enterprise);
    return found !== undefined;
  });
  return answers.enterpriseSearch;
}

/**
 * A GETNEXT of `enterprises.N` lands in the first enterprise from N on, so each request hops over all that the
 * device lacks. `wanted` is in rising order. Undefined when the device did not answer.
 */
async function findEnterprises(
  wanted: readonly number[],
  maker: number | undefined,
  answers: Answers,
): Promise<number[] | undefined> {
  const fetchOf = (enterprise: number): Fetch => ({ how: 'next', oid: `${ENTERPRISES}.${enterprise}` });
  const after = (enterprise: number): number | undefined => wanted.find((other) => other > enterprise);
  // Most devices have only their maker's, and then this one request is all.
  const likely = [wanted[0], maker === undefined ? undefined : after(maker)];
  await answers.fetch([
    likely.flatMap((enterprise) => (enterprise === undefined ? [] : fetchOf(enterprise))),
  ]);
  const found: number[] = [];
  for (let from = wanted[0]; from !== undefined && found.length < MOST_HOPS; ) {
    await answers.fetch([[fetchOf(from)]]);
    const { cells, unreadable, complete, anomalies } = answers.of(fetchOf(from));
    // An error from one subtree should not hide the enterprises after it.
    if (!complete && anomalies.length === 0) return undefined;
    const index = complete ? (cells[0]?.index ?? unreadable[0]) : String(from);
    if (index === undefined) break;
    const enterprise = Math.max(from, Number.parseInt(index, 10));
    found.push(enterprise);
    from = after(enterprise);
  }
  return found;
}
