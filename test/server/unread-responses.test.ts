import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { text } from '../../src/simulator/values.ts';
import { IF, lab, switchValues } from '../support/lab.ts';

const PORTS = 2000;

describe('a response that is larger than the sockets hold', () => {
  const suite = lab();

  it("is dropped for a caller that has not read it by the scrape's timeout, and kept for a more patient one", async () => {
    const aliases = Array.from({ length: PORTS }, (_, at) => [
      `${IF.ifAlias}.${at + 1}`,
      text('x'.repeat(4000)),
    ]);
    const device = await suite.device({ ...switchValues(PORTS), ...Object.fromEntries(aliases) });
    const ask = async (timeoutSeconds: number) => {
      const socket = connect(Number(new URL(suite.exporter.url).port), '127.0.0.1');
      socket.write(
        `GET /snmp?target=${device.address} HTTP/1.1\r\nHost: mibmeter\r\nConnection: close\r\n` +
          `X-Prometheus-Scrape-Timeout-Seconds: ${timeoutSeconds}\r\n\r\n`,
      );
      await once(socket, 'readable');
      return socket;
    };
    const missingBytes = async (socket) => {
      const bytes = await buffer(socket);
      const head = bytes.toString('latin1', 0, bytes.indexOf('\r\n\r\n') + 4);
      return head.length + Number(/content-length: (\d+)/i.exec(head)[1]) - bytes.length;
    };
    const [patient, hasty] = [await ask(60), await ask(4)];
    await sleep(4500);
    assert.ok((await missingBytes(hasty)) > 0);
    assert.equal(await missingBytes(patient), 0);
  });
});
