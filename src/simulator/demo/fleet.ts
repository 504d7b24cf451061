/** Simulated devices on loopback, which between them have data for every bundled module. */

import { parseListenAddress } from '../../common/listen-address.ts';
import { openMibTree } from '../../mib/tree.ts';
import { AUTO } from '../../plan/model.ts';
import { type Agent, startAgent } from '../agent.ts';
import { PRINTER, UPS, UPS_ON_BATTERY } from './appliances.ts';
import { MEMBERS, OUTAGE } from './campus.ts';
import { CampusTables } from './campus-tables.ts';
import { CORE_SWITCH } from './core-switch.ts';
import { uptimeTicks } from './curves.ts';
import { FIREWALL } from './firewall.ts';
import { Instances } from './instances.ts';
import { type DemoDevice, type DemoTrap, type Row, row, scalars } from './model.ts';
import { NAS } from './nas.ts';
import { DOCK_SWITCH, NORTEL_STACK } from './nortel-stack.ts';
import { HUB } from './repeater.ts';
import { ROUTER } from './router.ts';
import { SERVER } from './server.ts';
import { LOAD_BALANCER, RADIO, WIFI_CONTROLLER } from './services.ts';
import { SK_UPPS_PC } from './sk-upps.ts';
import { SYNOPTICS_ETHERNET } from './synoptics-ethernet.ts';
import { SYNOPTICS_TOKEN_RING } from './synoptics-token-ring.ts';
import { SYSTEM_5000 } from './system-5000.ts';
import { encodeTrap } from './trap-message.ts';
import { WAREHOUSE_SWITCH } from './warehouse-switch.ts';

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
  /** Some things that have worked until now stop working. */
  startFailures(): void;
  /** A distribution switch falls silent, and so do the devices behind it. */
  startOutage(): void;
  /** Those devices answer again, and the failures hold. */
  endOutage(): void;
  close(): Promise<void>;
}

interface Member {
  readonly device: DemoDevice;
  readonly agent: Agent;
  readonly instances: Instances;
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
  WAREHOUSE_SWITCH,
  DOCK_SWITCH,
  WIFI_CONTROLLER,
  LOAD_BALANCER,
  RADIO,
];
const TRAP_INTERVAL_MILLIS = 20_000;

export async function startFleet(clock: Clock = startClock()): Promise<Fleet> {
  const tree = openMibTree({ dirs: [] });
  const campus = new CampusTables(DEVICES);
  const members = await Promise.all(
    DEVICES.map(async (device) => ({
      device,
      agent: await startAgentOf(device),
      instances: new Instances(tree, device),
    })),
  );
  const fill = ({ device, agent, instances }: Member): void => {
    const named = scalars({ sysName: device.name, sysLocation: device.site });
    const all = instances.all([named, ...campus.rowsOf(device.name), ...device.rows]);
    for (const [oid, at] of all) agent.set(oid, () => at(clock()));
  };
  for (const member of members) fill(member);
  const change = ({ agent, instances }: Member, rows: readonly Row[], now = clock): void => {
    for (const [oid, at] of instances.given(rows)) agent.set(oid, () => at(now()));
  };
  let trapTimer: NodeJS.Timeout | undefined;
  return {
    targets: members.map(({ device, agent }) => targetOf(device, agent.address)),
    sendTraps(address, intervalMillis = TRAP_INTERVAL_MILLIS) {
      const traps = members.flatMap((member) => member.device.traps?.map((trap) => ({ member, trap })) ?? []);
      const { host = '127.0.0.1', port } = parseListenAddress(address);
      let sent = 0;
      const sendNext = (): void => {
        const next = traps[sent++ % traps.length];
        next?.member.agent.send(trapOf(next.member, next.trap, clock()), { host, port });
      };
      clearInterval(trapTimer);
      trapTimer = setInterval(sendNext, intervalMillis);
      sendNext();
    },
    startFailures() {
      for (const member of members) change(member, member.device.failures ?? []);
    },
    startOutage() {
      const [[failed = ''], moment] = [OUTAGE, clock()];
      for (const member of members) {
        const { device, agent, instances } = member;
        if (OUTAGE.includes(device.name)) agent.hooks = [{ request: () => 'drop' }];
        const lost = campus.rowsOf(device.name).filter(({ from }) => from === failed);
        for (const oid of instances.all(lost).keys()) agent.delete(oid);
        for (const ifIndex of campus.ifIndexesTo(device.name, failed)) {
          const own = device.rows.filter(
            ({ index, cells }) => index[0] === ifIndex && (cells.ifDescr ?? cells.ifName),
          );
          change(member, [...own, row(ifIndex, { ifOperStatus: 'down' })], () => moment);
        }
      }
    },
    endOutage() {
      for (const member of members) {
        member.agent.hooks = [];
        fill(member);
        change(member, member.device.failures ?? []);
      }
    },
    async close() {
      clearInterval(trapTimer);
      await Promise.all(members.map(({ agent }) => agent.close()));
    },
  };
}

/** macOS has no loopback address but the first. There, a trap is told by the port that it comes from. */
function startAgentOf({ name }: DemoDevice): Promise<Agent> {
  return startAgent({ host: `127.0.2.${MEMBERS[name]?.host}` }).catch(() => startAgent());
}

function startClock(): Clock {
  const start = performance.now();
  return () => (performance.now() - start) / 1000;
}

function targetOf({ name, site, version, furtherModules = [] }: DemoDevice, address: string): FleetTarget {
  return { name, address, auth: `public_v${version}`, modules: [AUTO, ...furtherModules], labels: { site } };
}

function trapOf({ device, agent, instances }: Member, trap: DemoTrap, seconds: number): Buffer {
  return encodeTrap(device.version, {
    host: agent.host,
    oid: instances.node(trap.name).oid,
    ticks: uptimeTicks(seconds) >>> 0,
    varbinds: [...instances.given(trap.rows)].map(([oid, at]) => ({ oid, value: at(seconds) })),
  });
}
