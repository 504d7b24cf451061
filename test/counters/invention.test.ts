import assert from 'node:assert/strict';
import { deviceName } from '../../src/counters/model.ts';
import { seededRandom } from './simulation.ts';
import { counted, DAY, EPOCH, MINUTE, shown, TURN, useTrackers } from './support.ts';

const EVENTS = ['reboot', 'discontinuity', 'jump', 'clear', 'auth', 'late reply', 'dip'] as const;

describe('random histories of a port', () => {
  const { open } = useTrackers();

  /** Gives what Prometheus would count in each interval, beside what passed in it. */
  async function history(seed: number, fastest: number, hasTwin: boolean) {
    const random = seededRandom(Math.imul(seed, 0x9e3779b1) >>> 0);
    const tracker = await open();
    const port = { octets: 9e11, packets: 9e8, bootedAt: -DAY, discontinuity: 0, auth: 'a' };
    const column = (object, bits, value, more = {}) => ({
      object,
      bits,
      rows: ['1'],
      values: [value],
      ...more,
    });
    const observationAt = (millis: number) => ({
      device: deviceName('192.0.2.1:161', '', port.auth),
      startedAt: EPOCH + millis,
      finishedAt: EPOCH + millis + 500,
      uptimeTicks: Math.floor((millis - port.bootedAt) / 10),
      tables: [
        {
          discontinuities: new Map([['1', port.discontinuity]]),
          columns: [
            column('a', 32, port.octets % TURN, hasTwin && { twin: 'a64' }),
            column('packets', 32, port.packets % TURN),
            ...(hasTwin ? [column('a64', 64, port.octets)] : []),
          ],
        },
      ],
    });
    function pass(octets: number) {
      port.octets += Math.floor(octets);
      port.packets += Math.floor(octets / 700);
      return Math.floor(octets);
    }
    const intervals = [];
    let [last, busy, calm] = [undefined, random(), 0];
    for (let millis = 0; millis < 150 * MINUTE; millis += MINUTE) {
      if (random() < 0.1) busy = random() ** 3;
      const half = () => pass(1e6 + (fastest * TURN * busy * (0.8 + 0.2 * random())) / 2);
      let passed = half();
      // A second clear within a few minutes leaves too little in the packet count to fall from.
      const event = ++calm > 3 && random() < 0.3 ? EVENTS[Math.floor(random() * EVENTS.length)] : undefined;
      if (event) calm = 0;
      const late = event === 'late reply' ? observationAt(millis - MINUTE / 2) : undefined;
      if (event === 'auth') port.auth = port.auth === 'a' ? 'b' : 'a';
      if (event === 'reboot') Object.assign(port, { bootedAt: millis - MINUTE / 2, discontinuity: 0 });
      if (event === 'discontinuity' || event === 'jump')
        port.discontinuity = (millis - port.bootedAt) / 10 - 3000;
      if (['reboot', 'discontinuity', 'clear'].includes(event))
        Object.assign(port, { octets: 0, packets: 0 });
      passed += half();
      const observations = [observationAt(millis)];
      if (late) observations.push({ ...late, finishedAt: EPOCH + millis + 900 });
      if (event === 'dip' && port.octets % TURN > 1e6) {
        port.octets -= 3;
        observations.push(observationAt(millis + 2000));
        port.octets += 3;
      }
      const values = last === undefined ? [] : [last];
      for (const observation of observations) values.push(shown(await tracker.observe(observation)));
      if (last !== undefined) intervals.push({ millis, event, passed, count: counted(values) });
      last = values.at(-1);
    }
    return intervals;
  }

  for (const [title, fastest, hasTwin] of [
    ['below half the range', 0.45, false],
    ['up to 0.9 of the range', 0.9, false],
    ['up to 20 wraps, with a twin', 20, true],
  ] as const) {
    it(`never counts more than has passed: ${title}`, async () => {
      for (let seed = 1; seed <= 30; seed++) {
        let shortfall = 0;
        let total = 0;
        for (const interval of await history(seed, fastest, hasTwin)) {
          // A break ends what can be made good later.
          const isBreak = ['reboot', 'discontinuity', 'clear'].includes(interval.event);
          assert.ok(interval.count <= interval.passed + shortfall, JSON.stringify({ seed, ...interval }));
          shortfall = isBreak ? 0 : shortfall + interval.passed - interval.count;
          total += interval.count / interval.passed;
        }
        assert.ok(total > 110, `seed ${seed} counts only ${total} of 149 intervals`);
      }
    });
  }
});
