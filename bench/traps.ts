/** Traps at a steady rate, and then a flood: `npm run build && npx tsx bench/traps.ts [seconds] [rate]`. */

import { setTimeout as sleep } from 'node:timers/promises';
import { integer, text } from '../src/simulator/values.ts';
import { readMessage } from '../src/snmp/codec/message.ts';
import { startReceiver } from '../test/traps/support.ts';
import { inform, LINK_DOWN, trap, trapV1, USER, withCommunity, withUser } from '../test/traps/wire.ts';

const [SECONDS = 10, RATE = 2000] = process.argv.slice(2).map(Number);
const FLOOD = 200_000;
const PORTS = 48;

function varbinds(at: number) {
  const port = (at % PORTS) + 1;
  const column = (arc: number) => `1.3.6.1.2.1.2.2.1.${arc}.${port}`;
  return {
    [column(1)]: integer(port),
    [column(2)]: text(`GigabitEthernet1/0/${port}`),
    [column(7)]: integer(1),
    [column(8)]: integer(2),
  };
}

const receiver = await startReceiver({
  config: { auths: { lab: {}, core: USER }, traps: { auths: ['lab', 'core'] } },
});

async function totals() {
  const metrics = await receiver.metrics();
  const sum = (name: string) => metrics.all(name).reduce((total, { value }) => total + value, 0);
  return {
    counted: sum('snmp_traps_total'),
    dropped: sum('snmp_traps_dropped_total'),
    cpuSeconds: sum('process_cpu_seconds_total'),
    megabytes: sum('process_resident_memory_bytes') / 2 ** 20,
  };
}

async function measure(datagrams: Buffer[], rate: number) {
  const before = await totals();
  const start = performance.now();
  for (const [at, bytes] of datagrams.entries()) {
    const early = start + (at * 1000) / rate - performance.now();
    if (early > 1) await sleep(early);
    await receiver.send(bytes);
  }
  const seconds = (performance.now() - start) / 1000;
  await receiver.settled(before.counted + before.dropped + datagrams.length);
  const after = await totals();
  const cpuSeconds = after.cpuSeconds - before.cpuSeconds;
  return {
    sent: datagrams.length,
    'a second': Math.round(datagrams.length / seconds),
    counted: after.counted - before.counted,
    dropped: after.dropped - before.dropped,
    'CPU µs each': Math.round((cpuSeconds * 1e6) / datagrams.length),
    'share of a core': Number((cpuSeconds / seconds).toFixed(2)),
    'RSS MB': Math.round(after.megabytes),
  };
}

async function receiverEngine() {
  const discovery = withUser(inform(LINK_DOWN), { username: '' }, { engine: '', boots: 0, time: 0 });
  const { boots, time } = readMessage(await receiver.ask(discovery)).engine;
  return { engine: receiver.engineId, boots, time };
}

const FORMS = {
  'v1 trap': (at) => withCommunity(trapV1('1.3.6.1.4.1.45', 2, 0, varbinds(at))),
  'v2c trap': (at) => withCommunity(trap(LINK_DOWN, varbinds(at))),
  'v3 authPriv trap': (at) => withUser(trap(LINK_DOWN, varbinds(at)), USER, { time: Math.floor(at / RATE) }),
  'v3 authPriv inform': (at, own) =>
    withUser(inform(LINK_DOWN, varbinds(at), at), USER, { ...own, time: own.time + Math.floor(at / RATE) }),
};

try {
  const results = {};
  for (const [name, form] of Object.entries(FORMS)) {
    const own = await receiverEngine();
    const datagrams = Array.from({ length: SECONDS * RATE }, (_, at) => form(at, own));
    results[name] = await measure(datagrams, RATE);
    if (results[name].counted !== datagrams.length) process.exitCode = 1;
  }
  results['v2c flood'] = await measure(Array(FLOOD).fill(FORMS['v2c trap'](0)), Infinity);
  console.table(results);
  console.log('Dropped:', (await receiver.settled(0)).dropped);
} finally {
  await receiver.stop();
}
