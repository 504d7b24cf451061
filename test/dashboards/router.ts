/** A device with the readings that the demo fleet lacks. Its one transceiver is hot, and receives too little light. */
import { startAgent } from '../../src/simulator/agent.ts';
import { gauge, integer, oid, text } from '../../src/simulator/values.ts';
import { snmpJob } from '../support/prometheus.ts';

/** The columns of jnxDomCurrentTable. Light is in hundredths of a dBm. */
const TRANSCEIVER = {
  light: { 5: -1650, 6: 6000, 7: -250 },
  receiveLimits: { 9: 300, 10: -1800, 11: 100, 12: -1400 },
  temperatureAndLimits: { 8: 72, 21: 75, 22: -5, 23: 70, 24: 0 },
};
/** The columns of entPhySensorTable: percentRH, in units, with no decimals, 45, ok. */
const HUMIDITY = { 1: 9, 2: 9, 3: 0, 4: 45, 5: 1 };

/** The columns of hrStorageTable for a half-full disk, which is mounted in two places. */
const mountOf = (path: string, at: number) =>
  [oid('1.3.6.1.2.1.25.2.1.4'), text(path), integer(4096), integer(1000), integer(500)].map(
    (value, column) => [`1.3.6.1.2.1.25.2.3.1.${column + 2}.${at + 1}`, value],
  );

const rowOf = (entry: string, cells: object) =>
  Object.entries(cells).map(([column, value]) => [`${entry}.${column}.1`, integer(value)]);

export function startRouter() {
  return startAgent({
    values: {
      '1.3.6.1.2.1.1.2.0': oid('1.3.6.1.4.1.2636.1.1.1.2.1'),
      '1.3.6.1.2.1.1.5.0': text('router'),
      '1.3.6.1.2.1.31.1.1.1.1.1': text('xe-0/0/1'),
      '1.3.6.1.4.1.14988.1.1.1.3.1.6.1': gauge(12), // mtxrWlApClientCount
      ...Object.fromEntries([
        ...Object.values(TRANSCEIVER).flatMap((cells) => rowOf('1.3.6.1.4.1.2636.3.60.1.1.1.1', cells)),
        ...rowOf('1.3.6.1.2.1.99.1.1.1', HUMIDITY),
        ...['/var', '/jail/var'].flatMap(mountOf),
      ]),
    },
  });
}

/** Adds the router to the job `snmp`. */
export function routerJob(exporterUrl: string, address: string) {
  const job = snmpJob(exporterUrl, [address], { module: ['health'] });
  const labels = Object.entries({ job: 'snmp', instance: 'router' });
  const relabels = labels.map(([target_label, replacement]) => ({ target_label, replacement }));
  return { ...job, job_name: 'router', relabel_configs: [...job.relabel_configs, ...relabels] };
}
