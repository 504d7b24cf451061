/** What the graph does to a device's faults, and to its line on the page. */
import assert from 'node:assert/strict';
import { faultLab } from '../faults/support.ts';
import { startExporter } from '../support/exporter.ts';
import {
  bgpRow,
  CAPABILITIES,
  cdpRow,
  IF_ADMIN_STATUS,
  lldpRow,
  lldpSwitch,
  ospfRouter,
  ospfRow,
  ownAddress,
  portDown,
} from './support.ts';

describe('a neighbour that is lost', () => {
  const lab = faultLab();
  const scrape = (device, exporter = lab.exporter) => exporter.scrape(device.address, { module: 'auto' });

  /** A switch that has heard these rows. */
  async function switchWith(rows: object) {
    const device = await lab.device({ ...lldpSwitch('alone').values, ...rows });
    assert.deepEqual(await device.faults(), []);
    return device;
  }

  /** Three monitored switches in a line, of which the first has a BGP session with the second over a VLAN. */
  async function line(prefix: string, exporter = lab.exporter) {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => lldpSwitch(`${prefix}-${name}`));
    const subnet = `198.18.${lab.minute % 250}`;
    const rows = lldpRow(1, b, 1);
    const devices = [
      await lab.device({ ...a.values, ...rows, ...ownAddress(4, `${subnet}.1`), ...bgpRow(`${subnet}.2`) }),
      await lab.device({
        ...b.values,
        ...lldpRow(1, a, 1),
        ...lldpRow(2, c, 1),
        ...ownAddress(4, `${subnet}.2`),
      }),
      await lab.device({ ...c.values, ...lldpRow(1, b, 2) }),
    ];
    for (const device of [...devices, ...devices]) await scrape(device, exporter);
    lab.pass(1);
    const [first, middle, last] = devices;
    async function cutOff() {
      await Promise.all([middle.agent.close(), last.agent.close()]);
      for (const device of [last, middle]) await scrape(device, exporter);
    }
    return { first, middle, last, rows, peer: `${subnet}.2`, cutOff };
  }

  const DOWN = ['warning link_down Gi1'];
  const KINDS: [string, object, string[]][] = [
    ['a switch', lldpRow(1, { name: 'far' }), DOWN],
    ['a router', lldpRow(1, { name: 'far', capabilities: CAPABILITIES.router }), DOWN],
    ['a switch that CDP shows', cdpRow(1, 'far', 1), DOWN],
    ['a laptop', lldpRow(1, { name: 'far', capabilities: CAPABILITIES.station }), []],
    ['a phone', lldpRow(1, { name: 'far', capabilities: CAPABILITIES.phone }), []],
    ['an access point', lldpRow(1, { name: 'far', capabilities: CAPABILITIES.accessPoint }), []],
    [
      'an access point that claims only to be a bridge',
      lldpRow(1, { name: 'far', description: 'Cisco AP Software' }),
      [],
    ],
    [
      'an access point that says so only by CDP',
      { ...lldpRow(1, { name: 'far' }), ...cdpRow(1, 'far', 1, undefined, '00000003') },
      [],
    ],
  ];
  for (const [kind, rows, faults] of KINDS)
    it(`is ${faults.length === 0 ? 'no fault' : 'one fault, with its port up or down,'} if it is ${kind}`, async () => {
      const device = await switchWith(rows);
      device.remove(rows);
      assert.deepEqual(
        await device.faults(),
        faults.map(() => 'warning neighbor_missing far on Gi1'),
      );
      device.set(portDown(1));
      assert.deepEqual(await device.faults(), faults);
      assert.deepEqual(await device.faults(2 * 1440), faults);
    });

  it('is missed through a restart of the exporter, until it returns, its port has another, or a day has passed', async () => {
    const rows = {
      ...lldpRow(1, { name: 'one' }),
      ...lldpRow(2, { name: 'two' }),
      ...lldpRow(3, { name: 'three' }),
    };
    const device = await switchWith(rows);
    const missing = (...parts: string[]) => parts.map((part) => `warning neighbor_missing ${part}`);
    await lab.start();
    device.remove(rows);
    assert.deepEqual(await device.faults(), missing('one on Gi1', 'three on Gi3', 'two on Gi2'));
    device.set(Object.fromEntries(Object.entries(rows).filter(([oid]) => oid.endsWith('.0.1.1'))));
    device.set(lldpRow(2, { name: 'successor' }));
    assert.deepEqual(await device.faults(5), missing('three on Gi3'));
    assert.deepEqual(await device.faults(1440), []);
  });

  it('is no fault while one protocol still hears it, or where the port is shut', async () => {
    const [lldp, cdp] = [lldpRow(1, { name: 'far.example.net' }), cdpRow(1, 'far', 1)];
    const device = await switchWith({ ...lldp, ...cdp });
    device.remove(lldp);
    assert.deepEqual(await device.faults(), []);
    device.remove(cdp);
    device.set({ ...portDown(1), [`${IF_ADMIN_STATUS}.101`]: 2 });
    assert.deepEqual(await device.faults(), []);
  });

  it('is a note just after the device has restarted', async () => {
    const rows = lldpRow(1, { name: 'far' });
    const device = await switchWith(rows);
    device.remove(rows);
    device.setUptime(0);
    assert.deepEqual(await device.faults(), ['note neighbor_missing far on Gi1', 'warning restarted Device']);
  });

  it('makes a link_down at an end that hears nothing itself, and in a job that has only if_mib', async () => {
    const [hearer, mute] = [lldpSwitch('hearer'), lldpSwitch('mute')];
    const devices = [
      await lab.device(mute.values),
      await lab.device({ ...hearer.values, ...lldpRow(1, mute, 3) }),
    ];
    for (const device of devices) await device.metrics({ module: 'neighbors' });
    assert.deepEqual(await devices[0].faults(1, { module: 'if_mib' }), []);
    devices[0].set(portDown(3));
    assert.deepEqual(await devices[0].faults(1, { module: 'if_mib' }), ['warning link_down Gi3']);
  });

  it('keeps its link_down, makes a note of the session across it, and shows what is behind it', async () => {
    const { first, middle, last, rows, peer, cutOff } = await line('dead');
    first.remove(rows);
    first.set({ ...portDown(1), ...bgpRow(peer, 1) });
    const faults = [`note bgp_session_down ${peer}`, ...DOWN];
    assert.deepEqual(await first.faults(), faults);
    await cutOff();
    assert.deepEqual(await first.faults(), faults);
    assert.deepEqual(await last.listed(), ['unreachable', `It is behind ${middle.address}, which is down`]);
    assert.deepEqual((await middle.listed()).toSpliced(1, 1), ['down', '1 more is unreachable behind it']);
    const unreachable = async () =>
      (await lab.exporter.get('/metrics')).metrics.all('mibmeter_target_unreachable');
    assert.deepEqual(
      (await unreachable()).map(({ labels, value }) => [labels, value]),
      [[{ target: last.address, behind: middle.address }, 1]],
    );
    await middle.agent.listen();
    await scrape(middle);
    assert.deepEqual([(await last.listed())[0], await unreachable()], ['down', []]);
  });

  it('is a note, as its session is, while its port is up and it is silent', async () => {
    const { first, rows, peer, cutOff } = await line('hung');
    first.remove(rows);
    first.set(bgpRow(peer, 1));
    const severities = async () => (await first.faults()).map((fault) => fault.split(' ', 2).join(' '));
    assert.deepEqual(await severities(), ['warning bgp_session_down', 'warning neighbor_missing']);
    await cutOff();
    assert.deepEqual(await severities(), ['note bgp_session_down', 'note neighbor_missing']);
  });

  it('makes a note of an OSPF neighbour whose router is silent, and a link_down of a routed port', async () => {
    const router = (own: number, far: number) => ({
      ...ospfRouter(`router-${own}`, `198.51.100.${own}`),
      ...ownAddress(1, `203.0.113.${own}`),
      ...ospfRow(`203.0.113.${far}`, `198.51.100.${far}`),
    });
    const [near, far] = [await lab.device(router(1, 2)), await lab.device(router(2, 1))];
    for (const device of [far, near]) await device.metrics();
    near.remove(ospfRow('203.0.113.2', '198.51.100.2'));
    const lost = 'ospf_neighbor_down 198.51.100.2 on Gi1';
    assert.deepEqual(await near.faults(), [`warning ${lost}`]);
    await far.agent.close();
    await scrape(far);
    assert.deepEqual(await near.faults(), [`note ${lost}`]);
    near.set(portDown(1));
    assert.deepEqual(await near.faults(), [`note ${lost}`, ...DOWN]);
  });

  it('explains nothing with --topology.out-of-band', async () => {
    const exporter = await startExporter({ args: ['--topology.out-of-band'] });
    try {
      const { first, peer, cutOff } = await line('apart', exporter);
      first.set(bgpRow(peer, 1));
      await cutOff();
      const { metrics } = await scrape(first, exporter);
      assert.equal(metrics.value('snmp_fault', { fault: 'bgp_session_down', severity: 'warning' }), 1);
      assert.deepEqual([metrics.all('network_link_info').length, metrics.all('snmp_topology_info')], [1, []]);
      assert.deepEqual((await exporter.get('/metrics')).metrics.all('mibmeter_target_unreachable'), []);
    } finally {
      await exporter.stop();
    }
  });
});
