/** Datagrams in; counts, log lines and events out. */
import type { RemoteInfo } from 'node:dgram';
import type { Registry } from 'prom-client';
import { allowedBy } from '../common/allow-list.ts';
import { messageOf } from '../common/errors.ts';
import type { DeviceEvent, RecentTraps } from '../common/event.ts';
import { formatListenAddress, type ListenAddress } from '../common/listen-address.ts';
import type { Logger } from '../common/log.ts';
import type { MibTreeOptions } from '../mib/tree.ts';
import type { LivePlan } from '../plan/live-plan.ts';
import type { Plan } from '../plan/model.ts';
import { NotificationVerifier, type VerifierSettings } from '../snmp/notifications/verifier.ts';
import type { TargetList } from '../targets/target-list.ts';
import { TrapCounts } from './counts.ts';
import { Drops } from './drops.ts';
import { bootEngine, type OwnEngine } from './engine.ts';
import { eventOf } from './event.ts';
import { NotificationCatalog } from './notification-catalog.ts';
import { RateLimiter } from './rate-limiter.ts';
import { SenderTargets } from './sender-targets.ts';
import { openSocket, overflowReader } from './socket.ts';

export interface TrapReceiverOptions {
  readonly address: ListenAddress;
  readonly plans: LivePlan;
  readonly targets: TargetList;
  readonly mibs: MibTreeOptions;
  readonly registry: Registry;
  readonly log: Logger;
  /** Where the engine ID and boot count are kept. Without it they last until the process ends. */
  readonly storagePath?: string;
  readonly onTrap?: (event: DeviceEvent) => void;
}

export interface TrapReceiver {
  /** As bound, with its port. */
  readonly address: string;
  readonly recent: () => RecentTraps;
  close(): Promise<void>;
}

const EVENTS_KEPT = 100;
const RATE_LIMIT = { times: 25_000, periodMillis: 5000, maxKeys: 10_000 };

export async function startTrapReceiver(options: TrapReceiverOptions): Promise<TrapReceiver> {
  const { plans, mibs, registry, log, onTrap } = options;
  const engine = await bootEngine(options.storagePath, log);
  const first = plans.current;
  const verifier = new NotificationVerifier(settingsOf(first, engine));
  let catalog = await NotificationCatalog.load(mibs, first);
  const senders = new SenderTargets(options.targets);
  await senders.start();
  const socket = await openSocket(options.address);
  const address = formatListenAddress({ host: socket.address().address, port: socket.address().port });
  const counts = new TrapCounts(registry);
  const drops = new Drops(registry, log, overflowReader(socket));
  const rate = new RateLimiter(RATE_LIMIT);
  const recent: DeviceEvent[] = [];
  let received = 0;

  function receive(bytes: Buffer, from: RemoteInfo, source: string): void {
    const { notification, refusal, reply } = verifier.receive(bytes, source);
    if (refusal !== undefined) drops.count(refusal, source);
    if (notification !== undefined) {
      const target = senders.nameOf({ ip: source, port: from.port }, notification);
      record(eventOf(notification, { source, target }, catalog));
    }
    // The sender of an inform tries again if this is lost. Port 0 cannot be sent to.
    if (reply !== undefined && from.port > 0) socket.send(reply, from.port, from.address, () => undefined);
  }

  function record(event: DeviceEvent): void {
    const { source, target, name, oid, fields } = event;
    if (!counts.add({ source, target, trap: name })) drops.count('series_limit', source);
    log.info('Trap', { source, target, trap: name, oid, ...fields });
    received++;
    if (recent.push(event) > EVENTS_KEPT) recent.shift();
    onTrap?.(event);
  }

  async function follow(plan: Plan): Promise<void> {
    verifier.settings = settingsOf(plan, engine);
    try {
      const loaded = await NotificationCatalog.load(mibs, plan);
      if (plan === plans.current) catalog = loaded;
    } catch (error) {
      log.error('Cannot reload the MIBs for traps; the old ones stay in force', { err: messageOf(error) });
    }
    announce(verifier.settings, address, log);
  }

  socket.on('error', (error) => log.error('The trap socket failed', { err: messageOf(error) }));
  socket.on('message', (bytes, from) => {
    // A socket that hears both families gives an IPv4 sender in IPv6's form.
    const source = from.address.replace(/^::ffff:(?=\d+\.)/, '');
    try {
      if (rate.take(source)) receive(bytes, from, source);
      else drops.count('flood', source);
    } catch (error) {
      drops.count('internal_error', source, messageOf(error));
    }
  });
  plans.onChange((plan) => void follow(plan));
  announce(verifier.settings, address, log);
  if (plans.current !== first) await follow(plans.current);
  return {
    address,
    recent: () => ({ events: recent.toReversed(), received, drops: drops.all }),
    close() {
      senders.close();
      return new Promise((resolve) => socket.close(resolve));
    },
  };
}

function settingsOf({ traps }: Plan, { id, boots }: OwnEngine): VerifierSettings {
  const auths = traps.auths.map(({ name, credentials, allowTargets }) => ({
    name,
    credentials,
    admits: (ip: string) => allowedBy([], allowTargets, ip)(ip),
  }));
  return {
    auths,
    engineId: Buffer.from(traps.engineId ?? id, 'hex'),
    boots,
    allowClockFallback: traps.allowClockFallback,
  };
}

function announce({ auths, engineId }: VerifierSettings, address: string, log: Logger): void {
  const names = [...new Set(auths.map(({ name }) => name))].join(',');
  log.info('Receiving traps', { address, auths: names, engine_id: engineId.toString('hex') });
  if (auths.length > 0) return;
  log.warn(
    'Every trap will be dropped until the config names the auths to accept, as in traps: { auths: [public_v2] }',
  );
}
