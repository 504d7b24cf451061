vendor: H3C
description: Comware 3 and 5 with the older objects below Huawei's number, as on Quidway switches
mib_only: true
enterprises: [25506, 2011]
when: >-
  (has(h3cEntityExtCpuUsage) || has(hwLswSysCpuRatio) || has(hwDevMFanStatus) || has(hwDevMPowerStatus))
  && !has(hh3cEntityExtCpuUsage) && !has(hwEntityCpuUsage)
objects:
  HH3C-ENTITY-EXT-MIB:
    hh3cEntityExtCpuUsage: 1.3.6.1.4.1.25506.2.6.1.1.1.1.6
  HUAWEI-ENTITY-EXTENT-MIB:
    hwEntityCpuUsage: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.5
  # From H3C-ENTITY-EXT-MIB
  h3cEntityExtCpuUsage: 1.3.6.1.4.1.2011.10.2.6.1.1.1.1.6
  h3cEntityExtMemUsage: 1.3.6.1.4.1.2011.10.2.6.1.1.1.1.8
  h3cEntityExtTemperature: 1.3.6.1.4.1.2011.10.2.6.1.1.1.1.12
  h3cEntityExtTemperatureThreshold: 1.3.6.1.4.1.2011.10.2.6.1.1.1.1.13
  h3cEntityExtCriticalTemperatureThreshold: 1.3.6.1.4.1.2011.10.2.6.1.1.1.1.17
  h3cEntityExtErrorStatus: 1.3.6.1.4.1.2011.10.2.6.1.1.1.1.19
  # From 3Com's copies, A3COM-HUAWEI-LswDEVM-MIB and A3COM-HUAWEI-DEVICE-MIB, below the roots of HUAWEI-3COM-OID-MIB
  hwDevMFanStatus: 1.3.6.1.4.1.2011.2.23.1.9.1.1.1.2
  hwDevMPowerStatus: 1.3.6.1.4.1.2011.2.23.1.9.1.2.1.2
  hwLswSysCpuRatio: 1.3.6.1.4.1.2011.2.23.1.18.1.3
  hwLswSysMemoryRatio: 1.3.6.1.4.1.2011.2.23.1.18.1.16
  hwLswSysTemperature: 1.3.6.1.4.1.2011.2.23.1.18.1.17
  hwLswSlotCpuRatio: 1.3.6.1.4.1.2011.2.23.1.18.4.3.1.4
  hwLswSlotAdminStatus: 1.3.6.1.4.1.2011.2.23.1.18.4.3.1.8
  hwLswSlotMemoryRatio: 1.3.6.1.4.1.2011.2.23.1.18.4.3.1.13
  hwLswSlotTemperature: 1.3.6.1.4.1.2011.2.23.1.18.4.3.1.14
  hwCpuCostRatePer1Min: 1.3.6.1.4.1.2011.6.1.1.1.3
  hwMemSize: 1.3.6.1.4.1.2011.6.1.2.1.1.2
  hwMemFree: 1.3.6.1.4.1.2011.6.1.2.1.1.3
let:
  # Every entity has a row, but only boards with a processor use memory.
  hasProcessor: h3cEntityExtMemUsage > 0
  slot: "'Slot ' + arc(1) + '/' + arc(2)"
device:
  vendor: "matches(sysDescr, '(?i)Huawei|Quidway') && !matches(sysDescr, 'H3C') ? 'Huawei' : 'H3C'"
  model: match(sysDescr, '(?:H3C|Quidway) ([A-Z]+\d[\w-]*)')
  version: match(sysDescr, '(?i)Version ([\d.]+(?:,? (?:Release|Feature) \w+)?)')
readings:
  - kind: cpu
    value: h3cEntityExtCpuUsage / 100
    name: &entityNames [entityName, entityNameIn(entityParent)]
    when: hasProcessor
  - { kind: cpu, value: hwLswSlotCpuRatio / 100, when: hwLswSlotMemoryRatio > 0, name: slot, fallback: true }
  - { kind: cpu, value: hwCpuCostRatePer1Min / 100, fallback: true }
  - { kind: cpu, value: hwLswSysCpuRatio / 100, fallback: true }
  - { kind: memory, value: h3cEntityExtMemUsage / 100, name: *entityNames, when: hasProcessor }
  - { kind: memory, value: "except(hwLswSlotMemoryRatio, 0) / 100", name: slot, fallback: true }
  - { kind: memory, total: hwMemSize, free: hwMemFree, fallback: true }
  - { kind: memory, value: hwLswSysMemoryRatio / 100, fallback: true }
  - kind: temperature
    value: except(h3cEntityExtTemperature, 65535, 0)
    # Some models repeat a board's temperature for its ports and containers.
    unless: oneOf(entPhysicalClass[index], 5, 10)
    name: *entityNames
    limits:
      high_degraded: h3cEntityExtTemperatureThreshold
      high_critical: h3cEntityExtCriticalTemperatureThreshold
  - { kind: temperature, value: "except(hwLswSlotTemperature, 0, 65535)", name: slot, fallback: true }
  - { kind: temperature, value: "except(hwLswSysTemperature, 0, 65535)", name: System, fallback: true }
  - &state
    kind: fan_status
    value: hwDevMFanStatus
    ok: [active(1)]
    failed: [deactive(2)]
    absent: [not-install(3)]
    left_out: [unsupport(4)]
  - { <<: *state, kind: power_supply_status, value: hwDevMPowerStatus }
  - &error
    kind: fan_status
    value: h3cEntityExtErrorStatus
    name: *entityNames
    when: entPhysicalClass[index] == 7
    ok: [normal(2)]
    degraded: [poeError(11), stackPortBlocked(22), sensorError(81)]
    failed:
      [
        postFailure(3),
        stackError(21),
        stackPortFailed(23),
        sfpRecvError(31),
        sfpSendError(32),
        sfpBothError(33),
        fanError(41),
        psuError(51),
        rpsError(61),
        moduleFaulty(71),
        hardwareFaulty(91),
      ]
    absent: [entityAbsent(4)]
    left_out: [notSupported(1)]
    fallback: true
  - { <<: *error, kind: power_supply_status, when: "entPhysicalClass[index] == 6" }
  - <<: *error
    kind: enclosure_status
    when: entPhysicalClass[index] == 9
    transient: matches(entityText, '(?i)CF Card|USB|SD Card') || entityIsOptic
  - kind: enclosure_status
    value: hwLswSlotAdminStatus
    name: slot
    ok: [normal(2)]
    failed: [fault(3)]
    absent: [not-install(1)]
    left_out: [forbidden(4)]
    fallback: true
