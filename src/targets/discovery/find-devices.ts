/** One sweep for its own sake: nothing becomes a target, and nothing is stored. */
import type { DiscoveryPlan } from '../../plan/discovery.ts';
import { addressOf, Inventory } from './inventory.ts';
import { type SweepOptions, sweep } from './sweep.ts';

export interface DeviceSummary {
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
  readonly onProgress?: (swept: number, devices: number) => void;
}

/** After an abort, it gives what was found so far. */
export async function findDevices(entry: DiscoveryPlan, options: FindOptions): Promise<SweepFindings> {
  const inventory = new Inventory();
  const problems: string[] = [];
  let swept = 0;
  await sweep(entry, {
    ...options,
    onResult({ peer, answer, problem }) {
      if (answer !== undefined) inventory.answered(peer, answer.auth.name, answer.identity);
      else if (problem !== undefined) problems.push(problem);
      options.onProgress?.(++swept, inventory.devices.size);
    },
  });
  const found = [...inventory.devices];
  inventory.name(found, true, () => false);
  const devices = found.map(({ name = '', peer, peers, auth, identity }): DeviceSummary => {
    const { sysName, sysObjectId, sysDescr, sysLocation } = identity;
    const otherAddresses = peers.slice(1).map(addressOf);
    return {
      address: addressOf(peer),
      name,
      otherAddresses,
      auth,
      sysName,
      sysObjectId,
      sysDescr,
      sysLocation,
    };
  });
  return { devices, problems };
}
