/** Decides what a name means that one module defines twice, as Net-SNMP does. */
import type { ObjectDefinition, ParsedModule } from './ast.ts';
import { BASE_TYPES, MAX_ARCS } from './smi.ts';
import type { Report } from './source-text.ts';

/** Objects hang below the last definition of their parent. A name with nothing below it means its first. */
export function settleRepeats(module: ParsedModule, report: Report): void {
  if (module.repeats.length === 0) return;
  const parents = new Set(
    [...module.objects.values(), ...module.repeats].map(({ value }) => value?.parent?.name),
  );
  for (const later of module.repeats.splice(0)) {
    const { name, offset } = later;
    const earlier = module.objects.get(name) ?? later;
    const warn = (outcome: string) =>
      module.source.warning(offset, 'duplicate-name', `${name} is defined again${outcome}`);
    if (later.error !== undefined || writtenOid(later) === writtenOid(earlier)) {
      report(warn('; the first one is used'));
    } else if (parents.has(name) && canBeParent(later)) {
      module.objects.set(name, later);
      module.repeats.push(earlier);
      report({
        ...warn(' at another OID; the objects below it are placed under this one'),
        module: module.name,
      });
    } else {
      module.repeats.push(later);
      report({
        ...warn(' at another OID; the name means the first one, so walk this one by its OID'),
        module: module.name,
      });
    }
  }
}

function writtenOid({ value }: ObjectDefinition): string {
  return `${value?.parent?.name} ${value?.arcs}`;
}

/** A value has no children, and nothing can be its own ancestor. */
function canBeParent(definition: ObjectDefinition): boolean {
  const { name, module, clauses } = definition;
  if (BASE_TYPES.has(clauses.syntax?.name ?? '')) return false;
  let parent = definition.value?.parent?.name;
  for (let depth = 0; parent !== undefined && depth < MAX_ARCS; depth++) {
    if (parent === name) return false;
    parent = module.objects.get(parent)?.value?.parent?.name;
  }
  return true;
}
