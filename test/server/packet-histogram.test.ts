import assert from 'node:assert/strict';
import { exponentialBuckets, Histogram, Registry } from 'prom-client';
import { PacketHistogram } from '../../src/server/packet-histogram.ts';

describe('the histogram of round trips', () => {
  it("has the text of prom-client's", async () => {
    const [ours, theirs] = [new Registry(), new Registry()];
    const histograms = [
      new PacketHistogram(ours),
      new Histogram({
        name: 'snmp_packet_duration_seconds',
        help: 'Time from a request to its answer.',
        buckets: exponentialBuckets(0.0001, 2, 15),
        registers: [theirs],
      }),
    ];
    assert.equal(await ours.metrics(), await theirs.metrics());
    for (const seconds of [0, 0.0001, 0.00011, 0.02, 0.02, 1.6, 7])
      for (const histogram of histograms) histogram.observe(seconds);
    assert.equal(await ours.metrics(), await theirs.metrics());
  });
});
