import assert from 'node:assert/strict';
import { groupBy } from '../../../src/common/group-by.ts';
import { LabelSet } from '../../../src/metrics/label-set.ts';
import { DeviceStatuses } from '../../../src/server/page/status/device-statuses.ts';

const MINUTE = 60_000;
const INFO = ['snmp_device_info', { vendor: 'Acme', model: 'X1' }, 1];

const part = (hw_name, hw_type, state, hw_id = `${hw_name}.1`) =>
  ['ok', 'degraded', 'failed'].map((hw_state) => [
    'hw_status',
    { hw_id, hw_name, hw_type, hw_state },
    Number(hw_state === state),
  ]);
const reading = (metric, hw_name, value, more = {}) => [
  [metric, { hw_id: hw_name, hw_name, ...more }, value],
];
const limited = (metric, limitMetric, name, value, limits, more) => [
  ...reading(metric, name, value, more),
  ...Object.entries(limits).flatMap(([hw_limit_type, limit]) =>
    reading(limitMetric, name, limit, { ...more, hw_limit_type }),
  ),
];
const temperature = (value) =>
  limited(
    'hw_temperature_celsius',
    'hw_temperature_limit_celsius',
    'Inlet',
    value,
    { 'high.degraded': 45, 'high.critical': 55 },
    {},
  );
const light = (value) =>
  limited(
    'hw_optical_power_dbm',
    'hw_optical_power_limit_dbm',
    'SFP 1',
    value,
    { 'low.critical': -18, 'low.degraded': -14, 'high.degraded': 1, 'high.critical': 3 },
    { direction: 'receive', ifName: 'eth1' },
  );
const volume = (name, ratio, bytes) => [
  ...reading('system_filesystem_utilization_ratio', name, ratio),
  ...reading('system_filesystem_limit_bytes', name, bytes),
];
const onBattery = (seconds) => [
  ...reading('ups_on_battery', 'UPS', 1),
  ...reading('hw_battery_time_left_seconds', 'Battery', seconds),
  ...reading('hw_battery_charge_ratio', 'Battery', 0.5),
];
const port = (values, ifAlias = 'Uplink') =>
  Object.entries({ ifAdminStatus: 1, ...values }).map(([name, value]) => [
    name,
    { ifIndex: '1', ifName: 'eth1', ifAlias },
    value,
  ]);

describe("the page's record of each device", () => {
  let statuses;
  let targets;
  let announce;
  beforeEach(() => {
    targets = {
      current: new Map([['core', { address: 'a', auth: { name: 'site' } }]]),
      onChange: (listener) => (announce = listener),
    };
    statuses = new DeviceStatuses(targets);
  });

  function scrape(series, { minute = 0, target = 'core', module = 'auto', isProbe = false, ...more } = {}) {
    const families = Array.from(
      groupBy(series, ([name]) => name),
      ([name, all]) => ({
        name,
        labels: all.map(([, labels]) => new LabelSet(Object.entries(labels))),
        values: all.map(([, , value]) => value),
      }),
    );
    const summary = { target, auth: 'site', query: { target, module }, outcome: 'success', ...more };
    statuses.add({ ...summary, startedAt: minute * MINUTE }, families, isProbe);
    const { state, faults } = statuses.statusOf(target);
    return [state, ...faults.map(({ text }) => text)];
  }

  const HEALTH = {
    'a healthy part': [part('PSU 1', 'power_supply', 'ok'), 'ok'],
    'no readings': [[], 'up'],
    'a failed supply': [part('PSU 2', 'power_supply', 'failed'), 'critical', 'PSU 2 failed'],
    'a part whose name hides its type': [
      part('Bay 3', 'physical_disk', 'degraded'),
      'warning',
      'Disk Bay 3 degraded',
    ],
    'a bad battery on mains': [part('Battery', 'battery', 'failed'), 'warning', 'Battery failed'],
    'a supply that has never worked, beside one that does': [
      [...part('PSU 1', 'power_supply', 'ok'), ...part('PSU 2', 'power_supply', 'failed')],
      'warning',
      'PSU 2 failed',
    ],
    'a BGP session that was never seen established': [
      [['bgpPeerState', { bgpPeerRemoteAddr: '192.0.2.9', bgpPeerState: 'established' }, 0]],
      'up',
      'BGP session with 192.0.2.9 is down',
    ],
    'a whole device that fails alone': [
      part('System', 'enclosure', 'failed', 'system'),
      'critical',
      'System failed',
    ],
    'a whole device that repeats a fault': [
      [...part('System', 'enclosure', 'failed', 'system'), ...part('Fan 1', 'fan', 'failed')],
      'critical',
      'Fan 1 failed',
    ],
    'an outage, with the rectifier that it stops': [
      [...onBattery(870), ...part('Rectifier', 'power_supply', 'failed')],
      'critical',
      'On battery, 14 min left',
    ],
    'the last minutes of an outage': [onBattery(200), 'critical', 'On battery, 3 min left, battery low'],
    'an outage with no known time': [onBattery(0), 'critical', 'On battery, 50% left'],
    'a temperature at its limit': [temperature(45), 'ok'],
    'a warm sensor': [temperature(46), 'warning', 'Inlet at 46 °C, over its limit of 45'],
    'a hot sensor and its state': [
      [...temperature(56), ...part('Inlet', 'temperature', 'failed')],
      'critical',
      'Inlet at 56 °C, over its limit of 55',
    ],
    'weak light': [light(-15), 'warning', 'eth1 receives -15 dBm, under its limit of -14'],
    'too much light': [light(4), 'warning', 'eth1 receives 4 dBm, over its limit of 3'],
    'a dark receiver': [light(-40), 'ok'],
    'weak light on a port that is down': [[...light(-25), ...port({ ifOperStatus: 2 }, '')], 'ok'],
    'a full volume': [volume('/srv', 1, 1e12), 'warning', '/srv is 100% full'],
    'a firmware image': [volume('/rom', 1, 1e7), 'ok'],
    'low toner': [reading('printer_supply_level_ratio', 'Toner', 0.06), 'ok', 'Toner has 6% left'],
  };
  for (const [name, [series, ...expected]] of Object.entries(HEALTH))
    it(`judges ${name}`, () => assert.deepEqual(scrape([INFO, ...series]), expected));

  it('calls a device that nothing has scraped unchecked', () => {
    assert.equal(statuses.statusOf('core').state, 'unchecked');
  });

  it('warns of a processor only once it has been lower, and has stayed busy', () => {
    const at = (minute, ratio) =>
      scrape([INFO, ...reading('system_cpu_utilization_ratio', 'CPU', ratio)], { minute });
    const note = ['ok', 'CPU is 99% busy'];
    assert.deepEqual([at(0, 0.99), at(20, 0.99), at(21, 0.2), at(22, 0.99)], [note, note, ['ok'], note]);
    assert.deepEqual(at(37, 0.99), ['warning', 'CPU is 99% busy']);
  });

  it('warns of a small volume only once it has been seen to fill', () => {
    const at = (ratio) => scrape([INFO, ...volume('flash', ratio, 1e8)]);
    assert.deepEqual(
      [at(0.93), at(0.95)],
      [
        ['ok', 'flash is 93% full'],
        ['warning', 'flash is 95% full'],
      ],
    );
  });

  it('warns of a link only if it has a description, has been up, and is not shut', () => {
    const down = ['warning', 'eth1 (Uplink) is down'];
    assert.deepEqual(scrape(port({ ifOperStatus: 2, ifInOctets: 0 })), ['up']);
    assert.deepEqual(scrape(port({ ifOperStatus: 2, ifInOctets: 9 })), ['up', down[1]]);
    assert.deepEqual(scrape(port({ ifOperStatus: 1 })), ['up']);
    assert.deepEqual([scrape(port({ ifOperStatus: 2 })), scrape(port({ ifOperStatus: 7 }))], [down, down]);
    assert.deepEqual(scrape(port({ ifOperStatus: 2, ifAdminStatus: 2 })), ['up']);
    assert.deepEqual(scrape(port({ ifOperStatus: 2 }, '')), ['up']);
  });

  it('warns of errors by their rate and their share of the packets', () => {
    const at = (minute, ifInErrors, ifHCInUcastPkts) =>
      scrape(port({ ifInErrors, ifHCInUcastPkts }), { minute });
    assert.deepEqual([at(0, 5000, 0), at(5, 5020, 1000)], [['up'], ['up']]);
    const fault = ['warning', 'eth1 (Uplink) has 2 input errors/s'];
    assert.deepEqual([at(10, 5620, 2000), at(11, 5620, 3000), at(15, 5620, 4000)], [fault, fault, ['up']]);
    assert.deepEqual([at(20, 6220, 1e9), at(25, 3, 10)], [['up'], ['up']]);
  });

  it('keeps what one job found through the scrapes of another, for an hour', () => {
    const other = (minute) => scrape(port({ ifOperStatus: 1 }), { module: 'if_mib', minute });
    scrape([INFO, ...part('Fan 1', 'fan', 'failed')], { module: 'health' });
    assert.deepEqual([other(1), other(61)], [['critical', 'Fan 1 failed'], ['up']]);
  });

  it('clears a fault when it is mended, and when its table has gone', () => {
    const peer = ['bgpPeerState', { bgpPeerRemoteAddr: '192.0.2.9', bgpPeerState: 'established' }, 0];
    const transitions = ['bgpPeerFsmEstablishedTransitions', { bgpPeerRemoteAddr: '192.0.2.9' }, 1];
    assert.deepEqual(scrape([INFO, peer, transitions, ...part('Fan 1', 'fan', 'failed')]), [
      'critical',
      'Fan 1 failed',
      'BGP session with 192.0.2.9 is down',
    ]);
    assert.deepEqual(scrape([INFO, ...part('Fan 1', 'fan', 'ok')]), ['ok']);
  });

  it('says what a silent device is, and what was wrong before', () => {
    scrape([INFO, ...onBattery(600)]);
    assert.deepEqual(scrape([], { outcome: 'failed', cause: 'No answer' }), [
      'down',
      'No answer',
      'Before that: On battery, 10 min left',
    ]);
    assert.equal(statuses.statusOf('core').model, 'X1');
  });

  it('never calls a device well after a partial scrape', () => {
    assert.deepEqual(scrape([INFO, ...temperature(20)], { outcome: 'partial', cause: 'Too slow' }), [
      'warning',
      'Part of the data is missing: Too slow',
    ]);
  });

  it('does not blame a device for other credentials that are tried on the page', () => {
    scrape([INFO, ...temperature(20)]);
    assert.deepEqual(scrape([], { outcome: 'failed', auth: 'guess', isProbe: true }), ['ok']);
  });

  it('keeps the worst 20 faults, in short words, and counts the rest', () => {
    const fans = Array.from({ length: 50 }, (_, at) => part(`Fan ${at}`, 'fan', 'degraded')).flat();
    scrape([INFO, ...fans, ...part('Fan '.repeat(1000), 'fan', 'failed')]);
    const { faults, moreFaults } = statuses.statusOf('core');
    assert.deepEqual([faults.length, moreFaults, faults[0].text.length], [20, 31, 160]);
    assert.match(faults[0].text, /failed$/);
  });

  it('lists the latest 5,000 devices that were scraped by address in the last hour, and none that was only probed', () => {
    for (let at = 0; at < 5100; at++) scrape([], { target: `host-${at}` });
    scrape([], { target: 'tried', isProbe: true });
    const names = statuses.unlisted(0).map(([name]) => name);
    assert.deepEqual([names.length, names[0], names.at(-1)], [4999, 'host-101', 'host-5099']);
    assert.deepEqual(statuses.unlisted(61 * MINUTE), []);
  });

  it('forgets a target that moves, and takes over an address that discovery lists', () => {
    scrape([INFO]);
    scrape([INFO], { target: '192.0.2.7' });
    targets.current = new Map([
      ['core', { address: 'b' }],
      ['192.0.2.7', { address: '192.0.2.7' }],
    ]);
    announce(targets.current);
    assert.deepEqual(
      [statuses.statusOf('core').state, statuses.statusOf('192.0.2.7').state, statuses.unlisted(0)],
      ['unchecked', 'up', []],
    );
  });
});
