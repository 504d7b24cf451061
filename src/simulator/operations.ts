/** The answer to each kind of request: RFC 3416 section 4.2, and RFC 1157 section 4.1 for SNMPv1. */

import { isBelow, parentOid } from '../common/oid.ts';
import { ErrorStatus, type NextLookup, type Reply, type Request, type Varbind } from './model.ts';
import { encodeVarbind } from './pdu.ts';
import { END_OF_MIB_VIEW, NO_SUCH_INSTANCE, NO_SUCH_OBJECT, NULL } from './values.ts';

export interface Lookups {
  get(oid: string): Varbind | undefined;
  readonly next: NextLookup;
}

export function answer(request: Request, lookups: Lookups, maxSize: number): Reply {
  if (request.version === 1) return answerV1(request, lookups);
  switch (request.type) {
    case 'get':
      return success(
        request,
        request.oids.map((oid) => lookups.get(oid) ?? absent(oid, lookups)),
      );
    case 'getNext':
      return success(
        request,
        request.oids.map((oid) => successor(oid, lookups)),
      );
    case 'getBulk':
      return success(request, bulk(request, lookups, maxSize));
    case 'set':
      return failure(request, ErrorStatus.noAccess, 1);
  }
}

/** An error repeats the request's names, except for tooBig after SNMPv1. */
export function failure(request: Request, errorStatus: number, errorIndex: number): Reply {
  const oids = errorStatus === ErrorStatus.tooBig && request.version !== 1 ? [] : request.oids;
  return { id: request.id, errorStatus, errorIndex, varbinds: oids.map((oid) => ({ oid, value: NULL })) };
}

/** A GETBULK loses values from its end until it fits; any other reply that is too large is tooBig. */
export function sealWithin(
  maxSize: number,
  request: Request,
  reply: Reply,
  seal: (reply: Reply) => Buffer,
): Buffer {
  let bytes = seal(reply);
  if (bytes.length <= maxSize) return bytes;
  if (request.type !== 'getBulk') return seal(failure(request, ErrorStatus.tooBig, 0));
  const varbinds = [...reply.varbinds];
  while (bytes.length > maxSize && varbinds.length > 0) {
    varbinds.pop();
    bytes = seal({ ...reply, varbinds });
  }
  return bytes;
}

function success(request: Request, varbinds: readonly Varbind[]): Reply {
  return { id: request.id, errorStatus: ErrorStatus.noError, errorIndex: 0, varbinds };
}

function answerV1(request: Request, lookups: Lookups): Reply {
  if (request.type === 'set') return failure(request, ErrorStatus.noSuchName, 1);
  const varbinds: Varbind[] = [];
  for (const oid of request.oids) {
    const found = request.type === 'get' ? lookups.get(oid) : lookups.next(oid);
    if (found === undefined) return failure(request, ErrorStatus.noSuchName, varbinds.length + 1);
    varbinds.push(found);
  }
  return success(request, varbinds);
}

/** With no MIB at hand, an object is taken to exist when it, or its parent as a column, has instances. */
function absent(oid: string, lookups: Lookups): Varbind {
  const parent = parentOid(oid);
  const first = lookups.next(parent)?.oid ?? '';
  const known = first === `${oid}.0` || (isBelow(first, parent) && !first.includes('.', parent.length + 1));
  return { oid, value: known ? NO_SUCH_INSTANCE : NO_SUCH_OBJECT };
}

function successor(oid: string, lookups: Lookups): Varbind {
  return lookups.next(oid) ?? { oid, value: END_OF_MIB_VIEW };
}

function bulk(request: Request, lookups: Lookups, maxSize: number): Varbind[] {
  const varbinds: Varbind[] = [];
  let size = 0;
  const add = (row: readonly Varbind[]): void => {
    for (const varbind of row) {
      size += encodeVarbind(varbind).length;
      if (size <= maxSize) varbinds.push(varbind);
    }
  };
  add(request.oids.slice(0, request.nonRepeaters).map((oid) => successor(oid, lookups)));
  let cursors = request.oids.slice(request.nonRepeaters);
  for (let round = 0; round < request.maxRepetitions && size <= maxSize; round++) {
    const row = cursors.map((oid) => successor(oid, lookups));
    add(row);
    if (row.every(({ value }) => value === END_OF_MIB_VIEW)) break;
    cursors = row.map(({ oid }) => oid);
  }
  return varbinds;
}
