import assert from 'node:assert/strict';
import {
  counter32,
  counter64,
  float,
  gauge,
  integer,
  ipAddress,
  oid,
  raw,
  text,
  timeTicks,
} from '../../../src/simulator/values.ts';
import { assertWhole, cellsOf, column, V1, V2, V3, virtualDevices } from '../support.ts';

const SOUND = {
  '02 01 FF': integer(-1),
  '02 04 80 00 00 00': integer(-2147483648),
  '41 05 00 FF FF FF FF': counter32(4294967295),
  '41 08 00 00 00 00 00 00 00 07': counter32(7),
  '43 01 00': timeTicks(0),
  '46 09 00 FF FF FF FF FF FF FF FF': counter64(2n ** 64n - 1n),
  '46 07 20 00 00 00 00 00 01': counter64(2n ** 53n + 1n),
  '44 07 9F 78 04 40 20 00 00': float(2.5),
  '44 0B 9F 79 08 40 04 00 00 00 00 00 00': float(2.5),
  '44 04 9F 76 01 05': counter64(5),
  '04 00': text(''),
  '04 82 00 02 68 69': text('hi'),
  '06 07 2B 06 8F FF FF FF 7F': oid('1.3.6.4294967295'),
  '40 04 C0 00 02 01': ipAddress('192.0.2.1'),
};
const REPAIRED = {
  '42 02 80 E8': gauge(33000),
  '41 04 F0 21 26 D0': counter32(4028704464),
  '43 01 FF': timeTicks(255),
  '46 08 FF FF FF FF FF FF FF FE': counter64(2n ** 64n - 2n),
  '02 05 00 FF FF FC 19': integer(-999),
  '04 03 68 69': text('hi'),
};
const UNREADABLE = [
  ...['02 00', '41 00', '46 00', '06 00', '05 00', '40 00', '40 08 01 02 03 04 05 06 07 08'],
  ...['4F 01 05', '30 03 02 01 05', '02', '', '02 80 05 00 00', '04 7F 68 69', '02 02 05', '02 01 05 06'],
  ...['41 05 01 00 00 00 00', '02 06 01 00 00 00 00 00', '46 09 01 00 00 00 00 00 00 00 00'],
  ...['06 02 2B 86', '44 05 9F 78 04 40 20'],
];

for (const credentials of [V1, V2, V3]) {
  describe(`values on version ${credentials.version}`, () => {
    const start = virtualDevices();
    const odd = `${column(2)}.3`;

    /** Puts each element in the middle of a table in turn, and checks that it harms no other cell. */
    async function assertReads(cases, kinds) {
      const device = await start({ credentials, rows: 5 });
      for (const [element, value] of cases) {
        device.agent.set(odd, raw(element));
        const { [odd]: _, ...others } = device.values;
        const walked = await device.walk();
        assertWhole(walked, value ? { ...others, [odd]: value } : others);
        assert.deepEqual(walked.kinds, kinds, element);
        assert.deepEqual(walked.readings.get(column(2)).unreadable, value ? [] : ['3']);
        const got = await device.read({ gets: [odd, `${column(1)}.1`] });
        assert.deepEqual(cellsOf(got, odd), value ? [[odd, value]] : [], element);
        assertWhole(got, others, [`${column(1)}.1`]);
      }
    }

    it('are exact when sound', () => assertReads(Object.entries(SOUND), []));
    it('are repaired when they have one meaning', () =>
      assertReads(Object.entries(REPAIRED), ['repaired_value']));
    it('are left out, alone, when they have none', () =>
      assertReads(
        UNREADABLE.map((element) => [element]),
        ['unreadable_value'],
      ));
  });
}
