/** The `target_lists` entries of the config, and the targets that their rows give. */
import { dirname, resolve } from 'node:path';
import { messageOf, UserError } from '../common/errors.ts';
import type { ListContent, ListSource, Row } from '../config/lists/model.ts';
import type { Problems } from '../config/yaml/problems.ts';
import { parseEndpoint } from '../snmp/transport/endpoint.ts';
import { AUTO, DEFAULT_AUTH, type Plan, type TargetPlan, type TargetSettings, withAuths } from './model.ts';
import { compileSettings, noSuchAuth, noSuchModule, type TargetSources } from './targets.ts';

export interface ListPlan {
  readonly source: ListSource;
  readonly refreshMillis: number;
  /** For what a row does not say. It has no auth unless the entry names one. */
  readonly defaults: TargetSettings;
}

export interface ListedTargets {
  readonly list: ListPlan;
  readonly targets: readonly TargetPlan[];
  /** One for each row or column that is left out. */
  readonly problems: readonly string[];
}

export function compileLists(sources: TargetSources, maxBytes: number, problems: Problems): ListPlan[] {
  const lists = new Map<string, ListPlan>();
  for (const { value, place, file: configFile } of sources.config.targetLists) {
    if (value === undefined) continue;
    const { file, url, token_file: tokenFile, columns } = value;
    const pathOf = (relative: string): string => resolve(dirname(configFile), relative);
    const location = file === undefined ? url : pathOf(file);
    if (location === undefined || (file && url)) {
      problems.error(place, 'needs either `file` or `url`');
      continue;
    }
    if (lists.has(location)) problems.error(place, 'an earlier entry has the same list');
    if (file && tokenFile) problems.error(place.at('token_file'), 'is only for a `url`');
    const token = tokenFile === undefined ? undefined : { type: value.token_type, file: pathOf(tokenFile) };
    lists.set(location, {
      source: { location, isUrl: file === undefined, token, columns, maxBytes },
      refreshMillis: value.refresh_interval,
      defaults: compileSettings({ value, place }, sources, problems),
    });
  }
  return [...lists.values()];
}

/** Of targets with one name, the config's own wins, and then the first that is listed. */
export function listedTargets(
  plan: Plan,
  contentOf: (list: ListPlan) => ListContent | undefined,
): ListedTargets[] {
  const taken = new Map(plan.targets);
  return plan.lists.map((list) => {
    const content = contentOf(list);
    const problems = [...(content?.problems ?? [])];
    const places = new Map<string, string>();
    const targets = (content?.rows ?? []).flatMap((row) => {
      try {
        const target = targetOf(row, list.defaults, plan);
        const { name, address } = target;
        if (places.has(name)) throw new UserError(`${places.get(name)} is also named "${name}"`);
        places.set(name, row.place);
        const other = taken.get(name)?.address;
        if (other === address) return [];
        if (other !== undefined) throw new UserError(`the target at ${other} is also named "${name}"`);
        taken.set(name, target);
        return target;
      } catch (error) {
        problems.push(`${row.place}: ${messageOf(error)}`);
        return [];
      }
    });
    return { list, targets, problems };
  });
}

function targetOf(row: Row, defaults: TargetSettings, plan: Plan): TargetPlan {
  const { address } = row;
  if (address === '') throw new UserError('has no address');
  parseEndpoint(address);
  const modules = namesIn(row.modules) ?? defaults.modules;
  const unknown = modules.find((name) => name !== AUTO && !plan.modules.has(name));
  if (unknown !== undefined) throw new UserError(noSuchModule(unknown, plan.modules.keys()));
  const needsAuth = defaults.auth === undefined && !modules.some((name) => plan.modules.get(name)?.auth);
  const auths = (namesIn(row.auth) ?? (needsAuth ? [DEFAULT_AUTH] : undefined))?.map((name) => {
    const auth = plan.auths.get(name);
    if (auth !== undefined) return auth;
    const fault = plan.unusableAuths.get(name);
    throw new UserError(fault ? `the auth "${name}" cannot be used: ${fault}` : noSuchAuth(name, plan.auths));
  });
  return {
    ...defaults,
    name: row.name || address,
    address,
    ...(auths && withAuths(auths)),
    modules,
    labels: { ...defaults.labels, ...row.labels },
  };
}

function namesIn(cell: string): readonly string[] | undefined {
  return cell.match(/[^\s,;|]+/g) ?? undefined;
}
