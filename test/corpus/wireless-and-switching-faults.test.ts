/** A fault is put into a recorded device, as a bad state and as a vanished row. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { isBelow } from '../../src/common/oid.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { counter32, gauge } from '../../src/simulator/values.ts';
import { faultLab } from '../faults/support.ts';
import { SYS_UP_TIME } from '../support/lab.ts';
import { recordingsFolder, walksFolder } from './devices.ts';

const E = '1.3.6.1.4.1';
const PSE = '1.3.6.1.2.1.105.1.3.1.1';
const TOPOLOGY_CHANGES = '1.3.6.1.2.1.17.2.4.0';

/** The first row in which `column` has the value `well` gets the value `bad`, and later vanishes. */
const STATES = [
  [
    'walk cisco-controller',
    `${E}.14179.2.2.1.1.6`,
    1,
    2,
    /^warning access_point_down erjiao_sw$/,
    /^warning access_point_down erjiao_sw$/,
  ],
  [
    'walk aruba-7210',
    `${E}.14823.2.2.1.5.2.1.4.1.19`,
    1,
    2,
    /^warning access_point_down SH-JXL/,
    /^warning access_point_down SH-JXL/,
  ],
  [
    'f5',
    `${E}.3375.2.2.10.13.2.1.2`,
    1,
    3,
    /^critical virtual_server_down \/Common/,
    /^note load_balancer_entry_removed \/Common/,
  ],
  [
    'f5_ve',
    `${E}.3375.2.2.5.6.2.1.5`,
    1,
    3,
    /^warning pool_member_down .*:80 in \/Common\/pool-teste$/,
    /^note load_balancer_entry_removed/,
  ],
  [
    'netscaler',
    `${E}.5951.4.1.3.1.1.5`,
    7,
    1,
    /^critical virtual_server_down cdn-/,
    /^note load_balancer_entry_removed cdn-/,
  ],
  [
    'junos_ex',
    `${PSE}.3`,
    1,
    3,
    /^critical poe_supply_failed PoE supply 1$/,
    /^critical poe_supply_failed PoE supply 1$/,
  ],
] as const;

describe('faults of access points, load balancers and switches in recorded devices', function () {
  this.timeout(300_000);
  const lab = faultLab();

  /** `news` gives the faults that the untouched device did not have. */
  async function recorded(name: string) {
    const folder = name.startsWith('walk ') ? walksFolder() : recordingsFolder();
    const { values } = readRecording(join(folder, `${name.replace('walk ', '')}.snmprec`));
    values.delete(SYS_UP_TIME);
    const device = await lab.device(Object.fromEntries(values));
    const faults = (minutes: number) => device.faults(minutes, { timeout: 60 });
    const first = await faults(1);
    const news = async (minutes = 1) => (await faults(minutes)).filter((fault) => !first.includes(fault));
    return { device, values, first, news };
  }

  for (const [name, column, well, bad, ofState, ofVanishing] of STATES) {
    it(`${name}: ${ofState.source.split(' ')[1]}`, async () => {
      const { device, values, first, news } = await recorded(name);
      assert.deepEqual(
        first.filter((fault) => !fault.startsWith('note')),
        [],
      );
      const [cell] = [...values].find(([oid, { value }]) => isBelow(oid, column) && value === well);
      device.set({ [cell]: bad });
      assert.match((await news()).join('\n'), ofState);
      device.set({ [cell]: well });
      assert.deepEqual(await news(), []);

      const [entry, index] = [column.replace(/\.\d+$/, ''), cell.slice(column.length)];
      const row = [...values].filter(
        ([oid]) => isBelow(oid, entry) && oid.slice(entry.length).replace(/^\.\d+/, '') === index,
      );
      device.remove(Object.fromEntries(row));
      const [fault, ...others] = await news();
      assert.match(fault, ofVanishing);
      assert.deepEqual(others, []);
      device.set(Object.fromEntries(row));
      assert.deepEqual(await news(), []);
    });
  }

  it('an access point that is renamed, or switched off, is not missed', async () => {
    const { device, news } = await recorded('walk cisco-controller');
    device.set({
      [`${E}.14179.2.2.1.1.3.0.58.152.176.46.112`]: 'renamed',
      [`${E}.14179.2.2.1.1.37.0.58.152.198.225.160`]: 2,
    });
    assert.deepEqual(await news(), []);
  });

  it('a PoE supply that is nearly all set aside, though little is drawn', async () => {
    const { device, news } = await recorded('iosxe_c9200l');
    const allocated = `${E}.9.9.402.1.3.1.4.2`;
    device.set({ [allocated]: gauge(700_000) });
    assert.deepEqual(await news(), ['warning poe_budget_high PoE supply Switch 2 - Power Supply A']);
    device.remove({ [allocated]: 0 });
    assert.deepEqual(await news(), []);
  });

  it('a spanning tree that keeps changing, but not one that changes in a burst', async () => {
    const { device, news } = await recorded('walk cisco-n5000');
    device.set({ [TOPOLOGY_CHANGES]: counter32(2556 + 40) });
    const lasts = [];
    for (const _ of [1, 2, 3, 4, 5]) lasts.push((await news(5)).length);
    assert.ok(lasts[0] === 1 && lasts[4] === 0, `the alert waits 30 minutes, and this held ${lasts}`);
    device.set({ [TOPOLOGY_CHANGES]: (minute) => counter32(2600 + minute) });
    for (const _ of [1, 2, 3, 4])
      assert.deepEqual(await news(10), ['warning spanning_tree_unstable Spanning tree']);
    device.remove({ [TOPOLOGY_CHANGES]: 0 });
    assert.deepEqual(await news(), []);
  });

  it('a port that the switch disables has one fault, until its row has gone', async () => {
    const { device, values, news } = await recorded('walk cisco-n5000');
    const [IF, IF_X] = ['1.3.6.1.2.1.2.2.1', '1.3.6.1.2.1.31.1.1.1'];
    const [state] = [...values].find(([oid, { value }]) => oid.startsWith(`${IF}.8.436`) && value === 1);
    const port = state.split('.').at(-1);
    const name = values.get(`${IF_X}.1.${port}`).value;
    const cause = { [`${E}.9.9.548.1.3.1.1.2.${port}.0`]: 2 };
    device.set({ [state]: 2, [`${IF_X}.18.${port}`]: 'Uplink', ...cause });
    assert.deepEqual(await news(4), [`warning port_error_disabled ${name}`]);
    device.remove(cause);
    assert.deepEqual(await news(), [`warning link_down ${name}`]);
  });
});
