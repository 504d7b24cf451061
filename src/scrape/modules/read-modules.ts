/** From a scrape's modules to each one's families and outcome. Both forms of module end in one `collect`. */
import type { CounterTable, Tracked } from '../../counters/model.ts';
import { type CollectOptions, collect, columnCollector } from '../../metrics/collect.ts';
import type { Family } from '../../metrics/model.ts';
import { RepeatedValues } from '../../metrics/repeated-values.ts';
import type { RowCache } from '../../metrics/row-cache.ts';
import type { ModulePlan } from '../../plan/model.ts';
import { HEALTH } from '../../profiles/compiler/model.ts';
import { partCollector } from '../../profiles/families.ts';
import type { Connection } from '../../snmp/model.ts';
import { Anomalies } from '../answers/anomalies.ts';
import { LEAST_MILLIS } from '../device/turn.ts';
import type { Ports } from '../interfaces/ports.ts';
import type { ModuleOutcome } from '../model.ts';
import { withChosenParts } from './chosen-parts.ts';
import { outcomeOf } from './module-outcome.ts';
import { type ProfileContext, type ProfileWalk, walkProfiles } from './profile-walk.ts';
import { type WalkContext, walkModules } from './walk-modules.ts';

export interface ReadContext extends ProfileContext, WalkContext {
  readonly connection: Connection;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  readonly options: CollectOptions;
  readonly rowCache: () => RowCache;
  readonly observe: (tables: readonly CounterTable[]) => Promise<Tracked>;
}

export interface ReadModule {
  readonly plan: ModulePlan;
  readonly families: readonly Family[];
  readonly outcome: ModuleOutcome;
  /** Its profiles' values were still arriving at the deadline, so it is not a table that hangs. */
  readonly isTooLarge: boolean;
}

export interface ReadModules {
  readonly modules: readonly ReadModule[];
  readonly tracked?: Tracked;
  readonly ports?: Ports;
  /** When the device had said its last. */
  readonly walkedUntil: number;
}

/** A table whose last value came this long before the deadline has stalled. */
const STALL_MILLIS = 500;

export async function readModules(plans: readonly ModulePlan[], context: ReadContext): Promise<ReadModules> {
  const { record, deadline, connection, options } = context;
  const profileWalks = new Map<ModulePlan, ProfileWalk>();
  const stage = (
    turn: 0 | 1,
    earlier: Promise<unknown>,
    modules: readonly ModulePlan[],
  ): Promise<unknown> => {
    const walk = async (plan: ModulePlan): Promise<unknown> =>
      profileWalks.set(plan, await walkProfiles(plan, context));
    return modules.length === 0
      ? earlier
      : record.turns[turn].take(deadline, earlier, () => Promise.all(modules.map(walk)));
  };
  // A large table of peers or access points must cost a scrape neither its traffic counters nor its health.
  const walking = walkModules(plans, context);
  const health = stage(
    0,
    walking,
    plans.filter(({ profiles }) => profiles === HEALTH),
  );
  await stage(
    1,
    health,
    plans.filter(({ profiles }) => profiles && profiles !== HEALTH),
  );
  const walkedUntil = performance.now();

  const { ports, ...walked } = await walking;
  const walks = walked.walks.map((walk, at) => {
    const plan = plans[at] as ModulePlan;
    const profiles = profileWalks.get(plan);
    return {
      plan,
      walk,
      anomalies: new Anomalies(),
      profiles: profiles && ports ? withChosenParts(profiles, ports) : profiles,
    };
  });
  // With few series to a row, kept labels would save little time for a quarter of a device's memory.
  const keepsRows = connection.answered && context.job.interfaces.detail === 'full';
  const repeated = walks.length > 1 ? new RepeatedValues() : undefined;
  const { families, tracked } = await collect(
    walks.map(({ walk, anomalies: { note }, profiles }) => {
      const { plan } = walk;
      const keptRows = keepsRows ? context.rowCache().of(plan.name) : undefined;
      const collectors = [columnCollector({ plan, columns: walk, note, keptRows, repeated }, options)];
      if (profiles?.assessment) collectors.push(partCollector(profiles.assessment));
      return { collectors, mode: plan.counter32 ?? options.counterMode };
    }),
    context.observe,
  );
  for (const { columns } of record.profiles.values()) columns.close();
  const modules = walks.map(({ plan, walk, anomalies, profiles }, at): ReadModule => {
    const cutShort =
      walkedUntil < deadline - LEAST_MILLIS
        ? []
        : (profiles?.answers.filter(({ complete }) => !complete) ?? []);
    const isArriving = profiles?.answers.some(
      ({ readAt }) => readAt && readAt.last > deadline - STALL_MILLIS,
    );
    return {
      plan,
      families: families[at] ?? [],
      outcome: outcomeOf(walk, profiles, anomalies, connection),
      isTooLarge: cutShort.length > 0 && isArriving === true,
    };
  });
  return { modules, tracked, ports, walkedUntil };
}
