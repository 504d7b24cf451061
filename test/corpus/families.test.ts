import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parentOid } from '../../src/common/oid.ts';
import { packagePath } from '../../src/common/package.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import * as values from '../../src/simulator/values.ts';
import { lab } from '../support/lab.ts';

const shared = (path) => packagePath(`../shared/${path}`);

const VENDOR_MODULES =
  `repeater synoptics_chassis synoptics_ethernet synoptics_ethernet_nodes synoptics_ieee8023
  synoptics_tokenring sk_upps ntn_qos s5_ethernet s5_tokenring s5_chassis`.split(/\s+/);
const SECRETS = ['s3AgentTrapRcvrComm', 's3EnetNmmTrapServerComm'];
/** s3AgentUnAuthComm and s3AgentSwLicenseCode, which only the later SYNOPTICS-COMMON-MIB has. */
const LATER_SECRETS = ['1.3.6.1.4.1.45.1.2.1.13', '1.3.6.1.4.1.45.1.2.1.14'];
const TRIGGERS =
  `rptrReset rptrNonDisruptTest s3AgentReset s3AgentRestart s3AgentWriteEeprom s3CommonBoardReset
  s3EnetBoardReset s3EnetNmmReset s3EnetNmmRestart s3EnetNmmWriteEeprom ieee8023InitMac s3TrNodeRemoveStation
  s5TrStaCtlRemove s5TrStaCtlUpdateStats s5TrTestTpStart`.split(/\s+/);
const MODEM_STRINGS = ['s3AgentInitString', 's3EnetNmmInitString'];
const PACKED_COPIES = `s3SlotConfigOctetString s3EnetTopNmmSubset s3EnetTopBdgSubset s3EnetTrafPageNo
  s3EnetTrafPageEntries s5TrRingExtEos`.split(/\s+/);
const LEFT_OUT = [...SECRETS, ...TRIGGERS, ...MODEM_STRINGS, ...PACKED_COPIES];
/** These are one series with their low word. */
const JOINED = /^ntnQosTargetStats\w*(Overflow|HC)/;
const BARE_MACS = `rptrAddrTrackNewLastSrcAddress s3TrNodeEntMacAddress s3TrNodeEntUna s3TrNodeEntFuncAddr
  s3TrNodeEntGrpAddr s3TrNodeEntStationId s3TrRingBeaconStation stLogAddress tokStatsUpstreamNbr
  s5EnPStatLastSourceAddr s5TrTestTpAddrTo`.split(/\s+/);

const OBJECTS = readFileSync(shared('mibs/objects.tsv'), 'utf8')
  .split('\n')
  .slice(1)
  .filter(Boolean)
  .map((line) => {
    const [, name, oid, syntax, convention, access, index] = line.split('\t');
    const isMac = /^(Mac|Phys|FddiMACLong)Address/.test(convention) || BARE_MACS.includes(name);
    return { name, oid, syntax, convention, access, index, isMac };
  });
const READABLE = OBJECTS.filter(({ access }) => access.startsWith('read-'));
const named = (wanted) => OBJECTS.find(({ name }) => name === wanted);

/** A value that fits the object's syntax. A counter's is its place in the list, and so unlike any other's. */
function valueFor(object) {
  const { syntax, convention, isMac } = object;
  if (isMac) return values.hex('00005E0053AB');
  if (syntax.startsWith('Counter32')) return values.counter32(OBJECTS.indexOf(object));
  if (syntax.startsWith('Counter64')) return values.counter64(OBJECTS.indexOf(object));
  if (/^(Gauge32|Unsigned32)/.test(syntax)) return values.gauge(1);
  if (syntax.startsWith('TimeTicks')) return values.timeTicks(1);
  if (syntax.startsWith('IpAddress')) return values.ipAddress('192.0.2.1');
  if (syntax.startsWith('OBJECT')) return values.oid('1.3.6.1.4.1.32473');
  if (/^(OCTET|BITS)/.test(syntax)) return values.text('x'.repeat(Number(/(\d+)\)/.exec(syntax)?.[1] ?? 4)));
  return values.integer(convention === 'SrcIndx' ? 203012 : 1);
}

function arcsFor(name) {
  // An index from outside the list, such as qosTargetId, is a number.
  const object = named(name);
  const { value } = object === undefined ? { value: 1 } : valueFor(object);
  return Buffer.isBuffer(value) ? value.join('.') : value;
}

/** One instance of every object, and an interface for those that point at one. */
function everything() {
  const instances = READABLE.map((object) => {
    const index = OBJECTS.find(({ oid }) => oid === parentOid(object.oid))?.index;
    return [`${object.oid}.${index ? index.split(', ').map(arcsFor).join('.') : 0}`, valueFor(object)];
  });
  return { ...Object.fromEntries(instances), '1.3.6.1.2.1.2.2.1.2.1': values.text('Port 1') };
}

const RELEASES = {
  'our MIBs': [],
  "the vendors' MIBs": ['mibs/vendor', 'mibs/standard'],
  'other releases of them': ['mibs/other-releases'],
};

for (const [release, folders] of Object.entries(RELEASES)) {
  describe(`the vendor modules, with ${release}, on a device that has every object of objects.tsv`, () => {
    const suite = lab({ args: folders.map((folder) => `--mibs.dir=${shared(folder)}`) });
    let device;
    let metrics;
    const labelled = (name) => metrics.samples.filter(({ labels }) => name in labels);
    before(async () => {
      device = await suite.device(everything());
      metrics = await device.metrics({ module: VENDOR_MODULES.join() });
    });

    it('export every readable object as a metric or a label, but for the stated kinds', () => {
      const shown = new Set(
        metrics.samples.flatMap(({ name, labels }) => [
          name,
          ...Object.keys(labels).filter((key) => labels[key]),
        ]),
      );
      const missing = READABLE.map(({ name }) => name).filter(
        (name) => !shown.has(name.replace('-', '_')) && !JOINED.test(name),
      );
      assert.deepEqual(missing.sort(), LEFT_OUT.toSorted());
      for (const { key, value } of metrics.all('snmp_scrape_anomalies')) assert.equal(value, 0, key);
    });

    it('ask for no secret', () => {
      for (const oid of [...SECRETS.map((name) => named(name).oid), ...LATER_SECRETS])
        assert.equal(device.asked(oid), 0, oid);
    });

    it("give each counter its own value, and a triple its Counter64's", () => {
      for (const object of READABLE.filter(({ syntax }) => syntax.startsWith('Counter'))) {
        const name = object.name.replace('-', '_');
        const twin = name.startsWith('ntnQos') && OBJECTS[OBJECTS.indexOf(object) + 2];
        const expected = JOINED.test(name) ? undefined : OBJECTS.indexOf(twin || object);
        assert.equal(metrics.value(name), expected, name);
        if (expected !== undefined) assert.equal(metrics.types.get(name), 'counter', name);
      }
    });

    it('show MAC addresses as such', () => {
      for (const { name } of READABLE.filter(({ isMac }) => isMac))
        assert.deepEqual(
          [...new Set(labelled(name).map(({ labels }) => labels[name]))],
          ['00:00:5E:00:53:AB'],
          name,
        );
    });

    it('split every SrcIndx', () => {
      const sources = READABLE.filter(({ convention }) => convention === 'SrcIndx');
      assert.equal(sources.length, 10);
      for (const { key, labels } of sources.flatMap(({ name }) => labelled(name)))
        assert.deepEqual([labels.src_kind, labels.src_board, labels.src_index], ['port', '3', '12'], key);
    });

    it('give ifDescr to every table of interfaces', () => {
      const indexes = /IfIndex$|^(eth|tok|fddi)StatsIndex$|^ieee8023(Coll|Group)Index$/;
      const samples = OBJECTS.filter(({ name }) => indexes.test(name)).flatMap(({ name }) => labelled(name));
      assert.ok(samples.length > 100);
      for (const { key, labels } of samples) assert.equal(labels.ifDescr, 'Port 1', key);
    });

    it('are found by auto, but for the tables of stations', async () => {
      const found = (await device.metrics({ module: 'auto' })).all('snmp_scrape_success');
      assert.deepEqual(
        new Set(found.map(({ labels }) => labels.module)),
        new Set([
          'health',
          'inventory',
          'neighbors',
          'if_mib',
          ...VENDOR_MODULES.filter((name) => !name.endsWith('_nodes')),
        ]),
      );
    });
  });
}

const PARTS_AND_NEIGHBORS = ['inventory', 'neighbors'];

/** What `auto` must find beside `system` and `if_mib`, and values read by eye from the recording. */
const RECORDINGS = {
  'apc-8641.snmprec': [[]],
  'arista-dcs-7150s-52-cl.snmprec': [
    [
      'etherlike',
      'host_resources',
      'ucd',
      'entity_sensor',
      'lldp',
      'routing',
      'redundancy',
      ...PARTS_AND_NEIGHBORS,
    ],
    ['entPhySensorValue_celsius', { entPhysicalDescr: 'Cpu temp sensor' }, 28.2],
    ['entPhySensorValue_watts', { entPhysicalIndex: 100305212 }, 0.0006015],
    ['hrStorageSize_bytes', { hrStorageIndex: 1 }, 3956120 * 1024],
    ['lldpRemChassisId', { lldpLocPortId: 'Ethernet47', lldpRemChassisId: '44:4C:A8:31:3E:DF' }, 1],
    ['laLoadInt', { laNames: 'Load-1' }, 45],
  ],
  'avaya-vsp.snmprec': [['etherlike', 'neighbors']],
  'cisco-c3750.snmprec': [['etherlike', 'lldp', 'redundancy', ...PARTS_AND_NEIGHBORS]],
  'cisco-unknown-01.snmprec': [['etherlike', 'redundancy', 'switching', ...PARTS_AND_NEIGHBORS]],
  'dlink-des3038.snmprec': [['etherlike']],
  'eaton-93e-80.snmprec': [
    ['ups_mib'],
    ['upsBatteryVoltage_volts', {}, 521],
    ['upsInputFrequency_hertz', { upsInputLineIndex: 1 }, 50],
  ],
  'hp-lj500.snmprec': [
    ['host_resources', 'printer_mib'],
    ['prtMarkerSuppliesLevel', { prtMarkerSuppliesDescription: 'Black Cartridge 507A HP CE400A' }, 78],
    ['hrDeviceStatus', { hrDeviceDescr: 'HP LaserJet 500 color M551', hrDeviceStatus: 'running' }, 1],
  ],
  'hpe-procurve-516733-b21.snmprec': [['etherlike', 'lldp', 'switching', ...PARTS_AND_NEIGHBORS]],
  'juniper-mx960-12-3r6-6.snmprec': [
    ['etherlike', 'host_resources', 'lldp', 'routing', 'switching', ...PARTS_AND_NEIGHBORS],
  ],
  'linux-slackware.snmprec': [['host_resources', 'ucd']],
  'mikrotik-chateau-lte6.snmpwalk': [['host_resources', 'wireless']],
  'mikrotik-chr-1.snmprec': [['host_resources']],
  'paloalto-pa-5000.snmprec': [
    ['host_resources', 'entity_sensor', 'redundancy', 'vpn', ...PARTS_AND_NEIGHBORS],
    ['entPhySensorValue_rpm', { entPhysicalName: 'Fan #1 RPM' }, 4618],
  ],
  'windows-xp.snmprec': [['host_resources']],
};

describe('auto on recordings of real devices', () => {
  const suite = lab();

  async function scrape(file, expectedModules) {
    const device = await suite.device(readRecording(shared(`walks/${file}.gz`)).values);
    const metrics = await device.metrics({ module: 'auto' });
    assert.deepEqual(
      metrics
        .all('snmp_scrape_success')
        .map(({ labels, value }) => [labels.module, value])
        .sort(),
      expectedModules.map((module) => [module, 1]).sort(),
    );
    return metrics;
  }

  for (const [file, [modules, ...samples]] of Object.entries(RECORDINGS)) {
    it(file, async () => {
      const metrics = await scrape(file, ['system', 'health', 'if_mib', ...modules]);
      for (const [name, labels, value] of samples) assert.equal(metrics.value(name, labels), value, name);
    });
  }

  it('finds s5_chassis on the Nortel switch, which has no system group', async () => {
    const metrics = await scrape('nortel-4950gts-pwr.snmpwalk', [
      'health',
      'redundancy',
      'inventory',
      's5_chassis',
    ]);
    assert.equal(metrics.value('s5ChasTmpSnrTmpValue_celsius', { s5ChasTmpSnrIndx: 10 }), 43.5);
    assert.equal(metrics.value('s5ChasUtilCPUUsageLast1Minute', { s5ChasUtilIndx: 10 }), 46);
    const unit = { s5ChasComGrpIndx: 3, s5ChasComIndx: 10, s5ChasComSubIndx: 0 };
    assert.equal(metrics.value('s5ChasComOperState', { ...unit, s5ChasComOperState: 'normal' }), 1);
  });
});
