/** OIDs are dotted decimal text with no leading dot, such as `1.3.6.1`. */

const [DOT, ZERO, NINE] = [46, 48, 57];

export function isNumericOid(text: string): boolean {
  return /^\.?\d+(\.\d+)*$/.test(text);
}

/** Whether a request can hold the OID (X.690 section 8.19, RFC 2578 section 3.5). */
export function isWalkable(oid: string): boolean {
  const arcs = toArcs(oid);
  const [first = 0, second = Infinity] = arcs;
  return (
    first <= 2 &&
    second < (first === 2 ? 2 ** 32 : 40) &&
    arcs.length <= 128 &&
    arcs.every((arc) => arc < 2 ** 32)
  );
}

/** An arc that is no number is NaN. */
export function toArcs(oid: string): number[] {
  const arcs: number[] = [];
  let arc = 0;
  for (let at = 0; at < oid.length; at++) {
    const code = oid.charCodeAt(at);
    if (code === DOT) arcs.push(arc);
    arc = code === DOT ? 0 : code >= ZERO && code <= NINE ? 10 * arc + code - ZERO : Number.NaN;
  }
  if (oid !== '') arcs.push(arc);
  return arcs;
}

export function parentOid(oid: string): string {
  return oid.slice(0, Math.max(0, oid.lastIndexOf('.')));
}

/** Whether `oid` lies strictly below `root`. */
export function isBelow(oid: string, root: string): boolean {
  return oid.charCodeAt(root.length) === DOT && oid.startsWith(root);
}

export function isAtOrBelow(oid: string, root: string): boolean {
  return oid === root || isBelow(oid, root);
}

/** The prefix of `oid` that is one arc longer than its `ancestor`, or all of it if there is no more. */
export function childTowards(ancestor: string | undefined, oid: string): string {
  const end = oid.indexOf('.', ancestor === undefined ? 0 : ancestor.length + 1);
  return end === -1 ? oid : oid.slice(0, end);
}

/** The order of an SNMP walk: arc by arc, by number. */
export function compareOids(a: string, b: string): number {
  let at = 0;
  while (at < a.length && at < b.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  // The arcs that differ start at the same place, so the one with more digits is the larger.
  const byDigits = endOfArc(a, at) - endOfArc(b, at);
  if (byDigits !== 0) return byDigits;
  return at < a.length && at < b.length ? a.charCodeAt(at) - b.charCodeAt(at) : a.length - b.length;
}

function endOfArc(oid: string, from: number): number {
  let at = from;
  while (at < oid.length && oid.charCodeAt(at) !== DOT) at++;
  return at;
}
