import assert from 'node:assert/strict';
import { counter32, gauge } from '../../src/simulator/values.ts';
import { cleanUpAfterEach } from '../support/exporter.ts';
import { IF, lab, switchValues } from '../support/lab.ts';
import { PROMETHEUS_VERSIONS, snmpJob, startPrometheus } from '../support/prometheus.ts';

const INTERVAL_SECONDS = 8;
/** Just over three wraps a scrape, so that the counter looks slow. */
const OCTETS_A_SECOND = (3.02 * 2 ** 32) / INTERVAL_SECONDS;

describe('sampling, for Prometheus 2 and 3', function () {
  this.timeout(120_000);
  const suite = lab({ args: ['--snmp.sample-counters'] });
  const keep = cleanUpAfterEach();

  // Each has a device of its own, since the other's scrapes would do the work of the samples.
  it('gives a flat rate() for an SNMPv1 port that wraps three times between scrapes', () =>
    Promise.all(PROMETHEUS_VERSIONS.map(assertFlatRate)));

  async function assertFlatRate(version) {
    const counting = (perSecond) => (millis) => counter32(Math.floor((millis * perSecond) / 1000) % 2 ** 32);
    const values = {
      ...switchValues(1),
      [`${IF.ifSpeed}.1`]: gauge(2 ** 32 - 1),
      [`${IF.ifInOctets}.1`]: counting(OCTETS_A_SECOND),
      [`${IF.ifInUcastPkts}.1`]: counting(OCTETS_A_SECOND / 1000),
    };
    const { address } = await suite.device(values, { versions: [1] });
    const job = snmpJob(suite.exporter.url, [address], { auth: ['public_v1'] });
    const prometheus = await keep(
      startPrometheus(
        {
          scrape_configs: [{ ...job, scrape_interval: `${INTERVAL_SECONDS}s`, scrape_timeout: '4s' }],
        },
        version,
      ),
    );
    const scrapes = 'count_over_time(ifInOctets[5m]) >= 6';
    await prometheus.waitUntil(async () => (await prometheus.query(scrapes)).length > 0, 100_000);
    const [{ values: rates }] = await prometheus.query('rate(ifInOctets[17s])[12s:2s]');
    // One lost wrap would be 17% or more. What is left comes from reading a little after the scrape's timestamp.
    assert.ok(rates.length >= 5);
    for (const [, rate] of rates) assert.ok(Math.abs(rate / OCTETS_A_SECOND - 1) < 0.05, `${rates}`);
    assert.equal((await prometheus.query('snmp_counter32_at_risk'))[0].value[1], '0');
  }
});
