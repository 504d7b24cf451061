// Loaded into the exporter with --import. Its sweeps then run in memory, where each address that ends in .1 answers.
import { isMainThread } from 'node:worker_threads';
import { startAgent } from '../../dist/simulator/agent.js';
import { text, timeTicks } from '../../dist/simulator/values.js';
import { SnmpClient } from '../../dist/snmp/client.js';

if (typeof SnmpClient.prototype.udpTransportTo !== 'function')
  throw new Error('sweeps would use real sockets');

let askedIp = '';
// The thread that compiles the config loads this file too, and a socket would keep it alive.
const agent =
  isMainThread &&
  (await startAgent({
    values: {
      '1.3.6.1.2.1.1.3.0': (millis) => timeTicks(Math.floor(millis / 10)),
      '1.3.6.1.2.1.1.5.0': () => text(`device at ${askedIp}`),
    },
  }));

const lastSecond = [];
let busiest = 0;
process.on('SIGUSR2', () => console.error(`busiest second ${busiest}`));
process.on('SIGTERM', () => agent.close());

SnmpClient.prototype.udpTransportTo = ({ ip }) => {
  let listener;
  return {
    async open(own) {
      listener = own;
    },
    send(bytes) {
      const now = performance.now();
      while (lastSecond[0] <= now - 1000) lastSecond.shift();
      busiest = Math.max(busiest, lastSecond.push(now));
      askedIp = ip;
      if (ip.endsWith('.1'))
        agent.receive(bytes, (reply) => queueMicrotask(() => listener?.onMessage(reply.bytes)));
    },
    close() {
      listener = undefined;
    },
  };
};
