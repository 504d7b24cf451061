/** Whom the data is about: a device, or the exporter itself. */
import { hostname } from 'node:os';
import { type Resource, resourceFromAttributes } from '@opentelemetry/resources';
import { VERSION } from '../common/package.ts';
import type { TargetPlan } from '../plan/model.ts';

export type Described = Pick<TargetPlan, 'name' | 'address' | 'labels'>;

export class Resources {
  readonly #common: Readonly<Record<string, string>>;

  constructor(common: Readonly<Record<string, string>>) {
    this.#common = common;
  }

  ofDevice({ name, address, labels }: Described, sysName?: string): Resource {
    return resourceFromAttributes({
      'service.name': 'snmp',
      ...this.#common,
      ...labels,
      'service.instance.id': name,
      'snmp.address': address,
      ...(sysName && { 'snmp.sys_name': sysName }),
    });
  }

  ofExporter(): Resource {
    return resourceFromAttributes({
      'service.name': 'mibmeter',
      'service.version': VERSION,
      'service.instance.id': `${hostname()}:${process.pid}`,
      ...this.#common,
    });
  }
}
