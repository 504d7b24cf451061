/** An auth's keys, with its files and environment variables read, as credentials. */
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { codeOf } from '../common/errors.ts';
import { decodeTextFile } from '../common/text-file.ts';
import type { Credentials, SecurityLevel } from '../snmp/model.ts';
import type { Entry } from './entry.ts';
import type { AuthConfig } from './schema/schema.ts';
import type { Placed, Problems } from './yaml/problems.ts';

export interface SecretSources {
  /** The config file, which relative paths start from. */
  readonly file: string;
  /** Given when `${NAME}` is to be expanded. */
  readonly environment: NodeJS.ProcessEnv | undefined;
}

type SecretKey = 'community' | 'username' | 'password' | 'priv_password';

export function resolveCredentials(
  auth: Placed<AuthConfig>,
  sources: SecretSources,
  problems: Problems,
): Credentials {
  const { value: config, place } = auth;
  const read = (key: SecretKey): string | undefined => readSecret(key, auth, sources, problems);
  const warnIfEmpty = (key: SecretKey): void => {
    if (config[key] === '') problems.warn(place.at(key), 'is empty');
  };
  if (config.version !== '3') {
    warnIfEmpty('community');
    // Falling back to "public" in silence would hide the slip until the device failed to answer.
    if (has(config, 'username') && !has(config, 'community'))
      problems.warn(place, 'has a username but not `version: 3`, so it uses the community "public"');
    if (config.context_name) problems.warn(place.at('context_name'), contextAdvice(config.context_name));
    return { version: config.version === '1' ? 1 : 2, community: read('community') ?? 'public' };
  }
  if (config.security_level === undefined) {
    warnIfEmpty('password');
    warnIfEmpty('priv_password');
  }
  if (config.security_level === undefined && has(config, 'priv_password') && !has(config, 'password'))
    problems.warn(place, 'has a `priv_password` but no `password`, so it uses noAuthNoPriv');
  const level = config.security_level ?? impliedLevel(config);
  const need = (key: SecretKey, reason: string): string => {
    if (!has(config, key)) problems.error(place, `${reason} needs \`${key}\` or \`${key}_file\``);
    return read(key) ?? '';
  };
  return {
    version: 3,
    username: need('username', 'SNMPv3'),
    context: config.context_name ?? '',
    ...(level !== 'noAuthNoPriv' && {
      auth: { protocol: config.auth_protocol ?? 'MD5', password: need('password', level) },
    }),
    ...(level === 'authPriv' && {
      priv: { protocol: config.priv_protocol ?? 'DES', password: need('priv_password', level) },
    }),
  };
}

/**
 * snmp_exporter expands no community, so it starts when a community is one variable that is not set. Such an auth is
 * marked as unusable, since sending the text as written would be a guess.
 */
export function withUnsetCommunityMarked(
  auth: Entry<AuthConfig>,
  environment: NodeJS.ProcessEnv | undefined,
  problems: Problems,
): Entry<AuthConfig> {
  const { community, version } = auth.value ?? {};
  if (community === undefined || version === '3') return auth;
  let marked = auth;
  const marking = problems.withErrorsTo((place, message) => {
    // Any caller can see this, and what follows a bare $ may be the community itself.
    const cause = community.startsWith('${') ? message : 'is an environment variable that is not set';
    marked = { ...auth, whole: false, fault: `${place}: ${cause}` };
    return problems.warnUnlessStrict(place, message);
  });
  expandVariables({ value: community, place: auth.place.at('community') }, environment, marking);
  return marked;
}

export function contextAdvice(context: string): string {
  const suffix = context.replace(/^vlan-/, '');
  return `has no effect, since only SNMPv3 has contexts; many devices take community@${suffix} as the community`;
}

/** The highest security level that an auth's passwords allow. */
export function impliedLevel(config: AuthConfig): SecurityLevel {
  if (!has(config, 'password')) return 'noAuthNoPriv';
  return has(config, 'priv_password') ? 'authPriv' : 'authNoPriv';
}

function has(config: AuthConfig, key: SecretKey): boolean {
  return Boolean(config[key] ?? config[`${key}_file`]);
}

function readSecret(
  key: SecretKey,
  { value: config, place }: Placed<AuthConfig>,
  { file, environment }: SecretSources,
  problems: Problems,
): string | undefined {
  const text = config[key];
  const secretFile = config[`${key}_file`];
  if (secretFile === undefined) {
    if (/^[“”‘’].*[“”‘’]$|\u00a0/.test(text ?? '')) {
      problems.warn(place.at(key), 'has curly quotes or a no-break space, which are taken as part of it');
    }
    return text && expandVariables({ value: text, place: place.at(key) }, environment, problems);
  }
  const at = place.at(`${key}_file`);
  if (text !== undefined) return problems.error(at, `cannot stand beside \`${key}\`; keep one of them`);
  const path = resolve(dirname(file), secretFile);
  try {
    return decodeTextFile(readFileSync(path)).replace(/\n+$/, '') || problems.error(at, `${path} is empty`);
  } catch (error) {
    return problems.error(at, `cannot read ${path} (${codeOf(error)})`);
  }
}

function expandVariables(
  { value: text, place }: Placed<string>,
  environment: NodeJS.ProcessEnv | undefined,
  problems: Problems,
): string {
  if (environment === undefined) {
    if (/^\$\{\w+\}$/.test(text)) {
      problems.warn(place, 'is used as written; to expand it, add --config.expand-environment-variables');
    }
    return text;
  }
  return text.replace(/\$(?:\$|\{(\w+)\}|([a-zA-Z_]\w*))/g, (whole, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    if (name === undefined) return '$';
    const found = Object.hasOwn(environment, name) ? environment[name] : undefined;
    // After a bare $ in mid-text, the "name" may be a piece of the secret itself.
    const subject =
      braced !== undefined || whole === text ? `the environment variable ${name}` : 'a variable in it';
    if (found) return found;
    if (whole === text) problems.error(place, `${subject} is not set; write $$ for a plain $`);
    else problems.warn(place, `${subject} is not set, and stays as written; write $$ for a plain $`);
    return whole;
  });
}
