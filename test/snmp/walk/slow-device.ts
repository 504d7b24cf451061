/** A device with a given speed, link and loss, on a virtual clock. */
import * as faults from '../../support/faults.ts';
import { assertWhole, column, EXAMPLE, range, startDevice } from '../support.ts';

/** What snmp_exporter asks for in one request. */
const PLAIN_VALUES = 25;
const DEADLINE_MILLIS = 10_000;

/**
 * The time of a walk with one request at a time, which loses so many packets (by default, as many as chance
 * brings). It has the benefit of knowing every column's length, and of resending when a reply is a second late.
 */
function plainWalkMillis({ columns, rows, millisPerValue, roundTripMillis, loss }, losses?) {
  const values = 1 + columns * (rows + 1);
  const requests = 1 + Math.ceil((values - 1) / PLAIN_VALUES);
  const lossMillis = roundTripMillis + PLAIN_VALUES * millisPerValue + 1000;
  return requests * roundTripMillis + values * millisPerValue + (losses ?? requests * loss) * lossMillis;
}

/** An agent that serves one request at a time. `mostWaiting` is the most that it has held at once. */
export function serialAgent(millisPerValue, millisPerRequest = 0) {
  let endTimes = [];
  const agent = {
    mostWaiting: 0,
    reply(reply) {
      const now = performance.now();
      endTimes = endTimes.filter((at) => at > now);
      endTimes.push((endTimes.at(-1) ?? now) + millisPerRequest + reply.varbinds.length * millisPerValue);
      agent.mostWaiting = Math.max(agent.mostWaiting, endTimes.length);
      return reply;
    },
    send: (packet) => [{ ...packet, delayMillis: packet.delayMillis + endTimes.at(-1) - performance.now() }],
  };
  return agent;
}

/** Scrapes a table as if_mib is scraped: a scalar, then label columns, priority columns and the rest. */
export async function scrapeRepeatedly(clock, given, scrapes) {
  const { columns, rows, millisPerValue, roundTripMillis, loss, seed } = given;
  const random = faults.seededRandom(seed);
  const agent = serialAgent(millisPerValue);
  // Half of the losses are requests, and half are replies, for which the agent has worked in vain.
  let losses = 0;
  const isLost = () => random() < loss / 2 && ++losses > 0;
  const hooks = [faults.refuses(isLost), agent, { send: (packet) => (isLost() ? [] : [packet]) }];
  const device = await startDevice({ clock, columns, rows, delayMillis: roundTripMillis, hooks, history: 0 });
  const oids = range(columns).map(column);
  const request = {
    gets: [`${EXAMPLE}.9.0`],
    tables: [oids.slice(0, 1), oids.slice(1)],
    priority: oids.slice(1, 3),
    rotating: oids.slice(3),
  };
  const results = [];
  for (const _ of range(scrapes)) {
    losses = 0;
    const result = await device.read(request, { maxInFlight: 16, deadlineMillis: DEADLINE_MILLIS });
    if (result.complete) assertWhole(result, device.values);
    results.push({ ...result, plainWalkFits: plainWalkMillis(given, losses) <= 0.9 * DEADLINE_MILLIS });
    await clock.pass(30_000);
  }
  await device.close();
  return { results, mostWaiting: agent.mostWaiting, mostInFlight: device.agent.stats.maxInFlight };
}

/** Speeds and round trips spread evenly over their orders of magnitude, with a table that only just fits. */
export function deviceFrom(seed, loss, fixed = {}) {
  const random = faults.seededRandom(seed);
  const between = (least, most) => least * (most / least) ** random();
  const given = {
    seed,
    loss,
    millisPerValue: between(0.01, 100),
    roundTripMillis: between(0.2, 600),
    ...fixed,
  };
  const columns = Math.round(between(2, 40));
  const fits = (rows) => plainWalkMillis({ ...given, columns, rows }) <= 0.9 * DEADLINE_MILLIS;
  const rows = range(Math.floor(1200 / columns)).findLast(fits);
  return rows && { ...given, columns, rows };
}
