import assert from 'node:assert/strict';
import { counter32, counter64 } from '../../src/simulator/values.ts';
import { lab } from '../support/lab.ts';

const TURN = 2 ** 32;
/** RFC 2108: rptrMonitorPortReadableOctets, rptrMonitorPortUpper32Octets and rptrMonitorPortHCReadableOctets. */
const LOW = '1.3.6.1.2.1.22.2.3.1.1.4.1.1';
const OVERFLOW = '1.3.6.1.2.1.22.2.3.2.1.3.1.1';
const TWIN = '1.3.6.1.2.1.22.2.3.2.1.4.1.1';
const NAME = 'rptrMonitorPortReadableOctets';

const join = { overflow: 'rptrMonitorPortUpper32Octets', counter64: 'rptrMonitorPortHCReadableOctets' };

describe('join', () => {
  const suite = lab({ config: { modules: { joined: { walk: [NAME], overrides: { [NAME]: { join } } } } } });
  const read = async (device, auth = 'public_v2') =>
    (await device.metrics({ module: 'joined', auth })).device;
  const series = (value) => ({ [`${NAME}{rptrMonitorPortGroupIndex="1",rptrMonitorPortIndex="1"}`]: value });

  it('prefers the twin, and on SNMPv1 adds the overflows to the low word', async () => {
    const device = await suite.device({
      [LOW]: counter32(7),
      [OVERFLOW]: counter32(3),
      [TWIN]: counter64(3 * TURN + 9),
    });
    assert.deepEqual(await read(device), series(3 * TURN + 9));
    assert.deepEqual(await read(device, 'public_v1'), series(3 * TURN + 7));
  });

  it('is right whichever two requests the low word wraps between', async () => {
    for (let wrapAt = 1; wrapAt <= 8; wrapAt++) {
      const total = () => (device.stats.requests > wrapAt ? 4 * TURN + 5 : 4 * TURN - 5);
      const device = await suite.device({
        [LOW]: () => counter32(total() % TURN),
        [OVERFLOW]: () => counter32(Math.floor(total() / TURN)),
      });
      const [value] = Object.values(await read(device, 'public_v1'));
      assert.equal(Math.abs(value - 4 * TURN), 5, `wrap after request ${wrapAt}`);
    }
  });

  it('corrects a low word that has neither partner as any Counter32', async () => {
    const device = await suite.device({ [LOW]: counter32(TURN - 5) });
    await read(device);
    device.set(LOW, counter32(5));
    assert.deepEqual(await read(device), series(TURN + 5));
  });
});
