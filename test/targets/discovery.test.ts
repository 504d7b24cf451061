import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hex, integer, text } from '../../src/simulator/values.ts';
import { V3 } from '../snmp/support.ts';
import { folderWith } from '../support/exporter.ts';
import { virtualTime } from '../support/virtual-time.ts';
import { compile, DAY_TICKS, memoryNetwork, startOn, systemValues, V3_AUTH } from './network.ts';

const HOUR = 3_600_000;
const AUTHS = {
  public_v1: { version: 1 },
  public_v2: {},
  core: { community: 'core-secret' },
  secure: V3_AUTH,
};
const configOf = (entry = {}, rest = {}) => ({
  auths: AUTHS,
  discovery: [{ name: 'campus', networks: ['192.0.2.0/29'], auths: ['public_v2'], ...entry }],
  ...rest,
});

describe('discovery', () => {
  const clock = virtualTime();
  const realNow = Date.now;
  let network: ReturnType<typeof memoryNetwork>;
  let started = [];
  beforeEach(() => {
    network = memoryNetwork();
    const offset = realNow() - performance.now();
    Date.now = () => Math.round(performance.now() + offset);
  });
  afterEach(async () => {
    await Promise.all([...started, network].map((each) => each.close()));
    started = [];
    Date.now = realNow;
  });

  /** Starts it, and lets the first sweep end. */
  async function swept(config = configOf(), options = {}) {
    const discovery = await startOn(network, config, options);
    started.push(discovery);
    await clock.pass(60_000);
    return discovery;
  }
  const askedIps = () => [...new Set(network.packets.map(({ ip }) => ip))];

  it('finds v1, v2c and v3 devices, and gives each the auth that worked', async () => {
    await network.add('192.0.2.1', systemValues('old'), { versions: [1] });
    await network.add('192.0.2.2', systemValues('edge', { product: '1.3.6.1.4.1.9.1.1' }), {
      community: 'core-secret',
      versions: [2],
    });
    await network.add('192.0.2.3', systemValues('spine'), { users: [V3], versions: [3] });
    const entry = {
      auths: ['secure', 'core', 'public_v1'],
      modules: ['system'],
      labels: { site: 'x' },
      interval: '30s',
    };
    const { targets, sd } = await swept(configOf(entry));
    assert.deepEqual(
      [...targets.current.values()].map(({ name, auth, intervalMillis }) => [
        name,
        auth.name,
        intervalMillis,
      ]),
      [
        ['192.0.2.1', 'public_v1', 30_000],
        ['192.0.2.2', 'core', 30_000],
        ['192.0.2.3', 'secure', 30_000],
      ],
    );
    const { labels } = sd()[1];
    assert.equal(labels.__param_auth, 'core');
    assert.equal(labels.__meta_mibmeter_discovery, 'campus');
    assert.equal(labels.__meta_mibmeter_sys_name, 'edge');
    assert.equal(labels.__meta_mibmeter_sys_object_id, '1.3.6.1.4.1.9.1.1');
    assert.equal(labels.__meta_mibmeter_vendor, 'Cisco');
    assert.equal(labels.site, 'x');
    const job = targets.jobOf({ target: '192.0.2.2' });
    assert.deepEqual(
      [job.credentials.community, job.modules.map(({ name }) => name)],
      ['core-secret', ['system']],
    );
  });

  it('needs only networks, and then finds a device that speaks only SNMPv1', async () => {
    await network.add('2001:db8::2', systemValues('old'), { versions: [1] });
    const { sd } = await swept({ discovery: [{ networks: ['2001:db8::/126'] }] });
    assert.deepEqual(askedIps(), ['2001:db8::1', '2001:db8::2', '2001:db8::3']);
    assert.deepEqual(
      sd().map(({ targets, labels }) => [targets, labels.__param_auth]),
      [[['2001:db8::2'], 'public_v1']],
    );
  });

  it('tries first the auth that worked', async () => {
    await network.add('192.0.2.1', systemValues('a'));
    await swept(configOf({ networks: ['192.0.2.1'], auths: ['core', 'public_v2'] }));
    assert.ok(network.packets[0].bytes.includes('core-secret'));
    network.packets.length = 0;
    await clock.pass(HOUR);
    assert.ok(network.packets.length > 0);
    assert.ok(network.packets.every(({ bytes }) => bytes.includes('public')));
  });

  it('finds a device whose first packet is lost, and one that takes 2 s over each answer', async () => {
    let requests = 0;
    await network.add('192.0.2.1', systemValues('a'), {
      hooks: [{ request: () => (requests++ ? undefined : 'drop') }],
    });
    await network.add('192.0.2.2', systemValues('b'), { delayMillis: 2000 });
    assert.deepEqual((await swept()).names(), ['192.0.2.1', '192.0.2.2']);
  });

  it('keeps a silent device as a target until forget_after', async () => {
    await network.add('192.0.2.1', systemValues('a'));
    const { names } = await swept(configOf({ forget_after: '3h' }));
    network.agents.clear();
    await clock.pass(3 * HOUR);
    assert.deepEqual(names(), ['192.0.2.1']);
    await clock.pass(2 * HOUR);
    assert.deepEqual(names(), []);
  });

  describe('a device with several addresses', () => {
    it('is one target on the lowest, even when a higher one answers sooner', async () => {
      await network.add('192.0.2.2', systemValues('router'), { delayMillis: 800 });
      await network.add('192.0.2.5', systemValues('router'));
      assert.deepEqual((await swept()).names(), ['192.0.2.2']);
    });

    it('stays on the address that it had first, through a reboot', async () => {
      const agent = await network.add('192.0.2.5', systemValues('router', { ticks: 0 }));
      const { addresses } = await swept();
      agent.reboot();
      network.agents.set('192.0.2.1', agent);
      await clock.pass(HOUR);
      assert.deepEqual(addresses(), { '192.0.2.5': '192.0.2.5' });
    });

    it('stays one target when it reboots between the probes of two addresses', async () => {
      const agent = await network.add(['192.0.2.1', '192.0.2.2'], systemValues('router', { ticks: 0 }));
      const { names } = await swept();
      network.agents.delete('192.0.2.1');
      await clock.pass(HOUR / 2);
      agent.reboot();
      await clock.pass(HOUR);
      assert.deepEqual(names(), ['192.0.2.1']);
    });

    it('keeps its name on another address while the first is silent, and then goes back', async () => {
      const agent = await network.add(['192.0.2.1', '192.0.2.4', '192.0.2.6'], systemValues('router'));
      const { addresses } = await swept();
      network.agents.delete('192.0.2.1');
      await clock.pass(HOUR);
      assert.deepEqual(addresses(), { '192.0.2.1': '192.0.2.4' });
      network.agents.set('192.0.2.1', agent);
      await clock.pass(HOUR);
      assert.deepEqual(addresses(), { '192.0.2.1': '192.0.2.1' });
    });

    it('is one target across entries, and when its uptime wraps', async () => {
      await network.add(['192.0.2.1', '198.51.100.30'], systemValues('router', { ticks: 2 ** 32 - 20 }));
      const { names } = await swept({
        discovery: [{ networks: ['192.0.2.1'] }, { networks: ['198.51.100.0/27'] }],
      });
      assert.deepEqual(names(), ['192.0.2.1']);
    });
  });

  describe('a target follows its device', () => {
    const bySysName = configOf({ name_from: 'sys_name' });
    const router = (name, more = {}) => ({ ...systemValues(name, { mac: `00005e0053${name}0` }), ...more });

    for (const isFirstAlive of [true, false]) {
      it(`when a virtual address leaves one that ${isFirstAlive ? 'lives' : 'has died'}, and returns`, async () => {
        const a = await network.add(['192.0.2.1', '192.0.2.2'], router('a'));
        const b = await network.add('192.0.2.3', router('b'));
        const { addresses } = await swept(bySysName);
        network.agents.set('192.0.2.1', b);
        if (!isFirstAlive) network.agents.delete('192.0.2.2');
        await clock.pass(HOUR);
        assert.deepEqual(addresses(), { a: '192.0.2.2', b: '192.0.2.3' });
        network.agents.set('192.0.2.1', a).set('192.0.2.2', a);
        await clock.pass(HOUR);
        assert.deepEqual(addresses(), { a: '192.0.2.2', b: '192.0.2.3' });
      });
    }

    it('when a virtual address passes to a new router', async () => {
      await network.add(['192.0.2.1', '192.0.2.2'], router('a'));
      const { addresses } = await swept(bySysName);
      await network.add(['192.0.2.1', '192.0.2.3'], router('b'));
      await clock.pass(HOUR);
      assert.deepEqual(addresses(), { a: '192.0.2.2', b: '192.0.2.3' });
    });

    const signs = {
      'VRRP-MIB has': { '1.3.6.1.2.1.68.1.4.1.2.5.10.192.0.2.1': integer(1) },
      'ipAddrTable lacks': { '1.3.6.1.2.1.4.20.1.2.192.0.2.2': integer(5) },
    };
    for (const [sign, values] of Object.entries(signs)) {
      it(`and never starts on an address that ${sign}`, async () => {
        await network.add('192.0.2.1', router('a', values));
        await network.add('192.0.2.2', router('a', values), { delayMillis: 900 });
        assert.deepEqual((await swept()).addresses(), { '192.0.2.2': '192.0.2.2' });
      });
    }

    it('when two swap their addresses', async () => {
      const a = await network.add('192.0.2.1', router('a'));
      const b = await network.add('192.0.2.2', router('b'));
      const { addresses } = await swept(bySysName);
      network.agents.set('192.0.2.1', b).set('192.0.2.2', a);
      await clock.pass(HOUR);
      assert.deepEqual(addresses(), { a: '192.0.2.2', b: '192.0.2.1' });
    });

    it('when it restarts on a new address, whatever its uptime, engine ID and software', async () => {
      const version = (number) => ({
        '1.3.6.1.2.1.1.1.0': text(`Version ${number}`),
        '1.3.6.1.6.3.10.2.1.1.0': hex(`800000000${number}`),
      });
      await network.add('192.0.2.1', router('a', version(1)));
      const { addresses } = await swept(bySysName);
      network.agents.clear();
      await clock.pass(HOUR / 2);
      await network.add('192.0.2.4', router('a', version(2)));
      await clock.pass(HOUR);
      assert.deepEqual(addresses(), { a: '192.0.2.4' });
    });

    it('but passes to a replacement that has all its addresses', async () => {
      await network.add(['192.0.2.1', '192.0.2.2'], router('a'));
      const { addresses } = await swept();
      await network.add(['192.0.2.1', '192.0.2.2'], router('b'));
      await clock.pass(2 * HOUR);
      assert.deepEqual(addresses(), { '192.0.2.1': '192.0.2.1' });
    });
  });

  describe('look-alike devices', () => {
    it('are two targets when they share an engine ID', async () => {
      const engineId = '8000000005010203';
      await network.add('192.0.2.1', systemValues('a'), { users: [V3], engineId });
      await network.add('192.0.2.2', systemValues('b'), { users: [V3], engineId });
      assert.equal((await swept(configOf({ auths: ['secure'] }))).names().length, 2);
    });

    it('are two targets when they share a factory sysName, which then names neither', async () => {
      await network.add('192.0.2.1', systemValues('Switch'));
      await network.add('192.0.2.2', systemValues('Switch', { ticks: DAY_TICKS + 1000 }));
      await network.add('192.0.2.3', systemValues('core-1'));
      const { names } = await swept(configOf({ name_from: 'sys_name' }));
      assert.deepEqual(names(), ['192.0.2.1', '192.0.2.2', 'core-1']);
    });

    it('are two targets when they also started together, but have other MAC addresses', async () => {
      await network.add('192.0.2.1', systemValues('Switch', { mac: '00005e005301' }));
      await network.add('192.0.2.2', systemValues('Switch', { mac: '00005e005302' }));
      assert.equal((await swept()).names().length, 2);
    });

    it('stay two targets after a power cut gives them one boot time', async () => {
      await network.add('192.0.2.1', systemValues('Switch'));
      await network.add('192.0.2.2', systemValues('Switch', { ticks: 5 }));
      const { names } = await swept();
      for (const ip of ['192.0.2.1', '192.0.2.2'])
        await network.add(ip, systemValues('Switch', { ticks: 0 }));
      await clock.pass(HOUR);
      assert.equal(names().length, 2);
    });
  });

  it("keeps a name once given, and takes none that is another's or an address", async () => {
    await network.add('192.0.2.1', systemValues('core-1'));
    await network.add('192.0.2.2', systemValues('198.51.100.7'));
    await network.add('192.0.2.3', systemValues('typed'));
    await network.add('192.0.2.4', systemValues('two\nlines'));
    const targets = [{ name: 'typed', address: '198.51.100.1' }];
    const { addresses } = await swept(configOf({ name_from: 'sys_name', port: 1161 }, { targets }));
    await network.add('192.0.2.1', systemValues('renamed'));
    await network.add('192.0.2.5', systemValues('core-1', { ticks: 7 * DAY_TICKS }));
    await clock.pass(HOUR);
    const byAddress = [2, 3, 4, 5].map((host) => [`192.0.2.${host}:1161`, `192.0.2.${host}:1161`]);
    assert.deepEqual(addresses(), {
      typed: '198.51.100.1',
      'core-1': '192.0.2.1:1161',
      ...Object.fromEntries(byAddress),
    });
  });

  it('lets a configured target win, at any address of the device, until it is removed', async () => {
    await network.add(['192.0.2.1', '192.0.2.6'], systemValues('router'));
    await network.add('192.0.2.2', systemValues('other'));
    const { names, reload } = await swept(
      configOf({}, { targets: [{ name: 'typed', address: 'udp://192.0.2.6:161' }] }),
    );
    assert.deepEqual(names(), ['typed', '192.0.2.2']);
    reload(configOf());
    assert.deepEqual(names().sort(), ['192.0.2.2', '192.0.2.6']);
  });

  it('never sends credentials where allow_targets or --snmp.allow-target leaves the address out', async () => {
    const auths = { ...AUTHS, core: { ...AUTHS.core, allow_targets: ['192.0.2.2/31'] } };
    await network.add('192.0.2.1', systemValues('a'), { community: 'core-secret' });
    const { names } = await swept(configOf({ auths: ['core', 'public_v2'] }, { auths }), {
      allowTargets: ['192.0.2.1', '192.0.2.2'],
    });
    const shown = network.packets.filter(({ bytes }) => bytes.includes('core-secret'));
    assert.deepEqual([...new Set(shown.map(({ ip }) => ip))], ['192.0.2.2']);
    assert.deepEqual(askedIps(), ['192.0.2.1', '192.0.2.2']);
    assert.deepEqual(names(), []);
  });

  it('skips network, broadcast and excluded addresses, and asks each other address once', async () => {
    const networks = ['192.0.2.0/29', '192.0.2.5-192.0.2.6', '192.0.2.16/31', '192.0.2.32/32'];
    await swept(configOf({ networks, exclude: ['192.0.2.2/31'] }));
    assert.deepEqual(
      askedIps(),
      [1, 4, 5, 6, 16, 17, 32].map((host) => `192.0.2.${host}`),
    );
    assert.equal(network.packets.length, 2 * 7);
  });

  it('keeps all entries together to the rate, and logs and keeps nothing for a silent address', async () => {
    for (let host = 1; host <= 20; host++)
      await network.add(`192.0.2.${host}`, systemValues(`d${host}`), { users: [V3] });
    const discovery = ['192.0.2.0/26', '198.51.100.0/26'].map((range) => ({
      networks: [range],
      auths: ['secure'],
    }));
    const { lines, names } = await swept({ auths: AUTHS, discovery }, { packetsPerSecond: 20 });
    const times = network.packets.map(({ at }) => at);
    assert.equal(names().length, 20);
    assert.ok(times.slice(21).every((at, index) => at - times[index] > 1000));
    assert.ok(times.at(-1) - times[0] < (times.length / 20) * 1000 + 2000, 'the budget is not used');
    assert.deepEqual(
      lines.filter((line) => !/Found a device|Swept/.test(line)),
      [],
    );
    assert.equal(network.open, 0);
  });

  it('shows progress, duration and finds in its metrics', async () => {
    await network.add(['192.0.2.1', '192.0.2.2'], systemValues('a'));
    const discovery = await startOn(network, configOf({ networks: ['192.0.2.0/24'] }));
    started.push(discovery);
    const read = async (name) =>
      (await discovery.metrics()).value(`mibmeter_discovery_${name}`, { discovery: 'campus' });
    await clock.pass(4000);
    assert.deepEqual(
      [await read('sweep_running'), await read('devices'), await read('sweep_duration_seconds')],
      [1, 1, undefined],
    );
    assert.ok((await read('addresses_swept')) > 2 && (await read('addresses_swept')) < 254);
    await clock.pass(10_000);
    const names = [
      'addresses',
      'addresses_swept',
      'addresses_answered',
      'devices',
      'sweeps_total',
      'sweep_running',
    ];
    assert.deepEqual(await Promise.all(names.map(read)), [254, 254, 2, 1, 1, 0]);
    // Two packets to each address at 100 a second, and the wait for the last answer.
    assert.ok(Math.abs((await read('sweep_duration_seconds')) - 7.5) < 1);
    assert.equal(
      (await discovery.metrics()).value('mibmeter_discovery_packets_total'),
      network.packets.length,
    );
  });

  it('says in one line that agents refused an SNMPv3 password', async () => {
    const users = [{ ...V3, auth: { ...V3.auth, password: 'another one' } }];
    for (const ip of ['192.0.2.1', '192.0.2.2']) await network.add(ip, systemValues(ip), { users });
    const { lines } = await swept(configOf({ auths: ['secure'] }));
    assert.match(lines.join(''), /level=warn .* count=2 first="192.0.2.1:161 refused the password/);
  });

  it('follows a reload at once, and sweeps only the entries that changed', async () => {
    await network.add('192.0.2.1', systemValues('a'));
    await network.add('192.0.2.2', systemValues('b'));
    const { sd, reload } = await swept();
    network.packets.length = 0;
    reload(configOf());
    await clock.pass(5000);
    assert.deepEqual(askedIps(), []);
    reload(configOf({ exclude: ['192.0.2.1'], labels: { site: 'new' } }));
    assert.deepEqual(
      sd().map(({ labels }) => [labels.instance, labels.site, labels.__param_auth]),
      [['192.0.2.2', 'new', 'public_v2']],
    );
    await clock.pass(5000);
    assert.ok(askedIps().includes('192.0.2.2') && !askedIps().includes('192.0.2.1'));
  });

  describe('across a restart', () => {
    const config = configOf({ auths: ['public_v2', 'core'], name_from: 'sys_name' });
    let storagePath: string;
    let before: unknown;
    beforeEach(async () => {
      storagePath = folderWith();
      await network.add('192.0.2.1', systemValues('core-1'), { community: 'core-secret' });
      const first = await swept(config, { storagePath });
      before = first.sd();
      await first.close();
    });

    it('has /sd whole at once, from a file with no secret', async () => {
      network.agents.clear();
      const second = await startOn(network, config, { storagePath });
      started.push(second);
      assert.deepEqual(second.names(), ['core-1']);
      assert.deepEqual(second.sd(), before);
      const stored = readFileSync(join(storagePath, 'discovery.json'), 'utf8');
      assert.ok(stored.includes('"core"') && !stored.includes('core-secret'));
    });

    for (const [damage, change] of [
      ['cut short', (text) => text.slice(0, 60)],
      ['of another shape', (text) => text.replaceAll('192.0.2.1', 'elsewhere')],
    ]) {
      it(`sets aside a list that is ${damage}, and rebuilds it`, async () => {
        const file = join(storagePath, 'discovery.json');
        const damaged = change(readFileSync(file, 'utf8'));
        writeFileSync(file, damaged);
        const { lines, sd, close } = await swept(config, { storagePath });
        await close();
        assert.match(lines[0], /level=warn .*damaged.*discovery.json.damaged/);
        assert.equal(readFileSync(`${file}.damaged`, 'utf8'), damaged);
        assert.deepEqual(sd(), before);
        assert.equal(JSON.parse(readFileSync(file, 'utf8')).devices.length, 1);
      });
    }

    it('opens the file of format 1', async () => {
      const folder = folderWith({
        'discovery.json': readFileSync(new URL('discovery-1.json', import.meta.url)),
      });
      network.agents.clear();
      const { addresses, lines } = await swept(config, { storagePath: folder });
      assert.deepEqual(addresses(), { 'core-1': '192.0.2.1' });
      assert.doesNotMatch(String(lines), /damaged/);
    });

    it('leaves alone a list that it cannot read', async () => {
      const folder = folderWith();
      mkdirSync(join(folder, 'discovery.json'));
      const { lines, names, close } = await swept(config, { storagePath: folder });
      await close();
      assert.match(lines[0], /Cannot read the list.*EISDIR/);
      assert.deepEqual([names(), readdirSync(folder)], [['core-1'], ['discovery.json']]);
    });
  });
});

describe('the discovery key', () => {
  it('names every fault at once', () => {
    const faults = [
      [{ networks: ['192.0.2.0/33'] }, /networks\[0\]: "192.0.2.0\/33" needs a prefix length from 0 to 32/],
      [{ networks: ['192.0.2.300'] }, /is not a range such as/],
      [{ networks: ['switch.example.net'] }, /is not a range such as/],
      [{ networks: ['192.0.2.9-192.0.2.1'] }, /ends before it starts/],
      [{ networks: ['192.0.2.1-2001:db8::1'] }, /mixes IPv4 and IPv6/],
      [{ networks: ['224.0.0.1'] }, /no address to sweep/],
      [{ networks: ['192.0.2.1'], exclude: ['192.0.2/24'] }, /exclude\[0\]/],
      [{ networks: ['192.0.2.1'], auths: ['pubic_v2'] }, /there is no auth "pubic_v2".*public_v2/],
      [{ networks: ['192.0.2.1'], modules: ['if_mub'] }, /there is no module "if_mub"/],
      [{ networks: ['2001:db8::/64'] }, /are more than --discovery.max-addresses \(65536\)/],
    ];
    const { errors } = compile({ discovery: faults.map(([entry]) => entry) }, { maxAddresses: 65_536 });
    assert.equal(errors.length, faults.length, errors.join('\n'));
    for (const [at, [, message]] of faults.entries())
      assert.match(
        errors.find((error) => error.includes(`discovery[${at}]`)),
        message,
      );
  });

  it('counts the addresses of all entries against the limit, less those excluded', () => {
    const discovery = [
      { networks: ['192.0.2.0/24'], exclude: ['192.0.2.128/25'] },
      { networks: ['198.51.100.1'] },
    ];
    assert.deepEqual(compile({ discovery }, { maxAddresses: 128 }).errors, []);
    assert.match(
      compile({ discovery }, { maxAddresses: 127 }).errors[0],
      /discovery\[1\].networks: 128 addresses/,
    );
  });

  it("does not take the config's own auths as a default", () => {
    const { errors } = compile({ auths: { core: AUTHS.core }, discovery: [{ networks: ['192.0.2.1'] }] });
    assert.match(errors[0], /auths: is needed.*core/);
  });
});
