/** Files that snmp_exporter 0.30.1 loads, each with the warning that mibmeter gives, if any. */
const AUTHS = 'auths: { public_v2: {} }\n';
const module = (keys: string) => `${AUTHS}modules: { m: { ${keys} } }`;
const setting = (keys: string) => module(`walk: [1.3.6.1.2.1.1], metrics: [], ${keys}`);
const metrics = (list: string) => module(`walk: [1.3.6.1.2.1.1], metrics: [${list}]`);
const metric = (keys: string) => metrics(`{ name: a, oid: 1.3.6.1.2.1.1.3, type: gauge, ${keys} }`);
const auth = (keys: string) => `auths: { a: { ${keys} } }\nmodules: { m: { metrics: [] } }`;
const block = (lines: string) => `${AUTHS}modules:\n  m:\n    metrics: []\n${lines}`;

export const LOADED_BY_SNMP_EXPORTER: [string, RegExp?][] = [
  [module('walk: [1.3.6.1.4.1.32473]'), /no MIB defines 1.3.6.1.4.1.32473/],
  [module('get: [1.3.6.1.2.1.1.3.0]'), /has no `metrics`/],
  [module('walk: [1.3.6.1.2.1.2], filters: []'), /has no `metrics`/],
  [module(''), /exports nothing/],
  [`${AUTHS}modules: { a: { metrics: [] }, b: { walk: [acmeTable] } }`, /no MIB defines "acmeTable"/],
  [module('walk: [acmeTable]'), /walk\[0\]: no MIB defines "acmeTable"/],
  [module("walk: [ifTable], filters: [{ oid: ifType, targets: [ifTable], values: ['6'] }]")],
  [`${AUTHS}modules: { auto: { metrics: [] } }`, /takes the place of module=auto/],
  [
    module("walk: [sysName, 1, 1.3.], get: [''], metrics: [~]"),
    /walk\[2\]: is ignored: must be a numeric OID/,
  ],
  [metrics('{ oid: 1.3.6 }, { name: a }'), /metrics\[1\].oid: its entry in `metrics` is left out/],
  [metrics('{ name: a, oid: 1.3.6, type: Counter32 }, { name: b, oid: 1.3.7, type: Gauge32 }')],
  [metrics('{ name: a, oid: 1.3.6, type: Temperature }'), /is read as OctetString/],
  [metrics("{ name: 'a b.c', oid: 1.3.6 }"), /is exported as a_b_c/],
  [metric('scale: 1_000, offset: 0x10, enum_values: { 0x1: a, +2: b }')],
  [metric('indexes: [{ labelname: port-name, type: IpAddr }]')],
  [metric('indexes: [{ labelname: a }]'), /its entry in `metrics` is left out/],
  [metric('lookups: [{ labels: [a], labelname: b, oid: ifName }]'), /its entry in `lookups` is left out/],
  [metric('scale: .inf'), /scale: its entry in `metrics` is left out/],
  [metric('offset: .NaN'), /offset: its entry in `metrics` is left out/],
  [metric('offset: -0x10')],
  [metric('indexes: [{ labelname: a, type: OctetString, fixed_size: 1.5 }]'), /is left out/],
  [metric("regex_extracts: { x: [{ regex: 'a)(b' }] }")],
  [metric("regex_extracts: { x: [{ regex: '(?P<a>x)(?P<a>y)' }] }"), /its entry in `metrics` is left out/],
  [metric('help: "it\\\'s"')],
  [metric('help, enum_values: { 1 }'), /:2:\d+: this key has no colon/],
  [`${AUTHS}modules: { a, b: { metrics: [] } }`, /this key has no colon/],
  [metric('datetime_pattern: today'), /is ignored/],
  [metric("regex_extracts: { '': [{ regex: a }, { value: 1 }], a-b: [] }"), /\[1\].regex: .* is missing/],
  [setting('timeout: 5'), /is ignored: must be a duration/],
  [setting('timeout: 2.5'), /is ignored: must be a duration/],
  [setting('timeout: 0s'), /is ignored: must be a duration/],
  [setting('timeout: 5000000000')],
  [setting('timeout: .5s')],
  [setting('retries: -1'), /0 is used/],
  [setting('max_repetitions: 100000'), /10000 is used/],
  [setting("filters: [{}, { oid: acme, targets: [], values: ['('] }]"), /no MIB defines "acme"/],
  [
    auth('version: 3, username: u, security_level: authNoPriv, password: p, priv_protocol: none'),
    /is ignored/,
  ],
  [auth('version: 3, username: u, auth_protocol: none, priv_protocol: none'), /is ignored/],
  [auth('version: 2, security_level: none, auth_protocol: none'), /is ignored/],
  [auth('version: 3, username: u, password: p, auth_protocol: SHA3'), /auth_protocol: must be one of/],
  [auth('version: 3, username: u, password: p, priv_password: q, priv_protocol: none'), /must be one of/],
  [auth("community: '${MIBMETER_TEST_UNSET}'"), /MIBMETER_TEST_UNSET is not set/],
  [auth('version: 2.0')],
  [auth('version: 2.5'), /version: must be one of/],
  [auth('username: u'), /uses the community "public"/],
  [auth('version: 3, username: u, priv_password: p'), /uses noAuthNoPriv/],
  ['modules: { m: { metrics: [] } }\nauths:\n  a:\n    community: #abc\n', /reads as empty/],
  [`${setting('retries: 1')}\n---\nmore: [`, /second YAML document/],
  [block('    walk: [1.3.6]#comment')],
  [block('    walk: [\n  1.3.6,\n  1.3.7\n  ]\n    retries: 1')],
  [block('    walk: [\n    1.3.6,\n    1.3.7\n    ]\n    retries: 1')],
  [
    `${AUTHS}modules:\n  m:\n    metrics:\n    - name: a\n      oid: 1.3.6\n      help: "One\n      two\nthree"\n      type: gauge`,
  ],
];
