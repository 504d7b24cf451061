/** An exporter and its devices, on a clock that the test moves. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { integer, text, timeTicks } from '../../src/simulator/values.ts';
import { deviceValues } from '../health/support.ts';
import { type Exporter, folderWith, startExporter } from '../support/exporter.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { DEVICES, PROFILE } from './faulty-devices.ts';

/** The time of day stands still between requests, so that rates come out exact. */
const CLOCK = `
  const monotonic = performance.now.bind(performance);
  const read = () => Number(require('node:fs').readFileSync(__dirname + '/now'));
  const first = read();
  let now = first;
  Date.now = () => now;
  performance.now = () => monotonic() + now - first;
  require('node:diagnostics_channel').subscribe('http.server.request.start', () => (now = read()));`;
const START = Date.now();

export const SYS_NAME = '1.3.6.1.2.1.1.5.0';

/** For a suite. A device's values are numbers, texts or the simulator's, or functions from the minute to those. */
export function faultLab(configOf: () => Promise<object | undefined> | object | undefined = () => undefined) {
  const folder = folderWith({
    'clock.cjs': CLOCK,
    now: String(START),
    'profiles/example.yml': JSON.stringify(PROFILE),
  });
  const agents = [];
  const lab = {
    exporter: undefined as unknown as Exporter,
    minute: 0,
    folder,
    pass(minutes: number) {
      lab.minute += minutes;
      writeFileSync(join(folder, 'now'), String(Math.round(START + 60_000 * lab.minute)));
    },
    async start(config?: object) {
      await lab.exporter?.stop();
      lab.exporter = await startExporter({
        config,
        folder,
        args: [`--profiles.dir=${join(folder, 'profiles')}`],
        env: { NODE_OPTIONS: `--require ${join(folder, 'clock.cjs')}` },
      });
    },
    async device(first: object, options = {}) {
      const born = lab.minute;
      let startedAt = lab.minute - 1440;
      const uptime = () => timeTicks(Math.round(6000 * (lab.minute - startedAt)) % 2 ** 32);
      const agent = await startAgent({ values: deviceValues({ [SYS_UP_TIME]: uptime }), ...options });
      agents.push(agent);
      const device = {
        address: agent.address,
        agent,
        /** Undefined takes a value away. */
        set(values: object) {
          for (const [oid, value] of Object.entries(values))
            agent.set(oid, () => wireValueOf(typeof value === 'function' ? value(lab.minute - born) : value));
        },
        remove: (values: object) =>
          device.set(Object.fromEntries(Object.keys(values).map((oid) => [oid, undefined]))),
        setUptime(minutes: number) {
          startedAt = lab.minute - minutes;
        },
        metrics: async (parameters = {}) =>
          (await lab.exporter.scrape(agent.address, { module: 'auto', ...parameters })).metrics,
        /** Scrapes it, some minutes later. Each fault that holds is "severity fault part". */
        async faults(minutes = 1, parameters = {}) {
          lab.pass(minutes);
          return holding(await device.metrics(parameters));
        },
        /** Its line in the page's list. */
        async listed() {
          const { devices } = JSON.parse(
            (await lab.exporter.get(`/api/targets?filter=${agent.address}`)).text,
          );
          const { state, faults } = devices.find(({ name, address }) => (address ?? name) === agent.address);
          return [state, ...faults.map((fault) => fault.text)];
        },
      };
      device.set(first);
      return device;
    },
  };
  before(async () => lab.start(await configOf()));
  after(() => Promise.all([lab.exporter?.stop(), ...agents.map((agent) => agent.close())]));
  return lab;
}

export const holding = (metrics) =>
  metrics
    .all('snmp_fault')
    .filter(({ value }) => value === 1)
    .map(({ labels }) => `${labels.severity} ${labels.fault} ${labels.part}`)
    .sort();

function wireValueOf(value) {
  return typeof value === 'number' ? integer(value) : typeof value === 'string' ? text(value) : value;
}

/** Starts a device for each of `DEVICES`, as a target of that name. */
export function faultyFleet(config = {}) {
  const devices = new Map();
  const lab = faultLab(async () => {
    for (const [name, [values]] of Object.entries(DEVICES)) devices.set(name, await lab.device(values));
    return { ...config, targets: [...devices].map(([name, { address }]) => ({ name, address })) };
  });
  return {
    lab,
    devices,
    /** A few at a time, so that no request waits for so many others that it times out. */
    async scrapeAll() {
      const [waiting, scraped] = [devices.keys(), []];
      async function work() {
        for (const name of waiting)
          scraped.push([name, (await lab.exporter.scrape(name, { timeout: 600 })).metrics]);
      }
      await Promise.all(Array.from({ length: 4 }, work));
      return scraped;
    },
    /** Each of the page's faults that is no note. */
    async onPage() {
      const pages = await Promise.all([1, 2].map((page) => lab.exporter.get(`/api/targets?page=${page}`)));
      const listed = new Map(
        pages.flatMap(({ text }) => JSON.parse(text).devices.map((each) => [each.name, each])),
      );
      assert.equal(listed.size, devices.size);
      return [...listed.values()]
        .flatMap(({ name, faults }) => faults.map(({ severity, text }) => `${name}: ${severity} ${text}`))
        .filter((line) => !line.includes(': note '))
        .sort();
    },
  };
}
