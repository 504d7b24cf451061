/** The exporter's own health. The names that start with `snmp_` are snmp_exporter's. */
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { VERSION } from '../common/package.ts';
import type { CounterTracker } from '../counters/model.ts';
import type { LivePlan } from '../plan/live-plan.ts';
import type { Scraper } from '../scrape/scraper.ts';
import type { PacketEvent } from '../snmp/session/session-log.ts';
import { PacketHistogram } from './packet-histogram.ts';

interface Watched {
  readonly plans: LivePlan;
  readonly scraper: Scraper;
  readonly tracker: CounterTracker;
}

/** The default of 10 ms would wake an idle process a hundred times a second. */
const EVENT_LOOP_SAMPLE_MILLIS = 100;

export class OwnMetrics {
  readonly registry = new Registry();
  readonly #packets = { sent: 0, retried: 0, 'unexpected-type': 0 };
  readonly #packetSeconds = new PacketHistogram(this.registry);
  #badRequests = 0;

  readonly countPacket = (event: PacketEvent): void => {
    if (event.kind === 'answered') this.#packetSeconds.observe(event.seconds);
    else this.#packets[event.kind]++;
  };

  countBadRequest(): void {
    this.#badRequests++;
  }

  watch({ plans, scraper, tracker }: Watched): void {
    const registers = [this.registry];
    collectDefaultMetrics({
      register: this.registry,
      eventLoopMonitoringPrecision: EVENT_LOOP_SAMPLE_MILLIS,
    });
    for (const name of ['snmp_exporter_build_info', 'mibmeter_build_info']) {
      const help = 'Always 1; the labels give the versions.';
      new Gauge({ name, help, labelNames: ['version', 'nodeversion'], registers }).set(
        { version: VERSION, nodeversion: process.version },
        1,
      );
    }
    const scrapeSeconds = new Histogram({
      name: 'snmp_collection_duration_seconds',
      help: 'Time that scrapes with each module took.',
      labelNames: ['module'],
      registers,
    });
    const scrapes = new Counter({
      name: 'mibmeter_scrapes_total',
      help: 'Scrapes of devices, by result: success, partial, failed or refused as one too many.',
      labelNames: ['result'],
      registers,
    });
    for (const result of ['success', 'partial', 'failed', 'refused']) scrapes.inc({ result }, 0);
    scraper.onFinished((_, { modules, durationSeconds, cause, failed }) => {
      for (const { name } of modules) scrapeSeconds.observe({ module: name }, durationSeconds);
      const failure = cause?.code === 'busy' ? 'refused' : 'failed';
      scrapes.inc({ result: failed ? failure : cause ? 'partial' : 'success' });
    });

    const packets = this.#packets;
    this.#read('snmp_request_errors_total', 'Requests for a scrape that were bad.', () => this.#badRequests);
    this.#read('snmp_packets_total', 'Packets sent, retries included.', () => packets.sent);
    this.#read('snmp_packet_retries_total', 'Packets sent again.', () => packets.retried);
    this.#read(
      'snmp_unexpected_pdu_type_total',
      'Values of no known type.',
      () => packets['unexpected-type'],
    );
    this.#read('snmp_request_in_flight', 'Scrapes in flight.', () => scraper.inFlight);
    this.#read('mibmeter_config_last_reload_successful', 'Whether the last reload worked.', () =>
      Number(plans.lastReloadWorked),
    );
    this.#read(
      'mibmeter_config_last_reload_success_timestamp_seconds',
      'When the config in force was loaded.',
      () => plans.loadedAt / 1000,
    );
    this.#read('mibmeter_counter_series', 'Counters that are remembered.', () => tracker.stats().series);
    this.#read('mibmeter_storage_healthy', 'Whether counter state can be saved.', () =>
      Number(tracker.stats().storageHealthy),
    );
    this.#read(
      'mibmeter_storage_save_failures_total',
      'Saves that failed.',
      () => tracker.stats().saveFailures,
    );
  }

  /** A metric whose value is kept elsewhere, so that the busy path pays for no label look-up. */
  #read(name: string, help: string, valueNow: () => number): void {
    const collect = (): void => {
      metric.reset();
      metric.inc(valueNow());
    };
    const options = { name, help, registers: [this.registry], collect };
    const metric: Counter | Gauge = name.endsWith('_total') ? new Counter(options) : new Gauge(options);
  }
}
