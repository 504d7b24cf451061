import { readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package.ts';
import { GENERATED } from './generated.ts';

for (const [file, update] of Object.entries(GENERATED))
  writeFileSync(packagePath(file), update(readFileSync(packagePath(file), 'utf8')));
