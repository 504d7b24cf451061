/** Picks the names and OID values out of a file's text, many times faster than the parser reads it. */

import { codeEndBefore, commentStart, isBlankCode, isWordCode, wordStart } from './raw-text.ts';
import { CLAUSE_KEYWORDS, MAX_ARCS, OBJECT_MACROS, ROOT_ARCS } from './smi.ts';

/** Says, for each `i`, that `names[i]` is arc `arcs[i]` below `parents[i]`. Names are hashes. */
interface Steps {
  readonly names: number[];
  readonly parents: number[];
  readonly arcs: number[];
}

export const ROOT = -1;
/** The parent of a type, which has no place in the tree. */
export const NOWHERE = -2;

/** Descriptions speak of macros too, but only a definition goes on with a clause. */
const MACRO = `(?:${[...OBJECT_MACROS].join('|')})(?=\\s*(?:--|::=|${[...CLAUSE_KEYWORDS].join('|')}))`;
const LANDMARK = new RegExp(`::=|ENTERPRISE\\s|${MACRO}`, 'g');
const ROOT_HASHES = new Map([...ROOT_ARCS].map(([name, arc]) => [hashOf(name), arc]));

export function skim(pieces: readonly string[]): Steps {
  const steps: Steps = { names: [], parents: [], arcs: [] };
  let name = NOWHERE;
  let enterprise = NOWHERE;
  for (const text of pieces) {
    for (let match = LANDMARK.exec(text); match !== null; match = LANDMARK.exec(text)) {
      const { 0: landmark, index } = match;
      if (commentStart(text, index) !== -1) continue;
      if (landmark === '::=') addAssignment(steps, text, index, name, enterprise);
      else if (landmark.startsWith('ENTERPRISE')) {
        const at = skipBlanks(text, LANDMARK.lastIndex);
        enterprise =
          text[at] === '{' ? addValue(steps, mix(name, 0), text, at) : hashOf(text, at, wordEnd(text, at));
      } else {
        name = hashBefore(text, index, 0);
        // Most of a file is clauses, and only a trap's say anything about its OID.
        if (landmark !== 'TRAP-TYPE') LANDMARK.lastIndex = nextAssignment(text, index);
      }
    }
  }
  return steps;
}

function nextAssignment(text: string, start: number): number {
  let at = text.indexOf('::=', start);
  while (at !== -1 && commentStart(text, at) !== -1) at = text.indexOf('::=', at + 1);
  return at === -1 ? text.length : at;
}

/** `name` and `enterprise` are the last that were seen before the `::=` at `index`. */
function addAssignment(steps: Steps, text: string, index: number, name: number, enterprise: number): void {
  const after = skipBlanks(text, index + '::='.length);
  if (text[after] === '{') {
    const isPlain = text.endsWith('IDENTIFIER', codeEndBefore(text, index));
    addValue(steps, isPlain ? hashBefore(text, index, 2) : name, text, after);
  } else if (isDigit(text, after)) {
    const trap = Number(text.slice(after, wordEnd(text, after)));
    addStep(steps, name, addStep(steps, mix(name, 1), enterprise, 0), trap);
    // RFC 3584 section 3.1 moves the generic traps.
    if (enterprise === hashOf('snmp')) addStep(steps, name, hashOf('snmpTraps'), trap + 1);
  } else addStep(steps, hashBefore(text, index, 0), NOWHERE, 0);
}

/** Adds a step for each arc of the value whose brace is at `start`. The last is named `name`. */
function addValue(steps: Steps, name: number, text: string, start: number): number {
  const count = steps.names.length;
  let parent = ROOT;
  let label: number | undefined;
  let at = skipBlanks(text, start + 1);
  for (
    let part = 0;
    part < 4 * MAX_ARCS && at < text.length && text[at] !== '}' && text[at] !== ':';
    part++
  ) {
    const end = wordEnd(text, at);
    const next = skipBlanks(text, Math.max(end, at + 1));
    if (isDigit(text, at) && !Number.isNaN(Number(text.slice(at, end)))) {
      // An arc with no name of its own is given one, for the next arc to hang from.
      parent = addStep(steps, label ?? mix(name, part + 2), parent, Number(text.slice(at, end)));
      label = undefined;
    } else if (text[next] === '(') label = hashOf(text, at, end);
    else if (end > at) parent = addParent(steps, hashOf(text, at, end));
    at = next;
  }
  if (steps.names.length === count) return addStep(steps, name, NOWHERE, 0);
  steps.names[steps.names.length - 1] = name;
  return name;
}

function addParent(steps: Steps, name: number): number {
  const rootArc = ROOT_HASHES.get(name);
  return rootArc === undefined ? name : addStep(steps, name, ROOT, rootArc);
}

function addStep(steps: Steps, name: number, parent: number, arc: number): number {
  steps.names.push(name);
  steps.parents.push(parent);
  steps.arcs.push(arc);
  return name;
}

function skipBlanks(text: string, start: number): number {
  let at = start;
  for (;;) {
    while (isBlankCode(text.charCodeAt(at))) at++;
    if (!text.startsWith('--', at)) return at;
    while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++;
  }
}

function wordEnd(text: string, start: number): number {
  let end = start;
  while (isWordCode(text.charCodeAt(end))) end++;
  return end;
}

function isDigit(text: string, at: number): boolean {
  return text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
}

function hashBefore(text: string, offset: number, wordsBetween: number): number {
  const end = codeEndBefore(text, offset);
  const start = wordStart(text, end);
  return wordsBetween === 0 ? hashOf(text, start, end) : hashBefore(text, start, wordsBetween - 1);
}

/** It ignores case, since the resolver accepts a name in the wrong case. */
export function hashOf(text: string, start = 0, end = text.length): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = mix(hash, text.charCodeAt(at) | 32);
  return hash;
}

/** A round of FNV-1a, cut to the 30 bits that V8 stores without allocating. */
function mix(hash: number, value: number): number {
  return Math.imul(hash ^ value ^ 0x811c9dc5, 0x01000193) & 0x3fffffff;
}
