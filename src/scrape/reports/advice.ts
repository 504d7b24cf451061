/** Adds to a failure what to write in the config, and where. The SNMP client knows only OIDs, and no modules. */
import { isAtOrBelow } from '../../common/oid.ts';
import type { ModulePlan } from '../../plan/model.ts';
import type { SnmpError } from '../../snmp/model.ts';
import type { Failure } from '../model.ts';

/** `unfinished` are the modules that the failure has cut short. */
export function withAdvice(
  { code, message, trouble: { oid, isLate } = {} }: SnmpError,
  unfinished: readonly ModulePlan[],
  isBackground = false,
): Failure {
  const [first] = unfinished;
  const remedies = [
    oid && unfinished.map((module) => leaveOut(oid, module)).find(Boolean),
    isLate && !isBackground && 'raise scrape_timeout in Prometheus',
    isLate && first && `set ${isBackground ? 'a longer `refresh`' : '`refresh: 5m`'} ${placeOf(first)}`,
  ].filter(Boolean);
  return { code, message: remedies.length > 0 ? `${message}; ${remedies.join(', or ')}` : message };
}

function leaveOut(oid: string, module: ModulePlan): string | undefined {
  const isIt = (object: { readonly oid: string }): boolean => isAtOrBelow(oid, object.oid);
  for (const { name: table, lookups, metrics } of module.tables) {
    const lookup = lookups.find(isIt);
    if (lookup !== undefined) return `do without the lookup of ${lookup.name} in the module ${module.name}`;
    const metric = metrics.find(isIt);
    if (metric === undefined) continue;
    const setting = `overrides: { ${metric.name}: { ignore: true } }`;
    // A generated module names no tables, and only one of the user's has `walkEntries`.
    if (/^\d/.test(table))
      return `set \`${setting}\` for ${module.name} in generator.yml, and generate again`;
    const base = module.walkEntries ? '' : `\`extends: [${module.name}]\` and `;
    return `set ${base}\`${setting}\` ${placeOf(module)}`;
  }
  return undefined;
}

function placeOf({ name }: ModulePlan): string {
  return `under \`modules: ${name}:\` in your config`;
}
