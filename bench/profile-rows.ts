/** One table of 5,000 rows, read as a module and as a profile, in turns: `npm run build && npx tsx bench/profile-rows.ts`. */
import { packagePath } from '../src/common/package.ts';
import { startAgent } from '../src/simulator/agent.ts';
import { counter32, gauge, text } from '../src/simulator/values.ts';
import { deviceValues, EXAMPLE } from '../test/health/support.ts';
import { folderWith, startExporter } from '../test/support/exporter.ts';
import { cpuMillis, median, scrape } from './support/measure.ts';

const [ROWS, WARM_UP, ROUNDS] = [5000, 15, 30];
const [NAME, STATE, CLIENTS, OCTETS] = [1, 2, 3, 4].map((column) => `${EXAMPLE}.2.1.${column}`);

const profile = `
vendor: Example
enterprises: [32473]
kinds:
  ap:
    module: aps
    noun: AP
    labels: [ap]
    name_label: ap
    metrics:
      value: { name: ap_up, help: Up., states: binary }
      clients: { name: ap_clients, help: Clients. }
      octets: { name: ap_bytes_total, help: Bytes. }
objects: { apName: ${NAME}, apState: ${STATE}, apClients: ${CLIENTS}, apOctets: ${OCTETS} }
readings:
  - { kind: ap, value: apState, ok: [1], failed: [2], name: apName, values: { clients: apClients, octets: apOctets } }
`;
const metricOf = (name, oid, type) => ({
  name,
  oid,
  type,
  help: name,
  indexes: [{ labelname: 'index', type: 'gauge' }],
  lookups: [
    { labels: ['index'], labelname: 'ap', oid: NAME, type: 'DisplayString' },
    { labels: [], labelname: 'index' },
  ],
});
const metrics = [
  metricOf('ap_up', STATE, 'gauge'),
  metricOf('ap_clients', CLIENTS, 'gauge'),
  metricOf('ap_bytes_total', OCTETS, 'counter'),
];
const modules = { module: { walk: [`${EXAMPLE}.2`], metrics }, profile: { profiles: 'aps' } };

const cells = Array.from({ length: ROWS }, (_, at) => [
  [`${NAME}.${at + 1}`, text(`floor-${at % 9}-ap-${at}`)],
  [`${STATE}.${at + 1}`, 1],
  [`${CLIENTS}.${at + 1}`, gauge(at % 40)],
  [`${OCTETS}.${at + 1}`, (millis) => counter32(Math.floor(millis * 100) + at)],
]);
const agent = await startAgent({ values: deviceValues(Object.fromEntries(cells.flat())) });
const sides = [];
for (const name of Object.keys(modules)) {
  const exporter = await startExporter({
    config: { modules },
    args: [`--profiles.dir=${folderWith({ 'example.yml': profile })}`],
    env: { NODE_OPTIONS: `--require ${packagePath('bench/support/stalls.cjs')}` },
  });
  sides.push({ name, exporter, url: `${exporter.url}/snmp?target=${agent.address}&module=${name}` });
}
const stallsOf = ({ exporter }) =>
  [...exporter.output().matchAll(/longest stall (\S+)/g)].map(([, millis]) => Number(millis));
for (let round = 0; round < WARM_UP + ROUNDS; round++) {
  for (const side of sides) {
    if (round === WARM_UP) side.cpuBefore = cpuMillis(side.exporter.pid);
    await scrape(side.url);
    process.kill(side.exporter.pid, 'SIGUSR2');
    await side.exporter.waitUntil(() => stallsOf(side).length > round);
  }
}
const figures = sides.map((side) => ({
  cpu: (cpuMillis(side.exporter.pid) - side.cpuBefore) / ROUNDS,
  stall: median(stallsOf(side).slice(WARM_UP)),
}));
for (const [at, { cpu, stall }] of figures.entries())
  console.log(
    `As a ${sides[at].name}: ${cpu.toFixed(1)} ms of CPU a scrape; its longest stall is ${stall.toFixed(1)} ms in the median`,
  );
console.log(`Profile over module: ${(figures[1].cpu / figures[0].cpu).toFixed(2)} times the CPU`);
await Promise.all([agent.close(), ...sides.map(({ exporter }) => exporter.stop())]);
