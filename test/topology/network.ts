/** A network of switches that exists only as the series of its scrapes, for the graph alone. */
import { LabelSet } from '../../src/metrics/label-set.ts';
import { Topology } from '../../src/topology/topology.ts';

const familyOf = (name: string, rows: object[], values = rows.map(() => 1)) => ({
  name,
  help: '',
  type: 'gauge' as const,
  labels: rows.map((labels) => new LabelSet(Object.entries(labels))),
  values,
});

const digitsOf = (number: number) => [16, 8, 0].map((shift) => (number >> shift) & 255);
const macOf = (number: number) =>
  `02:00:00:${digitsOf(number)
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join(':')}`;
const addressOf = (number: number) => `10.${digitsOf(number).join('.')}`;
const portOf = (at: number) => ({ ifIndex: `${10101 + at}`, ifName: `Gi1/0/${at + 1}` });
export const nameOf = (number: number) => `switch-${number}.example.net`;

export class Network {
  now = Date.UTC(2030, 0);
  topology: Topology;
  /** Those that do not answer, and that nobody hears. */
  dead = new Set<number>();
  /** Those that have no table of neighbours. */
  mute = new Set<number>();
  phonesEach = 0;
  /** For each switch, the far end of each of its ports. */
  readonly ports: { far: number; farPort: number }[][];
  readonly #store;

  /** By default the file is a text in memory. */
  constructor(size: number, cables: readonly (readonly [number, number])[], store?) {
    this.ports = Array.from({ length: size }, () => []);
    for (const [a, b] of cables) {
      this.ports[a].push({ far: b, farPort: this.ports[b].length });
      this.ports[b].push({ far: a, farPort: this.ports[a].length - 1 });
    }
    let file = 'null';
    this.#store = store ?? {
      load: async () => JSON.parse(file) ?? undefined,
      save: async (stored) => {
        file = JSON.stringify(stored);
        return true;
      },
    };
  }

  async restart(isOutOfBand = false) {
    await this.topology?.close();
    this.topology = await Topology.open({
      maxDevices: 50_000,
      isOutOfBand,
      store: this.#store,
      now: () => this.now,
    });
    return this;
  }

  scrape(numbers: Iterable<number> = this.ports.keys()) {
    for (const number of numbers) {
      this.now += 5;
      if (this.dead.has(number)) this.topology.wasSilent(nameOf(number));
      else this.topology.answered(this.scrapeOf(number), true);
    }
  }

  /** By number, the cause of each that is behind one. */
  get behind(): Record<number, number> {
    const numberOf = (name: string) => Number(/\d+/.exec(name));
    return Object.fromEntries([...this.topology.unreachable()].map((names) => names.map(numberOf)));
  }

  scrapeOf(number: number) {
    const ports = this.ports[number];
    const heard = (at: number, far: number, name: string, port: string) => ({
      ...portOf(at),
      protocol: 'lldp',
      neighbor_id: macOf(far),
      neighbor_name: name,
      neighbor_port: port,
      neighbor_address: addressOf(far),
    });
    const switches = ports.flatMap(({ far, farPort }, at) =>
      this.dead.has(far) || this.mute.has(number) ? [] : heard(at, far, nameOf(far), portOf(farPort).ifName),
    );
    const phones = Array.from({ length: this.phonesEach }, (_, at) =>
      heard(ports.length + at, 100_000 + 50 * number + at, `SEP0200${number}x${at}`, 'Port 1'),
    );
    const roles = (rows, role: string) => rows.map(({ neighbor_id }) => ({ neighbor_id, role }));
    return {
      target: nameOf(number),
      endpoint: `${addressOf(number)}:161`,
      sysName: nameOf(number),
      startedAt: this.now,
      modules: new Map([['neighbors', true]]),
      makers: new Set<string>(),
      forgetAfterMillis: 86_400_000,
      families: [
        familyOf('network_neighbor_info', [...switches, ...phones]),
        familyOf('network_neighbor_role_info', [...roles(switches, 'switch'), ...roles(phones, 'phone')]),
        familyOf('network_own_id_info', [{ protocol: 'lldp', id: macOf(number), role: 'switch' }]),
        familyOf('network_own_address_info', [
          { address: addressOf(number), prefix_length: '8', ifIndex: '1', ifName: 'Vl1' },
        ]),
        familyOf(
          'ifOperStatus',
          ports.map((_, at) => portOf(at)),
          ports.map(({ far }) => (this.dead.has(far) ? 2 : 1)),
        ),
      ],
    };
  }
}
