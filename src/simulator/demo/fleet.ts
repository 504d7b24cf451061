/** Simulated devices on loopback ports, which between them have data for every bundled module. */

import { createSocket } from 'node:dgram';
import { parseListenAddress } from '../../common/listen-address.ts';
import { openMibTree } from '../../mib/tree.ts';
import { AUTO } from '../../plan/model.ts';
import { startAgent } from '../agent.ts';
import { PRINTER, UPS, UPS_ON_BATTERY } from './appliances.ts';
import { CORE_SWITCH } from './core-switch.ts';
import { uptimeTicks } from './curves.ts';
import { FIREWALL } from './firewall.ts';
import { Instances, instancesByOid } from './instances.ts';
import { type DemoDevice, type DemoTrap, scalars } from './model.ts';
import { NAS } from './nas.ts';
import { NORTEL_STACK } from './nortel-stack.ts';
import { HUB } from './repeater.ts';
import { ROUTER } from './router.ts';
import { SERVER } from './server.ts';
import { SK_UPPS_PC } from './sk-upps.ts';
import { SYNOPTICS_ETHERNET } from './synoptics-ethernet.ts';
import { SYNOPTICS_TOKEN_RING } from './synoptics-token-ring.ts';
import { SYSTEM_5000 } from './system-5000.ts';
import { encodeTrap } from './trap-message.ts';

/** As an entry of a config's `targets`. */
export interface FleetTarget {
  readonly name: string;
  readonly address: string;
  readonly auth: string;
  readonly modules: readonly string[];
  readonly labels: { readonly site: string };
}

export interface Fleet {
  /** The first is a modern switch. */
  readonly targets: readonly FleetTarget[];
  /** Sends a trap to this address at once, and then one now and then. */
  sendTraps(address: string, intervalMillis?: number): void;
  close(): Promise<void>;
}

/** The seconds since the demo began. */
type Clock = () => number;

const DEVICES = [
  CORE_SWITCH,
  NORTEL_STACK,
  SYSTEM_5000,
  SYNOPTICS_ETHERNET,
  SYNOPTICS_TOKEN_RING,
  HUB,
  SK_UPPS_PC,
  SERVER,
  UPS,
  PRINTER,
  FIREWALL,
  NAS,
  ROUTER,
  UPS_ON_BATTERY,
];
const TRAP_INTERVAL_MILLIS = 20_000;

export async function startFleet(clock: Clock = startClock()): Promise<Fleet> {
  const tree = openMibTree({ dirs: [] });
  const members = await Promise.all(
    DEVICES.map(async (device) => {
      const instances = new Instances(tree, device);
      const all = instances.all([
        scalars({ sysName: device.name, sysLocation: device.site }),
        ...device.rows,
      ]);
      const agent = await startAgent({
        values: new Map(
          [...all, ...instancesByOid(device.byOid)].map(([oid, at]) => [oid, () => at(clock())]),
        ),
      });
      const traps = (device.traps ?? []).map((trap) => () => trapOf(device, trap, instances, clock()));
      return { agent, traps, target: targetOf(device, agent.address) };
    }),
  );
  let stopTraps: (() => void) | undefined;
  return {
    targets: members.map(({ target }) => target),
    sendTraps(address, intervalMillis = TRAP_INTERVAL_MILLIS) {
      stopTraps?.();
      stopTraps = sendInTurn(
        members.flatMap(({ traps }) => traps),
        address,
        intervalMillis,
      );
    },
    async close() {
      stopTraps?.();
      stopTraps = undefined;
      await Promise.all(members.map(({ agent }) => agent.close()));
    },
  };
}

function startClock(): Clock {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

function targetOf({ name, site, version, furtherModules = [] }: DemoDevice, address: string): FleetTarget {
  return { name, address, auth: `public_v${version}`, modules: [AUTO, ...furtherModules], labels: { site } };
}

function trapOf({ version }: DemoDevice, trap: DemoTrap, instances: Instances, seconds: number): Buffer {
  return encodeTrap(version, {
    oid: instances.node(trap.name).oid,
    ticks: uptimeTicks(seconds) >>> 0,
    varbinds: [...instances.given(trap.rows)].map(([oid, at]) => ({ oid, value: at(seconds) })),
  });
}

/** Gives the function that stops it. */
function sendInTurn(
  messages: readonly (() => Buffer)[],
  address: string,
  intervalMillis: number,
): () => void {
  const { host, port } = parseListenAddress(address);
  // As on a real device, a trap that cannot be sent is lost.
  const socket = createSocket('udp4').on('error', () => undefined);
  socket.bind(0, '127.0.0.1');
  let sent = 0;
  const sendNext = (): void => socket.send(messages[sent++ % messages.length]?.() ?? [], port, host);
  const timer = setInterval(sendNext, intervalMillis);
  sendNext();
  return () => {
    clearInterval(timer);
    socket.close();
  };
}
