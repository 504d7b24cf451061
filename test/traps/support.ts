import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { groupBy } from '../../src/common/group-by.ts';
import { type ExporterOptions, startExporter } from '../support/exporter.ts';

const PUBLIC_CONFIG = { traps: { auths: ['public_v2'] } };

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** By one label, without those that have not risen. */
function increases(samples, label: string, before: object) {
  const rises = Array.from(
    groupBy(samples, ({ labels }) => labels[label]),
    ([key, alike]) => [key, sum(alike.map(({ value }) => value)) - (before[key] ?? 0)],
  );
  return Object.fromEntries(rises.filter(([, rise]) => rise > 0));
}

/** The built program with a trap port, and a socket that sends to it. */
export async function startReceiver({ args = [], ...options }: ExporterOptions = {}, host = '127.0.0.1') {
  const exporter = await startExporter({
    config: PUBLIC_CONFIG,
    ...options,
    args: [`--traps.listen-address=${host}:0`, '--log.format=json', ...args],
  });
  // The first line may have been cut, and the last may be unfinished.
  const logged = (message: string) =>
    exporter
      .output()
      .split('\n')
      .slice(0, -1)
      .filter((line) => line.startsWith('{"time"') && line.includes(`"msg":"${message}"`))
      .map((line) => JSON.parse(line));
  const [{ address, engine_id: engineId }] = logged('Receiving traps');
  const port = Number(address.split(':').at(-1));
  const socket = createSocket('udp4').bind(0, '127.0.0.1').unref();
  const metrics = async () => (await exporter.get('/metrics')).metrics;
  const send = (bytes: Buffer) => new Promise((sent) => socket.send(bytes, port, '127.0.0.1', sent));

  /** Waits until so many datagrams, since `before` or else the start, have been counted or dropped. */
  async function settled(datagrams: number, before = { counted: {}, dropped: {} }) {
    let totals = before;
    await exporter.waitUntil(async () => {
      const now = await metrics();
      totals = {
        counted: increases(now.all('snmp_traps_total'), 'trap', before.counted),
        dropped: increases(now.all('snmp_traps_dropped_total'), 'reason', before.dropped),
      };
      return sum([...Object.values(totals.counted), ...Object.values(totals.dropped)]) >= datagrams;
    });
    return totals;
  }

  return {
    ...exporter,
    settled,
    address,
    port,
    engineId,
    logged,
    metrics,
    send,
    async ask(bytes: Buffer) {
      const [[reply]] = await Promise.all([once(socket, 'message'), send(bytes)]);
      return reply;
    },
    /** Sends these, and gives what was counted and dropped of them alone. */
    async outcomeOf(...datagrams: Buffer[]) {
      const before = await settled(0);
      for (const bytes of datagrams) await send(bytes);
      return settled(datagrams.length, before);
    },
    /** Sends a trap, and gives its log line. */
    async lineOf(bytes: Buffer) {
      const before = logged('Trap').length;
      await send(bytes);
      await exporter.waitUntil(() => logged('Trap').length > before);
      return logged('Trap').at(-1);
    },
    /** Resolves once the receiver has read the config and the MIBs again. */
    async reconfigure(config: object) {
      const before = logged('Receiving traps').length;
      exporter.writeConfig(config);
      assert.equal((await exporter.reload()).status, 200);
      await exporter.waitUntil(() => logged('Receiving traps').length > before);
    },
    /** Waits for so many log lines with this message. */
    async lines(count: number, message = 'Trap') {
      await exporter.waitUntil(() => logged(message).length >= count);
      return logged(message);
    },
    async stop() {
      await Promise.all([socket[Symbol.asyncDispose](), exporter.stop()]);
    },
  };
}
