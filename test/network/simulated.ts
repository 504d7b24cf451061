/** Devices that are written from their vendors' MIBs, and what each should give. */
import assert from 'node:assert/strict';
import { hex } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { lab } from '../support/lab.ts';

/** An entry's cells, by index and then by column. One that starts with a dot lies below `enterprises`. */
export const table = (entry: string, rows: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(rows).flatMap(([index, cells]) =>
      Object.entries(cells).map(([column, value]) => [
        `${entry.replace(/^\./, '1.3.6.1.4.1.')}.${column}.${index}`,
        value,
      ]),
    ),
  );
export const scalars = (parent: string, cells: object) => table(parent, { 0: cells });

/** By ifIndex, each port's name, ifOperStatus and ifType. */
export const ports = (all: Record<number, [name: string, state?: number, type?: number]>) =>
  Object.assign(
    {},
    ...Object.entries(all).map(([index, [name, state = 1, type = 6]]) => ({
      ...table('1.3.6.1.2.1.2.2.1', { [index]: { 1: Number(index), 2: name, 3: type, 7: 1, 8: state } }),
      ...table('1.3.6.1.2.1.31.1.1.1', { [index]: { 1: name } }),
    })),
  );

/** The octets of 192.0.2.N, and 2001:db8::1 as the arcs of an index. */
export const v4 = (host: number) => hex(Buffer.from([192, 0, 2, host]).toString('hex'));
export const V6 = '32.1.13.184.0.0.0.0.0.0.0.0.0.0.0.1';

/** Each series as its name, its labels' values and its value. What an `_info` adds follows the state, in brackets. */
export function linesOf({ samples }): string[] {
  const own = samples.filter(({ name }) => !name.startsWith('snmp_'));
  const infos = own.filter(({ name }) => name.endsWith('_info'));
  return own
    .filter((sample) => !infos.includes(sample))
    .map(({ name, labels, value }) => {
      const info = infos.find(
        (other) =>
          other.name === name.replace(/_up$|(?<=gateway)_active/, '_info') &&
          Object.keys(labels).every((label) => other.labels[label] === labels[label]) &&
          other.labels.vrf === labels.vrf &&
          other.labels.family === labels.family,
      );
      const added = Object.entries(info?.labels ?? {}).flatMap(([label, text]) =>
        label in labels ? [] : text,
      );
      const line = [name, ...Object.values(labels), '=', value].join(' ');
      return added.length > 0 ? `${line} (${added.join(', ')})` : line;
    })
    .sort();
}

type Case = [enterprise: number, values: object[], lines: string[]];

/** A test for each device. It is scraped twice, since the second scrape asks only for what the first has found. */
export function itReads(module: string, cases: Record<string, Case>): void {
  const suite = lab();
  for (const [name, [enterprise, values, lines]] of Object.entries(cases)) {
    it(name, async () => {
      const device = await suite.device(
        deviceValues(Object.assign({}, ...values), `1.3.6.1.4.1.${enterprise}.1`),
      );
      for (const _ of [1, 2]) assert.deepEqual(linesOf(await device.metrics({ module })), lines.toSorted());
    });
  }
}
