/** The MIBs that come with mibmeter and with the net-snmp package. */
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packagePath } from '../common/package.ts';
import { DEFAULT_MAX_FILE_BYTES, DEFAULT_MAX_NESTING, listFiles } from './files.ts';
import { MibSource } from './mib-source.ts';
import type { Diagnostic } from './model.ts';

export interface BundledSources {
  readonly sources: readonly MibSource[];
  /** Of the files that have been parsed so far. */
  readonly diagnostics: readonly Diagnostic[];
}

let inUse: WeakRef<BundledSources> | undefined;

/** The trees of one process share them, so they are parsed once. They are freed with the last tree. */
export function bundledSources(): BundledSources {
  const bundled = inUse?.deref() ?? openSources();
  inUse = new WeakRef(bundled);
  return bundled;
}

function openSources(): BundledSources {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const filesIn = (folder: string): string[] => listFiles([folder], 1, DEFAULT_MAX_FILE_BYTES, report);
  const ours = (): string[] => filesIn(packagePath('mibs'));
  // RFC 1213 replaced RFC 1158, whose tables have no INDEX.
  const base = (): string[] => filesIn(netSnmpMibs()).filter((file) => !file.endsWith('RFC1158-MIB.mib'));
  return {
    sources: [ours, base].map((list) => new MibSource(list, DEFAULT_MAX_NESTING, report)),
    diagnostics,
  };
}

function netSnmpMibs(): string {
  return join(dirname(createRequire(import.meta.url).resolve('net-snmp')), 'lib', 'mibs');
}
