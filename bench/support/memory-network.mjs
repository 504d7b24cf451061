// Loaded into the exporter with --import. UDP to any address but 127.0.0.1 then stays in memory, where each
// address that ends in .1 answers. It replaces methods of Node's sockets, as the exporter's own code is bundled.
import { Socket } from 'node:dgram';
import { isMainThread } from 'node:worker_threads';
import { startAgent } from '../../dist/simulator/agent.js';
import { text, timeTicks } from '../../dist/simulator/values.js';

const REAL_ADDRESS = '127.0.0.1';
const PEER = Symbol('the address in memory that a socket is connected to');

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

const { connect, send } = Socket.prototype;

Socket.prototype.connect = function (port, ip) {
  if (ip === REAL_ADDRESS) return connect.call(this, port, ip);
  this[PEER] = ip;
  process.nextTick(() => this.emit('connect'));
};

Socket.prototype.send = function (bytes, ...rest) {
  const ip = this[PEER] ?? rest.find((argument) => typeof argument === 'string') ?? REAL_ADDRESS;
  if (ip === REAL_ADDRESS) return send.call(this, bytes, ...rest);
  if (busiest === 0) console.error('the network is in memory');
  const now = performance.now();
  while (lastSecond[0] <= now - 1000) lastSecond.shift();
  busiest = Math.max(busiest, lastSecond.push(now));
  askedIp = ip;
  if (ip.endsWith('.1'))
    agent.receive(bytes, (reply) => queueMicrotask(() => this.emit('message', reply.bytes)));
};
