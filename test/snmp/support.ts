import assert from 'node:assert/strict';
import { isBelow } from '../../src/common/oid.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { integer } from '../../src/simulator/values.ts';
import { SnmpClient } from '../../src/snmp/client.ts';
import { parseEndpoint } from '../../src/snmp/transport/endpoint.ts';
import { virtualTime } from '../support/virtual-time.ts';

export const EXAMPLE = '1.3.6.1.4.1.32473';
export const ENTRY = `${EXAMPLE}.1.1`;

export const V1 = { version: 1, community: 'public' };
export const V2 = { version: 2, community: 'public' };
export const V3 = {
  version: 3,
  username: 'monitor',
  auth: { protocol: 'SHA256', password: 'maplesyrup' },
  priv: { protocol: 'AES', password: 'pancakes' },
  context: '',
};

const DEFAULTS = { timeoutMillis: 5000, retries: 3, maxValues: 50, maxInFlight: 2, acceptAnySource: false };

export const range = (count) => Array.from({ length: count }, (_, at) => at + 1);
export const column = (number) => `${ENTRY}.${number}`;

/** A table whose every cell holds a different number, followed by one more object. */
export function table(columns, rows) {
  const cells = range(columns).flatMap((at) =>
    range(rows).map((row) => [`${column(at)}.${row}`, integer(at * 100_000 + row)]),
  );
  return { ...Object.fromEntries(cells), [`${EXAMPLE}.9.0`]: integer(9) };
}

/** One scrape. `settings` holds walk options and connect options alike. */
export async function scrape(client, target, request, settings = {}) {
  const debugTrace = [];
  const startedAt = performance.now();
  const connection = await client.connect({
    endpoint: parseEndpoint(target),
    credentials: V2,
    deadline: performance.now() + (settings.deadlineMillis ?? 10_000),
    signal: new AbortController().signal,
    valueLimit: 1_000_000,
    trace: (line) => debugTrace.push(line),
    ...settings,
  });
  const readings = await connection.read(request, { ...DEFAULTS, ...settings });
  connection.close();
  const all = [...readings.values()];
  const anomalies = [...connection.anomalies, ...all.flatMap((reading) => reading.anomalies)];
  return {
    readings,
    millis: performance.now() - startedAt,
    debugTrace: debugTrace.join('\n'),
    failure: connection.failure,
    answered: connection.answered,
    stats: connection.stats,
    complete: all.every(({ complete }) => complete),
    kinds: [...new Set(anomalies.map(({ kind }) => kind))].sort(),
  };
}

/** A reading as `[oid, value]` pairs, in the order of arrival. */
export function cellsOf({ readings }, oid) {
  return readings.get(oid).cells.map(({ index, ...value }) => [index ? `${oid}.${index}` : oid, value]);
}

/** Asserts that each of these subtrees, by default all, is complete and holds just the agent's values, once. */
export function assertWhole(result, values, oids = [...result.readings.keys()]) {
  const names = Object.keys(values);
  for (const oid of oids) {
    const expected = names.filter((name) => name === oid || isBelow(name, oid));
    if (!result.readings.get(oid).complete) assert.fail(`${oid} is incomplete:\n${result.debugTrace}`);
    const found = new Map(cellsOf(result, oid));
    assert.deepEqual(
      expected.map((name) => found.get(name)),
      expected.map((name) => values[name]),
    );
    assert.equal(result.readings.get(oid).cells.length, expected.length);
  }
}

/** Joins a client to an agent with no socket between, so that nothing depends on the real clock. */
export function wireTo(agent) {
  let listener;
  return {
    async open(own) {
      listener = own;
    },
    send(bytes) {
      agent.receive(bytes, (packet) => queueMicrotask(() => listener?.onMessage(packet.bytes)));
    },
    close() {
      listener = undefined;
    },
  };
}

/**
 * A simulated agent and a client of its own. `walk` reads columns 1 to `columns`.
 * With a virtual `clock` they are wired together, and a round trip takes 20 ms.
 */
export async function startDevice({
  columns = 4,
  rows = 30,
  credentials = V2,
  client: own,
  clock,
  ...options
} = {}) {
  const values = options.values ?? table(columns, rows);
  const users = credentials.version === 3 ? [V3] : [];
  const agent = await startAgent({ users, history: 10_000, delayMillis: clock ? 20 : 0, ...options, values });
  const client = new SnmpClient({ maxDevices: 10, transportTo: clock && (() => wireTo(agent)), ...own });
  const target = `${options.transport ?? 'udp'}://${agent.address}`;
  const read = (request, settings = {}) => {
    const result = scrape(client, target, request, { credentials, ...settings });
    return clock?.runUntil(result) ?? result;
  };
  return {
    agent,
    client,
    clock,
    values,
    read,
    walk: (settings = {}) => read({ tables: [range(columns).map(column)] }, settings),
    async close() {
      client.close();
      await agent.close();
    },
  };
}

/** `startDevice` for a suite: what a test starts is closed after it. */
export function devices(clock?) {
  const started = [];
  afterEach(() => Promise.all(started.splice(0).map((device) => device.close())));
  return async (options = {}) => {
    const device = await startDevice({ clock, ...options });
    started.push(device);
    return device;
  };
}

/** The same on a virtual clock, where default timeouts cost nothing and a loaded machine changes nothing. */
export const virtualDevices = () => devices(virtualTime());
