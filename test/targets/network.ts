/** Discovery on a network that exists only in memory. No packet leaves the process. */

import { join } from 'node:path';
import { Registry } from 'prom-client';
import { createLogger } from '../../src/common/log.ts';
import { compilePlan } from '../../src/plan/compile.ts';
import { serviceDiscoveryOf } from '../../src/server/service-discovery.ts';
import { startAgent } from '../../src/simulator/agent.ts';
import { octets, oid, text, timeTicks } from '../../src/simulator/values.ts';
import { startDiscovery } from '../../src/targets/discovery/discovery.ts';
import { TargetList } from '../../src/targets/target-list.ts';
import { V3 } from '../snmp/support.ts';
import { folderWith } from '../support/exporter.ts';
import { parseMetrics } from '../support/metrics.ts';

export const DAY_TICKS = 8_640_000;
/** The user `V3`, as an auth in the config. */
export const V3_AUTH = {
  version: 3,
  username: V3.username,
  auth_protocol: V3.auth.protocol,
  password: V3.auth.password,
  priv_protocol: V3.priv.protocol,
  priv_password: V3.priv.password,
};

/** The system group (RFC 3418) of a device that had been up for `ticks` when its agent started. */
export function systemValues(
  name: string,
  { ticks = DAY_TICKS, mac = '', product = '1.3.6.1.4.1.32473.1' } = {},
) {
  return {
    '1.3.6.1.2.1.1.1.0': text('Example switch'),
    '1.3.6.1.2.1.1.2.0': oid(product),
    '1.3.6.1.2.1.1.3.0': (millis) => timeTicks((ticks + Math.floor(millis / 10)) % 2 ** 32),
    '1.3.6.1.2.1.1.5.0': text(name),
    ...(mac && { '1.3.6.1.2.1.2.2.1.6.1': octets(Buffer.from(mac, 'hex')) }),
  };
}

export function memoryNetwork() {
  const agents = new Map();
  const started = [];
  const network = {
    agents,
    packets: [] as { ip: string; port: number; bytes: Buffer; at: number }[],
    open: 0,
    /** One agent that answers on each of these addresses. */
    async add(ips: string | string[], values, options = {}) {
      const agent = await startAgent({ values, history: 1000, ...options });
      started.push(agent);
      for (const ip of [ips].flat()) agents.set(ip, agent);
      return agent;
    },
    close: () => Promise.all(started.map((agent) => agent.close())),
    transportTo({ ip, port }) {
      let listener;
      return {
        async open(own) {
          listener = own;
          network.open++;
        },
        send(bytes) {
          network.packets.push({ ip, port, bytes, at: performance.now() });
          agents.get(ip)?.receive(bytes, (packet) => queueMicrotask(() => listener?.onMessage(packet.bytes)));
        },
        close() {
          listener = undefined;
          network.open--;
        },
      };
    },
  };
  return network;
}

export function compile(config: object, more = {}) {
  const file = join(folderWith({ 'config.yml': JSON.stringify(config) }), 'config.yml');
  const configLimits = { maxFileBytes: 2 ** 20, maxNesting: 64 };
  return compilePlan({
    configFiles: [file],
    configLimits,
    expandEnvironment: false,
    mibs: { dirs: [] },
    ...more,
  });
}

function planOf(config: object) {
  const { plan, errors } = compile(config);
  if (plan === undefined) throw new Error(errors.join('\n'));
  return plan;
}

export async function startOn(network, config: object, options = {}) {
  const listeners = [];
  const plans = { current: planOf(config), onChange: (listener) => listeners.push(listener) };
  const targets = new TargetList(plans);
  const registry = new Registry();
  const lines: string[] = [];
  const discovery = await startDiscovery({
    plans,
    targets,
    registry,
    log: createLogger('debug', 'logfmt', (line) => lines.push(line)),
    packetsPerSecond: 100,
    allowTargets: [],
    transportTo: network.transportTo,
    ...options,
  });
  const sd = serviceDiscoveryOf(targets, plans);
  return {
    targets,
    lines,
    close: () => discovery.close(),
    names: () => [...targets.current.keys()],
    addresses: () => Object.fromEntries([...targets.current].map(([name, { address }]) => [name, address])),
    sd: () => JSON.parse(sd().toString()),
    metrics: async () => parseMetrics(await registry.metrics()),
    reload(next: object) {
      plans.current = planOf(next);
      for (const listener of listeners) listener(plans.current);
    },
  };
}
