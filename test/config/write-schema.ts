import { writeFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package.ts';
import { jsonSchemaText } from '../../src/config/schema/json-schema.ts';
import { profileSchemaText } from '../../src/profiles/compiler/schema.ts';

writeFileSync(packagePath('modules.schema.json'), jsonSchemaText());
writeFileSync(packagePath('profiles.schema.json'), profileSchemaText());
