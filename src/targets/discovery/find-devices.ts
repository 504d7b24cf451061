/** The single sweep of `mibmeter discover`: nothing becomes a target, and nothing is stored. */

import type { DiscoveryPlan } from '../../plan/discovery.ts';
import type { ProfileCatalog } from '../../profiles/compiler/model.ts';
import { vendorOf } from '../../profiles/vendors.ts';
import { type DeviceInfo, readDeviceInfo } from './device-info.ts';
import { addressOf, type FoundDevice, Inventory } from './inventory.ts';
import { type SweepOptions, sweep } from './sweep.ts';

export interface DeviceSummary extends DeviceInfo {
  readonly address: string;
  /** Its sysName where that is unique, else its address. */
  readonly name: string;
  readonly otherAddresses: readonly string[];
  /** The name of the auth that worked. */
  readonly auth: string;
  readonly sysName?: string;
  readonly sysObjectId?: string;
  readonly sysDescr?: string;
  readonly sysLocation?: string;
}

export interface SweepFindings {
  /** From the lowest address up. */
  readonly devices: readonly DeviceSummary[];
  /** One for each address where an agent took no auth, or to which nothing could be sent. */
  readonly problems: readonly string[];
}

export interface FindOptions extends Pick<SweepOptions, 'prober' | 'signal'> {
  readonly profiles: ProfileCatalog;
  readonly onProgress?: (swept: number, devices: number) => void;
  /** After the sweep, each device is asked for its vendor and model. */
  readonly onDescribed?: (described: number, devices: number) => void;
}

const DESCRIBED_AT_ONCE = 8;

/** After an abort, it gives what was found so far. */
export async function findDevices(entry: DiscoveryPlan, options: FindOptions): Promise<SweepFindings> {
  const inventory = new Inventory();
  const problems: string[] = [];
  let swept = 0;
  await sweep(entry, {
    ...options,
    onResult({ peer, answer, problem }) {
      if (answer !== undefined) inventory.answered({ ...answer, peer, auth: answer.auth.name });
      else if (problem !== undefined) problems.push(problem);
      options.onProgress?.(++swept, inventory.devices.size);
    },
  });
  const found = [...inventory.devices];
  inventory.name(found, true, () => false);
  const devices: DeviceSummary[] = [];
  const queue = found.entries();
  let described = 0;
  const work = async (): Promise<void> => {
    for (const [at, device] of queue) {
      devices[at] = await summaryOf(device, entry, options);
      options.onDescribed?.(++described, found.length);
    }
  };
  await Promise.all(Array.from({ length: DESCRIBED_AT_ONCE }, work));
  return { devices, problems };
}

async function summaryOf(
  { name = '', peer, peers, auth, identity }: FoundDevice,
  entry: DiscoveryPlan,
  { prober, signal, profiles }: FindOptions,
): Promise<DeviceSummary> {
  const { sysName, sysObjectId, sysDescr, sysLocation } = identity;
  const credentials = entry.auths.find((each) => each.name === auth)?.credentials;
  const info =
    credentials &&
    (await prober.withConnection({ ...entry, peer, signal }, credentials, (...conversation) =>
      readDeviceInfo(...conversation, profiles),
    ));
  const { vendor = vendorOf(profiles, sysObjectId), model } = typeof info === 'object' ? info : {};
  const otherAddresses = peers.map(addressOf).filter((address) => address !== addressOf(peer));
  return {
    address: addressOf(peer),
    name,
    otherAddresses,
    auth,
    vendor,
    model,
    sysName,
    sysObjectId,
    sysDescr,
    sysLocation,
  };
}
