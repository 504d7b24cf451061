/** The golden files against the devices themselves, as Net-SNMP reads them. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../src/common/package.ts';
import { startFleet } from '../../src/simulator/demo/fleet.ts';
import { goldenOf } from '../families/golden.ts';
import { folderWith } from '../support/exporter.ts';
import { findProgram } from '../support/programs.ts';

const MIB_FOLDERS = [packagePath('node_modules/net-snmp/lib/mibs'), packagePath('mibs')].join(delimiter);
const HEX_BYTES = /^[\dA-F]{1,2}([ :][\dA-F]{1,2})+$/i;

/** Series that the device holds under another name, or in another unit. */
const FACTORS = {
  entPhySensorValue_celsius: 0.1,
  entPhySensorValue_volts: 0.001,
  entPhySensorValue_amperes: 0.001,
  s5ChasTmpSnrTmpValue_celsius: 0.5,
  hrMemorySize_bytes: 1024,
  memAvailReal_bytes: 1024,
  memSysAvail_bytes: 1024,
  hrStorageSize_bytes: 4096,
  hrStorageUsed_bytes: 4096,
  upsEstimatedMinutesRemaining_seconds: 60,
  upsBatteryVoltage_volts: 0.1,
  upsInputFrequency_hertz: 0.1,
  upsInputCurrent_amperes: 0.1,
};
const objectOf = (metric) =>
  metric
    .replace(/_[a-z]+$/, '')
    .replace('_', '-')
    .replace(/^s3EnetTrafPage/, 's3EnetSdTraf')
    .replace(/^(ntnQosTargetStats\w*?)(PktHits|Octets|ShapingQDrops)$/, '$1HC$2');

async function walk(address) {
  const scratch = folderWith();
  // Quick form, short names, numeric indexes, ticks as numbers, no units.
  const args = ['-v2c', '-cpublic', '-M', MIB_FOLDERS, '-m', 'ALL', '-OQsbtU', '-Ln', address, '.1'];
  const env = { SNMPCONFPATH: scratch, SNMP_PERSISTENT_DIR: scratch };
  const { stdout } = await promisify(execFile)(findProgram('snmpbulkwalk', 'snmp'), args, { env });
  return Array.from(stdout.matchAll(/^([\w-]+)\.([\d.]+) = "?(.*?) ?"?$/gm), ([, name, index, text]) => ({
    name,
    index,
    text,
  }));
}

/** Bytes and words in one form, whichever program wrote them. RFC 1213 has hyphens in its words. */
function plain(text) {
  if (text.startsWith('0x')) return text.slice(2);
  return HEX_BYTES.test(text)
    ? text
        .split(/[ :]/)
        .map((byte) => byte.toUpperCase().padStart(2, '0'))
        .join('')
    : text.replaceAll('-', '').toLowerCase();
}

/** Whether the labels spell out this index. A string may have its length before it. */
function isRowOf(index, labels) {
  const arcsOf = (text) =>
    HEX_BYTES.test(text) ? `(6\\.)?${[...Buffer.from(plain(text), 'hex')].join('.')}` : text;
  const parts = Object.values(labels)
    .map(arcsOf)
    .filter((part) => /^(\(6\\\.\)\?)?[\d.]+$/.test(part));
  const timeMark = 'lldpRemIndex' in labels ? '\\d+\\.' : '';
  return index === '0' || new RegExp(`^${timeMark}((${parts.join('|')})\\.)+$`).test(`${index}.`);
}

/** Net-SNMP shows an enumeration as its word alone, so these numbers are from the MIBs. */
const NUMBERS = { up: 1, down: 2, true: 1 };

function agrees({ name, labels, value }, text) {
  const shown = labels[objectOf(name)];
  if (shown !== undefined && shown !== String(value)) return (plain(shown) === plain(text)) === (value === 1);
  const number = NUMBERS[text] ?? Number(text);
  const unsigned = name.startsWith('hrStorage') ? number >>> 0 : number;
  return Math.abs(unsigned * (FACTORS[name] ?? 1) - value) < 1e-9;
}

describe("the demo fleet's golden files", () => {
  let fleet;
  before(async () => {
    fleet = await startFleet(() => 0);
  });
  after(() => fleet.close());

  it('hold the values that snmpbulkwalk reads from the devices', async () => {
    for (const target of fleet.targets) {
      const instances = await walk(target.address);
      // A profile's metric is worked out from several objects, and is none of them.
      const ofObjects = goldenOf(target.name).samples.filter(({ name }) => !/^[a-z_]+$/.test(name));
      for (const sample of ofObjects) {
        const candidates = instances.filter(
          ({ name, index }) => name === objectOf(sample.name) && isRowOf(index, sample.labels),
        );
        assert.ok(
          candidates.some(({ text }) => agrees(sample, text)),
          `${target.name} has no ${sample.key} ${sample.value}, but ${JSON.stringify(candidates)}`,
        );
      }
    }
  });
});
