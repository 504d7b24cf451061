/** The words that the SMI itself defines (RFC 1155, 1212, 1215, 2578, 2579 and 2580). */

import type { BaseType } from '../model.ts';

/** RFC 2578 section 3.5. */
export const MAX_ARCS = 128;

/** The macros that give a name an OID. */
export const OBJECT_MACROS: ReadonlySet<string> = new Set([
  'OBJECT-TYPE',
  'OBJECT-IDENTITY',
  'MODULE-IDENTITY',
  'NOTIFICATION-TYPE',
  'TRAP-TYPE',
  'OBJECT-GROUP',
  'NOTIFICATION-GROUP',
  'MODULE-COMPLIANCE',
  'AGENT-CAPABILITIES',
]);

/** The words that open a clause of a macro. */
export const CLAUSE_KEYWORDS: ReadonlySet<string> = new Set(
  `SYNTAX UNITS ACCESS MAX-ACCESS STATUS DESCRIPTION REFERENCE INDEX AUGMENTS DEFVAL DISPLAY-HINT OBJECTS
   VARIABLES ENTERPRISE NOTIFICATIONS LAST-UPDATED ORGANIZATION CONTACT-INFO REVISION MODULE MANDATORY-GROUPS
   GROUP OBJECT WRITE-SYNTAX MIN-ACCESS PRODUCT-RELEASE SUPPORTS INCLUDES VARIATION CREATION-REQUIRES`.split(
    /\s+/,
  ),
);

export const BASE_TYPES: ReadonlyMap<string, BaseType> = new Map([
  ['INTEGER', 'Integer32'],
  ['Integer32', 'Integer32'],
  ['Unsigned32', 'Unsigned32'],
  ['UInteger32', 'Unsigned32'],
  ['Gauge', 'Gauge32'],
  ['Gauge32', 'Gauge32'],
  ['Counter', 'Counter32'],
  ['Counter32', 'Counter32'],
  ['Counter64', 'Counter64'],
  ['TimeTicks', 'TimeTicks'],
  ['IpAddress', 'IpAddress'],
  ['NetworkAddress', 'NetworkAddress'],
  ['OCTET STRING', 'OctetString'],
  ['OBJECT IDENTIFIER', 'ObjectIdentifier'],
  ['BITS', 'Bits'],
  ['BIT STRING', 'Bits'],
  ['Opaque', 'Opaque'],
]);

export const APPLICATION_TAGS: ReadonlyMap<number, BaseType> = new Map([
  [0, 'IpAddress'],
  [1, 'Counter32'],
  [2, 'Gauge32'],
  [3, 'TimeTicks'],
  [4, 'Opaque'],
  [6, 'Counter64'],
]);

export const ROOT_ARCS: ReadonlyMap<string, number> = new Map([
  ['ccitt', 0],
  ['iso', 1],
  ['joint-iso-ccitt', 2],
]);

/** Whether a name means the same whichever module it is imported from. */
export function isBuiltIn(name: string): boolean {
  return (
    OBJECT_MACROS.has(name) || name === 'TEXTUAL-CONVENTION' || BASE_TYPES.has(name) || ROOT_ARCS.has(name)
  );
}

/** Where the names that authors take for granted are defined. */
export const WELL_KNOWN_MODULES = ['SNMPv2-SMI', 'SNMPv2-TC', 'SNMPv2-MIB', 'IF-MIB', 'RFC1213-MIB'];
