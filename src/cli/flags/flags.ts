/** Every flag, in the groups that commands share. */

import { allowRuleProblem } from '../../common/allow-list.ts';
import { UserError } from '../../common/errors.ts';
import { parseListenAddress } from '../../common/listen-address.ts';
import { LOG_FORMATS, LOG_LEVELS } from '../../common/log.ts';
import { parseShard } from '../../common/shard.ts';
import { DETAILS } from '../../config/schema/interfaces-schema.ts';
import { DEFAULT_MAX_BYTES } from '../../snmp/session/scrape-memory.ts';
import { COUNTER_FLAGS } from './counter-flags.ts';
import { DISCOVERY_FLAGS, SWEEP_FLAGS } from './discovery-flags.ts';
import { count, duration, type Flag, oneOf, optional, repeated, single, text, toggle } from './flag.ts';
import { WALK_FLAGS } from './walk-flags.ts';

export const LOG_FLAGS = {
  logLevel: single('log.level <level>', LOG_LEVELS.join(', '), oneOf(LOG_LEVELS), 'info'),
  logFormat: single('log.format <format>', LOG_FORMATS.join(', '), oneOf(LOG_FORMATS), 'logfmt'),
};

export const MIB_FLAGS = {
  mibDirs: repeated('mibs.dir <folder>', 'your MIBs, searched recursively', text),
  mibMaxFileBytes: single('mibs.max-file-bytes <n>', 'the largest MIB file', count, '33554432'),
  mibMaxNesting: single('mibs.max-nesting <n>', 'the deepest brackets in a MIB', count, '64'),
};

export const CONFIG_FLAGS = {
  configFiles: repeated(
    'config.file <file>',
    'a config file or glob; without one, modules.yml or snmp.yml in this folder',
    text,
  ),
  expandEnvironment: toggle('config.expand-environment-variables', 'expand variables in credentials'),
  configMaxFileBytes: single('config.max-file-bytes <n>', 'the largest config file', count, '67108864'),
  configMaxNesting: single('config.max-nesting <n>', 'the deepest nesting in a config file', count, '64'),
  profileDirs: repeated('profiles.dir <folder>', 'your health profiles, searched recursively', text),
  ...MIB_FLAGS,
  ...LOG_FLAGS,
};

/** By the keys of an auth. */
export const CREDENTIAL_FLAGS = {
  version: credential('version <1|2|3>', 'the SNMP version, in place of --auth'),
  community: credential('community <text>', 'the community'),
  community_file: credential('community-file <file>', 'a file that holds it'),
  username: credential('username <text>', 'the SNMPv3 user'),
  username_file: credential('username-file <file>', 'a file that holds it'),
  security_level: credential('security-level <level>', 'noAuthNoPriv, authNoPriv or authPriv'),
  auth_protocol: credential('auth-protocol <name>', 'MD5, SHA, SHA224, SHA256, SHA384 or SHA512'),
  password: credential('password <text>', 'the authentication password'),
  password_file: credential('password-file <file>', 'a file that holds it'),
  priv_protocol: credential('priv-protocol <name>', 'DES, AES, AES192, AES256, AES192C or AES256C'),
  priv_password: credential('priv-password <text>', 'the privacy password'),
  priv_password_file: credential('priv-password-file <file>', 'a file that holds it'),
  context_name: credential('context-name <text>', 'the SNMPv3 context'),
};

export const DEVICE_FLAGS = {
  auth: optional('auth <name>', 'an auth from the config', text),
  ...CREDENTIAL_FLAGS,
  sourceAddress: optional('snmp.source-address <address>', 'the ip:port that requests come from', text),
  allowTargets: repeated('snmp.allow-target <rule>', 'a CIDR range or host pattern to allow', allowRule),
  maxValues: single('snmp.max-values <n>', 'the most values in one scrape', count, '1000000'),
  maxBytes: single('snmp.max-bytes <n>', 'the most memory for one scrape', count, `${DEFAULT_MAX_BYTES}`),
};

const COLLECT_FLAGS = {
  modules: repeated('module <name>', 'a module to collect, or auto', (value) => value.split(',')),
  walk: repeated('walk <object>', 'a table, object, OID or MIB module to collect', text),
  detail: optional('interfaces.detail <level>', 'essential, or by default full', oneOf(DETAILS)),
  ...DEVICE_FLAGS,
  ...COUNTER_FLAGS,
  ...WALK_FLAGS,
  debugPackets: toggle('snmp.debug-packets', 'at the debug level, log every request and reply'),
};

export const SCRAPE_FLAGS = {
  timeoutMillis: single('timeout <duration>', 'how long the device may take', duration, '30s'),
  debug: toggle('debug', 'print a debug trace in place of its metrics'),
  ...COLLECT_FLAGS,
  ...CONFIG_FLAGS,
};

export const RECORD_FLAGS = {
  output: optional('output <file>', 'the file to write; by default standard output', text),
  roots: repeated('oid <oid>', 'a numeric OID to record below; by default everything', text),
  timeoutMillis: single('timeout <duration>', 'how long the whole walk may take', duration, '1h'),
  ...DEVICE_FLAGS,
  ...CONFIG_FLAGS,
};

export const DISCOVER_FLAGS = {
  format: single('format <format>', 'table, yaml or json', oneOf(['table', 'yaml', 'json']), 'table'),
  port: single('port <port>', "the agents' UDP port", agentPort, '161'),
  exclude: repeated('exclude <network>', 'a range or address to leave out', text),
  auths: repeated(
    'auth <name>',
    'an auth from the config, tried in order; by default public_v2 and public_v1',
    text,
  ),
  ...CREDENTIAL_FLAGS,
  ...SWEEP_FLAGS,
  acceptAnySource: WALK_FLAGS.acceptAnySource,
  sourceAddress: DEVICE_FLAGS.sourceAddress,
  allowTargets: DEVICE_FLAGS.allowTargets,
  ...CONFIG_FLAGS,
};

export const EXPLORE_FLAGS = {
  format: single(
    'format <format>',
    'table, json, or yaml for a module',
    oneOf(['table', 'yaml', 'json']),
    'table',
  ),
  timeoutMillis: single('timeout <duration>', 'how long it may take in all', duration, '60s'),
  maxRequests: single('max-requests <n>', 'the most requests to send', count, '2000'),
  maxRows: single('max-rows <n>', 'the most rows to count in one table', count, '1000'),
  auth: DEVICE_FLAGS.auth,
  ...CREDENTIAL_FLAGS,
  sourceAddress: DEVICE_FLAGS.sourceAddress,
  allowTargets: DEVICE_FLAGS.allowTargets,
  ...CONFIG_FLAGS,
};

export const SIMULATE_FLAGS = {
  listenAddress: single('listen-address <address>', 'where to answer', parseListenAddress, '127.0.0.1:1161'),
  transport: single('transport <udp|tcp>', 'the transport', oneOf(['udp', 'tcp']), 'udp'),
  community: single('community <text>', 'the community to accept', text, 'public'),
  delayMillis: optional('delay <duration>', 'wait this long before each reply', duration),
  ...MIB_FLAGS,
  ...LOG_FLAGS,
};

export const SERVE_FLAGS = {
  listenAddresses: listenAddresses(':9116'),
  telemetryPath: single('web.telemetry-path <path>', "the exporter's own metrics", urlPath, '/metrics'),
  webConfigFile: optional('web.config.file <file>', 'TLS and basic auth, as in exporter-toolkit', text),
  systemdSocket: toggle('web.systemd-socket', 'listen on the sockets that systemd passes'),
  storagePath: optional(
    'storage.path <folder>',
    'where state is kept; by default $XDG_STATE_HOME/mibmeter',
    text,
  ),
  maxSeries: single('storage.max-series <n>', 'the most counters to remember', count, '5000000'),
  retentionMillis: single(
    'storage.retention <duration>',
    'forget a counter unseen this long',
    duration,
    '7d',
  ),
  trapsAddress: optional(
    'traps.listen-address <address>',
    'receive traps, such as on :162',
    parseListenAddress,
  ),
  shard: single('shard <i/n>', 'which of the targets to push', parseShard, '0/1'),
  shardBy: optional('shard.by <label>', 'divide the targets by this label, in place of their names', text),
  isOutOfBand: toggle('topology.out-of-band', 'take no silent device to be behind another'),
  semanticNames: toggle('otlp.semantic-names', "push the health metrics in OpenTelemetry's own spelling"),
  target: optional('target <address>', 'sidecar mode: serve this device on /metrics', text),
  interval: optional(
    'interval <duration>',
    'how often to push that device, or found ones; by default 60s',
    text,
  ),
  ...DISCOVERY_FLAGS,
  ...COLLECT_FLAGS,
  auth: repeated('auth <name>', 'an auth from the config; --discover tries each in order', text),
  maxScrapes: single('snmp.max-scrapes <n>', 'the most scrapes in flight', count, '1024'),
  maxDevices: single('snmp.max-devices <n>', 'the most devices to remember', count, '50000'),
  ...CONFIG_FLAGS,
  dryRun: toggle('dry-run', 'check the config and exit'),
};

export const DEMO_FLAGS = {
  listenAddresses: listenAddresses('127.0.0.1:9116'),
  outage: toggle('outage', 'after 10 seconds, fail a switch that has devices behind it'),
  detail: COLLECT_FLAGS.detail,
  ...MIB_FLAGS,
  ...LOG_FLAGS,
};

function listenAddresses(fallback: string): Flag<ReturnType<typeof parseListenAddress>[]> {
  return repeated('web.listen-address <address>', 'where to serve HTTP', parseListenAddress, fallback);
}

function credential(usage: string, help: string): Flag<string | undefined> {
  return optional(`snmp.${usage}`, help, text);
}

/** In a pod behind a Service named mibmeter, Kubernetes sets MIBMETER_PORT to that Service's URL. */
function agentPort(value: string): string {
  return value === process.env.MIBMETER_PORT && value.includes('://') ? '161' : value;
}

function allowRule(rule: string): string {
  const problem = allowRuleProblem(rule);
  if (problem !== undefined) throw new UserError(problem);
  return rule;
}

function urlPath(path: string): string {
  if (/^\/[\w./~-]*$/.test(path)) return path;
  throw new UserError(`"${path}" is not a path such as /metrics`);
}
