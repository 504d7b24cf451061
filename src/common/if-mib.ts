/** The columns of RFC 2863 that mibmeter reads for its own use. */
import { isBelow } from './oid.ts';

export const IF_ENTRY = '1.3.6.1.2.1.2.2.1';
export const IFX_ENTRY = '1.3.6.1.2.1.31.1.1.1';

export const IF_MIB = {
  ifDescr: `${IF_ENTRY}.2`,
  ifType: `${IF_ENTRY}.3`,
  ifMtu: `${IF_ENTRY}.4`,
  ifSpeed: `${IF_ENTRY}.5`,
  ifAdminStatus: `${IF_ENTRY}.7`,
  ifOperStatus: `${IF_ENTRY}.8`,
  ifName: `${IFX_ENTRY}.1`,
  ifHighSpeed: `${IFX_ENTRY}.15`,
  ifAlias: `${IFX_ENTRY}.18`,
} as const;

export function isOfIfTables(oid: string): boolean {
  return isBelow(oid, IF_ENTRY) || isBelow(oid, IFX_ENTRY);
}
