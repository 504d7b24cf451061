import { writeFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package.ts';
import { jsonSchemaText } from '../../src/config/json-schema.ts';
import { profileSchemaText } from '../../src/health/profiles/schema.ts';

writeFileSync(packagePath('modules.schema.json'), jsonSchemaText());
writeFileSync(packagePath('profiles.schema.json'), profileSchemaText());
