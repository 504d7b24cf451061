import assert from 'node:assert/strict';
import { COUNTER_MODES } from '../../src/counters/model.ts';
import { seededRandom } from './simulation.ts';
import { MINUTE, scrapeAt, shown, TURN, useTrackers } from './support.ts';

const ROWS = ['1', '2', '3'];
/** What a port passes in a minute: nothing, little, a wrap now and then, and more than a wrap. */
const PACES = [0, 1e4, 6e8, 5e9];

describe('a column that has all its rows', () => {
  const { open } = useTrackers();

  function resultOf({ columns, wraps, resets, atRisk, fast }) {
    const shown = [...columns].map(([object, column]) => [
      object,
      COUNTER_MODES.map((mode) => [column.values(mode), column.startTimes(mode)]),
    ]);
    return { shown, wraps, resets, atRisk, fast };
  }

  /** Such a column is judged as a whole, and one that has lost a row series by series. */
  it('shows the same as one that has lost another row, in random histories', async () => {
    let [wraps, resets] = [0, 0];
    for (let seed = 1; seed <= 30; seed++) {
      const random = seededRandom(Math.imul(seed, 0x9e3779b1) >>> 0);
      const pick = (choices) => choices[Math.floor(random() * choices.length)];
      const [whole, short] = [await open(), await open()];
      const ports = ROWS.map(() => ({ octets: Math.floor(random() * TURN), pace: pick(PACES) }));
      let [bootedAt, discontinuity] = [-1000, 0];
      for (let minute = 0; minute < 60; minute++) {
        const event = minute > 0 && random() < 0.15 ? pick(['reboot', 'clear', 'dip', 'pace']) : undefined;
        const [first] = ports;
        if (event === 'reboot') bootedAt = minute - 0.5;
        if (event === 'clear' && random() < 0.5) discontinuity = minute;
        if (event === 'pace') pick(ports).pace = pick(PACES);
        for (const port of ports) {
          if (event === 'reboot' || (event === 'clear' && port === first)) port.octets = 0;
          port.octets += Math.floor(port.pace * random());
        }
        const observation = (rows: string[]) => {
          const cells = (readingOf) =>
            Object.fromEntries(rows.map((row, at) => [row, readingOf(ports[at]?.octets ?? 0)]));
          const dip = (octets) => (event === 'dip' ? Math.max(0, octets - 3) : octets);
          const values = {
            a: cells((octets) => octets % TURN),
            a64: cells((octets) => octets),
            alone: cells((octets) => dip(octets) % TURN),
          };
          const uptimeTicks = ((minute - bootedAt) * MINUTE) / 10;
          return scrapeAt(minute, values, { uptimeTicks, discontinuity, findFast: true });
        };
        const seen = resultOf(await whole.observe(observation(ROWS)));
        const expected = resultOf(await short.observe(observation(minute === 0 ? [...ROWS, '4'] : ROWS)));
        if (minute > 0) assert.deepEqual(seen, expected, `seed ${seed}, minute ${minute}`);
        if (minute === 59) [wraps, resets] = [wraps + seen.wraps, resets + seen.resets];
      }
    }
    assert.ok(wraps > 100 && resets > 100, `${wraps} wraps and ${resets} resets`);
  });
});

describe('columns with the same discontinuity times', () => {
  const { open } = useTrackers();

  for (const [early, late] of ['ab', 'ba']) {
    it(`each meet a new time, when ${early} is read before ${late}`, async () => {
      const tracker = await open();
      const read = (minute, objects, value, discontinuity) => {
        const values = Object.fromEntries(objects.map((object) => [object, { 1: value, 2: 0 }]));
        return tracker.observe(scrapeAt(minute, values, { discontinuity }));
      };
      for (const minute of [0, 1]) await read(minute, ['a', 'b'], TURN - 3e8 + minute * 2e8, 100);
      // Without the new time, this fall would fit a wrap.
      assert.equal(shown(await read(2, [early], 1e8, 200), early), 1e8);
      assert.equal(shown(await read(2.1, [late], 1.2e8, 200), late), 1.2e8);
    });
  }
});
