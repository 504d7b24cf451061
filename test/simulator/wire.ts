/** A bare manager, which shows the bytes that an agent sends and repairs nothing. */

import { createSocket } from 'node:dgram';
import { on } from 'node:events';
import { isIPv6 } from 'node:net';
import { type AgentOptions, startAgent } from '../../src/simulator/agent.ts';
import {
  encodeElement,
  encodeInteger,
  encodeOid,
  readElement,
  readInteger,
  readOid,
  Tag,
} from '../../src/snmp/codec/ber.ts';

export function pdu(type, oids, { id = 7, nonRepeaters = 0, maxRepetitions = 0 } = {}) {
  const varbinds = oids.map((oid) => encodeElement(Tag.sequence, [encodeOid(oid), Buffer.of(Tag.null, 0)]));
  const numbers = [id, nonRepeaters, maxRepetitions].map((number) => encodeInteger(number));
  return encodeElement(Tag[type], [...numbers, encodeElement(Tag.sequence, varbinds)]);
}

export function message(type, oids, { version = 2, community = 'public', ...fields } = {}) {
  const header = [encodeInteger(version - 1), encodeElement(Tag.octets, [Buffer.from(community)])];
  return encodeElement(Tag.sequence, [...header, pdu(type, oids, fields)]);
}

/** The elements inside one element, each whole. */
export function children(element) {
  const found = [];
  for (let { start, end } = readElement(element, 0); start < end; start = readElement(element, start).end) {
    found.push(element.subarray(start, readElement(element, start).end));
  }
  return found;
}

export const contentOf = (element) => element.subarray(readElement(element, 0).start);
export const integerOf = (element) => readInteger(element, readElement(element, 0));

/** Values are whole elements, in hex. */
export function decodePdu(element) {
  const [id, status, index, list] = children(element);
  const varbinds = children(list).map(contentOf);
  return {
    id: integerOf(id),
    error: [integerOf(status), integerOf(index)],
    oids: varbinds.map((varbind) => readOid(varbind, readElement(varbind, 0))),
    values: varbinds.map((varbind) => varbind.subarray(readElement(varbind, 0).end).toString('hex')),
  };
}

export const decode = (bytes) => decodePdu(children(bytes)[2]);

/** Call it in a `describe`: what the returned function starts is closed after each test. */
export function useAgents() {
  const started = [];
  afterEach(() => Promise.all(started.splice(0).map((each) => each.close())));
  return async (options: AgentOptions) => {
    const agent = await startAgent(options);
    const socket = createSocket(isIPv6(agent.host) ? 'udp6' : 'udp4').bind(0, agent.host);
    started.push(agent, socket);
    const inbox = on(socket, 'message');
    const send = (bytes) => socket.send(bytes, agent.port, agent.host);
    const receive = async () => {
      const [bytes, { port }] = (await inbox.next()).value;
      return { bytes, port };
    };
    const exchange = async (bytes) => {
      send(bytes);
      return (await receive()).bytes;
    };
    const ask = async (type, oids, fields = {}) => decode(await exchange(message(type, oids, fields)));
    /** Loopback keeps order, so a message went unanswered if the next one's answer comes first. */
    const ignores = async (bytes) => {
      send(bytes);
      const reply = await exchange(message('get', ['1.3'], { id: 4242 }));
      return integerOf(children(reply)[0]) === 1 && decode(reply).id === 4242;
    };
    return { agent, send, receive, exchange, ask, ignores };
  };
}
