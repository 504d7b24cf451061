import assert from 'node:assert/strict';
import { RecentScrapes, summaryOf } from '../../../src/server/page/recent-scrapes.ts';

describe('recent scrapes', () => {
  const auth = { name: 'site', credentials: { version: 2 } };
  const plan = { auths: new Map([['site', auth]]) };
  let scrapes;
  const add = (target, message?) =>
    scrapes.add(
      summaryOf(
        { plan, target, auth, credentials: auth.credentials, modules: [], auto: true },
        {
          families: [],
          modules: [],
          failed: Boolean(message),
          cause: message && { code: 'timeout', message },
        },
      ),
    );
  beforeEach(() => {
    scrapes = new RecentScrapes();
  });

  it('keeps a failure through any number of successes, and of failures of one other target', () => {
    add('once', 'a blip');
    for (let turn = 0; turn < 1000; turn++) {
      add('once');
      add('dead', `turn ${turn}`);
    }
    const { recent, failures } = scrapes.list();
    assert.equal(recent.length, 100);
    assert.deepEqual(
      failures.map(({ cause }) => cause),
      ['turn 999', 'a blip'],
    );
  });

  it('keeps the failures of the latest 200 targets', () => {
    for (let at = 0; at < 500; at++) add(`host-${at}`, 'silent');
    const targets = scrapes.list().failures.map(({ target }) => target);
    assert.deepEqual([targets.length, targets[0], targets.at(-1)], [200, 'host-499', 'host-300']);
  });

  it('gives the parameters that repeat a scrape: a chosen context, but no auth that has no name', () => {
    const flags = { name: 'flags', credentials: { version: 3, context: '', auth: { password: 'hidden' } } };
    const credentials = { ...flags.credentials, context: 'vlan-7' };
    scrapes.add(
      summaryOf(
        { plan, target: 'core', auth: flags, credentials, modules: [{ name: 'lldp' }], auto: true },
        { families: [], modules: [] },
      ),
    );
    assert.deepEqual(scrapes.list().recent[0].query, {
      target: 'core',
      module: 'auto,lldp',
      snmp_context: 'vlan-7',
    });
    assert.doesNotMatch(JSON.stringify(scrapes.list()), /hidden/);
  });
});
