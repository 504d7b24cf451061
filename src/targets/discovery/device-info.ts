import { HEALTH, type ProfileCatalog } from '../../profiles/compiler/model.ts';
import { Answers } from '../../scrape/answers/answers.ts';
import { walkProfilesOnce } from '../../scrape/modules/profile-walk.ts';
import type { Connection, WalkOptions } from '../../snmp/model.ts';

export interface DeviceInfo {
  readonly vendor?: string;
  readonly model?: string;
}

/** As in `snmp_device_info`. With no kinds, the rest of `module=health` is not read. */
export async function readDeviceInfo(
  connection: Connection,
  options: WalkOptions,
  catalog: ProfileCatalog,
): Promise<DeviceInfo> {
  const answers = new Answers(connection, options);
  const { assessment } = await walkProfilesOnce({ name: HEALTH }, { ...catalog, kinds: new Map() }, answers);
  const labels = new Map(assessment?.identity);
  return { vendor: labels.get('vendor') || undefined, model: labels.get('model') || undefined };
}
