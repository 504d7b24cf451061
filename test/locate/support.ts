/** Rows that know of one host. Bridge port N has the ifIndex 100 + N. */
import { hex } from '../../src/simulator/values.ts';

export const [HOST, MAC, IP] = ['00005e005301', '00:00:5e:00:53:01', '192.0.2.7'];
export const BRIDGE = '1.3.6.1.2.1.17';
export const keyOf = (digits: string) => Buffer.from(digits, 'hex').join('.');
export const KEY = keyOf(HOST);

export const basePorts = () =>
  Object.fromEntries([1, 2, 3, 4].map((port) => [`${BRIDGE}.1.4.1.2.${port}`, 100 + port]));
export const fdb = (port: number) => ({ [`${BRIDGE}.4.3.1.2.${KEY}`]: port });
export const qFdb = (id: number, port: number, mac = HOST) => ({
  [`${BRIDGE}.7.1.2.2.1.2.${id}.${keyOf(mac)}`]: port,
});
export const arp = (ifIndex: number, ip: string, mac = HOST) => ({
  [`1.3.6.1.2.1.4.22.1.2.${ifIndex}.${ip}`]: hex(mac),
});
