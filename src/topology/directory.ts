/** Finds which monitored device a neighbour is. In doubt, it is none. */
import { isIP } from 'node:net';
import { addressKeyOf, idKeysOf, isSameName, keysOf, macKeyOf, nameKeyOf, namesOf } from './keys.ts';
import type { Device, Neighbor } from './model.ts';
import { isBeingScraped } from './outages.ts';

export class Directory {
  readonly #claimants = new Map<string, Device | Set<Device>>();

  add(device: Device): void {
    for (const key of keysOf(device.identity)) {
      const others = this.#claimants.get(key);
      if (others instanceof Set) others.add(device);
      else this.#claimants.set(key, others === undefined ? device : new Set([others, device]));
    }
  }

  /** To be called before its identity changes. */
  remove(device: Device): void {
    for (const key of keysOf(device.identity)) {
      const all = this.#claimants.get(key);
      if (all instanceof Set) all.delete(device);
      if (!(all instanceof Set) || all.size === 0) this.#claimants.delete(key);
    }
  }

  scrapedAt(endpoint: string): Device[] {
    return this.#claiming(`at ${endpoint}`);
  }

  /** Whether any device has its ID, even if it cannot be told which. */
  knowsId(neighbor: Neighbor): boolean {
    return this.#withId(neighbor).length > 0;
  }

  identify(neighbor: Neighbor, hearer: Device, now: number): Device | undefined {
    const { id = '' } = neighbor;
    const address = addressKeyOf(neighbor.address ?? (neighbor.layer === 2 ? id : undefined));
    const names = namesOf(neighbor);
    const isNamed = ({ identity: { sysName } }: Device): boolean =>
      sysName !== undefined && names.some((name) => isSameName(name, sysName.toLowerCase()));
    const isAtAddress = (device: Device): boolean => this.#claims(device, address);
    const lacksAddress = (device: Device): boolean =>
      address !== undefined && listsAddressesLike(device, address) && !isAtAddress(device);
    const only = (devices: readonly Device[]): Device | undefined => onlyOf(devices, now);
    const hearsBack = ({ sightings }: Device): boolean =>
      sightings.some((its) => its.goneAt === undefined && only(this.#withId(its)) === hearer);

    const withId = this.#withId(neighbor);
    if (withId.length > 0) {
      const device = only(withId) ?? only(withId.filter(isAtAddress)) ?? only(withId.filter(isNamed));
      // Another site may use a bare name or a router ID again, but not a MAC address, a domain or a serial number.
      const isWorldwide =
        neighbor.layer === 2 && (macKeyOf(id) !== undefined || (/[.(]/.test(id) && !isIP(id)));
      return device && (isWorldwide || !lacksAddress(device) || hearsBack(device)) ? device : undefined;
    }
    const atAddress = this.#claiming(address);
    const named = [...new Set(names.flatMap((name) => this.#claiming(nameKeyOf(name))))].filter(isNamed);
    const hasAnotherName = (device: Device): boolean =>
      names.length > 0 && Boolean(device.identity.sysName) && !isNamed(device);
    const isPlausible = (device: Device | undefined): boolean =>
      device !== undefined &&
      !hasAnotherName(device) &&
      (!(hasAnotherId(device, neighbor) || lacksAddress(device)) || hearsBack(device));
    return [only(named.filter(isAtAddress)), only(atAddress), only(named)].find(isPlausible);
  }

  #withId(neighbor: Neighbor): Device[] {
    const key = idKeysOf(neighbor).find((each) => this.#claimants.has(each));
    return this.#claiming(key);
  }

  #claims(device: Device, key: string | undefined): boolean {
    const all = key === undefined ? undefined : this.#claimants.get(key);
    return all === device || (all instanceof Set && all.has(device));
  }

  #claiming(key: string | undefined): Device[] {
    const all = key === undefined ? undefined : this.#claimants.get(key);
    return all instanceof Set ? [...all] : all === undefined ? [] : [all];
  }
}

/** A device that has moved to another name or address leaves a double behind, which is no longer scraped. */
function onlyOf(devices: readonly Device[], now: number): Device | undefined {
  const current = devices.length > 1 ? devices.filter((device) => isBeingScraped(device, now)) : devices;
  return current.length === 1 ? current[0] : undefined;
}

function listsAddressesLike({ identity: { addresses = [] } }: Device, address: string): boolean {
  return addresses.some((own) => own.address.includes(':') === address.includes(':'));
}

/** IDs that are text are not compared: a device may give its own in another form than it sends. */
function hasAnotherId({ identity: { ids = [] } }: Device, { protocol, id }: Neighbor): boolean {
  const formOf = (text = ''): string | undefined => (macKeyOf(text) ? 'mac' : isIP(text) ? 'ip' : undefined);
  const form = formOf(id);
  return form !== undefined && ids.some((own) => own.protocol === protocol && formOf(own.id) === form);
}
