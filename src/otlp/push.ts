/** Starts the pushing of each signal that has an endpoint. */

import type { Resource } from '@opentelemetry/resources';
import type { Registry } from 'prom-client';
import type { DeviceEvent } from '../common/event.ts';
import type { Logger } from '../common/log.ts';
import type { LivePlan } from '../plan/live-plan.ts';
import type { Scraper } from '../scrape/scraper.ts';
import type { TargetList } from '../targets/target-list.ts';
import type { Destination } from './destination.ts';
import { DevicePush } from './device-push.ts';
import { Events } from './events.ts';
import { ExportQueue } from './export-queue.ts';
import { pushOwnMetrics } from './own-metrics.ts';
import { PushStatus } from './push-status.ts';
import { Resources } from './resources.ts';
import { LOG_SERIALIZERS, METRIC_SERIALIZERS, type Serializers, senderOf } from './sender.ts';
import type { LogsSettings, MetricsSettings, PushSettings } from './settings.ts';

export interface PushOptions {
  readonly plans: LivePlan;
  readonly targets: TargetList;
  readonly scraper: Scraper;
  readonly registry: Registry;
  readonly log: Logger;
  readonly semanticNames: boolean;
  readonly settings: PushSettings;
}

export interface Push {
  /** Sends a trap as a log record. */
  readonly emitEvent: (event: DeviceEvent) => void;
  /** Sends what it can in a few seconds, and drops the rest. */
  close(): Promise<void>;
}

interface Shared extends PushOptions {
  readonly resources: Resources;
  readonly status: PushStatus;
}

type MetricsPush = Pick<DevicePush, 'sysNameOf' | 'close'>;

const FLUSH_MILLIS = 3000;

export async function startPush(options: PushOptions): Promise<Push> {
  const { settings, registry, log } = options;
  const shared = {
    ...options,
    resources: new Resources(settings.attributes, settings.metrics?.destination.url),
    status: new PushStatus(registry, log),
  };
  const metrics = settings.metrics && pushMetrics(settings.metrics, shared);
  const logs = settings.logs && pushLogs(settings.logs, shared, (target) => metrics?.sysNameOf(target));
  return {
    emitEvent: (event) => logs?.emitEvent(event),
    async close() {
      await Promise.all([metrics?.close(), logs?.close()]);
    },
  };
}

function queueOf<Request>(
  destination: Destination,
  serializers: Serializers<Request>,
  status: PushStatus,
): ExportQueue<Request> {
  const sender = senderOf(destination, serializers, (rejected, message) =>
    status.notePartialSuccess(destination.signal, rejected, message),
  );
  return new ExportQueue(sender, status.watchQueue(destination));
}

function pushMetrics({ destination, isDelta, intervalMillis }: MetricsSettings, shared: Shared): MetricsPush {
  const { registry, resources, status } = shared;
  const queue = queueOf(destination, METRIC_SERIALIZERS, status);
  const ownMetrics = pushOwnMetrics({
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
      await ownMetrics.shutdown();
      await queue.close(FLUSH_MILLIS);
    },
  };
}

function pushLogs(
  { destination, delayMillis }: LogsSettings,
  shared: Shared,
  sysNameOf: DevicePush['sysNameOf'],
): Push {
  const { targets, resources, status } = shared;
  const queue = queueOf(destination, LOG_SERIALIZERS, status);
  const resourceOf = ({ source, target: name }: DeviceEvent): Resource => {
    const target = name === undefined ? undefined : targets.current.get(name);
    return target !== undefined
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
