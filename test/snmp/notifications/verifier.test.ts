import assert from 'node:assert/strict';
import fc from 'fast-check';
import { counter64, integer, NULL, raw, text } from '../../../src/simulator/values.ts';
import { Tag } from '../../../src/snmp/codec/ber.ts';
import { readMessage } from '../../../src/snmp/codec/message.ts';
import { nameOf, readPdu } from '../../../src/snmp/codec/pdu.ts';
import { NotificationVerifier } from '../../../src/snmp/notifications/verifier.ts';
import { toNetSnmpUser, unseal } from '../../../src/snmp/usm/usm.ts';
import {
  COLD_START,
  EXAMPLE,
  inform,
  pdu,
  SYNOPTICS,
  trap,
  trapV1,
  USER,
  withCommunity,
  withUser,
} from '../../traps/wire.ts';

const ENGINE = '80007ed904747261707331';
const OWN = { engine: ENGINE, boots: 5, time: 0 };
const DEVICE = '192.0.2.1';
const SIGNING = { ...USER, priv_password: undefined };
const PLAIN = { ...SIGNING, password: undefined };
const NOBODY = { ...PLAIN, username: '' };

function credentialsOf(user) {
  return {
    version: 3,
    username: user.username,
    context: '',
    auth: user.password && { protocol: user.auth_protocol, password: user.password },
    priv: user.priv_password && { protocol: user.priv_protocol, password: user.priv_password },
  };
}

function verifierFor(users = [USER], admits = (_ip) => true) {
  const auths = [{ version: 2, community: 'public' }, ...users.map(credentialsOf)].map((credentials, at) => ({
    name: `auth${at}`,
    credentials,
    admits,
  }));
  const clock = { seconds: 0 };
  const verifier = new NotificationVerifier(
    { auths, engineId: Buffer.from(ENGINE, 'hex'), boots: OWN.boots },
    () => clock.seconds * 1000,
  );
  const receive = (bytes, ip = DEVICE) => verifier.receive(bytes, ip);
  const verdict = (bytes, ip = DEVICE) => {
    const { notification, refusal } = receive(bytes, ip);
    return notification?.kind ?? refusal;
  };
  return { clock, receive, verdict };
}

function openReply(reply) {
  const message = readMessage(reply);
  const content = readPdu(unseal(message, toNetSnmpUser(credentialsOf(USER))).pdu);
  const { id, boots, time } = message.engine;
  return {
    tag: content.tag,
    flags: message.flags,
    engine: { engine: id.toString('hex'), boots, time },
    first: nameOf(content.bytes, content.varbinds[0]),
  };
}

describe('the notification verifier', () => {
  it('takes a community on either version, and no other community', () => {
    const { verdict } = verifierFor();
    assert.equal(verdict(withCommunity(trap(COLD_START))), 'trap');
    assert.equal(verdict(withCommunity(trapV1(SYNOPTICS, 0, 0))), 'trap');
    for (const other of ['', 'Public', 'public\0', 'public@10']) {
      assert.equal(verdict(withCommunity(trap(COLD_START), other)), 'unknown_community');
    }
  });

  it('answers neither a request nor a stranger with a community', () => {
    const { receive } = verifierFor();
    for (const tag of [Tag.get, Tag.set, Tag.getBulk, Tag.response, Tag.report]) {
      assert.deepEqual(receive(withCommunity(trap(COLD_START, {}, { tag }))), {
        refusal: 'not_a_notification',
      });
    }
    assert.deepEqual(receive(withCommunity(inform(COLD_START), 'other')), { refusal: 'unknown_community' });
  });

  it('drops a trap that is cut anywhere', () => {
    const { verdict } = verifierFor([PLAIN]);
    const varbinds = { [`${EXAMPLE}.1.0`]: text('whole') };
    for (const whole of [
      withCommunity(trap(COLD_START, varbinds)),
      withCommunity(trapV1(SYNOPTICS, 6, 1, varbinds)),
      withUser(trap(COLD_START, varbinds), PLAIN),
    ]) {
      assert.equal(verdict(whole), 'trap');
      for (let length = 0; length < whole.length; length++) {
        assert.equal(verdict(whole.subarray(0, length)), 'malformed', `${length} bytes`);
      }
    }
  });

  it('drops a trap that does not say which it is', () => {
    const { verdict } = verifierFor();
    for (const content of [pdu(Tag.trapV2, {}), trapV1(SYNOPTICS, 7, 0), trapV1(SYNOPTICS, -1, 0)]) {
      assert.equal(verdict(withCommunity(content)), 'malformed');
    }
  });

  it('keeps a v1 trap whose agent address is faulty', () => {
    const { notification } = verifierFor().receive(
      withCommunity(trapV1(SYNOPTICS, 6, 2 ** 31, {}, raw('40 00'))),
    );
    assert.equal(notification.oid, `${SYNOPTICS}.0.2147483648`);
    assert.equal(notification.agentAddress, undefined);
  });

  it('names what is wrong with a v3 trap', () => {
    const { verdict } = verifierFor();
    const sentBy = (changes) => verdict(withUser(trap(COLD_START), { ...USER, ...changes }));
    assert.equal(sentBy({}), 'trap');
    assert.equal(sentBy({ username: 'other' }), 'unknown_user');
    assert.equal(sentBy(NOBODY), 'unknown_user');
    assert.equal(sentBy(SIGNING), 'wrong_level');
    assert.equal(sentBy(PLAIN), 'wrong_level');
    assert.equal(sentBy({ password: 'another-password' }), 'wrong_digest');
    assert.equal(sentBy({ auth_protocol: 'MD5' }), 'wrong_digest');
  });

  it('tries every auth that has the user name', () => {
    const second = { ...USER, password: 'another-password' };
    const { receive } = verifierFor([USER, second, SIGNING]);
    const authOf = (user) => receive(withUser(trap(COLD_START), user)).notification?.auth.name;
    assert.deepEqual([USER, second, SIGNING, PLAIN].map(authOf), ['auth1', 'auth2', 'auth3', undefined]);
  });

  it('says nothing to a sender that no auth admits', () => {
    const { receive } = verifierFor([USER], (ip) => ip === DEVICE);
    for (const bytes of [
      withCommunity(inform(COLD_START)),
      withUser(inform(COLD_START), USER, OWN),
      withUser(pdu(Tag.get, {}), NOBODY, { engine: '', boots: 0, time: 0 }),
    ]) {
      assert.deepEqual(receive(bytes, '192.0.2.2'), { refusal: 'sender_not_allowed' });
      assert.ok(receive(bytes).reply);
    }
  });

  describe("a sender's time window (RFC 3414, 3.2)", () => {
    const at = (boots, time, user = USER) => withUser(trap(COLD_START), user, { boots, time });

    it('reaches back 150 seconds, and to no earlier boot', () => {
      const { verdict } = verifierFor();
      assert.equal(verdict(at(3, 1000)), 'trap');
      assert.equal(verdict(at(3, 850)), 'trap');
      assert.equal(verdict(at(3, 849)), 'time_window');
      assert.equal(verdict(at(2, 5000)), 'time_window');
      assert.equal(verdict(at(4, 0)), 'trap');
      assert.equal(verdict(at(3, 1000)), 'time_window');
      assert.equal(verdict(at(2 ** 31 - 1, 0)), 'time_window');
    });

    for (const [boots, time] of [
      [0, 0],
      [1, 1],
    ]) {
      it(`stays open for a sender whose clock stands at ${boots},${time}`, () => {
        const { verdict, clock } = verifierFor();
        for (clock.seconds of [0, 151, 86_400]) assert.equal(verdict(at(boots, time)), 'trap');
      });
    }

    it('moves on between traps, so that an earlier trap cannot be replayed later', () => {
      const { verdict, clock } = verifierFor();
      assert.deepEqual([verdict(at(3, 990)), verdict(at(3, 1000))], ['trap', 'trap']);
      clock.seconds = 140;
      assert.equal(verdict(at(3, 990)), 'trap');
      clock.seconds = 141;
      assert.equal(verdict(at(3, 990)), 'time_window');
    });

    it('closes on the latest trap too, once the clock has been seen to run', () => {
      const { verdict, clock } = verifierFor();
      for (clock.seconds of [0, 60]) assert.equal(verdict(at(3, 1000 + clock.seconds)), 'trap');
      clock.seconds = 210;
      assert.equal(verdict(at(3, 1060)), 'trap');
      clock.seconds = 211;
      assert.equal(verdict(at(3, 1060)), 'time_window');
    });

    it('is not moved by a message with a wrong or no signature', () => {
      const { verdict } = verifierFor([USER, PLAIN]);
      assert.equal(verdict(at(9, 0, { ...USER, password: 'another-password' })), 'wrong_digest');
      assert.equal(verdict(at(9, 0, PLAIN)), 'trap');
      assert.equal(verdict(at(3, 1000)), 'trap');
    });

    it('is its own where two devices share an engine ID', () => {
      const { verdict } = verifierFor();
      assert.equal(verdict(at(9, 0)), 'trap');
      assert.equal(verdict(at(1, 0), '192.0.2.2'), 'trap');
    });
  });

  describe('informs', () => {
    it('are answered with their own id and varbinds, byte for byte (RFC 3416, 4.2.7)', () => {
      const varbinds = {
        [`${EXAMPLE}.1`]: raw('42 02 80 E8'),
        [`${EXAMPLE}.2`]: counter64(2n ** 64n - 1n),
        [`${EXAMPLE}.3`]: raw('40 00'),
        [`${EXAMPLE}.4.4294967295`]: text(''),
        [`${EXAMPLE}.5`]: NULL,
      };
      const { reply } = verifierFor().receive(withCommunity(inform(COLD_START, varbinds, -7)));
      assert.deepEqual(reply, withCommunity(trap(COLD_START, varbinds, { tag: Tag.response, id: -7 })));
    });

    it('count once within five minutes, and are acknowledged each time', () => {
      const { receive, verdict, clock } = verifierFor();
      const sent = (id, varbinds = {}) =>
        withUser(inform(COLD_START, varbinds, id), USER, { ...OWN, time: clock.seconds });
      assert.equal(verdict(sent(1)), 'inform');
      clock.seconds = 299;
      const again = receive(sent(1));
      assert.equal(again.refusal, 'duplicate');
      assert.equal(again.notification, undefined);
      assert.deepEqual(openReply(again.reply), {
        tag: Tag.response,
        flags: 3,
        engine: { ...OWN, time: 299 },
        first: '1.3.6.1.2.1.1.3.0',
      });
      assert.equal(verdict(sent(2)), 'inform');
      assert.equal(verdict(sent(1, { [EXAMPLE]: integer(1) })), 'inform');
      assert.equal(verdict(sent(1), '192.0.2.2'), 'inform');
      clock.seconds = 300;
      assert.equal(verdict(sent(1)), 'inform');
    });

    it('learn the engine and its clock from reports, which are no drops (RFC 3414, 4)', () => {
      const { receive, clock } = verifierFor();
      clock.seconds = 40;
      const engine = { ...OWN, time: 40 };
      const discovery = receive(withUser(pdu(Tag.get, {}), NOBODY, { engine: '', boots: 0, time: 0 }));
      const timing = receive(withUser(inform(COLD_START), USER, { engine: ENGINE, boots: 0, time: 0 }));
      assert.deepEqual([discovery, timing].map(Object.keys), [['reply'], ['reply']]);
      assert.deepEqual(
        [discovery, timing].map(({ reply }) => openReply(reply)),
        [
          { tag: Tag.report, flags: 0, engine, first: '1.3.6.1.6.3.15.1.1.4.0' },
          { tag: Tag.report, flags: 1, engine, first: '1.3.6.1.6.3.15.1.1.2.0' },
        ],
      );
    });

    it('are refused for another engine, boot or time', () => {
      const { verdict, clock } = verifierFor();
      clock.seconds = 1000;
      const sent = (changes) =>
        verdict(withUser(inform(COLD_START), USER, { ...OWN, time: 1000, ...changes }));
      assert.equal(sent({ engine: `${ENGINE}ff` }), 'unknown_engine');
      for (const changes of [{ boots: 4 }, { boots: 6 }, { time: 849 }, { time: 1151 }]) {
        assert.equal(sent(changes), 'time_window');
      }
      assert.equal(sent({ time: 850 }), 'inform');
    });

    it('get a report that is never answered in turn', () => {
      const { receive } = verifierFor([PLAIN]);
      const { reply } = receive(withUser(inform(COLD_START), PLAIN));
      assert.deepEqual(receive(reply), { refusal: 'not_a_notification' });
    });
  });

  it('takes no signed trap with a byte changed', () => {
    const { verdict } = verifierFor([SIGNING]);
    const whole = withUser(trap(COLD_START, { [EXAMPLE]: text('signed') }), SIGNING);
    assert.equal(verdict(whole), 'trap');
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }), (at, flipped) => {
        const changed = Buffer.from(whole);
        changed[at] ^= flipped;
        assert.notEqual(verdict(changed), 'trap');
      }),
      { seed: 162, numRuns: 2000 },
    );
  });
});
