/** A virtual address passes from one router to another, so it is a poor one to scrape either at. */
import { isIP } from 'node:net';
import type { Connection, WalkOptions } from '../../snmp/model.ts';

const IP_AD_ENT_IF_INDEX = '1.3.6.1.2.1.4.20.1.2';
/** vrrpAssoIpAddrRowStatus (RFC 2787) and vrrpv3AssociatedIpAddrRowStatus (RFC 6527). Each index ends in an address. */
const VIRTUAL_ADDRESSES = ['1.3.6.1.2.1.68.1.4.1.2', '1.3.6.1.2.1.207.1.1.2.1.2'];

/** Whether the device calls this IPv4 address virtual, or lists its addresses without it. */
export async function isSharedAddress(
  ip: string,
  connection: Connection,
  options: WalkOptions,
): Promise<boolean> {
  if (isIP(ip) !== 4) return false;
  const own = `${IP_AD_ENT_IF_INDEX}.${ip}`;
  const columns = await connection.read(
    { gets: [own], firsts: [IP_AD_ENT_IF_INDEX], tables: [VIRTUAL_ADDRESSES] },
    options,
  );
  const isVirtual = VIRTUAL_ADDRESSES.some((oid) =>
    columns.get(oid)?.cells.some(({ index }) => index.endsWith(`.${ip}`)),
  );
  const isUnlisted = columns.get(own)?.complete === true && !columns.get(own)?.cells.length;
  return isVirtual || (isUnlisted && Boolean(columns.get(IP_AD_ENT_IF_INDEX)?.cells.length));
}
