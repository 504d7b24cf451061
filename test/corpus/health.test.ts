/** `module=health` on every recorded device, through HTTP and UDP. */
import assert from 'node:assert/strict';
import { startAgent } from '../../src/simulator/agent.ts';
import { readRecording } from '../../src/simulator/recording.ts';
import { startExporter } from '../support/exporter.ts';
import { recordingFiles } from './devices.ts';

const OF_THE_DEVICE = /^(snmp_|system_uptime)/;
/** Its fan's state is 0, which the MIB does not have. */
const BREAKS_ITS_MIB = /montclair-edfa_mhfa32/;

describe('module=health on the recorded devices', function () {
  this.timeout(900_000);
  let exporter;
  before(async () => {
    exporter = await startExporter();
  });
  after(() => exporter?.stop());

  it('gives no series twice, names every part, and keeps its labels from scrape to scrape', async () => {
    const files = recordingFiles();
    const faults = [];
    let parts = 0;
    for (const [at, file] of files.entries()) {
      // An address each, so that nothing learned about one device is applied to the next.
      const host = `127.2.${Math.floor(at / 250)}.${(at % 250) + 1}`;
      const agent = await startAgent({ values: readRecording(file).values, host });
      // Reading the metrics fails if a series stands twice.
      const scrape = async () => (await exporter.scrape(agent.address, { module: 'health' })).metrics;
      const [first, second] = [await scrape(), await scrape()];
      await agent.close();
      const ofParts = first.samples.filter(({ name }) => !OF_THE_DEVICE.test(name));
      parts += ofParts.length;
      for (const { key, labels } of ofParts)
        if (!labels.hw_id || !labels.hw_name) faults.push(`${file}: ${key} lacks a name`);
      if (first.all('snmp_device_info').length !== 1) faults.push(`${file}: no snmp_device_info`);
      if (first.value('snmp_scrape_anomalies', { kind: 'unlisted_state' }) && !BREAKS_ITS_MIB.test(file))
        faults.push(`${file}: a state is not listed`);
      if (second.value('snmp_scrape_success') !== 1) faults.push(`${file}: incomplete`);
      const keys = [first, second].map(({ device }) => Object.keys(device).join('\n'));
      if (keys[0] !== keys[1]) faults.push(`${file}: its series changed`);
    }
    assert.deepEqual(faults, []);
    assert.ok(files.length > 1700 && parts > 10_000, `${parts} series of ${files.length} devices`);
  });
});
