import assert from 'node:assert/strict';
import { counter32, hex, integer } from '../../src/simulator/values.ts';
import { folderWith, runCli } from '../support/exporter.ts';
import { deviceValues, EXAMPLE, healthLab } from './support.ts';

const PROFILE = `
vendor: Example
enterprises: [32473]
kinds:
  session:
    module: sessions
    noun: Session
    labels: [peer, zone]
    name_label: peer
    metrics:
      value: { name: session_up, help: Up., states: binary }
      sent: { name: session_sent_bytes_total, help: Sent. }
    info: { name: session_info, help: What it is., labels: [station, state] }
objects:
  EXAMPLE-MIB:
    state: ${EXAMPLE}.2.1.1
    station: ${EXAMPLE}.2.1.2
    kilobytes: ${EXAMPLE}.2.1.3
  meter: ${EXAMPLE}.3
  high: ${EXAMPLE}.4
  low: ${EXAMPLE}.5
indexes: [{ zoneName: DisplayString, farEnd: InetAddress }]
let:
  scaled(x, by): x * by
readings:
  - kind: session
    value: state
    ok: [up(1)]
    failed: [down(2)]
    absent: [gone(3)]
    left_out: [off(4)]
    name: farEnd
    labels: { zone: zoneName, station: mac(station) }
    values: { sent: "scaled(kilobytes, 1000)" }
  - { kind: energy, value: "except(meter, 4294967295) * 3600" }
  - { kind: energy, value: high * 2 ** 32 + low }
`;

/** The zone "a", and an InetAddressType with its InetAddress (RFC 4001). */
const V6 = '1.97.2.16.32.1.13.184.0.0.0.0.0.0.0.0.0.0.0.1';
const v4 = (last) => `1.97.1.4.192.0.2.${last}`;

describe("a user's own kind", () => {
  const suite = healthLab(
    { 'example.yml': PROFILE },
    { config: { modules: { sessions: { profiles: 'sessions' } } } },
  );

  it('has decoded labels, a state, and a success of its own', async () => {
    const states = { [V6]: 1, [v4(2)]: 2, [v4(3)]: 3, [v4(4)]: 4, [v4(5)]: 9 };
    const cells = Object.entries(states).map(([index, state]) => [`.2.1.1.${index}`, state]);
    const device = await suite.device(
      deviceValues({ ...Object.fromEntries(cells), [`.2.1.2.${V6}`]: hex('3c 20 22 33 44 55') }),
    );
    const metrics = await device.metrics({ module: 'sessions' });
    assert.deepEqual(
      metrics.all('session_up').map(({ labels, value }) => [labels, value]),
      [
        [{ peer: '192.0.2.2', zone: 'a' }, 0],
        [{ peer: '2001:db8::1', zone: 'a' }, 1],
      ],
    );
    assert.equal(
      metrics.value('session_info', { peer: '2001:db8::1', station: '3c:20:22:33:44:55', state: 'up' }),
      1,
    );
    assert.equal(metrics.value('snmp_scrape_success', { module: 'sessions' }), 1);
    assert.equal(metrics.value('snmp_scrape_anomalies', { kind: 'unlisted_state' }), 1);
  });

  it('has a Counter32 that goes on over a wrap, and is scaled afterwards', async () => {
    const kilobytes = `${EXAMPLE}.2.1.3.${V6}`;
    const device = await suite.device(
      deviceValues({ [`.2.1.1.${V6}`]: 1, [kilobytes]: counter32(4_294_967_000) }),
    );
    await device.metrics({ module: 'sessions' });
    device.set(kilobytes, counter32(100));
    assert.equal(
      (await device.metrics({ module: 'sessions' })).value('session_sent_bytes_total'),
      4_294_967_396_000,
    );
  });

  it('lets energy go on over a wrap, but not over a code for "unknown" or a wrap that the device counts', async () => {
    const device = await suite.device(deviceValues({}));
    const joules = async (meter, high, low) => {
      device.set(`${EXAMPLE}.3.0`, counter32(meter));
      device.set(`${EXAMPLE}.4.0`, integer(high));
      device.set(`${EXAMPLE}.5.0`, counter32(low));
      return (await device.metrics({ module: 'health' }))
        .all('hw_energy_joules_total')
        .map(({ value }) => value);
    };
    await joules(4_294_967_000, 0, 4_294_967_000);
    assert.deepEqual(await joules(100, 1, 100), [4_294_967_396 * 3600, 4_294_967_396]);
    assert.deepEqual(await joules(4_294_967_295, 1, 100), [4_294_967_396]);
    assert.deepEqual(await joules(101, 1, 100), [4_294_967_397 * 3600, 4_294_967_396]);
  });

  it('gets an error for a label, value or module that no kind has', async () => {
    const cwd = folderWith({
      'p/a.yml': PROFILE.replace('zone: zoneName', 'zon: zoneName').replace('{ sent:', '{ snet:'),
      'c.yml': 'modules: { mine: { profiles: sesions } }',
    });
    const { stderr } = await runCli(['check', '--profiles.dir=p', '--config.file=c.yml'], { cwd });
    assert.match(stderr, /labels.zon: .*did you mean "zone"/);
    assert.match(stderr, /values.snet: .*\[sent\]/);
    assert.match(stderr, /mine.profiles: .*did you mean "sessions"/);
  });
});
