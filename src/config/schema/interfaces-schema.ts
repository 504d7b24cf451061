/** The keys under `interfaces`. */
import * as z from 'zod';
import * as is from './scalars.ts';

export const DETAILS = ['essential', 'full'] as const;
/** In the order of their numbers in IF-MIB. */
export const ADMIN_STATUSES = ['up', 'down', 'testing'] as const;

export const detail = is.oneOf(DETAILS);

export const matcherSchema = is
  .keys({
    name: is.regex.optional().describe('An expression for the whole of ifName or of ifDescr'),
    description: is.regex.optional().describe('An expression for the whole of ifAlias'),
    type: z
      .union([is.textOrNumber, is.names.min(1)], 'must be a type such as ethernetCsmacd, or a list of them')
      .optional()
      .describe('A name or number of IANAifType, or several'),
    admin_status: is.oneOf(ADMIN_STATUSES).optional().describe('Its ifAdminStatus'),
  })
  .refine(
    (keys) => Object.values(keys).some((value) => value !== undefined),
    'needs `name`, `description`, `type` or `admin_status`',
  );

export const choiceSchema = is.keys({
  detail: detail.optional().describe('How much to export of each interface; by default full'),
  include: z
    .array(matcherSchema)
    .optional()
    .describe('Only the interfaces that fit all the keys of any entry'),
  exclude: z.array(matcherSchema).optional().describe('The interfaces to leave out, written in the same way'),
});

const when = is.oneOf(['always', 'up', 'never']);

const rule = is.keys({
  when: when.default('up').describe('For every chosen port, those that are up, or none; by default up'),
  unless: z.string().optional().describe('Only where this other column lacks a value'),
  at_least: is.number.optional().describe('Or has one below this, and not the same'),
  export: is.boolean.default(true).describe('False if it only serves the faults and the counter rules'),
});

export const interfacesSchema = choiceSchema.extend({
  essential: z
    .record(z.string(), is.fromText((text) => ({ when: text }), rule).meta({ type: ['object', 'string'] }))
    .default({})
    .describe('For columns and tables of interfaces, what `detail: essential` keeps'),
});

export type Detail = z.output<typeof detail>;
export type MatcherConfig = z.output<typeof matcherSchema>;
export type ChoiceConfig = z.output<typeof choiceSchema>;
export type InterfacesConfig = z.output<typeof interfacesSchema>;
