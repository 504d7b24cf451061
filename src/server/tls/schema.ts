import * as z from 'zod';
import { boolean, duration, fromText, integer, keys, oneOf } from '../../config/schema/scalars.ts';
import { CIPHER_SUITES, CLIENT_AUTH_TYPES, CURVES, VERSIONS } from './tls-names.ts';

const BCRYPT_HASH = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./A-Za-z0-9]{53}$/;

/** Templates write "" for a setting that is not used. */
function optional<T extends z.ZodType>(schema: T): z.ZodOptional<z.ZodType<z.output<T> | undefined>> {
  return fromText((text) => text || undefined, schema.optional()).optional();
}

/** A key of `table`, read as its value. */
function named<T>(table: Readonly<Record<string, T>>, aliases?: Record<string, string>): z.ZodType<T> {
  return oneOf(Object.keys(table), aliases).transform((name) => table[name] as T);
}

const tlsSchema = keys({
  cert: optional(z.string()),
  cert_file: optional(z.string()),
  key: optional(z.string()),
  key_file: optional(z.string()),
  client_ca: optional(z.string()),
  client_ca_file: optional(z.string()),
  client_auth_type: optional(named(CLIENT_AUTH_TYPES, { RequireClientCert: 'RequireAnyClientCert' })),
  client_allowed_sans: z.array(z.string()).min(1).optional(),
  min_version: optional(named(VERSIONS)),
  max_version: optional(named(VERSIONS)),
  cipher_suites: z.array(named(CIPHER_SUITES)).optional(),
  prefer_server_cipher_suites: boolean.optional(),
  curve_preferences: z.array(named(CURVES)).optional(),
});

const headerValue = optional(
  z
    .string()
    .trim()
    .regex(/^[\t -~]*$/, 'must be one line of ASCII text'),
);

const headersSchema = keys({
  'Content-Security-Policy': headerValue,
  'Strict-Transport-Security': headerValue,
  'X-Content-Type-Options': optional(oneOf(['nosniff'])),
  'X-Frame-Options': optional(oneOf(['deny', 'sameorigin'])),
  'X-XSS-Protection': headerValue,
});

const rateLimitSchema = keys({
  interval: fromText((text) => (/^0[a-z]*$/.test(text) ? undefined : text), duration.optional()).optional(),
  burst: integer(0, 1_000_000_000).default(0),
}).refine(({ interval, burst }) => interval === undefined || burst > 0, {
  path: ['burst'],
  error: 'must be 1 or more, or no request could pass',
});

export const webFileSchema = keys({
  tls_server_config: tlsSchema.optional(),
  http_server_config: keys({ http2: boolean.optional(), headers: headersSchema.optional() }).optional(),
  basic_auth_users: z
    .record(
      z.string().regex(/^[^:]+$/, 'a user name cannot be empty or hold a colon'),
      z.string().trim().regex(BCRYPT_HASH, 'must be a bcrypt hash, such as `htpasswd -nBC 10 ""` prints'),
    )
    .default({}),
  rate_limit: rateLimitSchema.optional(),
});

export type TlsConfig = z.output<typeof tlsSchema>;
