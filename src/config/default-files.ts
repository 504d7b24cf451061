/** The config files that no flag names. This loads no parser, since a start asks before it knows that it needs one. */
import { existsSync, realpathSync } from 'node:fs';
import { packagePath } from '../common/package.ts';

export const BUNDLED_FILE = packagePath('modules.yml');
const DEFAULT_FILES = ['modules.yml', 'snmp.yml'];

/** In a checkout, the modules.yml of the current folder is the bundled one. */
export function isUsersFile(file: string): boolean {
  return !existsSync(file) || realpathSync(file) !== realpathSync(BUNDLED_FILE);
}

/** The first that the current folder has, if any. */
export function findDefaultFiles(): string[] {
  return DEFAULT_FILES.filter(existsSync).filter(isUsersFile).slice(0, 1);
}
