import type { Scope } from './scope.ts';
import type { ObjectDefinition } from './syntax/ast.ts';
import { MAX_ARCS } from './syntax/smi.ts';
import { attempt, MibError } from './syntax/source-text.ts';

/** RFC 3584 section 3.1: the generic traps, numbered from 0 under `snmp`, are from 1 under `snmpTraps`. */
const GENERIC_TRAP = /^1\.3\.6\.1\.2\.1\.11\.0\.([0-5])$/;
const SNMP_TRAPS = '1.3.6.1.6.3.1.1.5';

export class OidResolver {
  readonly #scope: Scope;
  readonly #oids = new Map<ObjectDefinition, string | MibError>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Follows the parents up to a known OID, then gives each its own. It loops, since a long chain would overflow the stack. */
  oidOf(definition: ObjectDefinition): string {
    const climbed = new Set<ObjectDefinition>();
    let oid = attempt(() => this.#climb(definition, climbed));
    for (const step of [...climbed].reverse()) {
      if (typeof oid === 'string') oid = extend(oid, step);
      this.#oids.set(step, oid);
    }
    if (oid instanceof MibError) throw oid;
    return oid;
  }

  #climb(start: ObjectDefinition, climbed: Set<ObjectDefinition>): string | MibError {
    for (let step = start; ; ) {
      const known = this.#oids.get(step);
      if (known !== undefined) return known;
      if (climbed.has(step)) return failure(step, 'cycle', 'is its own ancestor');
      if (step.value === undefined) return step.error ?? failure(step, 'bad-oid', 'has no OID');
      climbed.add(step);
      if (step.value.parent === undefined) return '';
      step = this.#scope.object(step.module, step.value.parent);
    }
  }
}

function extend(parent: string, definition: ObjectDefinition): string | MibError {
  const oid = [...(parent === '' ? [] : [parent]), ...(definition.value?.arcs ?? [])].join('.');
  if (oid.length > 2 * MAX_ARCS && oid.split('.').length > MAX_ARCS) {
    return failure(definition, 'bad-oid', `has an OID of more than ${MAX_ARCS} arcs`);
  }
  const generic = definition.macro === 'TRAP-TYPE' ? GENERIC_TRAP.exec(oid) : null;
  return generic ? `${SNMP_TRAPS}.${Number(generic[1]) + 1}` : oid;
}

function failure({ module, offset, name }: ObjectDefinition, code: string, fault: string): MibError {
  return new MibError(module.source.error(offset, code, `${name} ${fault}`));
}
