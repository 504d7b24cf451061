import type { ProfileCatalog } from '../../profiles/compiler/model.ts';
import { Answers } from '../../scrape/answers/answers.ts';
import { HealthReader } from '../../scrape/device/health-reader.ts';
import type { Connection, WalkOptions } from '../../snmp/model.ts';

export interface DeviceInfo {
  readonly vendor?: string;
  readonly model?: string;
}

/** As in `snmp_device_info`, without reading the rest of `module=health`. */
export async function readDeviceInfo(
  connection: Connection,
  options: WalkOptions,
  catalog: ProfileCatalog,
): Promise<DeviceInfo> {
  const { families } = await new HealthReader(1).read({
    device: connection.address,
    catalog,
    answers: new Answers(connection, options),
    infoOnly: true,
  });
  const labels = families.find(({ name }) => name === 'snmp_device_info')?.labels[0];
  return { vendor: labels?.get('vendor') || undefined, model: labels?.get('model') || undefined };
}
