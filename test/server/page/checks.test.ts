import assert from 'node:assert/strict';
import { startAgent } from '../../../src/simulator/agent.ts';
import { cleanUpAfterEach, startExporter } from '../../support/exporter.ts';
import { silence } from '../../support/faults.ts';
import { upsValues } from './device.ts';

const FROM_PAGE = { headers: { 'X-Requested-With': 'test' } };

describe('checking devices from the page', () => {
  const keep = cleanUpAfterEach();
  const fleetOf = async (exporter) => JSON.parse((await exporter.get('/api/targets')).text);
  const statesOf = async (exporter) =>
    (await fleetOf(exporter)).devices.map(({ name, state, faults }) => [
      name,
      state,
      ...faults.map(({ text }) => text),
    ]);
  const check = (exporter, query = '', init = FROM_PAGE) =>
    exporter.get(`/api/check?${query}`, { method: 'POST', ...init });

  it('sends nothing until it is asked, then reads health whatever the modules are', async () => {
    const agent = await keep(startAgent({ values: upsValues({ isOnBattery: true }) }));
    const targets = ['a', 'b'].map((name) => ({ name, address: agent.address, modules: ['system'] }));
    const exporter = await keep(startExporter({ config: { targets } }));
    assert.equal((await check(exporter, '', {})).status, 403);
    assert.equal((await check(exporter, `target=${agent.address}`)).status, 400);
    assert.deepEqual(await statesOf(exporter), [
      ['a', 'unchecked'],
      ['b', 'unchecked'],
    ]);
    assert.equal(agent.stats.received, 0);

    await exporter.scrape('a');
    await exporter.scrape(agent.address, { module: 'health' });
    await check(exporter, 'only=unchecked');
    await exporter.waitUntil(async () => (await fleetOf(exporter)).check === undefined);
    assert.deepEqual(await statesOf(exporter), [
      [agent.address, 'critical', 'On battery (14 min left)'],
      ['b', 'critical', 'On battery (14 min left)'],
      ['a', 'up'],
    ]);
  });

  it('uses a quarter of --snmp.max-scrapes at most, and can be stopped', async () => {
    const agents = await Promise.all([0, 1, 2, 3].map(() => keep(startAgent({ hooks: [silence()] }))));
    const targets = agents.map(({ address }, at) => ({ name: `silent-${at}`, address }));
    const exporter = await keep(startExporter({ config: { targets }, args: ['--snmp.max-scrapes=8'] }));
    await check(exporter);
    // By its first retry, several more checks would have been due.
    await exporter.waitUntil(() => agents[1].stats.received >= 2);
    assert.deepEqual(
      agents.map(({ stats }) => stats.received > 0),
      [true, true, false, false],
    );
    assert.deepEqual((await fleetOf(exporter)).check, { done: 0, total: 4 });
    await exporter.get('/api/check', { method: 'DELETE' });
    const { check: progress, devices } = await fleetOf(exporter);
    assert.deepEqual(
      [progress, devices.map(({ isBeingChecked }) => isBeingChecked)],
      [undefined, [true, true, false, false]],
    );
  });
});
