import assert from 'node:assert/strict';
import { parseHex } from '../../../src/simulator/values.ts';
import { encodeElement, encodeInteger, Tag } from '../../../src/snmp/codec/ber.ts';
import { readVarbinds } from '../../../src/snmp/codec/pdu.ts';
import { SessionLog } from '../../../src/snmp/session/session-log.ts';
import { ColumnWalk } from '../../../src/snmp/walk/column-walk.ts';

/** In BER it is 2B 06 81 48 05 (X.690, 8.19). An 80 before an arc is padding, which changes no arc. */
const COLUMN = '1.3.6.200.5';
const NAMES = {
  'row 7': ['2B 06 81 48 05 07', '2B 06 81 48 80 05 07', '2B 80 06 80 81 48 05 07'],
  ended: ['2B 06 81 48 06 01', '2B 06 81 49 01', '2B 07', '2B 06 81 48 81 00 01', '2B 06 81 80 00 01'],
  walk_loop: ['2B 06 81 48 04 09', '2B 06 81 48 05', '2B 06 81 48', '2B 06 7F 09', '2B 06 81 48 80 04 09'],
};

function outcomeOf(hex: string): string {
  const varbind = encodeElement(Tag.sequence, [encodeElement(Tag.oid, [parseHex(hex)]), encodeInteger(9)]);
  const bytes = encodeElement(Tag.sequence, [varbind]);
  const table = { rows: 0, last: '', read: { rows: 0 } };
  const walk = new ColumnWalk(COLUMN, new SessionLog('agent', { valueLimit: 10 }), undefined, table, false);
  walk.take(bytes, readVarbinds(bytes, 0).varbinds[0]);
  return walk.anomalies[0]?.kind ?? (walk.complete ? 'ended' : `row ${walk.cells[0].index}`);
}

describe('the end of a column', () => {
  it('is told by the arcs of a name, however they are encoded', () => {
    for (const [outcome, names] of Object.entries(NAMES))
      for (const name of names) assert.equal(outcomeOf(name), outcome, name);
  });
});
