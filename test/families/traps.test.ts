import assert from 'node:assert/strict';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';

const trapsOf = async (exporter) =>
  (await exporter.get('/metrics')).metrics
    .all('snmp_traps_total')
    .map(({ labels }) => `${labels.target} ${labels.trap}`);

describe("the demo fleet's traps", () => {
  const keep = cleanUpAfterEach();

  it('are named by the receiver, with their senders, on SNMPv1 and v2c', async () => {
    const fleet = await keep(startFleet());
    const config = { targets: fleet.targets, traps: { auths: ['public_v2'] } };
    const exporter = await keep(startExporter({ config, args: ['--traps.listen-address=127.0.0.1:0'] }));
    const [, address] = /Receiving traps\W+address\W+([\d.:]+)/.exec(exporter.output());
    fleet.sendTraps(address, 50);
    await exporter.waitUntil(async () => (await trapsOf(exporter)).length === 4);
    assert.deepEqual((await trapsOf(exporter)).sort(), [
      'core-switch linkDown',
      'synoptics-ethernet chassisFanFailure',
      'synoptics-ethernet portAutoPartition',
      'workshop-hub rptrHealth',
    ]);
  });
});
