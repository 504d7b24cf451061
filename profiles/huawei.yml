vendor: Huawei
description: VRP and YunShan switches, routers and WLAN controllers
enterprises: [2011]
when: matches(sysDescr, '(?i)Versatile Routing|YunShan|VRP') || matches(sysObjectID, '\.2011\.2\.(23|62|224|239|240|360)\.') || has(hwEntityCpuUsage)
objects:
  HUAWEI-ENTITY-EXTENT-MIB:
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
let:
  hasProcessor: hwEntityMemUsage > 0 || hwEntityCpuUsage > 0
  hasModule: except(hwEntityOpticalVoltage, 2147483647) > 0
  # VRP 5 switches give light levels in microwatts, against the MIB. Their limits, and other devices' levels, are in 0.01 dBm.
  usesMicrowatts: matches(sysDescr, 'Version 5\.') && matches(sysObjectID, '\.2011\.2\.(23|240)\.')
  received: except(hwEntityOpticalRxPower, -1, 2147483647)
  sent: except(hwEntityOpticalTxPower, -1, 2147483647)
  supplyName: "'Slot ' + arc(1) + ' PSU ' + arc(2)"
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
  - { kind: cpu, value: hwEntityCpuUsage / 100, name: entityName, when: hasProcessor }
  - kind: memory
    value: except(hwEntityMemUsage, 0) / 100
    name: entityName
    total: except(hwEntityMemSizeMega, 0) * 2 ** 20 ?? except(hwEntityMemSize, 0)
  - kind: temperature
    value: except(hwEntityTemperature, 0, -255, 2147483647)
    name: entityName
    limits:
      high_degraded: except(hwEntityTemperatureThreshold, 0, 2147483647)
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
