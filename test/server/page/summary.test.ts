/** The tables of a device's Summary, through HTTP. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultLab } from '../../faults/support.ts';
import { bgpRouter, bgpRow, ospfRouter, ospfRow, row } from '../../topology/support.ts';
import { QUEUE_PROFILE, QUEUES } from './device.ts';

describe("a device's summary", () => {
  const lab = faultLab(() => {
    writeFileSync(join(lab.folder, 'profiles/queues.yml'), QUEUE_PROFILE);
    return { modules: { queues: { profiles: 'queues' } } };
  });

  /** By their titles, in order. Each row is an object, in which a marked cell is "text (tone)". */
  async function tablesOf({ address }, module = 'auto') {
    lab.pass(1);
    const { summary } = JSON.parse(
      (await lab.exporter.get(`/api/probe?target=${address}&module=${module}`)).text,
    );
    const shown = (cell) => (cell?.tone ? `${cell.text} (${cell.tone})` : cell);
    return Object.fromEntries(
      summary.map(({ name, columns, rows }) => [
        name,
        rows.map((cells) => Object.fromEntries(columns.map((column, at) => [column.name, shown(cells[at])]))),
      ]),
    );
  }

  it('has the worst table first, and in it the worst row, however many have a fault', async () => {
    const peers = Array.from({ length: 40 }, (_, at) => `192.0.2.${at + 1}`);
    const router = await lab.device(Object.assign(bgpRouter('edge'), ...peers.map((peer) => bgpRow(peer))));
    assert.deepEqual(Object.keys(await tablesOf(router)), ['Interfaces', 'BGP peers']);
    for (const peer of peers.slice(10)) router.set(bgpRow(peer, 3));
    const tables = await tablesOf(router);
    assert.deepEqual(Object.keys(tables), ['BGP peers', 'Interfaces']);
    assert.deepEqual(
      tables['BGP peers'].map(({ peer, Status, state }) => [peer, Status, state]),
      [
        ...peers.slice(10).map((peer) => [peer, 'down (partial)', 'active']),
        ...peers.slice(0, 10).map((peer) => [peer, 'up', 'established']),
      ],
    );
  });

  it('keeps a row for what has left its table, until it is back', async () => {
    const neighbor = ospfRow('198.51.100.2', '192.0.2.2');
    const router = await lab.device({ ...ospfRouter('branch', '192.0.2.1'), ...neighbor });
    const statuses = async () =>
      (await tablesOf(router))['OSPF neighbours'].map((each) => [each.neighbour, each.Status]);
    assert.deepEqual(await statuses(), [['192.0.2.2', 'up']]);
    router.remove(neighbor);
    await statuses();
    assert.deepEqual(await statuses(), [['192.0.2.2', 'gone (partial)']]);
    router.set(neighbor);
    assert.deepEqual(await statuses(), [['192.0.2.2', 'up']]);
  });

  it("shows a kind of the user's own", async () => {
    const device = await lab.device({
      ...row(QUEUES, 1, { 1: 'voice', 2: 1, 3: 0, 4: 'strict' }),
      ...row(QUEUES, 2, { 1: 'bulk', 2: 2, 3: 17, 4: 'fair' }),
    });
    assert.deepEqual(await tablesOf(device, 'queues'), {
      queue: [
        { queue: 'bulk', Status: 'down (idle)', policy: 'fair', depth: 17 },
        { queue: 'voice', Status: 'up', policy: 'strict', depth: 0 },
      ],
    });
  });
});
