/** A file system that is mounted in several places has a row for each, and no MIB says that they are one. */
import type { Part } from './parts.ts';

/** Each file system that has the size and the usage of an earlier one, to the byte, with the first of those. */
export function duplicateMounts(parts: readonly Part[]): Map<Part, Part> {
  const firsts = new Map<string, Part>();
  const duplicates = new Map<Part, Part>();
  for (const part of parts) {
    // Empty volumes of one size are alike without being the same.
    if (part.kind !== 'filesystem' || part.storage !== undefined || !part.usedBytes) continue;
    const amounts = `${part.usedBytes} of ${part.totalBytes}`;
    const first = firsts.get(amounts);
    if (first === undefined) firsts.set(amounts, part);
    else duplicates.set(part, first);
  }
  return duplicates;
}
