/** The config's schema for editors. `npm run schema` writes it to modules.schema.json. */

import * as z from 'zod';
import { discoverySchema } from './discovery-schema.ts';
import { faultsSchema } from './faults-schema.ts';
import { choiceSchema, interfacesSchema, matcherSchema } from './interfaces-schema.ts';
import { generatedModuleSchema, mibModuleSchema } from './module-schema.ts';
import { overrideSchema } from './override-schema.ts';
import { authSchema, fileSchema, targetSchema } from './schema.ts';
import { targetListSchema } from './target-list-schema.ts';
import { trapsSchema } from './traps-schema.ts';

/** These stand once, under `definitions`. */
const SHARED = {
  auth: authSchema,
  override: overrideSchema,
  interface: matcherSchema,
  interfaces: choiceSchema,
};

export function jsonSchemaText(): string {
  for (const [id, schema] of Object.entries(SHARED)) z.globalRegistry.add(schema, { id });
  const section = (key: keyof typeof fileSchema.shape, schema: z.ZodType): z.ZodType =>
    schema.optional().describe(fileSchema.shape[key].description ?? '');
  const whole = fileSchema.extend({
    auths: section('auths', z.record(z.string(), authSchema)),
    modules: section('modules', z.record(z.string(), z.union([mibModuleSchema, generatedModuleSchema]))),
    conventions: section('conventions', z.record(z.string(), overrideSchema)),
    interfaces: section('interfaces', interfacesSchema),
    targets: section('targets', z.array(targetSchema)),
    target_lists: section('target_lists', z.array(targetListSchema)),
    discovery: section('discovery', z.array(discoverySchema)),
    traps: section('traps', trapsSchema),
    faults: section('faults', faultsSchema),
  });
  const meta = {
    title: 'mibmeter config',
    patternProperties: { '^x-': { description: 'A place for anchors' } },
  };
  return `${JSON.stringify(z.toJSONSchema(whole.meta(meta), { io: 'input', target: 'draft-7' }), null, 2)}\n`;
}
