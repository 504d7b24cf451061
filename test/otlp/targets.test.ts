import assert from 'node:assert/strict';
import { isInShard } from '../../src/common/shard.ts';
import { counter32, integer, text } from '../../src/simulator/values.ts';
import { startExporter } from '../support/exporter.ts';
import { startCollector } from './collector.ts';
import { pushFixture, startPushing, startSwitch, succeeded, targetOf } from './support.ts';

describe('pushed targets', () => {
  const { keep, setUp } = pushFixture();

  describe('across reloads', () => {
    let pushing;
    let tcpDevice;
    before(async () => {
      tcpDevice = await startSwitch({ transport: 'tcp' });
      const overTcp = targetOf('tcp', { address: `tcp://${tcpDevice.address}` }, { modules: ['auto'] });
      pushing = await startPushing({ target: { modules: ['auto'] }, others: [overTcp] });
    });
    after(() => Promise.all([pushing.stop(), tcpDevice.close()]));

    it('report 0 while they are silent or refuse to connect, under the same resource and modules', async () => {
      const { device, collector, exporter } = pushing;
      const names = ['sw', 'tcp'];
      const isSilent = (push) => push.points.every(({ name }) => name.startsWith('snmp_scrape_'));
      async function assertDownSince(since: number) {
        for (const target of names) {
          const isDown = (push) => push.points[0].time > since && isSilent(push);
          await exporter.waitUntil(() => collector.of(target).some(isDown));
          const [up, down] = [succeeded, isDown].map((test) => collector.of(target).find(test));
          assert.deepEqual(down.resource, up.resource);
          for (const name of ['snmp_scrape_success', 'snmp_scrape_pdus_returned'])
            assert.equal(down.find(name, { module: 'if_mib' })?.value, 0, `${name} of ${target}`);
        }
      }

      await exporter.waitUntil(() => names.every((name) => collector.of(name).some(succeeded)));
      device.hooks = [{ request: () => 'drop' }];
      await tcpDevice.close();
      await assertDownSince(Date.now());
      assert.equal((await exporter.reload()).status, 200);
      await assertDownSince(Date.now());
    });

    it('come and go with a reload, and do not wait for a silent one', async () => {
      const { device, collector, exporter } = pushing;
      device.hooks = [];
      const silent = await keep(startSwitch({ hooks: [{ request: () => 'drop' }] }));
      exporter.writeConfig({
        targets: [targetOf('silent', silent, { interval: '1h' }), targetOf('new', device)],
      });
      assert.equal((await exporter.reload()).status, 200);
      const reloadedAt = Date.now();
      await exporter.waitUntil(() => collector.of('new').filter(succeeded).length >= 3);
      assert.ok(silent.stats.received > 0);
      await exporter.stop();
      assert.deepEqual(
        collector.of('sw').filter(({ points }) => points[0].time > reloadedAt),
        [],
      );
      assert.deepEqual(collector.of('silent'), [], 'a poll that was cut short says nothing of the device');
    });
  });

  it("are those of the shard, and a sidecar's own device", async () => {
    const [device, collector] = [await keep(startSwitch()), await keep(startCollector())];
    // By md5sum, the hashes of a and c are odd, and that of e is even.
    const targets = ['a', 'c', 'e'].map((name) => targetOf(name, device));
    // The shard to which the sidecar's device does not belong.
    const shard = isInShard(device.address, { index: 0, count: 2 }) ? 1 : 0;
    const args = [`--shard=${shard}/2`, `--target=${device.address}`, '--module=if_mib', '--interval=300ms'];
    const exporter = await keep(startExporter({ config: { targets }, args, env: collector.env }));
    await exporter.waitUntil(
      () => collector.of(device.address).length >= 3 && collector.of(shard ? 'c' : 'e').length > 0,
    );
    await exporter.stop();
    const pushed = targets.map(({ name }) => name).filter((name) => collector.of(name).length > 0);
    assert.deepEqual(pushed, shard === 1 ? ['a', 'c'] : ['e']);
  });

  it('are sent in parts when they pass what gRPC takes in one message', async () => {
    const rows = 2000;
    const values = new Map();
    for (let row = 1; row <= rows; row++) {
      values.set(`1.3.6.1.2.1.2.2.1.1.${row}`, integer(row));
      values.set(`1.3.6.1.2.1.2.2.1.2.${row}`, text('d'.repeat(250)));
      values.set(`1.3.6.1.2.1.31.1.1.1.1.${row}`, text('n'.repeat(250)));
      for (const column of [10, 11, 16]) values.set(`1.3.6.1.2.1.2.2.1.${column}.${row}`, counter32(row));
    }
    const { collector, exporter, pushWith } = await setUp({
      protocol: 'grpc',
      agent: { values },
      target: { interval: '1h' },
    });
    await pushWith((push) => push.find('snmp_scrape_success'));
    await exporter.stop();
    const points = collector
      .of('sw')
      .flatMap(({ points }) => points.filter(({ name }) => name.startsWith('if')));
    assert.ok(collector.of('sw').length > 1);
    assert.equal(new Set(points.map(({ name, labels }) => name + labels.ifIndex)).size, 4 * rows);
    assert.equal(points.filter(({ labels, value }) => Number(labels.ifIndex) === value).length, 4 * rows);
  });
});
