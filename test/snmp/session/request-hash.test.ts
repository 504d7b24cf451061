import assert from 'node:assert/strict';
import { readMessage } from '../../../src/snmp/codec/message.ts';
import { nameOf, readPdu } from '../../../src/snmp/codec/pdu.ts';
import { hashOf } from '../../../src/snmp/session/request-cache.ts';
import { RequestWriter } from '../../../src/snmp/session/request-writer.ts';
import { seededRandom } from '../../counters/simulation.ts';

const ROOT = '1.3.6.1.2.1.2.2.1.10';

describe('requests that have the same hash', () => {
  const askFor = (community: string, index: string) =>
    [
      { version: 2, community },
      { operation: 'GET', oids: [{ root: ROOT, index }], repetitions: 0 },
    ] as const;

  function collidingTexts(askWith: (text: string) => ReturnType<typeof askFor>): string[] {
    const random = seededRandom(1);
    const seen = new Map<number, string>();
    for (let tries = 0; tries < 1e6; tries++) {
      const text = `${Math.floor(random() * 1e9)}`;
      const hash = hashOf(...askWith(text));
      if ((seen.get(hash) ?? text) !== text) return [seen.get(hash), text];
      seen.set(hash, text);
    }
    throw new Error('no two had the same hash');
  }

  function written([credentials, question]: ReturnType<typeof askFor>) {
    const { community, pdu } = readMessage(new RequestWriter(credentials).write(question, undefined).bytes);
    return { community: String(community), oid: nameOf(pdu, readPdu(pdu).varbinds[0]) };
  }

  // A request is kept only if its id has four bytes, so each is written several times.
  const inTurn = (texts: string[]) => [...texts, ...texts, ...texts];

  it('each name their own OID', () => {
    const askWith = (index) => askFor('public', index);
    for (const index of inTurn(collidingTexts(askWith)))
      assert.equal(written(askWith(index)).oid, `${ROOT}.${index}`);
  });

  it('each carry their own community', () => {
    const askWith = (community) => askFor(community, '1');
    for (const community of inTurn(collidingTexts(askWith)))
      assert.equal(written(askWith(community)).community, community);
  });
});
