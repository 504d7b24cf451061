/** Whom the data is about: a device, or the exporter itself. */
import { hostname } from 'node:os';
import { type Resource, resourceFromAttributes } from '@opentelemetry/resources';
import { VERSION } from '../common/package.ts';
import type { TargetPlan } from '../plan/model.ts';

export type Described = Pick<TargetPlan, 'name' | 'address' | 'labels'>;

type Attributes = Readonly<Record<string, string>>;

/**
 * VictoriaMetrics stores resource attributes as labels, and derives no `job` or `instance` from them.
 * Other back ends derive both, and are sent neither, so that no label stands twice.
 */
const VICTORIAMETRICS_PATH = /\/opentelemetry\/(api\/v1\/push|v1\/metrics)$/;

export class Resources {
  readonly #common: Attributes;
  readonly #withJobAndInstance: boolean;

  constructor(common: Attributes, metricsUrl?: URL) {
    this.#common = common;
    this.#withJobAndInstance = VICTORIAMETRICS_PATH.test(metricsUrl?.pathname ?? '');
  }

  ofDevice({ name, address, labels }: Described, sysName?: string): Resource {
    return this.#resourceOf({
      'service.name': 'snmp',
      ...this.#common,
      ...labels,
      'service.instance.id': name,
      'snmp.address': address,
      ...(sysName && { 'snmp.sys_name': sysName }),
    });
  }

  ofExporter(): Resource {
    return this.#resourceOf({
      'service.name': 'mibmeter',
      'service.version': VERSION,
      'service.instance.id': `${hostname()}:${process.pid}`,
      ...this.#common,
    });
  }

  #resourceOf(attributes: Attributes): Resource {
    const labels = { job: attributes['service.name'], instance: attributes['service.instance.id'] };
    return resourceFromAttributes({ ...(this.#withJobAndInstance && labels), ...attributes });
  }
}
