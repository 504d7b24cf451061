/** Finds which of a target's auths a device takes. A wrong community looks the same as a dead device. */
import { setMaxListeners } from 'node:events';
import { allowedBy } from '../../common/allow-list.ts';
import { sleep } from '../../common/sleep.ts';
import type { SnmpClient } from '../../snmp/client.ts';
import { abortedFailure } from '../../snmp/connection.ts';
import { type ConnectOptions, SnmpError, type WalkOptions } from '../../snmp/model.ts';
import { SYS_UP_TIME } from '../answers/system-objects.ts';
import type { Failure, Login, ScrapeJob } from '../model.ts';

export interface Search extends Pick<ConnectOptions, 'endpoint' | 'deadline' | 'signal' | 'trace'> {
  readonly client: SnmpClient;
  readonly allowTargets: readonly string[];
  readonly walkOptions: WalkOptions;
}

/** A conversation with the first login that the caller has begun itself. */
export interface Head {
  hasAnswered(): boolean;
  readonly ended: Promise<Failure | undefined>;
}

/** Either is absent once the head has been answered. */
export interface Finding {
  readonly login?: Login;
  /** That of the first login that may be sent there. */
  readonly failure?: Failure;
}

const LONGEST_GAP_MILLIS = 2000;
const SHORTEST_RECHECK_MILLIS = 200;
const VALUE_LIMIT = 100;

/**
 * Each login starts a little after the one before, or when that is refused, and their waits overlap. All end when the
 * first has timed out, so a dead device takes no longer than it does with one auth.
 */
export async function findLogin(logins: readonly Login[], search: Search, head?: Head): Promise<Finding> {
  const { deadline, walkOptions } = search;
  const over = new AbortController();
  const signal = AbortSignal.any([search.signal, over.signal]);
  setMaxListeners(0, signal);
  const patienceMillis = Math.min(deadline - performance.now(), walkOptions.timeoutMillis);
  const gapMillis = Math.min(LONGEST_GAP_MILLIS, patienceMillis / (logins.length + 1));
  let found: { readonly at: number; readonly millis: number } | undefined;
  const tries: Promise<Failure | undefined>[] = [];
  for (const [at, login] of logins.entries()) {
    if (at > 0) await Promise.race([tries.at(-1), sleep(gapMillis, signal)]);
    if (signal.aborted || head?.hasAnswered()) break;
    const startedAt = performance.now();
    const own = at === 0 ? head : undefined;
    const trying = (own?.ended ?? ask(login, { ...search, signal })).then((failure) => {
      if (own === undefined && failure === undefined) found ??= { at, millis: performance.now() - startedAt };
      if (failure === undefined || own?.hasAnswered() || failure.code === 'timeout') over.abort();
      return failure;
    });
    tries.push(trying);
  }
  const ended = new Promise<undefined>((resolve) =>
    over.signal.addEventListener('abort', () => resolve(undefined)),
  );
  if (!over.signal.aborted) await Promise.race([ended, Promise.all(tries)]);
  over.abort();
  if (head?.hasAnswered()) return {};
  if (found !== undefined)
    return { login: await recheck(logins.slice(0, found.at + 1), found.millis, search) };
  const failures = await Promise.all(tries);
  return { failure: failures.find((failure) => failure?.code !== 'not-allowed') ?? failures[0] };
}

/** A lost packet must not move a device from SNMPv3 to a community, or to SNMPv1 and its 32-bit counters. */
async function recheck(
  logins: readonly Login[],
  roundTripMillis: number,
  search: Search,
): Promise<Login | undefined> {
  const now = performance.now();
  const timeoutMillis = Math.max(SHORTEST_RECHECK_MILLIS, 2 * roundTripMillis);
  const brief = {
    ...search,
    deadline: now + Math.min(2 * timeoutMillis, (search.deadline - now) / 3),
    walkOptions: { ...search.walkOptions, timeoutMillis, retries: 1 },
  };
  const failures = await Promise.all(logins.slice(0, -1).map((login) => ask(login, brief)));
  return logins.find((_, at) => failures[at] === undefined);
}

/** Undefined if the device has answered. */
async function ask({ auth, credentials }: Login, search: Search): Promise<Failure | undefined> {
  const { client, endpoint, deadline, signal, walkOptions, trace } = search;
  const allow = allowedBy(search.allowTargets, auth.allowTargets, endpoint.host);
  trace?.(`asking whether the auth ${auth.name} works`);
  try {
    const options = {
      endpoint,
      credentials,
      deadline,
      signal,
      allow,
      valueLimit: VALUE_LIMIT,
      isApart: true,
    };
    const connection = await client.connect(options);
    await connection.read({ gets: [SYS_UP_TIME.oid] }, walkOptions).finally(() => connection.close());
    if (connection.answered) return undefined;
    return connection.failure ?? { code: 'agent', message: `${connection.address} gave no usable answer` };
  } catch (error) {
    if (error instanceof SnmpError) return error;
    throw error;
  }
}

/** For a command. Rejects with an SnmpError where there are several and none works. */
export async function loginFor(
  job: Pick<ScrapeJob, keyof Login | 'fallbacks'>,
  search: Search,
): Promise<Login> {
  if (job.fallbacks === undefined) return job;
  const { login, failure = abortedFailure() } = await findLogin([job, ...job.fallbacks], search);
  if (login === undefined)
    throw failure instanceof SnmpError ? failure : new SnmpError('agent', failure.message);
  return login;
}
