import assert from 'node:assert/strict';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';

const trapsOf = async (exporter) =>
  (await exporter.get('/metrics')).metrics.all('snmp_traps_total').map(({ labels }) => labels.trap);

describe("the demo fleet's traps", () => {
  const keep = cleanUpAfterEach();

  it('are named by the receiver, on SNMPv1 and v2c', async () => {
    const config = { traps: { auths: ['public_v2'] } };
    const exporter = await keep(startExporter({ config, args: ['--traps.listen-address=127.0.0.1:0'] }));
    const [, address] = /Receiving traps\W+address\W+([\d.:]+)/.exec(exporter.output());
    (await keep(startFleet())).sendTraps(address, 50);
    await exporter.waitUntil(async () => (await trapsOf(exporter)).length === 4);
    assert.deepEqual((await trapsOf(exporter)).sort(), [
      'chassisFanFailure',
      'linkDown',
      'portAutoPartition',
      'rptrHealth',
    ]);
  });
});
