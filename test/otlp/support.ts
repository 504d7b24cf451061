import { startAgent } from '../../src/simulator/agent.ts';
import { counter32, counter64, integer, text, timeTicks } from '../../src/simulator/values.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { startReceiver } from '../traps/support.ts';
import { startCollector } from './collector.ts';

export const IN_OCTETS = '1.3.6.1.2.1.2.2.1.10.1';
export const DAY_MILLIS = 86_400_000;

/** A switch of one port that has been up for a day, and whose Counter32 is about to wrap. */
export async function startSwitch(options = {}) {
  let state = { octets: 2 ** 32 - 1000, earlierMillis: DAY_MILLIS };
  const values = {
    '1.3.6.1.2.1.1.3.0': (millis) => timeTicks(Math.floor((state.earlierMillis + millis) / 10)),
    '1.3.6.1.2.1.1.5.0': text('rack "7"'),
    '1.3.6.1.2.1.2.2.1.1.1': integer(1),
    '1.3.6.1.2.1.2.2.1.2.1': text('Pört 1'),
    '1.3.6.1.2.1.2.2.1.3.1': integer(6),
    '1.3.6.1.2.1.2.2.1.8.1': integer(1),
    '1.3.6.1.2.1.2.2.1.9.1': timeTicks(4200),
    [IN_OCTETS]: () => counter32(state.octets),
    '1.3.6.1.2.1.31.1.1.1.10.1': counter64(2 ** 53 - 1),
  };
  const agent = await startAgent({ values, ...options });
  return Object.assign(agent, {
    count(octets: number) {
      state = { ...state, octets };
    },
    restartAt(octets: number) {
      agent.reboot();
      state = { octets, earlierMillis: 0 };
    },
  });
}

export const targetOf = (name: string, { address }, more = {}) => ({
  name,
  address,
  modules: ['if_mib'],
  interval: '300ms',
  ...more,
});

/** A switch named `sw`, a collector, and an exporter between them. With `traps`, it receives those too. */
export async function startPushing({
  protocol = undefined,
  env = {},
  target = {},
  answer = undefined,
  agent = {},
  traps = false,
  others = [],
} = {}) {
  const device = await startSwitch(agent);
  const collector = await startCollector(protocol);
  if (answer) collector.answer = answer;
  const closePeers = () => Promise.all([device.close(), collector.close()]);
  const exporter = await (traps ? startReceiver : startExporter)({
    config: {
      targets: [targetOf('sw', device, target), ...others],
      traps: { auths: traps ? ['public_v2'] : undefined },
    },
    env: { ...collector.env, ...(typeof env === 'function' ? env(collector) : env) },
  }).catch(async (error) => {
    await closePeers();
    throw error;
  });
  return {
    device,
    collector,
    exporter,
    /** The first push of the switch that passes the test. */
    async pushWith(test) {
      await exporter.waitUntil(() => collector.of('sw').some(test));
      return collector.of('sw').find(test);
    },
    own: async (name: string, labels = {}) =>
      (await exporter.get('/metrics')).metrics.value(`mibmeter_otlp_${name}`, labels),
    // The exporter stops first, so that it has nothing to wait for.
    stop: () => exporter.stop().finally(closePeers),
  };
}

/** For a suite: what `setUp` starts is stopped after the test. */
export function pushFixture() {
  const keep = cleanUpAfterEach();
  return { keep, setUp: (options = {}) => keep(startPushing(options)) };
}

export const succeeded = (push) => push.find('snmp_scrape_success').value === 1;
export const octetsOf = (push) => push.find('ifInOctets')?.value;
