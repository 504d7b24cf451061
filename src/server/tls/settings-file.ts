/** The web config file and the PEM files that it names, followed as they change. */
import { dirname, resolve } from 'node:path';
import { parse } from 'yaml';
import { UserError } from '../../common/errors.ts';
import type { Logger } from '../../common/log.ts';
import { Problems } from '../../config/yaml/problems.ts';
import { validate } from '../../config/yaml/validate.ts';
import { readText, readYamlFile } from '../../config/yaml/yaml-file.ts';
import type { WebSettings } from './model.ts';
import { webFileSchema } from './schema.ts';
import { tlsSettingsOf } from './tls-settings.ts';

const LIMITS = { maxFileBytes: 16 * 2 ** 20, maxNesting: 64 };

export class SettingsFile {
  readonly #file: string;
  readonly #log: Logger;
  /** What the last attempt found in each file, so that a fault is logged once. */
  readonly #texts = new Map<string, string | undefined>();
  #settings: WebSettings;

  /** Throws a UserError that lists every fault. */
  constructor(file: string, log: Logger) {
    this.#file = file;
    this.#log = log;
    this.#settings = this.#load();
  }

  /** The same object until a file changes. An invalid change is logged and ignored. */
  current(): WebSettings {
    const unreported = new Problems();
    if ([...this.#texts].every(([file, text]) => readText(file, LIMITS, unreported) === text)) {
      return this.#settings;
    }
    try {
      this.#settings = this.#load(this.#settings);
      this.#log.info('Reloaded the web config', { file: this.#file });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.#log.error('The old web config stays in force', { err: error.message });
    }
    return this.#settings;
  }

  #load(running?: WebSettings): WebSettings {
    const problems = new Problems();
    this.#texts.clear();
    const settings = this.#read(problems);
    const change = running && settings && changeThatNeedsRestart(running, settings);
    if (change) problems.error(this.#file, `${change} needs a restart`);
    if (settings === undefined || problems.errors.size > 0)
      throw new UserError([...problems.errors].join('\n'));
    for (const warning of problems.warnings) this.#log.warn(warning);
    return settings;
  }

  #read(problems: Problems): WebSettings | undefined {
    const text = this.#follow(this.#file, problems);
    const yaml = readYamlFile(this.#file, LIMITS, problems);
    const checked = yaml && validate(webFileSchema, yaml, problems);
    if (text === undefined || checked === undefined) return undefined;
    const { value, place } = checked;
    const users = new Map(Object.entries(value.basic_auth_users));
    if (countWrittenUsers(text) > users.size) {
      problems.error(place.at('basic_auth_users'), 'a user has no hash; write each as `name: hash`');
    }
    const tls = { value: value.tls_server_config ?? {}, place: place.at('tls_server_config') };
    const headers = Object.entries(value.http_server_config?.headers ?? {});
    const { interval, burst = 0 } = value.rate_limit ?? {};
    return {
      tls: tlsSettingsOf(tls, (name) => this.#follow(resolve(dirname(this.#file), name), problems), problems),
      headers: new Map(headers.flatMap(([name, content]) => (content ? [[name, content]] : []))),
      users,
      rateLimit: interval === undefined ? undefined : { intervalMillis: interval, burst },
    };
  }

  #follow(file: string, problems: Problems): string | undefined {
    const text = readText(file, LIMITS, problems);
    this.#texts.set(file, text);
    return text;
  }
}

/** A file is empty for a moment while it is written, and that must not let everyone in. */
function changeThatNeedsRestart(running: WebSettings, next: WebSettings): string | undefined {
  if (!running.tls !== !next.tls) return `turning TLS ${next.tls ? 'on' : 'off'}`;
  return running.users.size > 0 && next.users.size === 0 ? 'turning basic auth off' : undefined;
}

/** `readYamlFile` drops a key with no value, and dropping the only user would turn basic auth off. */
function countWrittenUsers(text: string): number {
  try {
    const written = parse(text, { schema: 'failsafe', merge: true, logLevel: 'silent' })?.basic_auth_users;
    return typeof written === 'object' ? Object.keys(written ?? {}).length : 0;
  } catch {
    return Number.POSITIVE_INFINITY;
  }
}
