import { EventEmitter } from 'node:events';
import { type NetSnmpUser, netSnmp } from '../codec/net-snmp.ts';

interface Acknowledgement {
  readonly pdu: { toBuffer(writer: { writeBuffer(bytes: Buffer): void }): void };
  toBuffer(): Buffer;
}

interface NetSnmpReceiver {
  getAuthorizer(): { addUser(user: NetSnmpUser): void };
  /** Not documented. */
  readonly listener: { send(message: Acknowledgement): void };
}

interface WithReceiver {
  createReceiver(options: object, onNotification: () => void): NetSnmpReceiver;
}

/** net-snmp's Receiver without a socket. It writes, encrypts and signs the answers to verified informs. */
export class Acknowledger {
  readonly #socket = Object.assign(new EventEmitter(), { bind: () => undefined });
  readonly #receiver = (netSnmp as typeof netSnmp & WithReceiver).createReceiver(
    // The verifier has checked the credentials.
    { dgramModule: { createSocket: () => this.#socket }, disableAuthorization: true },
    // Its errors go no further than this, since they can hold passwords.
    () => undefined,
  );

  /**
   * `envelope` is the inform without its varbinds, which net-snmp would alter or fail on; `response` is
   * the PDU that has them. Undefined when net-snmp refuses the envelope.
   */
  acknowledge(envelope: Buffer, response: Buffer, user?: NetSnmpUser): Buffer | undefined {
    let reply: Buffer | undefined;
    if (user !== undefined) this.#receiver.getAuthorizer().addUser(user);
    this.#receiver.listener.send = (message) => {
      message.pdu.toBuffer = (writer) => writer.writeBuffer(response);
      reply = message.toBuffer();
    };
    try {
      this.#socket.emit('message', envelope, {});
    } catch {
      return undefined;
    }
    return reply;
  }
}
