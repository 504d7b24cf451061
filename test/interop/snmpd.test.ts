import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { SnmpClient } from '../../src/snmp/client.ts';
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS } from '../../src/snmp/model.ts';
import { cellsOf, scrape, V1, V2 } from '../snmp/support.ts';
import { findProgram, freePort } from '../support/programs.ts';
import { hasIpv6Loopback, SNMPD_LOCATION, startSnmpd } from '../support/snmpd.ts';

const SYS_LOCATION = '1.3.6.1.2.1.1.6.0';
/** sysORID and sysORDescr, which stay the same while snmpd runs. */
const COLUMNS = ['1.3.6.1.2.1.1.9.1.2', '1.3.6.1.2.1.1.9.1.3'];
const REQUEST = { gets: [SYS_LOCATION], tables: [COLUMNS] };

const user = (auth?, priv?) => ({
  version: 3,
  username: `${auth ?? 'none'}-${priv ?? 'none'}`,
  auth: auth && { protocol: auth, password: 'maplesyrup' },
  priv: priv && { protocol: priv, password: 'pancakes' },
  context: '',
});
const COMBINATIONS = AUTH_PROTOCOLS.flatMap((auth) =>
  [undefined, ...PRIV_PROTOCOLS].map((priv) => user(auth, priv)),
);
const PRIVATE = user('SHA', 'AES256');
const ACCENTED = { ...user('SHA'), username: 'rené', auth: { protocol: 'SHA', password: 'crème brûlée' } };

describe('the SNMP client against snmpd', () => {
  let snmpd;
  let behind;
  let client;
  let expected;

  before(async () => {
    behind = await startSnmpd({ config: ['sysContact blue'] });
    snmpd = await startSnmpd({
      users: [...COMBINATIONS, user(), ACCENTED],
      config: [`proxy -Cn blue -v 2c -c public ${behind.address} .1.3.6.1.2.1.1`],
    });
    const flags = ['-v2c', '-c', 'public', '-m', '', '-Onq', '-t', '5', snmpd.address];
    const walk = (oid) => promisify(execFile)(findProgram('snmpwalk', 'snmp'), [...flags, oid]);
    expected = (await Promise.all(COLUMNS.map(walk))).map(({ stdout }) => stdout).join('');
    assert.ok(expected.split('\n').length > 10);
  });
  after(() => Promise.all([snmpd?.stop(), behind?.stop()]));
  beforeEach(() => {
    client = new SnmpClient({ maxDevices: 10 });
  });
  afterEach(() => client.close());

  async function assertReads(credentials, target = snmpd.address) {
    const result = await scrape(client, target, REQUEST, { credentials, maxValues: 8 });
    assert.ok(result.complete, result.debugTrace);
    assert.equal(String(result.readings.get(SYS_LOCATION).cells[0].value), SNMPD_LOCATION);
    const lines = COLUMNS.flatMap((oid) => cellsOf(result, oid)).map(
      ([oid, { type, value }]) => `.${oid} ${type === 'oid' ? `.${value}` : `"${value}"`}\n`,
    );
    assert.equal(lines.join(''), expected);
    return result;
  }

  it('has 42 combinations to try', () => assert.equal(COMBINATIONS.length, 42));
  for (const credentials of [...COMBINATIONS, user(), ACCENTED]) {
    it(`reads as the SNMPv3 user ${credentials.username}`, () => assertReads(credentials));
  }

  for (const credentials of [V1, V2, PRIVATE]) {
    for (const prefix of ['udp://127.0.0.1', 'tcp://127.0.0.1', 'udp://[::1]', 'tcp://[::1]']) {
      const test = prefix.includes('[') && !hasIpv6Loopback ? it.skip : it;
      test(`reads version ${credentials.version} from ${prefix}`, async () => {
        const { kinds } = await assertReads(credentials, `${prefix}:${snmpd.port}`);
        assert.deepEqual(kinds, []);
      });
    }
  }

  for (const credentials of [V1, V2]) {
    it(`tells absent objects and the end of the MIB from failures on version ${credentials.version}`, async () => {
      const request = {
        gets: ['1.3.6.1.2.1.1.99.0', SYS_LOCATION],
        tables: [['1.3.6.1.9', '2.5', COLUMNS[0]]],
      };
      const { readings, complete } = await scrape(client, snmpd.address, request, { credentials });
      assert.ok(complete);
      const found = [...readings].filter(([, { cells }]) => cells.length > 0).map(([oid]) => oid);
      assert.deepEqual(found, [SYS_LOCATION, COLUMNS[0]]);
    });
  }

  it('reads a context', async () => {
    const contact = '1.3.6.1.2.1.1.4.0';
    const read = async (context) => {
      const credentials = { ...PRIVATE, context };
      const { readings } = await scrape(client, snmpd.address, { gets: [contact] }, { credentials });
      return String(readings.get(contact).cells[0].value);
    };
    assert.equal(await read('blue'), 'blue');
    assert.notEqual(await read(''), 'blue');
  });

  it('goes on when snmpd is replaced by one with another engine ID', async () => {
    const port = await freePort();
    for (let round = 0; round < 2; round++) {
      const replaced = await startSnmpd({ users: [PRIVATE], port });
      await assertReads(PRIVATE, replaced.address).finally(() => replaced.stop());
    }
  });

  const refusals = {
    'an unknown user': [
      { ...PRIVATE, username: 'nobody' },
      /does not know the user "nobody"; check username/,
    ],
    'a wrong password': [
      { ...PRIVATE, auth: { protocol: 'SHA', password: 'wrong-secret' } },
      /refused the password .* check password and auth_protocol/,
    ],
    'a wrong digest': [{ ...PRIVATE, auth: user('SHA256').auth }, /check password and auth_protocol/],
    'too high a level': [{ ...PRIVATE, username: user('SHA').username }, /check security_level/],
    'too low a level': [{ ...PRIVATE, priv: undefined }, /refused access .* check security_level/],
    'a wrong privacy password': [
      { ...PRIVATE, priv: { protocol: 'AES256', password: 'wrong-secret' } },
      /check priv_password/,
    ],
    'the other key extension': [{ ...PRIVATE, priv: user('SHA', 'AES256C').priv }, /key extension, AES256\b/],
    'an unknown context': [{ ...PRIVATE, context: 'green' }, /context_name/],
    'a wrong community': [{ ...V2, community: 'wrong-secret' }, /no answer .* the community/],
  };
  for (const [name, [credentials, cause]] of Object.entries(refusals)) {
    it(`names the cause for ${name}`, async () => {
      const settings = { credentials, timeoutMillis: 300, retries: 2 };
      const { answered, failure, debugTrace } = await scrape(client, snmpd.address, REQUEST, settings);
      assert.equal(answered, false);
      assert.match(failure.message, cause);
      assert.doesNotMatch(failure.message + debugTrace, /maplesyrup|pancakes|wrong-secret/);
    });
  }
});
