import assert from 'node:assert/strict';
import { groupBy } from '../../../src/common/group-by.ts';
import { FaultMonitor } from '../../../src/faults/monitor.ts';
import { LabelSet } from '../../../src/metrics/label-set.ts';
import { DeviceStatuses } from '../../../src/server/page/status/device-statuses.ts';

const MINUTE = 60_000;
const INFO = ['snmp_device_info', { vendor: 'Acme', model: 'X1' }, 1];

describe("the page's record of each device", () => {
  let statuses;
  let targets;
  let announce;
  beforeEach(() => {
    targets = {
      current: new Map([['core', { address: 'a', auth: { name: 'site' } }]]),
      onChange: (listener) => (announce = listener),
    };
    statuses = new DeviceStatuses(targets, new FaultMonitor(1), {
      linksOf: () => [],
      unreachable: () => new Map(),
    });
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
    statuses.add({ ...summary, startedAt: minute * MINUTE }, { families }, isProbe);
    const { state, faults } = statuses.statusOf(target);
    return [state, ...faults.map(({ text }) => text)];
  }

  it('calls a device that nothing has scraped unchecked', () => {
    assert.equal(statuses.statusOf('core').state, 'unchecked');
  });

  it('calls a device well only if it has given something to judge', () => {
    assert.deepEqual(
      [scrape([INFO]), scrape([INFO, ['hw_status', { hw_state: 'ok' }, 1]])],
      [['up'], ['ok']],
    );
  });

  it('never calls a device well after a partial scrape', () => {
    assert.deepEqual(scrape([INFO], { outcome: 'partial', cause: 'Too slow' }), [
      'warning',
      'Part of the data is missing: Too slow',
    ]);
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
