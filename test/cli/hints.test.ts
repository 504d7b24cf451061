import assert from 'node:assert/strict';
import { join } from 'node:path';
import { startAgent } from '../../src/simulator/agent.ts';
import { labMibs } from '../plan/lab-mib.ts';
import { cleanUpAfterEach, folderWith, MAIN, runCli } from '../support/exporter.ts';
import { switchValues } from '../support/lab.ts';
import { startProgram } from '../support/programs.ts';

describe('commands', () => {
  const keep = cleanUpAfterEach();

  it('scrape says which --walk and which module the device lacks', async () => {
    const agent = await keep(startAgent({ values: switchValues() }));
    const { stdout, stderr } = await runCli([
      'scrape',
      agent.address,
      '--walk=ifTable',
      '--walk=hrStorageTable',
      '--module=ups_mib',
    ]);
    assert.match(stdout, /^ifInOctets/m);
    assert.deepEqual(stderr.match(/has no values for [\w ]+/g), [
      'has no values for the module ups_mib',
      'has no values for hrStorageTable',
    ]);
  });

  it('check points to enum_labels until it is set', async () => {
    const modules =
      'modules: { m: { walk: [ifMtu], lookups: [{ source_indexes: [ifIndex], lookup: ifType }] } }';
    const check = (config: string) => runCli(['check', 'a.yml'], { cwd: folderWith({ 'a.yml': config }) });
    const [unset, set] = await Promise.all([check(modules), check(`${modules}\nenum_labels: words`)]);
    assert.match(unset.stdout, /\(ifType\) read as words.*`enum_labels: numbers`/);
    assert.match(set.stdout, /^OK.*\n$/);
  });

  it('simulate resolves the names in a walk through the MIBs', async () => {
    const walk = `DISMAN-EVENT-MIB::sysUpTimeInstance = Timeticks: (500) 0:00:05.00
SNMPv2-MIB::sysObjectID.0 = OID: SNMPv2-SMI::enterprises.32473.1
IF-MIB::ifMtu.1 = INTEGER: 1500
ifOperStatus.1 = INTEGER: up(1)
LAB-MIB::peerRoutes.outer.ipv4."192.0.2.1" = INTEGER: 1
SNMPv2-MIB::sysORDescr."a b".'c' = STRING: x
ACME-MIB::acmeHeat.0 = INTEGER: 1
`;
    const file = join(folderWith({ 'a.walk': walk }), 'a.walk');
    const simulator = await keep(
      startProgram(process.execPath, [
        MAIN,
        'simulate',
        file,
        '--listen-address=127.0.0.1:0',
        `--mibs.dir=${labMibs()}`,
      ]),
    );
    await simulator.waitUntil(() => simulator.output().includes('Simulating'));
    const { stdout } = await runCli(['record', /udp:\S+/.exec(simulator.output())[0]]);
    assert.deepEqual(stdout.trim().split('\n'), [
      '1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.32473.1',
      '1.3.6.1.2.1.1.3.0|67|500',
      '1.3.6.1.2.1.1.9.1.3.3.97.32.98.99|4|x',
      '1.3.6.1.2.1.2.2.1.4.1|2|1500',
      '1.3.6.1.2.1.2.2.1.8.1|2|1',
      '1.3.6.1.4.1.32473.4.1.4.2.1.4.192.0.2.1|2|1',
    ]);
    assert.match(simulator.output(), /a.walk:7: no MIB module is named .*ACME-MIB/);
  });
});
