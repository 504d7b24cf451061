/** Starts the pushing of each signal that has an endpoint. */

import type { Resource } from '@opentelemetry/resources';
import type { Registry } from 'prom-client';
import type { DeviceEvent } from '../common/event.ts';
import { groupBy } from '../common/group-by.ts';
import type { Logger } from '../common/log.ts';
import { memoize } from '../common/memoize.ts';
import type { Shard } from '../common/shard.ts';
import type { LivePlan } from '../plan/live-plan.ts';
import type { Scraper } from '../scrape/scraper.ts';
import { parseEndpoint } from '../snmp/transport/endpoint.ts';
import type { TargetList, Targets } from '../targets/target-list.ts';
import { type Destination, destinationOf } from './destination.ts';
import { DevicePush } from './device-push.ts';
import { choiceOf, millisOf, variable } from './environment.ts';
import { Events } from './events.ts';
import { ExportQueue } from './export-queue.ts';
import { LOG_EXPORTERS, METRIC_EXPORTERS, senderOf } from './exporters.ts';
import { pushOwnMetrics } from './own-metrics.ts';
import { PushStatus } from './push-status.ts';
import { Resources } from './resources.ts';

export interface PushOptions {
  readonly plans: LivePlan;
  readonly targets: TargetList;
  readonly scraper: Scraper;
  readonly registry: Registry;
  readonly log: Logger;
  readonly shard: Shard;
  /** The process's own: the SDK reads headers and certificates from there. */
  readonly env: NodeJS.ProcessEnv;
}

export interface Push {
  /** Sends a trap as a log record. */
  readonly emitEvent: (event: DeviceEvent) => void;
  /** Flushes. The SDK cannot cancel a request, so one may still hold the event loop afterwards. */
  close(): Promise<void>;
}

interface Shared extends PushOptions {
  readonly resources: Resources;
  readonly status: PushStatus;
}

type MetricsPush = Pick<DevicePush, 'sysNameOf' | 'close'>;

const FLUSH_MILLIS = 3000;

export async function startPush(options: PushOptions): Promise<Push> {
  const { env, registry, log } = options;
  const [metricsTo, logsTo] = [destinationOf(env, 'metrics'), destinationOf(env, 'logs')];
  const shared = { ...options, resources: new Resources(env), status: new PushStatus(registry, log) };
  // Polling starts last, once no variable can turn out to be bad.
  const logs = logsTo && pushLogs(logsTo, shared, (target): string | undefined => metrics?.sysNameOf(target));
  const metrics = metricsTo && pushMetrics(metricsTo, shared);
  return {
    emitEvent: (event) => logs?.emitEvent(event),
    async close() {
      await Promise.all([metrics?.close(), logs?.close()]);
    },
  };
}

function pushMetrics(destination: Destination, shared: Shared): MetricsPush {
  const { env, registry, resources, status } = shared;
  const preference = variable(env, 'OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE');
  // Under `lowmemory`, counters that are read from elsewhere stay cumulative.
  const isDelta = choiceOf(preference, ['cumulative', 'delta', 'lowmemory']) === 'delta';
  const intervalMillis = millisOf(variable(env, 'OTEL_METRIC_EXPORT_INTERVAL'), 60_000, 1);
  const queue = new ExportQueue(senderOf(destination, METRIC_EXPORTERS), status.watchQueue(destination));
  const health = pushOwnMetrics({
    registry,
    resource: resources.ofExporter(),
    queue,
    intervalMillis,
    isDelta,
  });
  const devices = new DevicePush({ ...shared, queue, isDelta, listener: status.watchSchedule() });
  return {
    sysNameOf: (target) => devices.sysNameOf(target),
    async close() {
      await devices.close();
      await health.shutdown();
      await queue.close(FLUSH_MILLIS);
    },
  };
}

function pushLogs(destination: Destination, shared: Shared, sysNameOf: DevicePush['sysNameOf']): Push {
  const { env, targets, resources, status } = shared;
  const delayMillis = millisOf(variable(env, 'OTEL_BLRP_SCHEDULE_DELAY'), 1000);
  const queue = new ExportQueue(senderOf(destination, LOG_EXPORTERS), status.watchQueue(destination));
  const targetsByHost = memoize((all: Targets) =>
    groupBy(all.values(), ({ address }) => parseEndpoint(address).host),
  );
  const resourceOf = (source: string): Resource => {
    const [target, another] = targetsByHost(targets.current).get(source) ?? [];
    return target !== undefined && another === undefined
      ? resources.ofDevice(target, sysNameOf(target.name))
      : resources.ofDevice({ name: source, address: source, labels: {} });
  };
  const events = new Events({ queue, delayMillis, resourceOf });
  return {
    emitEvent: (event) => events.add(event),
    close() {
      events.flush();
      return queue.close(FLUSH_MILLIS);
    },
  };
}
