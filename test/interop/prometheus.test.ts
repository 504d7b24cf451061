import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { counter32, octets } from '../../src/simulator/values.ts';
import { IF, lab, switchValues } from '../support/lab.ts';
import { findProgram } from '../support/programs.ts';
import { PROMETHEUS_VERSIONS, promtoolPath, snmpJob, startPrometheus } from '../support/prometheus.ts';
import { SNMPD_LOCATION, startSnmpd } from '../support/snmpd.ts';

/** A wrap every four scrapes. */
const OCTETS_A_SECOND = 2 ** 30;
const AWKWARD = Buffer.concat([Buffer.from('a "b" \\ \n'), Buffer.from([0xe9, 0xff, 0])]);

for (const version of PROMETHEUS_VERSIONS)
  describe(`a real Prometheus ${version}`, function () {
    this.timeout(90_000);
    const suite = lab({ config: { modules: { raw: { extends: ['if_mib'], counter32: 'raw' } } } });
    let snmpd, prometheus, wrapping, dead;

    before(async () => {
      snmpd = await startSnmpd();
      wrapping = await suite.device({
        ...switchValues(1),
        [`${IF.ifAlias}.1`]: octets(AWKWARD),
        [`${IF.ifInOctets}.1`]: (millis) =>
          counter32(Math.floor((millis * OCTETS_A_SECOND) / 1000) % 2 ** 32),
      });
      dead = await suite.device({}, { community: 'another' });
      const { url } = suite.exporter;
      prometheus = await startPrometheus(
        {
          scrape_configs: [
            snmpJob(url, [snmpd.address, wrapping.address, dead.address], { module: ['if_mib', 'system'] }),
            { ...snmpJob(url, [wrapping.address], { module: ['raw'] }), job_name: 'raw' },
          ],
        },
        version,
      );
    });
    after(() => Promise.all([snmpd?.stop(), prometheus?.stop()]));

    async function firstValue(query) {
      await prometheus.waitUntil(async () => (await prometheus.query(query)).length > 0, 60_000);
      return Number((await prometheus.query(query))[0].value[1]);
    }

    it("has snmpd's series, as Net-SNMP's own client reads them", async () => {
      const args = ['-v2c', '-cpublic', '-Oqv', '-m', '', snmpd.address, '1.3.6.1.2.1.2.2.1.4.1'];
      const mtu = Number(execFileSync(findProgram('snmpget', 'snmp'), args));
      assert.equal(await firstValue(`ifMtu{instance="${snmpd.address}",ifIndex="1",ifName="lo"}`), mtu);
      assert.equal(await firstValue(`sysLocation{sysLocation="${SNMPD_LOCATION}"}`), 1);
    });

    it('sees a dead device as down', async () => {
      assert.equal(await firstValue(`up{instance="${dead.address}"}`), 0);
    });

    it('gets a flat rate() from a counter that wraps every few scrapes', async () => {
      await firstValue(`snmp_counter_wraps_total{instance="${wrapping.address}"} > 4`);
      const rate = (job) => `rate(ifInOctets{job="${job}",instance="${wrapping.address}"}[6s])`;
      const [{ values }] = await prometheus.query(`${rate('snmp')}[6s:1s]`);
      // The error that is left comes from reading the counter a little after the scrape's timestamp.
      for (const [, value] of values) assert.ok(Math.abs(value / OCTETS_A_SECOND - 1) < 0.06, `${values}`);
      const total = (job) =>
        firstValue(`max_over_time(ifInOctets{job="${job}",instance="${wrapping.address}"}[1m])`);
      assert.ok((await total('snmp')) > 4 * 2 ** 32);
      assert.ok((await total('raw')) < 2 ** 32);
    });

    it('has a promtool that finds nothing but naming advice in our output', async () => {
      const paths = [snmpd, wrapping].map(({ address }) => `/snmp?target=${address}&module=auto`);
      for (const path of [...paths, '/metrics']) {
        const { text: input } = await suite.exporter.get(path);
        const { status, stderr } = spawnSync(promtoolPath(version), ['check', 'metrics'], {
          input,
        });
        const remarks = `${stderr}`
          .split('\n')
          .filter((line) => line && !/ should | use base unit/.test(line));
        assert.deepEqual(remarks, []);
        // Status 3 is advice; a parse error is 1.
        assert.ok([0, 3].includes(status), `status ${status}`);
      }
    });
  });
