import { readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package.ts';
import { withVendorList } from './vendor-list.ts';

const page = packagePath('docs/health.md');
writeFileSync(page, withVendorList(readFileSync(page, 'utf8')));
