/** The recorded devices and their vendors' MIBs, unpacked once into the temporary folder. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/common/package.ts';

export const DEVICES = packagePath('../shared/devices');

function unpacked(name: string, home = DEVICES): string {
  const archive = join(home, `${name}.tar.xz`);
  const folder = join(tmpdir(), `mibmeter-corpus-${name}-${statSync(archive).size}`);
  if (!existsSync(folder)) {
    // Tests run side by side, so the folder appears whole or not at all.
    const partial = mkdtempSync(`${folder}-`);
    execFileSync('tar', ['-C', partial, '-xf', archive]);
    try {
      renameSync(partial, folder);
    } catch {
      rmSync(partial, { recursive: true });
    }
  }
  return join(folder, name);
}

/** Holds one .snmprec file a device. */
export const recordingsFolder = () => unpacked('recordings');
/** Holds a folder of MIBs a vendor, and the standard MIBs. */
export const mibsFolder = () => unpacked('mibs');

/** Holds whole walks, as .snmprec files. */
export const walksFolder = () => unpacked('walks', packagePath('../shared/networks'));

/** Holds a folder of .snmprec files a network. */
export const networksFolder = () => unpacked('networks', packagePath('../shared/networks'));

/** The paths of the recordings, less a few files that are empty. */
export function recordingFiles(): string[] {
  const paths = readdirSync(recordingsFolder()).map((name) => join(recordingsFolder(), name));
  return paths.filter((path) => statSync(path).size > 1);
}
