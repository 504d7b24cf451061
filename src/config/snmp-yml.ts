/** What snmp_exporter 0.30.1 takes in its snmp.yml. A file with any other key was not written for it. */
import { isMap } from './yaml/yaml-values.ts';

const TOP_KEYS = ['auths', 'modules', 'version'];
const MODULE_KEYS = wordsOf(`walk get metrics filters max_repetitions retries timeout
  use_unconnected_udp_socket allow_nonincreasing_oids`);
const INNER_KEYS =
  wordsOf(`community security_level username password auth_protocol priv_protocol priv_password
  context_name name oid type help indexes lookups regex_extracts enum_values offset scale datetime_pattern labelname
  labels fixed_size implied regex value targets values`);
/** The maps whose keys are the user's own words. */
const OPEN_MAPS = ['auths', 'modules', 'enum_values', 'regex_extracts'];

export function hasOnlySnmpYmlKeys(top: unknown): boolean {
  const hasOnly = (keys: readonly string[], map: unknown): boolean =>
    isMap(map) && Object.keys(map).every((key) => keys.includes(key));
  const modules = Object.values(Object(top).modules ?? {});
  return hasOnly(TOP_KEYS, top) && modules.every((module) => hasOnly(MODULE_KEYS, module));
}

/** `parent` is the key of the map that holds `key`. */
export function isSnmpYmlKey(key: string, parent: string | undefined): boolean {
  return (
    OPEN_MAPS.includes(parent ?? '') || [TOP_KEYS, MODULE_KEYS, INNER_KEYS].some((keys) => keys.includes(key))
  );
}

function wordsOf(text: string): string[] {
  return text.split(/\s+/);
}
