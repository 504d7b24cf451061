/** The `discovery` entries of the config, and the one that the command line gives. */
import {
  countAddresses,
  type IpRange,
  type Network,
  parseNetwork,
  subtractRanges,
} from '../common/ip-range.ts';
import type { Config } from '../config/config.ts';
import { checkedEntry } from '../config/entry.ts';
import { flagAuthOf } from '../config/flag-config.ts';
import { type DiscoveryConfig, discoverySchema } from '../config/schema/discovery-schema.ts';
import { Place, type Placed, type Problems } from '../config/yaml/problems.ts';
import type { ChoiceOf } from './interfaces.ts';
import { type AuthPlan, DEFAULT_AUTH, type Plan, type TargetPlan } from './model.ts';
import { placeEach } from './modules/module-spec.ts';
import { checkModuleNames, isKnownAuth } from './targets.ts';
import type { AuthOf } from './traps.ts';

export interface FlagDiscovery {
  /** As a config file would have it. */
  readonly entry: Readonly<Record<string, unknown>>;
  /** What to call each of its keys in an error. */
  readonly flagNames: Readonly<Record<string, string>>;
  /** By the keys of an auth. They take the place of the entry's `auths`. */
  readonly credentials: Readonly<Record<string, string>>;
  /** Leaves out the config's own entries. */
  readonly alone?: boolean;
}

export interface DiscoveryFlags {
  readonly discover?: FlagDiscovery;
  /** Over all entries. A command that does not sweep sets no limit. */
  readonly maxAddresses?: number;
}

export interface DiscoveryPlan
  extends Pick<TargetPlan, 'name' | 'modules' | 'labels' | 'intervalMillis' | 'interfaces'> {
  /** The addresses to sweep, in rising order. */
  readonly ranges: readonly IpRange[];
  readonly port: number;
  readonly auths: readonly AuthPlan[];
  /** One of its modules has `use_unconnected_udp_socket`. */
  readonly acceptAnySource: boolean;
  readonly sweepIntervalMillis: number;
  readonly forgetAfterMillis: number;
  readonly nameFrom: DiscoveryConfig['name_from'];
}

interface DiscoverySources {
  readonly config: Config;
  readonly auths: Plan['auths'];
  readonly modules: Plan['modules'];
  readonly authOf: AuthOf;
  readonly choiceOf: ChoiceOf;
  readonly sources: DiscoveryFlags;
}

interface DiscoveryEntry extends Placed<DiscoveryConfig> {
  readonly flagAuth?: AuthPlan;
}

/** Many old devices speak only SNMPv1. */
const DEFAULT_AUTHS = [DEFAULT_AUTH, 'public_v1'];
/** Unspecified, multicast and broadcast addresses, where one request may reach many hosts. */
const NOT_UNICAST = networksOf(['0.0.0.0/8', '224.0.0.0/4', '255.255.255.255', '::', 'ff00::/8']);

export function compileDiscovery(given: DiscoverySources, problems: Problems): DiscoveryPlan[] {
  const { maxAddresses = Infinity } = given.sources;
  const plans: DiscoveryPlan[] = [];
  let total = 0n;
  for (const entry of entriesOf(given, problems)) {
    const { value, place } = entry;
    const hosts = networksOf(value.networks).map((network) => network.hosts);
    const ranges = subtractRanges(hosts, [...networksOf(value.exclude), ...NOT_UNICAST]);
    const earlier = total;
    total += countAddresses(ranges);
    if (ranges.length === 0) {
      problems.error(place.at('networks'), 'has no address to sweep: each is excluded, or is not unicast');
    } else if (total > maxAddresses && earlier <= maxAddresses) {
      const size = `${total} addresses${earlier > 0n ? ', with those of the entries before it,' : ''}`;
      const advice = 'sweep less, or raise that flag';
      problems.error(
        place.at('networks'),
        `${size} are more than --discovery.max-addresses (${maxAddresses}); ${advice}`,
      );
    }
    checkModuleNames({ value: value.modules, place: place.at('modules') }, given.config, problems);
    plans.push({
      name: nameOf(entry, plans, problems),
      ranges,
      port: value.port,
      auths: authsOf(entry, given, problems),
      modules: value.modules,
      acceptAnySource: value.modules.some((name) => given.modules.get(name)?.walk.acceptAnySource),
      labels: value.labels,
      intervalMillis: value.interval,
      interfaces: given.choiceOf({ value: value.interfaces, place: place.at('interfaces') }),
      sweepIntervalMillis: value.sweep_interval,
      forgetAfterMillis: value.forget_after,
      nameFrom: value.name_from,
    });
  }
  return plans;
}

function entriesOf({ config, authOf, sources }: DiscoverySources, problems: Problems): DiscoveryEntry[] {
  const configured = config.discovery.flatMap(({ value, place }) => (value ? { value, place } : []));
  if (sources.discover === undefined) return configured;
  const { entry, flagNames, credentials, alone } = sources.discover;
  const place = Place.ofFlags((key) => flagNames[key] ?? key);
  const { value } = checkedEntry(discoverySchema, { value: entry, place }, '.', problems);
  const auth = flagAuthOf({ auth: value?.auths?.[0], credentials }, problems);
  const fromFlags = value ? [{ value, place, flagAuth: auth && authOf('flags', auth) }] : [];
  return alone ? fromFlags : [...configured, ...fromFlags];
}

function nameOf(
  { value, place }: DiscoveryEntry,
  earlier: readonly DiscoveryPlan[],
  problems: Problems,
): string {
  const name = value.name ?? value.networks[0] ?? '';
  if (!earlier.some((plan) => plan.name === name)) return name;
  if (value.name !== undefined) problems.error(place.at('name'), `an earlier entry is also named "${name}"`);
  return `${name} (${earlier.length + 1})`;
}

function authsOf(
  { value, place, flagAuth }: DiscoveryEntry,
  { config, auths }: DiscoverySources,
  problems: Problems,
): AuthPlan[] {
  if (flagAuth !== undefined) return [flagAuth];
  const names = value.auths ?? DEFAULT_AUTHS.filter((name) => config.auths.has(name));
  // The config's other auths are no default, because a sweep shows a community to every address.
  if (names.length === 0) {
    const known = [...config.auths.keys()].join(', ');
    problems.error(place.at('auths'), `is needed, as the config has no ${DEFAULT_AUTH}; use any of ${known}`);
  }
  const known = placeEach(names, place.at('auths')).filter((name) => isKnownAuth(name, config, problems));
  return [...new Set(known.flatMap(({ value: name }) => auths.get(name) ?? []))];
}

function networksOf(texts: readonly string[]): Network[] {
  return texts.map(parseNetwork).filter((network) => typeof network !== 'string');
}
