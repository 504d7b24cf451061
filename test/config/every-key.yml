# A sound config with keys of every kind, for tests to bend.
x-gentle: &gentle { max_repetitions: 10, retries: 1, timeout: 2s, max_in_flight: 1 }
auths:
  plain: { version: 2, community: sesame, allow_targets: [192.0.2.0/24] }
  secure:
    version: 3
    username: monitor
    security_level: authPriv
    auth_protocol: SHA256
    password: sesame
    priv_protocol: AES
    priv_password: sesame
conventions:
  TimeStamp: { unit: centiseconds }
modules:
  ports:
    <<: *gentle
    extends: [system]
    walk: [ifTable, IF-MIB::ifName.1, 1.3.6.1.2.1.31.1.1.1.6]
    detect: { has: [ifIndex], sys_object_id: [1.3.6.1.4.1.32473] }
    discontinuity: [ifLastChange]
    cache_labels: 5m
    refresh: 10m
    charset: latin1
    lookups:
      - { source_indexes: [ifIndex], lookup: ifPhysAddress, display_hint: "@mib", drop_source_indexes: true }
    filters:
      static: [{ targets: [ifMtu], indices: [1, 2] }]
      dynamic: [{ oid: ifAdminStatus, targets: [ifSpeed], values: ["1"] }]
    overrides:
      ifDescr: { regex_extracts: { Slot: [{ regex: '(\d+)/.*', value: $1 }] }, scale: 2, offset: 1 }
      ifName: { type: ParseDateAndTime, datetime_pattern: "%F" }
      ifInOctets: { join: { counter64: ifHCInOctets } }
      ifSpeed: { scaled: { unit_column: ifAdminStatus, units: { up: bits }, factor_column: ifMtu, min: 1 } }
      ifIndex:
        split: [{ label: slot, from: 2, digits: 2, values: { 1..9: front }, when: { slot: [a] } }]
      ifSpecific:
        records: { size: 4, labels: [{ label: id, bytes: 2 }], metrics: [{ name: load, from: 2, bytes: 2 }] }
  generated:
    version: 1
    auth: { community: sesame }
    walk: [1.3.6.1.2.1.2]
    get: [1.3.6.1.2.1.1.3.0]
    filters: [{ oid: 1.3.6.1.2.1.2.2.1.7, targets: [1.3.6.1.2.1.2.2.1.8], values: ["1"] }]
    metrics:
      - name: state
        oid: 1.3.6.1.2.1.2.2.1.8
        type: EnumAsStateSet
        enum_values: { 1: up, 2: down }
        indexes: [{ labelname: ifIndex, type: gauge }]
        lookups:
          - { labels: [ifIndex], labelname: ifDescr, oid: 1.3.6.1.2.1.2.2.1.2, type: DisplayString }
          - { labels: [], labelname: ifIndex }
interfaces:
  detail: essential
  include: [{ type: [ethernetCsmacd, 161], admin_status: up }]
  exclude: [{ name: "Vl.*", description: "" }]
  essential:
    ifMtu: always
    ifSpeed: { when: up, unless: ifHighSpeed, at_least: 10, export: true }
targets:
  - {
      name: core,
      address: "192.0.2.1:161",
      auth: secure,
      modules: [ports],
      interval: 30s,
      labels: { site: lab },
      interfaces: { detail: full },
    }
discovery:
  - name: campus
    networks: [192.0.2.0/24]
    exclude: [192.0.2.128/28]
    port: 161
    auths: [plain]
    modules: [auto]
    labels: { site: campus }
    interval: 60s
    sweep_interval: 1h
    forget_after: 30d
    name_from: sys_name
traps: { auths: [plain, secure], mibs: [IF-MIB], engine_id: "80007ed90474", allow_clock_fallback: true }
