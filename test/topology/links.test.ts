/** network_link_info, from devices that answer over UDP. */
import assert from 'node:assert/strict';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hex } from '../../src/simulator/values.ts';
import { faultLab, SYS_NAME } from '../faults/support.ts';
import { IF } from '../support/lab.ts';
import {
  bgpRouter,
  bgpRow,
  CDP,
  cdpRow,
  cdpSwitch,
  lldpRow,
  lldpSwitch,
  newMac,
  ospfRouter,
  ospfRow,
  ownAddress,
  portDown,
  ports,
  row,
} from './support.ts';

describe('links', () => {
  const lab = faultLab();
  const names = new Map<string, string>();
  const file = join(lab.folder, 'mibmeter/topology.jsonl');

  async function start(devices: Record<string, object>) {
    const started = {};
    for (const [name, values] of Object.entries(devices)) {
      started[name] = await lab.device(values);
      names.set(started[name].address, name);
    }
    for (let round = 0; round < 2; round++)
      for (const device of Object.values(started)) await device.metrics();
    return started;
  }

  /** Each as "own port > neighbour:its port", with the layer if that is 3. */
  async function linksOf(device, parameters = {}) {
    return (await device.metrics(parameters))
      .all('network_link_info')
      .map(
        ({ labels: { ifName = '?', neighbor_target: target, neighbor_ifName: far = '?', layer } }) =>
          `${ifName} > ${names.get(target) ?? target}:${far}${layer === '2' ? '' : ` layer ${layer}`}`,
      )
      .sort();
  }

  async function pair(prefix: string) {
    const [a, b] = [lldpSwitch(`${prefix}-a`), lldpSwitch(`${prefix}-b`)];
    const rows = { a: lldpRow(1, b, 2), b: lldpRow(2, a, 1) };
    return {
      rows,
      ...(await start({ a: { ...a.values, ...rows.a }, b: { ...b.values, ...rows.b } })),
      far: b,
    };
  }

  it('are one for each cable, however many protocols show it', async () => {
    const [one, two] = [lldpSwitch('both-1'), lldpSwitch('both-2')];
    const cables = (own, far, pairs) =>
      Object.assign(
        { ...own.values, [`${CDP}.3.4.0`]: own.name },
        ...pairs.map(([port, farPort]) => ({
          ...lldpRow(port, far, farPort),
          ...cdpRow(port, far.name, farPort),
        })),
      );
    const { a, b } = await start({
      a: cables(one, two, [
        [1, 4],
        [2, 3],
      ]),
      b: cables(two, one, [
        [4, 1],
        [3, 2],
      ]),
    });
    assert.deepEqual(await linksOf(b), ['Gi3 > a:Gi2', 'Gi4 > a:Gi1']);
    assert.deepEqual((await a.metrics()).all('network_link_info')[0].labels, {
      ifIndex: '101',
      ifName: 'Gi1',
      neighbor_target: b.address,
      neighbor_ifName: 'Gi4',
      layer: '2',
    });
    assert.deepEqual(await linksOf(a, { module: 'if_mib' }), []);
  });

  it('show at both ends when one reports them, with the ports of each', async () => {
    const { a, b } = await start({
      a: { ...cdpSwitch('hearer'), ...cdpRow(1, 'mute.example.net', 3) },
      b: { [SYS_NAME]: 'Mute', ...ports() },
    });
    assert.deepEqual(await linksOf(a), ['Gi1 > b:Gi3']);
    assert.equal((await b.metrics()).value('network_link_info', { ifIndex: 103, neighbor_ifName: 'Gi1' }), 1);
  });

  it('have no ifIndex where the port cannot be settled', async () => {
    const [one, two] = [lldpSwitch('vague-1'), lldpSwitch('vague-2')];
    const { a } = await start({ a: { ...one.values, ...lldpRow(9, two) }, b: two.values });
    assert.equal((await a.metrics()).value('network_link_info', { ifIndex: '', ifName: 'Port 9' }), 1);
  });

  const mac = newMac();
  const KNOWN: Record<string, [heard: object, devices: object[], isFirst: boolean]> = {
    'a chassis ID, though the name is another': [
      lldpRow(1, { name: 'old', mac }),
      [lldpSwitch('new', mac).values],
      true,
    ],
    'the MAC address of a host': [
      lldpRow(1, { mac: '02005e10000a' }),
      [{ ...ports(), [`${IF.ifPhysAddress}.101`]: hex('02005e10000a') }],
      true,
    ],
    'a device ID with a serial number': [cdpRow(1, 'nexus(FOX1)', 1), [cdpSwitch('nexus')], true],
    'an address, where two have one factory name': [
      cdpRow(1, 'Switch', 1, '192.0.2.11'),
      [11, 12].map((host) => ({ ...cdpSwitch('Switch'), ...ownAddress(1, `192.0.2.${host}`) })),
      true,
    ],
    'a name and a domain': [
      lldpRow(1, { name: 'sw.a.example' }),
      ['a', 'b'].map((site) => ({ [SYS_NAME]: `sw.${site}.example` })),
      true,
    ],
    'a name that two have': [
      lldpRow(1, { name: 'twin' }),
      [{ [SYS_NAME]: 'twin' }, { [SYS_NAME]: 'twin' }],
      false,
    ],
    'a factory name': [cdpRow(1, 'Router', 1), [cdpSwitch('Router')], false],
    "a maker's name": [lldpRow(1, { name: 'MikroTik' }), [{ [SYS_NAME]: 'MikroTik' }], false],
    'a name, with another chassis ID': [
      lldpRow(1, { name: 'namesake' }),
      [lldpSwitch('namesake').values],
      false,
    ],
    'a name and an address, with another chassis ID': [
      lldpRow(1, { name: 'branch', address: '192.0.2.51' }),
      [{ ...lldpSwitch('branch').values, ...ownAddress(1, '192.0.2.51') }],
      false,
    ],
    'a bare name at another address': [
      cdpRow(1, 'core', 1, '192.0.2.21'),
      [{ ...cdpSwitch('core'), ...ownAddress(1, '192.0.2.22') }],
      false,
    ],
    'an address that another site uses too': [
      cdpRow(1, 'there', 1, '192.0.2.31'),
      [{ ...cdpSwitch('here'), ...ownAddress(1, '192.0.2.31') }],
      false,
    ],
    'an address that two share': [
      lldpRow(1, { address: '192.0.2.41' }),
      ['left', 'right'].map((name) => ({ ...cdpSwitch(name), ...ownAddress(1, '192.0.2.41') })),
      false,
    ],
    '127.0.0.1': [
      lldpRow(1, { address: '127.0.0.1' }),
      [{ ...cdpSwitch('loop'), ...ownAddress(1, '127.0.0.1') }],
      false,
    ],
  };
  for (const [by, [heard, devices, isFirst]] of Object.entries(KNOWN))
    it(`${isFirst ? 'find' : 'take no'} neighbour by ${by}`, async () => {
      const { hearer } = await start({
        hearer: { ...lldpSwitch(`hears ${by}`).values, ...heard },
        ...devices,
      });
      const found = (await linksOf(hearer)).map((link) => link.split(':')[0]);
      assert.deepEqual(found, isFirst ? ['Gi1 > 0'] : []);
    });

  it('do not cross a switch that passes CDP on', async () => {
    const [left, middle, right] = ['left-x', 'middle-x', 'right-x'].map((name) => lldpSwitch(name));
    const end = (own, other, port) => ({
      ...own.values,
      ...lldpRow(1, middle, port),
      ...cdpRow(1, other.name, 1),
    });
    const { a, b } = await start({
      a: end(left, right, 1),
      m: { ...middle.values, ...lldpRow(1, left), ...lldpRow(2, right) },
      b: end(right, left, 2),
    });
    assert.deepEqual([await linksOf(a), await linksOf(b)], [['Gi1 > m:Gi1'], ['Gi1 > m:Gi2']]);
  });

  it('join a chain of SynOptics hubs, each of which hears all', async () => {
    const hub = (own: number, heard: Record<number, string>) => ({
      [SYS_NAME]: `hub-${own}`,
      ...Object.fromEntries(
        Object.entries({ ...heard, [own]: '0.0' }).map(([host, port]) => [
          `1.3.6.1.4.1.45.1.3.2.6.1.1.1.4.${port}.198.51.100.${host}`,
          hex(`00008100000${host}`),
        ]),
      ),
    });
    const { a, b, c } = await start({
      a: hub(1, { 2: '2.1', 3: '2.1' }),
      b: hub(2, { 1: '3.1', 3: '3.2' }),
      c: hub(3, { 1: '4.1', 2: '4.1' }),
    });
    assert.deepEqual(await linksOf(a), ['2/1 > b:3/1']);
    assert.deepEqual(await linksOf(b), ['3/1 > a:2/1', '3/2 > c:4/1']);
    assert.deepEqual(await linksOf(c), ['4/1 > b:3/2']);
  });

  it('join BGP peers that share a subnet, and no others', async () => {
    const loopback = (host: number) => ownAddress(4, `203.0.113.${host}`, '255.255.255.255');
    const { a, b, c } = await start({
      a: {
        ...bgpRouter('edge-1'),
        ...ownAddress(1, '203.0.113.1'),
        ...loopback(101),
        ...bgpRow('203.0.113.2'),
        ...bgpRow('203.0.113.103'),
      },
      b: { ...bgpRouter('edge-2'), ...ownAddress(2, '203.0.113.2'), ...bgpRow('203.0.113.1') },
      c: { ...bgpRouter('edge-3'), ...loopback(103), ...bgpRow('203.0.113.101') },
    });
    assert.deepEqual(
      [await linksOf(a), await linksOf(b), await linksOf(c)],
      [['Gi1 > b:Gi2 layer 3'], ['Gi2 > a:Gi1 layer 3'], []],
    );
  });

  it("join OSPF neighbours once for both versions, unless they share a cable or the router ID is another site's", async () => {
    const v3 = (id: number) => row('1.3.6.1.2.1.191.1.9.1', `101.0.${0xc6336400 + id}`, { 8: 8 });
    const cable = [lldpSwitch('ospf-1'), lldpSwitch('ospf-3')];
    const { a, c } = await start({
      a: {
        ...cable[0].values,
        ...ospfRouter('ospf-1', '198.51.100.101'),
        ...Object.assign({}, ...[1, 2, 3].map((port) => ownAddress(port, `198.18.${port}.1`))),
        ...Object.assign(
          {},
          ...[1, 2, 3].map((port) => ospfRow(`198.18.${port}.2`, `198.51.100.${101 + port}`)),
        ),
        ...v3(102),
        ...lldpRow(2, cable[1], 4),
      },
      b: { ...ospfRouter('ospf-2', '198.51.100.102'), ...ownAddress(3, '198.18.1.2') },
      c: { ...cable[1].values, ...ospfRouter('ospf-3', '198.51.100.103'), ...ownAddress(4, '198.18.2.2') },
      elsewhere: { ...ospfRouter('ospf-4', '198.51.100.104'), ...ownAddress(1, '198.18.9.2') },
    });
    assert.deepEqual(await linksOf(a), ['Gi1 > b:Gi3 layer 3', 'Gi2 > c:Gi4']);
    assert.deepEqual(await linksOf(c), ['Gi4 > a:Gi2']);
  });

  it('outlive an outage of any length and a restart, and end a day after both ends have lost them', async () => {
    const { a, b, rows } = await pair('outage');
    a.remove(rows.a);
    a.set(portDown(1));
    await b.agent.close();
    for (const minutes of [1, 3000]) {
      lab.pass(minutes);
      await lab.exporter.scrape(b.address, { module: 'auto' });
      assert.deepEqual(await linksOf(a), ['Gi1 > b:Gi2']);
      await lab.start();
    }
    assert.deepEqual(await linksOf(a), ['Gi1 > b:Gi2']);
    b.remove(rows.b);
    await b.agent.listen();
    assert.deepEqual(await linksOf(b), ['Gi2 > a:Gi1']);
    lab.pass(24 * 60);
    await linksOf(a);
    assert.deepEqual(await linksOf(b), []);
  });

  it('end when the port has another neighbour, though the silent end never says so', async () => {
    const { a, b, rows } = await pair('swap');
    await b.agent.close();
    await lab.exporter.scrape(b.address, { module: 'auto' });
    a.remove(rows.a);
    a.set(lldpRow(1, { name: 'laptop' }, 'eth0', { remote: 2, capabilities: '01' }));
    assert.deepEqual(await linksOf(a), []);
  });

  it('follow a cable to another port', async () => {
    const { a, b, rows, far } = await pair('move');
    a.remove(rows.a);
    a.set(lldpRow(3, far, 2));
    b.set({ '1.0.8802.1.1.2.1.4.1.1.7.0.2.1': 'Gi3' });
    await a.metrics();
    assert.deepEqual([await linksOf(b), await linksOf(a)], [['Gi2 > a:Gi3'], ['Gi3 > b:Gi2']]);
  });

  it('name a listed target by its name, whatever else scrapes it, and forget it when it leaves the list', async () => {
    const { a, b } = await pair('listed');
    await lab.start({ targets: [{ name: 'dist-2', address: b.address, modules: ['auto'] }] });
    await lab.exporter.scrape('dist-2');
    assert.deepEqual(await linksOf(b), ['Gi2 > a:Gi1']);
    assert.deepEqual(await linksOf(a), ['Gi1 > dist-2:Gi2']);
    lab.exporter.writeConfig({ targets: [] });
    await lab.exporter.reload();
    assert.deepEqual(await linksOf(a), []);
  });

  it('do not come from probes', async () => {
    const [one, two] = [lldpSwitch('probed-1'), lldpSwitch('probed-2')];
    const { a } = await start({ a: { ...one.values, ...lldpRow(1, two) } });
    const b = await lab.device({ ...two.values, ...lldpRow(1, one) });
    assert.equal((await lab.exporter.get(`/api/probe?target=${b.address}`)).status, 200);
    assert.deepEqual(await linksOf(a), []);
  });

  it('are stored only when they change, which a phone that comes does not do', async () => {
    const { a } = await pair('stored');
    await a.metrics();
    await lab.start();
    const { ino, mtimeMs } = statSync(file);
    a.set(lldpRow(4, { name: 'phone' }, 1, { capabilities: '24' }));
    lab.pass(1);
    assert.equal((await a.metrics()).all('network_neighbor_info').length, 2);
    await lab.start();
    assert.deepEqual([statSync(file).ino, statSync(file).mtimeMs], [ino, mtimeMs]);
  });

  it('are learned again after damage to their file, and leave that of a later version alone', async () => {
    const { a, b } = await pair('damage');
    await lab.exporter.stop();
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('damage-b', 'damage-c'));
    await lab.start();
    assert.match(lab.exporter.output(), /Cannot read the stored links.*it is damaged/);
    assert.deepEqual([await linksOf(a), await linksOf(b)], [[], ['Gi2 > a:Gi1']]);
    await lab.exporter.stop();
    writeFileSync(file, '{"format":2}\n');
    await lab.start();
    assert.match(lab.exporter.output(), /it has format 2/);
    await a.metrics();
    await lab.exporter.stop();
    assert.equal(readFileSync(file, 'utf8'), '{"format":2}\n');
  });
});
