import assert from 'node:assert/strict';
import { seededRandom } from './simulation.ts';
import { CASES, mostWraps, simulateSteady } from './steady-simulation.ts';

describe('steady traffic, several scrapers and an agent that caches its counters', () => {
  for (const [name, setupOf] of Object.entries(CASES)) {
    it(`counts within 0.05%: ${name}`, async () => {
      const random = seededRandom(7);
      for (let run = 0; run < (name === 'with sampling' ? 5 : 16); run++) {
        const setup = setupOf(random);
        const { errors, atRisk } = await simulateSteady(setup, random);
        // More than the range in one interval looks like a lull, unless another counter says otherwise.
        const least = name === 'lone counter' && mostWraps(setup) >= 1 ? -1 : -0.0005;
        const message = JSON.stringify({ setup, errors });
        assert.ok(
          errors.every((error) => error >= least && error <= 0.0005),
          message,
        );
        if (name === 'with a twin') assert.equal(atRisk, 0, message);
      }
    });
  }

  it('counts 400 Mbit/s exactly for two servers 2 s apart, with a refresh every 5 s', async () => {
    const random = seededRandom(1);
    for (let run = 0; run < 20; run++) {
      const setup = { wraps: 3e9 / 2 ** 32, refreshMillis: 5000, offsets: [0, 2000], warmUp: 2 };
      assert.deepEqual((await simulateSteady(setup, random)).errors, [0, 0]);
    }
  });

  it('takes a move of 99% of the range for no dip, when a late refresh explains it', async () => {
    const random = seededRandom(1);
    for (let run = 0; run < 20; run++) {
      const setup = { wraps: 0.7994, refreshMillis: 24_830, offsets: [0, 8011], warmUp: 5 };
      assert.deepEqual((await simulateSteady(setup, random)).errors, [0, 0]);
    }
  });

  it('samples a counter that looks slow, at most once a second, and none that is slow or has a twin', async () => {
    const run = (more) =>
      simulateSteady(
        {
          refreshMillis: 0,
          offsets: [0, 30_000],
          sampling: true,
          packets: true,
          minutes: 6,
          warmUp: 2,
          ...more,
        },
        seededRandom(1),
      );
    const { errors, samples } = await run({ wraps: 20.02 });
    assert.deepEqual(errors, [0, 0]);
    assert.ok(samples > 280 && samples <= 300, `${samples}`);
    assert.ok((await run({ wraps: 4.02 })).samples < 100);
    assert.equal((await run({ wraps: 0.4 })).samples, 0);
    assert.equal((await run({ wraps: 20.02, twin: true })).samples, 0);
  });
});
