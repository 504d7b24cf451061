/** Answers "what does this device have?", within limits on time and requests. */
import { allowedBy } from '../common/allow-list.ts';
import { groupBy } from '../common/group-by.ts';
import { parentOid } from '../common/oid.ts';
import type { MibTree } from '../mib/model.ts';
import type { ModulePlan, Plan } from '../plan/model.ts';
import { ENTERPRISES, enterpriseOf, vendorOf } from '../profiles/vendors.ts';
import { DEFAULT_WALK_OPTIONS } from '../scrape/answers/walk-options.ts';
import { loginFor } from '../scrape/auths/find-login.ts';
import type { ScrapeJob } from '../scrape/model.ts';
import { type ClientOptions, SnmpClient } from '../snmp/client.ts';
import { type Connection, SnmpError } from '../snmp/model.ts';
import { type Item, listContents } from './contents.ts';
import { type Coverage, findCoverage } from './coverage.ts';
import type { Exploration, ExploredGroup, ExploredTable, ExploreLimits, UnknownSubtree } from './model.ts';

export interface ExploreOptions extends ExploreLimits, Pick<ClientOptions, 'sourceAddress' | 'transportTo'> {
  readonly tree: MibTree;
  /** The rules of --snmp.allow-target. */
  readonly allowTargets: readonly string[];
  /** The target's, which count beside those of `auto`. */
  readonly ownModules?: readonly ModulePlan[];
  /** Ends it early, with what has been found. */
  readonly signal?: AbortSignal;
  readonly onRequest?: (requests: number) => void;
}

type Device = Pick<ScrapeJob, 'plan' | 'endpoint' | 'auth' | 'credentials' | 'fallbacks'>;
type Connect = (valueLimit: number) => Promise<Connection>;

/** One request at a time, so that the limit on requests is exact. */
const WALK_OPTIONS = { ...DEFAULT_WALK_OPTIONS, maxInFlight: 1 };
const MOST_VALUES = 1_000_000;

/** Rejects with an SnmpError when the device cannot be reached at all. */
export async function exploreDevice(device: Device, options: ExploreOptions): Promise<Exploration> {
  const { plan, endpoint } = device;
  const { tree, maxRequests, timeoutMillis, sourceAddress, transportTo } = options;
  const startedAt = performance.now();
  const deadline = startedAt + timeoutMillis;
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, options.signal ?? stop.signal]);
  let requests = 0;
  const onPacket: ClientOptions['onPacket'] = ({ kind }) => {
    if (kind !== 'sent') return;
    options.onRequest?.(requests + 1);
    // The packet that is being counted has yet to leave its socket.
    if (++requests >= maxRequests) queueMicrotask(() => stop.abort());
  };
  const client = new SnmpClient({ maxDevices: 1, sourceAddress, transportTo, onPacket });
  const limitMet = (): string | undefined => {
    if (stop.signal.aborted) return `the limit of ${maxRequests} requests was reached`;
    if (signal.aborted) return 'it was stopped';
    return performance.now() >= deadline - 1
      ? `the limit of ${timeoutMillis / 1000} s was reached`
      : undefined;
  };
  try {
    const { allowTargets } = options;
    const search = { client, allowTargets, walkOptions: WALK_OPTIONS, endpoint, deadline, signal };
    const { auth, credentials } = await loginFor(device, search);
    const allow = allowedBy(allowTargets, auth.allowTargets, endpoint.host);
    const connect: Connect = (valueLimit) =>
      client.connect({ endpoint, credentials, deadline, signal, valueLimit, allow });
    const connection = await connect(MOST_VALUES);
    const { items, complete } = await listContents(connection, tree, WALK_OPTIONS);
    if (!connection.answered && !stop.signal.aborted)
      throw connection.failure ?? new SnmpError('agent', `${connection.address} gave no usable answer`);
    const coverage = await findCoverage(connection, plan, options.ownModules ?? [], WALK_OPTIONS);
    const failure = complete && coverage.complete ? undefined : 'the device did not answer every request';
    connection.close();
    const tables: ExploredTable[] = [];
    for (const item of items) {
      if (item.is !== 'table') continue;
      const { name, module: mib, oid } = item.node;
      const size = await countRows(item.column, connect, options.maxRows);
      tables.push({ name, mib, oid, ...size, collectedBy: coverage.modulesCollecting(oid) });
    }
    return {
      tables,
      groups: groupsOf(items, tree, coverage),
      unknownSubtrees: unknownSubtreesOf(items, plan, tree, coverage),
      requests,
      durationSeconds: Math.round(performance.now() - startedAt) / 1000,
      shortfall: limitMet() ?? failure,
    };
  } finally {
    client.close();
  }
}

/** On a connection of its own, whose value limit keeps a routing table from using up the requests. */
async function countRows(
  column: string,
  connect: Connect,
  maxRows: number,
): Promise<Pick<ExploredTable, 'rows' | 'rowsAreExact'>> {
  try {
    const connection = await connect(maxRows + 1);
    const answer = (await connection.read({ tables: [[column]] }, WALK_OPTIONS)).get(column);
    connection.close();
    const rows = (answer?.cells.length ?? 0) + (answer?.unreadable.length ?? 0);
    return {
      rows: Math.max(1, Math.min(rows, maxRows)),
      rowsAreExact: answer?.complete === true && rows <= maxRows,
    };
  } catch (error) {
    if (error instanceof SnmpError) return { rows: 1, rowsAreExact: false };
    throw error;
  }
}

function groupsOf(items: readonly Item[], tree: MibTree, coverage: Coverage): ExploredGroup[] {
  const scalars = items.flatMap((item) => (item.is === 'scalar' ? item.node : []));
  return Array.from(
    groupBy(scalars, ({ oid }) => parentOid(oid)),
    ([oid, members]) => {
      const parent = tree.locate(oid);
      return {
        name: parent?.oid === oid ? parent.name : oid,
        mib: members[0]?.module ?? '',
        oid,
        scalars: members.length,
        collectedBy: [...new Set(members.flatMap((member) => coverage.modulesCollecting(member.oid)))],
      };
    },
  );
}

function unknownSubtreesOf(
  items: readonly Item[],
  plan: Plan,
  tree: MibTree,
  coverage: Coverage,
): UnknownSubtree[] {
  return items.flatMap((item) => {
    if (item.is !== 'unknown') return [];
    const { oid, above } = item;
    const enterprise = enterpriseOf(oid);
    const root = enterprise === undefined ? undefined : tree.locate(`${ENTERPRISES}.${enterprise}`);
    const vendor =
      vendorOf(plan.profiles, oid) ?? (enterpriseOf(root?.oid) === undefined ? undefined : root?.name);
    return { oid, below: above?.name, enterprise, vendor, collectedBy: coverage.modulesCollecting(oid) };
  });
}
