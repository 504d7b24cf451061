/** IDs, addresses and names in the one form in which they are compared. What identifies nothing has no key. */
import { isIP } from 'node:net';
import { mac } from '../profiles/expressions/typed.ts';
import { splitHostPort } from '../snmp/transport/endpoint.ts';
import type { Identity, Neighbor } from './model.ts';

/** All zeros or ones, and those that routers share by VRRP (RFC 5798 section 7.3) and HSRP (RFC 2281 section 6.1). */
const SHARED_MAC = /^(00:00:00:00:00:00|ff:ff:ff:ff:ff:ff|00:00:5e:00:0[12]:..|00:00:0c:07:ac:..)$/;
const SHARED_ADDRESS = /^(0\.0\.0\.0$|127\.0\.0\.1$|169\.254\.|::1?$|fe80:)/;
const FACTORY_NAME =
  /^((my|ethernet|managed)[ _-]?)?(switch|router|gateway|firewall|ap|localhost|host|hostname|default|device|system|unknown|none|\W*)$/;
/** As in `core-1(FOC1234X0AB)`. */
const IN_TWO_PARTS = /^(.+)\((.+)\)$/;

export function macKeyOf(text: string | undefined): string | undefined {
  // Six letters are no MAC address, though six octets are.
  const key = text !== undefined && text.length >= 12 ? mac(text) : undefined;
  return key === undefined || SHARED_MAC.test(key) ? undefined : key;
}

export function addressKeyOf(text: string | undefined): string | undefined {
  return text !== undefined && isIP(text) && !SHARED_ADDRESS.test(text) ? text : undefined;
}

/** A MAC address means the same in every protocol, and some devices go by theirs as a name. The most exact come first. */
export function idKeysOf({ protocol, id, name }: Neighbor): string[] {
  return [...partsOf(id).map((part) => macKeyOf(part) ?? `${protocol} ${part}`), macKeyOf(name) ?? []].flat();
}

/** In lower case, with any domain. */
export function namesOf({ name }: Pick<Neighbor, 'name'>): string[] {
  return partsOf(name).filter((part) => !macKeyOf(part));
}

export function nameKeyOf(name: string): string {
  return `name ${hostOf(name)}`;
}

/** A name with no domain fits the same name in any. */
export function isSameName(a: string, b: string): boolean {
  return a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

export function hostOf(name: string): string {
  return isIP(name) ? name : (name.split('.')[0] ?? name);
}

/** `makers` are in lower case. */
export function isFactoryName(name: string, makers: ReadonlySet<string>): boolean {
  const host = hostOf(name.toLowerCase());
  return FACTORY_NAME.test(host) || makers.has(host);
}

export function keysOf(identity: Identity): string[] {
  const { endpoint, sysName = '', hasFactoryName, ids = [], addresses = [], macs = [] } = identity;
  const name = sysName.toLowerCase();
  const keys = [
    `at ${endpoint}`,
    addressKeyOf(splitHostPort(endpoint)?.host),
    name && !hasFactoryName ? nameKeyOf(name) : undefined,
    // Many devices use loopback addresses among their own boards.
    ...addresses.map(({ address, isVirtual }) =>
      isVirtual || address.startsWith('127.') ? undefined : addressKeyOf(address),
    ),
    ...macs,
    ...ids.flatMap(({ protocol, id }) => {
      const [whole = '', ...parts] = partsOf(id);
      if (protocol === undefined) return macKeyOf(id) ?? addressKeyOf(id);
      const isShared =
        SHARED_MAC.test(whole) || SHARED_ADDRESS.test(whole) || (hasFactoryName && isSameName(whole, name));
      return isShared ? [] : [macKeyOf(id) ?? `${protocol} ${whole}`, ...parts.map(macKeyOf)];
    }),
  ];
  return [...new Set(keys.filter((key) => key !== undefined))];
}

function partsOf(text: string | undefined): string[] {
  const whole = text?.toLowerCase();
  return whole === undefined ? [] : [...(IN_TWO_PARTS.exec(whole) ?? [whole])];
}
