/** snmp_exporter 0.30.1, with its own `if_mib`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';
import { folderWith } from '../../test/support/exporter.ts';
import { startSnmpExporter } from '../../test/support/prometheus.ts';

export const THEIR_FILE = packagePath('../shared/snmp_exporter/snmp-0.30.1.yml');

export function startTheirIfMib(auths: object = { public_v2: { community: 'public' } }) {
  const [ifMib] = /^ {2}if_mib:\n(?: {4}.*\n)+/m.exec(readFileSync(THEIR_FILE, 'utf8'));
  const config = `auths: ${JSON.stringify(auths)}\nmodules:\n${ifMib}`;
  return startSnmpExporter(join(folderWith({ 'snmp.yml': config }), 'snmp.yml'), 'current');
}
