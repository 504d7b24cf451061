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
  shareHardware,
} from './identity.ts';

export interface FoundDevice {
  /** Absent until it is given one. It is no target before that. */
  name?: string;
  /** Where it is scraped. */
  peer: Peer;
  /** Every address that it answers on, starting with the one that it was found on. */
  peers: Peer[];
  /** The name of the auth that worked. */
  auth: string;
  identity: Identity;
  /** When a sweep first missed it, in Unix milliseconds. */
  silentSince?: number;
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

  constructor(devices: Iterable<FoundDevice> = []) {
    for (const device of devices) this.#add(device);
  }

  /** The device that is scraped at this address. */
  at(peer: Peer): FoundDevice | undefined {
    const device = this.#byAddress.get(addressOf(peer));
    return device !== undefined && isSamePeer(device.peer, peer) ? device : undefined;
  }

  /** Call it first for the addresses that devices are scraped at, and then for the rest from the lowest up. */
  answered(peer: Peer, auth: string, identity: Identity): FoundDevice {
    const here = this.at(peer);
    const same = this.#sameDevice(peer, identity, here);
    if (same === undefined) {
      if (here !== undefined) return this.#update(here, peer, auth, identity);
      this.#release(peer);
      return this.#add({ peer, peers: [peer], auth, identity });
    }
    if (here !== undefined) this.remove(here);
    if (this.#byAddress.get(addressOf(peer)) !== same) this.#release(peer);
    if (!same.peers.some((own) => isSamePeer(own, peer))) same.peers.push(peer);
    this.#byAddress.set(addressOf(peer), same);
    const movesHere = same.silentSince !== undefined || isSamePeer(same.peers[0], peer);
    return movesHere ? this.#update(same, peer, auth, identity) : same;
  }

  missed(peer: Peer, now: number): void {
    const device = this.at(peer);
    if (device !== undefined) device.silentSince ??= now;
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

  #sameDevice(peer: Peer, identity: Identity, here: FoundDevice | undefined): FoundDevice | undefined {
    for (const other of this.#byIdentityKey.get(identityKey(identity)) ?? []) {
      if (other === here || !factsAgree(other.identity, identity)) continue;
      const [together, hardware] = [bootedTogether, shareHardware].map((test) =>
        test(other.identity, identity),
      );
      if (here !== undefined) {
        // After a power cut, look-alike devices have the same boot time too. Only hardware joins two targets.
        if (together && hardware && other.silentSince === undefined && this.#isOlder(other, here))
          return other;
        continue;
      }
      if (together) return other;
      const hasNoClock = identity.uptimeTicks === undefined && other.identity.uptimeTicks === undefined;
      const isOwnAddress = this.#byAddress.get(addressOf(peer)) === other;
      // It may have rebooted since it was last read, and then its boot time proves nothing.
      if (hasNoClock ? hardware : (hardware || isOwnAddress) && bootedSince(other.identity, identity))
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

  #update(device: FoundDevice, peer: Peer, auth: string, identity: Identity): FoundDevice {
    this.#unindex(device);
    Object.assign(device, { peer, auth, identity, silentSince: undefined });
    this.#index(device);
    return device;
  }

  /** An address that was a device's spare one now belongs to another. */
  #release(peer: Peer): void {
    const owner = this.#byAddress.get(addressOf(peer));
    if (owner !== undefined) owner.peers = owner.peers.filter((own) => !isSamePeer(own, peer));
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

function isSamePeer(a: Peer | undefined, b: Peer): boolean {
  return a?.ip === b.ip && a.port === b.port;
}

/** A device that called itself by another's address would be scraped in its place. */
function isFitForName(sysName: string): boolean {
  const host = splitHostPort(sysName.replace(/^\w+:\/\//, ''))?.host ?? '';
  return sysName !== '' && !/[\p{C}\u2028\u2029]/u.test(sysName) && isIP(host) === 0;
}
