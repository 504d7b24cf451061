/** The devices that sweeps have found: which addresses are one device, and what each is called. It does no I/O. */
import { isIP } from 'node:net';
import { groupBy } from '../../common/group-by.ts';
import { joinHostPort, splitHostPort } from '../../snmp/transport/endpoint.ts';
import type { Peer } from '../../snmp/transport/transport.ts';
import {
  bootedSince,
  bootedTogether,
  factsAgree,
  type Identity,
  identityKey,
  isSameHardware,
} from './identity.ts';

export interface FoundDevice {
  /** Absent until it is given one. It is no target before that. */
  name?: string;
  /** Where it is scraped. */
  peer: Peer;
  /** Every address that it answers on, starting with the one that it was found on. Empty once others have taken them all. */
  peers: Peer[];
  /** Those of them that are virtual, or that another device has had, as `addressOf` writes them. */
  shared?: string[];
  /** The name of the auth that worked. */
  auth: string;
  identity: Identity;
  /** When a sweep first missed it, in Unix milliseconds. */
  silentSince?: number;
}

/** What one address answered. */
export interface Sighting {
  readonly peer: Peer;
  readonly auth: string;
  readonly identity: Identity;
  readonly isShared: boolean;
}

const SNMP_PORT = 161;

/** As in a target: with the port, unless that is 161. */
export function addressOf({ ip, port }: Peer): string {
  return port === SNMP_PORT ? ip : joinHostPort(ip, port);
}

export class Inventory {
  /** In the order in which they were found. */
  readonly devices = new Set<FoundDevice>();
  /** By any of their addresses. */
  readonly #byAddress = new Map<string, FoundDevice>();
  readonly #byIdentityKey = new Map<string, Set<FoundDevice>>();
  /** Unknown devices at the addresses of targets. Only the end of a sweep tells whether the target has moved. */
  readonly #undecided = new Map<string, Sighting>();

  constructor(devices: Iterable<FoundDevice> = []) {
    for (const device of devices) this.#add(device);
  }

  /** The device that is scraped at this address. */
  at(peer: Peer): FoundDevice | undefined {
    const device = this.#byAddress.get(addressOf(peer));
    return device !== undefined && isSamePeer(device.peer, peer) ? device : undefined;
  }

  /** Call it first for the addresses that devices are scraped at, and then for the rest from the lowest up. */
  answered(sighting: Sighting): void {
    const { peer, identity } = sighting;
    this.#undecided.delete(addressOf(peer));
    const here = this.at(peer);
    const isContested =
      here === undefined
        ? [...this.#undecided.values()].some((other) => factsAgree(other.identity, identity))
        : !isUnchanged(here.identity, identity);
    if (!isContested || this.#sameDevice(sighting) !== undefined) this.#assign(sighting);
    else {
      this.missed(peer, identity.readAt);
      this.#undecided.set(addressOf(peer), sighting);
    }
  }

  missed(peer: Peer, now: number): void {
    this.#undecided.delete(addressOf(peer));
    const device = this.at(peer);
    if (device !== undefined) device.silentSince ??= now;
  }

  /** Call it when a sweep ends. A target whose device has turned up nowhere else passes to the one at its address. */
  settle(wasSwept: (peer: Peer) => boolean): void {
    for (const [address, sighting] of this.#undecided) {
      if (!wasSwept(sighting.peer)) continue;
      this.#undecided.delete(address);
      this.#assign(sighting);
    }
  }

  remove(device: FoundDevice): void {
    this.devices.delete(device);
    for (const peer of device.peers) this.#byAddress.delete(addressOf(peer));
    this.#unindex(device);
  }

  /** Names those of `devices` that have none: by their sysName if that is wanted and unique, else by address. */
  name(devices: readonly FoundDevice[], bySysName: boolean, isReserved: (name: string) => boolean): void {
    const unnamed = devices.filter(({ name }) => name === undefined);
    if (unnamed.length === 0) return;
    const taken = new Set(Array.from(this.devices, ({ name }) => name));
    const bySameSysName = groupBy(bySysName ? this.devices : [], ({ identity }) => identity.sysName);
    for (const device of unnamed) {
      const { sysName = '' } = device.identity;
      const isUnique =
        bySameSysName.get(sysName)?.length === 1 && !taken.has(sysName) && !isReserved(sysName);
      device.name =
        isUnique && isFitForName(sysName) ? sysName : freeName(device.peer, (name) => taken.has(name));
      taken.add(device.name);
    }
  }

  #assign(sighting: Sighting): void {
    const { peer, auth, identity } = sighting;
    const address = addressOf(peer);
    const here = this.at(peer);
    const same = this.#sameDevice(sighting) ?? here;
    const device = same ?? this.#add({ peer, peers: [], auth, identity });
    const owner = this.#byAddress.get(address);
    const isDuplicate = here !== undefined && here !== device && isUnchanged(here.identity, identity);
    if (isDuplicate) this.remove(here);
    else if (owner !== undefined && owner !== device) this.#release(owner, peer, identity.readAt);
    if (owner !== device) device.peers.push(peer);
    this.#byAddress.set(address, device);
    const hasChangedHands = owner !== undefined && owner !== device && !isDuplicate;
    if ((sighting.isShared || hasChangedHands) && !isShared(device, peer))
      device.shared = [...(device.shared ?? []), address];
    const order = inOrderOfPreference(device).map(addressOf);
    if (device.silentSince !== undefined || order.indexOf(address) <= order.indexOf(addressOf(device.peer)))
      this.#update(device, sighting);
  }

  /** The known device that has answered, unless it is the one that is scraped at that address. */
  #sameDevice({ peer, identity }: Sighting): FoundDevice | undefined {
    const here = this.at(peer);
    const isStillHere = here !== undefined && isUnchanged(here.identity, identity);
    for (const other of this.#byIdentityKey.get(identityKey(identity)) ?? []) {
      if (other === here) continue;
      const agrees = factsAgree(other.identity, identity);
      const together = agrees && bootedTogether(other.identity, identity);
      const hardware = isSameHardware(other.identity, identity);
      const isSilent = other.silentSince !== undefined;
      if (isStillHere) {
        // After a power cut, look-alike devices have the same boot time too. Only hardware joins two targets.
        if (together && hardware && !isSilent && this.#isOlder(other, here)) return other;
        continue;
      }
      if (together || (hardware && isSilent)) return other;
      const hasNoClock = identity.uptimeTicks === undefined && other.identity.uptimeTicks === undefined;
      const isOwnAddress = agrees && this.#byAddress.get(addressOf(peer)) === other;
      // It may have rebooted since it was last read, and then its boot time proves nothing.
      if (
        hasNoClock ? agrees && hardware : (hardware || isOwnAddress) && bootedSince(other.identity, identity)
      )
        return other;
    }
    return undefined;
  }

  #isOlder(device: FoundDevice, than: FoundDevice): boolean {
    for (const each of this.devices) if (each === device || each === than) return each === device;
    return false;
  }

  #add(device: FoundDevice): FoundDevice {
    this.devices.add(device);
    for (const peer of device.peers) this.#byAddress.set(addressOf(peer), device);
    this.#index(device);
    return device;
  }

  #update(device: FoundDevice, { peer, auth, identity }: Sighting): void {
    this.#unindex(device);
    Object.assign(device, { peer, auth, identity, silentSince: undefined });
    this.#index(device);
  }

  /** Another device has taken one of its addresses. It counts as silent until it answers on one of the others. */
  #release(device: FoundDevice, peer: Peer, now: number): void {
    device.peers = device.peers.filter((own) => !isSamePeer(own, peer));
    device.shared = device.shared?.filter((address) => address !== addressOf(peer));
    if (!isSamePeer(device.peer, peer)) return;
    device.peer = inOrderOfPreference(device)[0] ?? peer;
    device.silentSince ??= now;
  }

  #index(device: FoundDevice): void {
    const key = identityKey(device.identity);
    this.#byIdentityKey.set(key, (this.#byIdentityKey.get(key) ?? new Set()).add(device));
  }

  #unindex(device: FoundDevice): void {
    const key = identityKey(device.identity);
    this.#byIdentityKey.get(key)?.delete(device);
    if (this.#byIdentityKey.get(key)?.size === 0) this.#byIdentityKey.delete(key);
  }
}

/** The address, with a number after it if a device that has moved away still goes by that name. */
export function freeName(peer: Peer, isTaken: (name: string) => boolean): string {
  let name = addressOf(peer);
  for (let count = 2; isTaken(name); count++) name = `${addressOf(peer)}_${count}`;
  return name;
}

/** Whether the device at an address is the one that was there before. */
function isUnchanged(before: Identity, now: Identity): boolean {
  return factsAgree(before, now) || (identityKey(before) === identityKey(now) && isSameHardware(before, now));
}

export function isShared({ shared }: FoundDevice, peer: Peer): boolean {
  return shared?.includes(addressOf(peer)) ?? false;
}

function inOrderOfPreference(device: FoundDevice): Peer[] {
  return device.peers.toSorted((a, b) => Number(isShared(device, a)) - Number(isShared(device, b)));
}

function isSamePeer(a: Peer, b: Peer): boolean {
  return a.ip === b.ip && a.port === b.port;
}

/** A device that called itself by another's address would be scraped in its place. */
function isFitForName(sysName: string): boolean {
  const host = splitHostPort(sysName.replace(/^\w+:\/\//, ''))?.host ?? '';
  return sysName !== '' && !/[\p{C}\u2028\u2029]/u.test(sysName) && isIP(host) === 0;
}
