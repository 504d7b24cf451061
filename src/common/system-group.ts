/** The OIDs of SNMPv2-MIB's system group (RFC 3418), without their instance. */

export const SYSTEM_GROUP = '1.3.6.1.2.1.1';

export const SYSTEM = {
  sysDescr: `${SYSTEM_GROUP}.1`,
  sysObjectID: `${SYSTEM_GROUP}.2`,
  sysUpTime: `${SYSTEM_GROUP}.3`,
  sysName: `${SYSTEM_GROUP}.5`,
  sysLocation: `${SYSTEM_GROUP}.6`,
} as const;
