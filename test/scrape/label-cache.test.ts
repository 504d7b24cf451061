import assert from 'node:assert/strict';
import { counter32, text, timeTicks } from '../../src/simulator/values.ts';
import { errorAt } from '../support/faults.ts';
import { eventually, IF, lab, SYS_UP_TIME, switchValues } from '../support/lab.ts';

describe('cache_labels', () => {
  const cached = (cache_labels) => ({ extends: ['if_mib'], cache_labels });
  const suite = lab({ config: { modules: { long: cached('1h'), short: cached('50ms') } } });
  const names = async (device, module = 'long') =>
    (await device.metrics({ module })).all('ifInOctets').map(({ labels }) => labels.ifName);

  async function renamedAfterOneScrape(module = 'long') {
    const device = await suite.device();
    assert.deepEqual(await names(device, module), ['eth1', 'eth2']);
    device.set(`${IF.ifName}.1`, text('wan'));
    return device;
  }

  it('is off unless it is set', async () => {
    assert.deepEqual(await names(await renamedAfterOneScrape('if_mib'), 'if_mib'), ['wan', 'eth2']);
  });

  it('does not walk the labels again', async () => {
    const device = await renamedAfterOneScrape();
    const asked = device.asked(IF.ifName);
    assert.deepEqual(await names(device), ['eth1', 'eth2']);
    assert.equal(device.asked(IF.ifName), asked);
  });

  it('walks them when its time is up', async () => {
    const device = await renamedAfterOneScrape('short');
    await eventually(async () => (await names(device, 'short'))[0] !== 'eth1');
    assert.deepEqual(await names(device, 'short'), ['wan', 'eth2']);
  });

  it('walks them in the scrape that sees a reboot', async () => {
    const device = await renamedAfterOneScrape();
    device.set(SYS_UP_TIME, timeTicks(5));
    assert.deepEqual(await names(device), ['wan', 'eth2']);
  });

  it('walks them in the scrape that sees a new row', async () => {
    const device = await renamedAfterOneScrape();
    device.set(`${IF.ifName}.3`, text('eth3'));
    device.set(`${IF.ifInOctets}.3`, counter32(1));
    assert.deepEqual(await names(device), ['wan', 'eth2', 'eth3']);
  });

  it('keeps no column that arrived in part', async () => {
    const device = await suite.device(switchValues(), { hooks: [errorAt(`${IF.ifName}.2`)] });
    assert.deepEqual(await names(device), ['eth1']);
    device.hooks = [];
    assert.deepEqual(await names(device), ['eth1', 'eth2']);
  });
});
