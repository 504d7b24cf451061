/** `module=health`: chooses a device's profiles, and fetches what their expressions need. */

import { LRUCache } from 'lru-cache';
import { groupBy } from '../../common/group-by.ts';
import { memoize } from '../../common/memoize.ts';
import { parentOid } from '../../common/oid.ts';
import { MILLIS_PER_TICK } from '../../counters/rules/restart.ts';
import type { Family } from '../../metrics/model.ts';
import type { Fetch } from '../../plan/model.ts';
import { type Assessment, assess } from '../../profiles/assess.ts';
import { profileOf } from '../../profiles/compiler/catalog.ts';
import type { Profile, ProfileCatalog } from '../../profiles/compiler/model.ts';
import { forProduct } from '../../profiles/compiler/roots.ts';
import { DeviceMemory } from '../../profiles/device-memory.ts';
import { DeviceObjects } from '../../profiles/device-objects.ts';
import { healthFamilies } from '../../profiles/families.ts';
import { enterpriseOf, rankProfiles } from '../../profiles/vendors.ts';
import type { Answer } from '../../snmp/model.ts';
import type { Answers } from '../answers/answers.ts';
import { SYS_OBJECT_ID, SYS_UP_TIME, sysObjectIdOf, uptimeTicksOf } from '../answers/system-objects.ts';
import { findEnterprises } from './enterprises.ts';
import { Freshness } from './freshness.ts';

export interface HealthContext {
  readonly device: string;
  readonly catalog: ProfileCatalog;
  readonly answers: Answers;
  /** Reads only what `snmp_device_info` needs. */
  readonly infoOnly?: boolean;
  readonly trace?: (line: string) => void;
}

export interface HealthResult {
  readonly families: readonly Family[];
  /** What the module's outcome is summed from. */
  readonly fetched: readonly Answer[];
}

interface KnownDevice {
  /** Weak, so that a device which is no longer scraped keeps no old plan alive. */
  readonly catalog: WeakRef<ProfileCatalog>;
  readonly sysObjectId: string | undefined;
  readonly memory: DeviceMemory;
  freshness: Freshness;
  rememberMillis: number;
  /** Those that were found, and whether they are to be looked for again. */
  enterprises: readonly number[];
  needsSearch: boolean;
  profiles: readonly Profile[];
}

/** An agent that has just started is still filling its tables, so the time begins at its uptime and doubles. */
const REMEMBER_MILLIS = { least: 120_000, most: 3_600_000 };
/** A value can say which row to read next, so fetching and evaluating alternate. */
const MOST_ROUNDS = 12;

const enterprisesOf = memoize(({ summaries }: ProfileCatalog): number[] =>
  [...new Set(summaries.flatMap(({ enterprises }) => enterprises))].sort((a, b) => a - b),
);

export class HealthReader {
  readonly #devices: LRUCache<string, KnownDevice>;

  constructor(maxDevices: number) {
    this.#devices = new LRUCache({ maxSize: maxDevices, sizeCalculation: () => 1 });
  }

  async read(context: HealthContext): Promise<HealthResult> {
    const { device, answers, trace } = context;
    const asked = new Map<string, Fetch>();
    const fetchNew = async (fetches: readonly Fetch[]): Promise<boolean> => {
      const fresh = fetches.filter(({ how, oid }) => !asked.has(how + oid));
      for (const fetch of fresh) asked.set(fetch.how + fetch.oid, fetch);
      await answers.fetch([...groupBy(fresh, ({ oid }) => parentOid(oid)).values()]);
      return fresh.length > 0;
    };
    await fetchNew([SYS_UP_TIME, SYS_OBJECT_ID, ...(this.#devices.get(device)?.memory.liveFetches ?? [])]);
    const known = this.#recognise(context);
    if (known === undefined) return { families: [], fetched: [answers.of(SYS_OBJECT_ID)] };
    if (known.needsSearch) await chooseProfiles(known, context);

    const profiles = context.infoOnly
      ? known.profiles.map((each) => ({ ...each, readings: [] }))
      : known.profiles;
    let assessment: Assessment;
    let objects: DeviceObjects;
    let round = 0;
    let absent: number;
    // A pass that finds answers absent is followed by one without them, whose needs the next scrape takes over.
    do {
      absent = known.memory.absent.size;
      objects = new DeviceObjects((fetch) => answers.of(fetch), known.memory);
      assessment = assess(profiles, objects, known.memory);
    } while (
      ++round < MOST_ROUNDS &&
      ((await fetchNew(objects.wanted)) || known.memory.absent.size > absent)
    );
    known.memory.liveFetches = objects.liveFetches();
    if (trace !== undefined) traceAssessment(assessment, trace);

    // A cached value whose replacement did not arrive is no gap, so only the assessment says what is complete.
    const complete = assessment.complete && !known.needsSearch;
    const anomalies = assessment.implausible.map(({ kind, id, value }) => ({
      kind: 'implausible_value',
      detail: `${kind} of ${id} is ${value}, which no working sensor gives; it is left out`,
    }));
    return {
      families: healthFamilies(assessment),
      fetched: [
        ...Array.from(asked.values(), (fetch) => ({ ...answers.of(fetch), complete })),
        { cells: [], unreadable: [], complete, anomalies },
      ],
    };
  }

  /** A restart can renumber the rows, so nothing is kept over one. Undefined for a new device that is silent. */
  #recognise({ device, catalog, answers }: HealthContext): KnownDevice | undefined {
    const sysObjectId = sysObjectIdOf(answers);
    const { complete } = answers.of(SYS_OBJECT_ID);
    const earlier = this.#devices.get(device);
    const isSame = earlier?.catalog.deref() === catalog && (!complete || earlier.sysObjectId === sysObjectId);
    if (isSame && !earlier.freshness.hasRestarted(answers)) {
      if (!earlier.freshness.isOlderThan(earlier.rememberMillis)) return earlier;
      earlier.memory.expire();
      earlier.rememberMillis = Math.min(2 * earlier.rememberMillis, REMEMBER_MILLIS.most);
      return Object.assign(earlier, { freshness: new Freshness(answers), needsSearch: true });
    }
    if (!complete) return undefined;
    const uptimeMillis = (uptimeTicksOf(answers) ?? Infinity) * MILLIS_PER_TICK;
    const known: KnownDevice = {
      catalog: new WeakRef(catalog),
      sysObjectId,
      memory: new DeviceMemory(),
      freshness: new Freshness(answers),
      rememberMillis: Math.min(Math.max(uptimeMillis, REMEMBER_MILLIS.least), REMEMBER_MILLIS.most),
      enterprises: [],
      needsSearch: true,
      profiles: [],
    };
    this.#devices.set(device, known);
    return known;
  }
}

async function chooseProfiles(known: KnownDevice, { catalog, answers }: HealthContext): Promise<void> {
  const maker = enterpriseOf(known.sysObjectId);
  const found = await findEnterprises(enterprisesOf(catalog), maker, answers);
  known.enterprises = found ?? known.enterprises;
  known.needsSearch = found === undefined;
  known.profiles = rankProfiles(catalog, maker, known.enterprises).map(({ name }) =>
    forProduct(profileOf(catalog, name), known.sysObjectId),
  );
}

function traceAssessment({ profiles, readings }: Assessment, trace: (line: string) => void): void {
  trace(`health uses the profiles ${profiles.map(({ name }) => name).join(', ')}`);
  for (const { profile, reading, parts } of readings) {
    const count = parts.length === 1 ? '1 part' : `${parts.length} parts`;
    trace(`health: ${profile.name} gives ${reading.kind} of ${count}, from ${reading.objects.join(', ')}`);
  }
}
