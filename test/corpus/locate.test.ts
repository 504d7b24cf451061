/** Finds hosts in the recorded networks. What is expected comes from the recordings' text. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { DataSet } from '../../src/simulator/data-set.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { cleanUpAfterEach, startExporter } from '../support/exporter.ts';
import { networksFolder } from './devices.ts';

const MOST_PER_DEVICE = 6;

/** By their indexes, the values of a column below mib-2. */
function column(text: string, oid: string): Map<string, string> {
  const pattern = new RegExp(
    `^1\\.3\\.6\\.1\\.2\\.1\\.${oid.replaceAll('.', '\\.')}\\.([\\d.]+)\\|\\w+\\|(.*)$`,
    'gm',
  );
  return new Map([...text.matchAll(pattern)].map(([, index, value]) => [index, value]));
}

/** Every learned address of the network. */
function entriesOf(folder: string) {
  return readdirSync(folder).flatMap((file) => {
    const [, target, vlan] = /^(\w+)(?:@(\d+))?/.exec(file);
    const text = readFileSync(join(folder, file), 'latin1');
    const [ifIndexes, modern] = [column(text, '17.1.4.1.2'), column(text, '17.7.1.2.2.1.2')];
    return [...(modern.size > 0 ? modern : column(text, '17.4.3.1.2'))].map(([index, port]) => ({
      target,
      vlan,
      ifIndex: Number(ifIndexes.get(port) ?? port),
      mac: index
        .split('.')
        .slice(-6)
        .map((octet) => Number(octet).toString(16).padStart(2, '0'))
        .join(':'),
    }));
  });
}

describe('finding a host in a recorded network', function () {
  this.timeout(120_000);
  const keep = cleanUpAfterEach();

  async function serve(folder: string) {
    const files = readdirSync(folder);
    const valuesOf = (file: string) => readRecording(join(folder, file)).values;
    const targets = [];
    for (const file of files.filter((each) => !each.includes('@'))) {
      const [name] = file.split('.');
      const copies = files
        .filter((each) => each.startsWith(`${name}@`))
        .map((each) => [`vlan-${/@(\d+)/.exec(each)[1]}`, valuesOf(each)]);
      // A Catalyst's plain community reads VLAN 1.
      const contexts = { 'vlan-1': valuesOf(file), ...Object.fromEntries(copies) };
      const { address } = await keep(startAgent({ data: new DataSet(valuesOf(file)), contexts }));
      targets.push({ name, address });
    }
    const exporter = await keep(startExporter({ config: { targets } }));
    const init = { method: 'POST', headers: { 'X-Requested-With': 'test' } };
    return async (address: string) =>
      JSON.parse((await exporter.get(`/api/locate?address=${address}`, init)).text);
  }

  for (const network of ['nms0002ciscoalcatel', 'nms0002ciscoalcatel2', 'nms4930', 'nms7467', 'nms7918']) {
    it(`names the port that has the host alone, and no other, in ${network}`, async () => {
      const folder = join(networksFolder(), network);
      const entries = entriesOf(folder).filter(({ ifIndex }) => ifIndex > 0);
      const [onPort, sightings] = [new Map(), new Map()];
      for (const { target, ifIndex, mac } of entries) {
        onPort.set(`${target} ${ifIndex}`, (onPort.get(`${target} ${ifIndex}`) ?? new Set()).add(mac));
        sightings.set(mac, (sightings.get(mac) ?? new Set()).add(target));
      }
      // The hard ones: another device has learned them too.
      const alone = entries.filter(
        ({ target, ifIndex, mac }) =>
          onPort.get(`${target} ${ifIndex}`).size === 1 && sightings.get(mac).size > 1,
      );
      const hosts = alone.filter(
        (host, at) =>
          alone.slice(0, at).filter(({ target }) => target === host.target).length < MOST_PER_DEVICE,
      );
      assert.ok(hosts.length >= 2, `${hosts.length} hosts`);
      const locate = await serve(folder);
      for (const { target, ifIndex, mac } of hosts) {
        const { places, failures } = await locate(mac);
        assert.deepEqual(
          [[...new Set(places.map((place) => `${place.target} ${place.ifIndex}`))], failures],
          [[`${target} ${ifIndex}`], []],
          mac,
        );
      }
    });
  }

  it('names no port for a host that every switch has on its uplink, even under a number that it cannot explain', async () => {
    const locate = await serve(join(networksFolder(), 'nms0002ciscoalcatel2'));
    for (const mac of ['f4:ce:46:3e:c8:dd', '00:1a:e8:5c:0c:7a'])
      assert.deepEqual((await locate(mac)).places, [], mac);
  });

  it("finds hosts by IP address, in the Catalyst's tables for each VLAN and on the switch behind it", async () => {
    const locate = await serve(join(networksFolder(), 'nms0002ciscoalcatel'));
    for (const [ip, mac, target, ifIndex, ifName, vlan] of [
      ['10.108.191.141', '00:1c:b0:ac:bf:c1', 'd1', 11103, 'Gi3/0/3', 3],
      ['10.106.62.24', 'd4:85:64:57:44:77', 'd1', 11104, 'Gi3/0/4', 604],
      ['10.106.0.165', '00:9c:02:1a:63:db', 'd2', 2011, '2/11', 505],
    ])
      assert.deepEqual((await locate(ip)).places, [{ target, ifIndex, ifName, vlan, mac, ip }]);
  });
});
