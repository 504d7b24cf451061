vendor: Huawei
description: VRP and YunShan switches, routers and WLAN controllers
enterprises: [2011]
when: matches(sysDescr, '(?i)Versatile Routing|YunShan|VRP') || matches(sysObjectID, '\.2011\.2\.(23|62|224|239|240|360)\.') || has(hwEntityCpuUsage)
objects:
  HUAWEI-ENTITY-EXTENT-MIB:
    hwEntityAdminStatus: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.1
    hwEntityOperStatus: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.2
    hwEntityCpuUsage: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.5
    hwEntityMemUsage: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.7
    hwEntityMemSize: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.9
    hwEntityTemperature: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.11
    hwEntityTemperatureThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.12
    hwEntityMemSizeMega: 1.3.6.1.4.1.2011.5.25.31.1.1.1.1.19
    hwEntityOpticalTemperature: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.5
    hwEntityOpticalVoltage: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.6
    hwEntityOpticalBiasCurrent: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.7
    hwEntityOpticalRxPower: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.8
    hwEntityOpticalTxPower: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.9
    hwEntityOpticalRxLowThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.13
    hwEntityOpticalRxHighThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.14
    hwEntityOpticalTxLowThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.15
    hwEntityOpticalTxHighThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.16
    hwEntityOpticalRxLowWarnThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.20
    hwEntityOpticalRxHighWarnThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.21
    hwEntityOpticalTxLowWarnThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.22
    hwEntityOpticalTxHighWarnThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.23
    hwEntityTempStatus: 1.3.6.1.4.1.2011.5.25.31.1.1.8.1.5
    hwEntityTempValue: 1.3.6.1.4.1.2011.5.25.31.1.1.8.1.6
    hwEntityTempMinorAlmThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.8.1.7
    hwEntityTempMajorAlmThreshold: 1.3.6.1.4.1.2011.5.25.31.1.1.8.1.8
    hwEntityFanPresent: 1.3.6.1.4.1.2011.5.25.31.1.1.10.1.6
    hwEntityFanState: 1.3.6.1.4.1.2011.5.25.31.1.1.10.1.7
    hwEntityPwrPresent: 1.3.6.1.4.1.2011.5.25.31.1.1.18.1.5
    hwEntityPwrState: 1.3.6.1.4.1.2011.5.25.31.1.1.18.1.6
    hwEntityPwrCurrent: 1.3.6.1.4.1.2011.5.25.31.1.1.18.1.7
    hwEntityPwrVoltage: 1.3.6.1.4.1.2011.5.25.31.1.1.18.1.8
    hwEntitySystemModel: 1.3.6.1.4.1.2011.5.25.31.6.5
  HUAWEI-DEVICE-EXT-MIB:
    hwDeviceEsn: 1.3.6.1.4.1.2011.5.25.188.1.1
    hwProductName: 1.3.6.1.4.1.2011.5.25.188.1.4
  HUAWEI-WLAN-GLOBAL-MIB:
    hwWlanCurAssocStaNum: 1.3.6.1.4.1.2011.6.139.12.1.2.2
  HUAWEI-ENERGYMNGT-MIB:
    hwCurrentPower: 1.3.6.1.4.1.2011.6.157.1.6
    hwBoardType: 1.3.6.1.4.1.2011.6.157.2.1.1.2
    hwBoardName: 1.3.6.1.4.1.2011.6.157.2.1.1.3
    hwBoardCurrentPower: 1.3.6.1.4.1.2011.6.157.2.1.1.4
  HUAWEI-CPU-MIB:
    hwAvgDuty1min: 1.3.6.1.4.1.2011.6.3.4.1.3
  HUAWEI-MEMORY-MIB:
    hwMemoryDevSize: 1.3.6.1.4.1.2011.6.3.5.1.1.2
    hwMemoryDevFree: 1.3.6.1.4.1.2011.6.3.5.1.1.3
let:
  hasProcessor: hwEntityMemUsage > 0 || hwEntityCpuUsage > 0
  hasModule: except(hwEntityOpticalVoltage, 2147483647) > 0
  # VRP 5 switches give light levels in microwatts, against the MIB. Their limits, and other devices' levels, are in 0.01 dBm.
  usesMicrowatts: matches(sysDescr, 'Version 5\.') && matches(sysObjectID, '\.2011\.2\.(23|240)\.')
  received: except(hwEntityOpticalRxPower, -1, 2147483647)
  sent: except(hwEntityOpticalTxPower, -1, 2147483647)
  supplyName: "'Slot ' + arc(1) + ' PSU ' + arc(2)"
  # Switches call their fans and supplies cards.
  isFan: entPhysicalClass[index] == 7 || entPhysicalClass[index] == 9 && matches(entityName, '^FAN')
  isSupply: entPhysicalClass[index] == 6 || entPhysicalClass[index] == 9 && matches(entityName, '^(POWER|PWR)')
device:
  model:
    - match(sysDescr, '^\W?(S\d+-[\w-]+)')
    - match(sysDescr, '^Huawei (\w*\d[\w-]*) ')
    - match(sysDescr, '\(([^()]+) V\d+R\d+')
    - hwEntitySystemModel
    - hwProductName
  version: match(sysDescr, 'V\d{3}R\d{3}\w*')
  serial: hwDeviceEsn
readings:
  - {
      kind: cpu,
      value: hwEntityCpuUsage / 100,
      name:
        &entityNames [
          entityName,
          entityNameIn(entityParent),
          "entityNameIn(at(entityParent, entityParent))",
          entityNameDescribed,
        ],
      when: hasProcessor,
    }
  - kind: memory
    value: except(hwEntityMemUsage, 0) / 100
    name: *entityNames
    total: except(hwEntityMemSizeMega, 0) * 2 ** 20 ?? except(hwEntityMemSize, 0)
  - kind: temperature
    value: except(hwEntityTemperature, 0, -255, 2147483647)
    name: *entityNames
    limits:
      high_degraded: except(hwEntityTemperatureThreshold, 0, 2147483647)
  - kind: temperature
    value: except(hwEntityTempValue, 0)
    name: "'Slot ' + arc(1) + ' sensor ' + arcs(2)"
    limits: { high_degraded: hwEntityTempMinorAlmThreshold, high_critical: hwEntityTempMajorAlmThreshold }
    fallback: true
  - { kind: power, value: "except(hwCurrentPower, 0) / 1000", name: System }
  - { kind: power, value: "except(hwBoardCurrentPower, 0) / 1000", name: hwBoardType + ' ' + hwBoardName }
  - kind: fan_status
    value: hwEntityFanState
    name: "'Slot ' + arc(1) + ' fan ' + arc(2)"
    unless: hwEntityFanPresent == 2
    ok: [normal(1)]
    failed: [abnormal(2)]
  - kind: power_supply_status
    value: hwEntityPwrState
    name: supplyName
    unless: hwEntityPwrPresent == 2
    ok: [supply(1), sleep(3)]
    failed: [notSupply(2)]
    left_out: [unknown(4)]
  - &voltage
    kind: voltage
    value: except(hwEntityPwrVoltage, 0, -1) / 1000
    name: supplyName
    unless: hwEntityPwrPresent == 2
  - { <<: *voltage, kind: current, value: hwEntityPwrCurrent / 1000, when: hwEntityPwrVoltage > 0 }
  - &temperature
    kind: temperature
    value: except(hwEntityOpticalTemperature, -255, 2147483647)
    when: hasModule
    interface: entityName
  - { <<: *temperature, kind: voltage, value: hwEntityOpticalVoltage / 1000 }
  - { <<: *temperature, kind: current, value: "except(hwEntityOpticalBiasCurrent, -1, 2147483647) / 1e6" }
  - <<: *temperature
    kind: optical_receive
    value: "usesMicrowatts && received >= 0 ? fromMilliwatts(received / 1000) : received / 100"
    limits:
      low_critical: except(hwEntityOpticalRxLowThreshold, -1) / 100
      low_degraded: except(hwEntityOpticalRxLowWarnThreshold, -1) / 100
      high_degraded: except(hwEntityOpticalRxHighWarnThreshold, -1) / 100
      high_critical: except(hwEntityOpticalRxHighThreshold, -1) / 100
  - <<: *temperature
    kind: optical_transmit
    value: "usesMicrowatts && sent >= 0 ? fromMilliwatts(sent / 1000) : sent / 100"
    limits:
      low_critical: except(hwEntityOpticalTxLowThreshold, -1) / 100
      low_degraded: except(hwEntityOpticalTxLowWarnThreshold, -1) / 100
      high_degraded: except(hwEntityOpticalTxHighWarnThreshold, -1) / 100
      high_critical: except(hwEntityOpticalTxHighThreshold, -1) / 100
  - { kind: wireless_clients, value: hwWlanCurAssocStaNum }
  - &entity
    kind: enclosure_status
    value: hwEntityOperStatus
    when: entPhysicalClass[index] == 9 && !isFan && !isSupply
    disabled: oneOf(hwEntityAdminStatus, 2, 3, 12)
    transient: entityIsOptic
    name: *entityNames
    ok: [enabled(3), up(11)]
    failed: [disabled(2), offline(4), down(12)]
    absent: [absent(19)]
    left_out: [notSupported(1), connect(13), protocolUp(15), linkUp(16), linkDown(17), present(18)]
  - { <<: *entity, kind: fan_status, when: isFan, fallback: true }
  - { <<: *entity, kind: power_supply_status, when: isSupply, fallback: true }
  - kind: temperature_status
    value: hwEntityTempStatus
    name: "'Slot ' + arc(1) + ' sensor ' + arcs(2)"
    ok: [normal(1)]
    degraded: [minor(2)]
    failed: [major(3), fatal(4)]
  - { kind: cpu, value: hwAvgDuty1min / 100, name: "'Slot ' + arc(2)", fallback: true }
  - { kind: memory, free: hwMemoryDevFree, total: hwMemoryDevSize, name: "'Slot ' + arc(2)", fallback: true }
