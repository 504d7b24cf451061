import assert from 'node:assert/strict';
import {
  counter32,
  counter64,
  float,
  hex,
  integer,
  ipAddress,
  oid,
  raw,
  text,
} from '../../src/simulator/values.ts';
import { folderWith } from '../support/exporter.ts';
import { EXAMPLE_MIBS } from './example-mib.ts';
import { startReceiver } from './support.ts';
import { COLD_START, EXAMPLE, LINK_DOWN, SYNOPTICS, trap, trapV1, withCommunity } from './wire.ts';

const COMMUNITY = 'kept-quiet';
const IF_ENTRY = '1.3.6.1.2.1.2.2.1';
const PORT_ENTRY = `${SYNOPTICS}.1.3.2.3.1.1`;
const UNKNOWN = `${EXAMPLE}.99`;

describe('a trap in the log', () => {
  let receiver;

  before(async () => {
    const config = {
      auths: { lab: { community: COMMUNITY } },
      modules: {
        example: {
          walk: ['exampleStation'],
          overrides: { exampleStation: { type: 'PhysAddress48' }, examplePin: { secret: true } },
        },
      },
      traps: { auths: ['lab'], mibs: ['EXAMPLE-TRAP-MIB'] },
    };
    receiver = await startReceiver({ config, args: [`--mibs.dir=${folderWith(EXAMPLE_MIBS)}`] });
  });
  after(() => receiver.stop());

  async function lineOf(content) {
    const { time: _, ...line } = await receiver.lineOf(withCommunity(content, COMMUNITY));
    return line;
  }

  async function fieldsOf(varbinds) {
    const line = Object.entries(await lineOf(trap(COLD_START, varbinds)));
    return Object.fromEntries(line.slice(line.findIndex(([key]) => key === 'uptime_seconds') + 1));
  }

  it('is the same for a v1 trap and its v2 form (RFC 3584, 3.1)', async () => {
    const varbinds = { [`${PORT_ENTRY}.4.3.12`]: integer(3), [`${PORT_ENTRY}.5.3.12`]: integer(2) };
    const v1 = await lineOf(trapV1(SYNOPTICS, 6, 4, varbinds, ipAddress('192.0.2.7')));
    const v2 = await lineOf(
      trap(`${SYNOPTICS}.0.4`, {
        ...varbinds,
        '1.3.6.1.6.3.18.1.3.0': ipAddress('192.0.2.7'),
        '1.3.6.1.6.3.18.1.4.0': text('the-first-community'),
      }),
    );
    assert.deepEqual(v1, {
      level: 'info',
      msg: 'Trap',
      source: '127.0.0.1',
      trap: 'portAutoPartition',
      oid: `${SYNOPTICS}.0.4`,
      kind: 'trap',
      version: 'v1',
      auth: 'lab',
      agent_address: '192.0.2.7',
      uptime_seconds: 42,
      s3EnetPortBoardIndex: '3',
      s3EnetPortIndex: '12',
      s3EnetPortPartStatus: 'autoPartition',
      s3EnetPortJabberStatus: 'jabbering',
    });
    assert.deepEqual(v2, { ...v1, version: 'v2c' });
    assert.equal((await receiver.settled(2)).counted.portAutoPartition, 2);
  });

  it('is named by its MIB, or else by its OID', async () => {
    const upsTraps = '1.3.6.1.2.1.33.2';
    for (const [content, name, trapOid] of [
      [trapV1(SYNOPTICS, 6, 0), 'chassisPowerSupplyFailure', `${SYNOPTICS}.0.0`],
      [trapV1(SYNOPTICS, 2, 9), 'linkDown', LINK_DOWN],
      [trapV1(upsTraps, 6, 1), 'upsTrapOnBattery', `${upsTraps}.1`],
      [trapV1(EXAMPLE, 6, 1), 'exampleAlarm', `${EXAMPLE}.0.1`],
      [trapV1(SYNOPTICS, 6, 999), `${SYNOPTICS}.0.999`, `${SYNOPTICS}.0.999`],
      [trap(`${LINK_DOWN}.1`), `${LINK_DOWN}.1`, `${LINK_DOWN}.1`],
    ]) {
      const line = await lineOf(content);
      assert.deepEqual([line.trap, line.oid], [name, trapOid]);
    }
  });

  it('says what kind of device sent a generic v1 trap', async () => {
    assert.equal((await lineOf(trapV1(`${SYNOPTICS}.3.1`, 0, 0))).snmpTrapEnterprise, `${SYNOPTICS}.3.1`);
  });

  it('splits a SrcIndx, as an index and as a value', async () => {
    const port = { src_kind: 'port', src_board: '3', src_index: '12' };
    assert.deepEqual(await fieldsOf({ [`${SYNOPTICS}.1.6.6.2.1.1.1.203012`]: integer(203012) }), {
      s5EnBStatSrcIndx: '203012',
      ...port,
    });
    assert.deepEqual(await fieldsOf({ [`${SYNOPTICS}.1.6.6.2.1.1.2.203012`]: counter32(9) }), {
      s5EnBStatSrcIndx: '203012',
      ...port,
      s5EnBStatGoodOctets: 9,
    });
    assert.deepEqual(
      await fieldsOf({ [`${EXAMPLE}.7.0`]: integer(203012), [`${EXAMPLE}.8.0`]: integer(802001) }),
      {
        exampleFrom: 203012,
        ...port,
        exampleTo: 802001,
        exampleTo_src_kind: 'segment_total',
        exampleTo_src_media: 'eth',
        exampleTo_src_index: '1',
      },
    );
  });

  it('keeps the values of two rows apart', async () => {
    const varbinds = {
      [`${IF_ENTRY}.1.2`]: integer(2),
      [`${IF_ENTRY}.8.2`]: integer(2),
      [`${IF_ENTRY}.8.7`]: integer(1),
      [`${IF_ENTRY}.2.7`]: text('eth7'),
    };
    assert.deepEqual(await fieldsOf(varbinds), {
      ifIndex: '2',
      ifOperStatus: 'down',
      'ifOperStatus.7': 'up',
      'ifDescr.7': 'eth7',
    });
  });

  it('makes up no index for a column that came without one', async () => {
    for (const instance of ['', '.0']) {
      const fields = await fieldsOf({ [`${PORT_ENTRY}.5${instance}`]: integer(2) });
      assert.deepEqual(fields, { s3EnetPortJabberStatus: 'jabbering' });
      const link = await fieldsOf({
        [`${IF_ENTRY}.1${instance}`]: integer(4),
        [`${IF_ENTRY}.8${instance}`]: integer(2),
      });
      assert.deepEqual(link, { ifIndex: '4', ifOperStatus: 'down' });
    }
  });

  it("reads bits, addresses and a module's overrides", async () => {
    const varbinds = {
      [`${EXAMPLE}.2.0`]: hex('a0 40'),
      [`${EXAMPLE}.3.0`]: integer(1),
      [`${EXAMPLE}.4.0`]: hex('c0 00 02 09'),
      [`${EXAMPLE}.10.0`]: hex('00 00 5e 00 53 01'),
    };
    assert.deepEqual(await fieldsOf(varbinds), {
      exampleAlarms: 'fan,2,heat',
      examplePeerType: 'ipv4',
      examplePeer: '192.0.2.9',
      exampleStation: '00:00:5E:00:53:01',
    });
  });

  it('shows a value that no MIB explains as it came', async () => {
    const cases = [
      [text('a note\0'), 'a note'],
      [hex('00 1b ff'), '0x001BFF'],
      [integer(-5), -5],
      [float(2.5), 2.5],
      [counter64(2n ** 64n - 1n), '18446744073709551615'],
      [oid('1.3.6'), '1.3.6'],
      [raw('42 02 80 E8'), 33000],
    ];
    const byOid = (side) => Object.fromEntries(cases.map((pair, at) => [`${UNKNOWN}.${at}`, pair[side]]));
    assert.deepEqual(await fieldsOf(byOid(0)), byOid(1));
    assert.equal((await fieldsOf({ [`${IF_ENTRY}.8.1`]: text('down') })).ifOperStatus, 'down');
    assert.equal((await fieldsOf({ [`${IF_ENTRY}.8.1`]: integer(99) })).ifOperStatus, 99);
  });

  it('loses only the value that cannot be read', async () => {
    const varbinds = { [`${UNKNOWN}.1`]: raw('02 00'), [`${UNKNOWN}.2`]: integer(1) };
    assert.deepEqual(await fieldsOf(varbinds), { [`${UNKNOWN}.2`]: 1, omitted: 1 });
  });

  it('leaves secrets out', async () => {
    const varbinds = {
      [`${EXAMPLE}.6.0`]: text('hunter2'),
      [`${EXAMPLE}.9.1.2.3.97.98.99`]: integer(1),
      [`${SYNOPTICS}.1.2.3.1.3.192.0.2.1`]: text('hunter2'),
      [`${EXAMPLE}.11.0`]: text('hunter2'),
      [UNKNOWN]: text(COMMUNITY),
    };
    assert.deepEqual(await fieldsOf(varbinds), { omitted: 5 });
    assert.doesNotMatch(receiver.output(), /hunter2|kept-quiet|the-first-community/);
  });

  it('lets no text or object name pass for part of the line', async () => {
    const note = '"}\n{"time":"","msg":"Trap"}\x1b[2J<b>';
    const line = await lineOf(
      trap(COLD_START, { [`${EXAMPLE}.1.0`]: text(note), [`${EXAMPLE}.5.0`]: integer(3) }),
    );
    assert.deepEqual([line.exampleNote, line.level, line['level.0']], [note, 'info', 3]);
    assert.ok(!receiver.output().includes('\x1b'));
  });

  it('has a bounded size', async () => {
    const many = Array.from({ length: 130 }, (_, at) => [`${UNKNOWN}.${at}`, integer(at)]);
    const fields = await fieldsOf({
      [`${EXAMPLE}.1.0`]: text('x'.repeat(5000)),
      ...Object.fromEntries(many),
    });
    assert.equal(fields.exampleNote, `${'x'.repeat(1024)}…`);
    assert.equal(Object.keys(fields).length, 101);
    assert.equal(fields.omitted, 31);
  });
});
