import type { Problems } from '../config/yaml/problems.ts';
import type { Diagnostic, MibTree } from '../mib/model.ts';

/** Warns of the faults in MIBs that can change what the user's modules mean. `mib lint` shows the rest. */
export function warnOfMibs(tree: MibTree, usedMibs: ReadonlySet<string>, problems: Problems): void {
  const matters = ({ code, module }: Diagnostic): boolean =>
    code === 'ambiguous-name' || code === 'skipped-file' || (module !== undefined && usedMibs.has(module));
  for (const { file, line, message } of tree.diagnostics().filter(matters))
    problems.warn(`${file}:${line}`, message);
}
