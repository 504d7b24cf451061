vendor: Zyxel
description: Switches, firewalls and access points
enterprises: [890]
objects:
  ZYXEL-PRESTIGE-MIB:
    sysRasFWVersion: 1.3.6.1.4.1.890.1.2.1.1.1
    sysHWVersion: 1.3.6.1.4.1.890.1.2.1.1.2
  ZYXEL-ZYWALL-ZLD-COMMON-MIB:
    sysCPUUsage: 1.3.6.1.4.1.890.1.6.22.1.1
    sysRAMUsage: 1.3.6.1.4.1.890.1.6.22.1.2
    sysSessionNum: 1.3.6.1.4.1.890.1.6.22.1.6
  ZYXEL-ES-COMMON:
    sysSwVersionString: 1.3.6.1.4.1.890.1.15.3.1.6
    sysProductModel: 1.3.6.1.4.1.890.1.15.3.1.11
    sysProductSerialNumber: 1.3.6.1.4.1.890.1.15.3.1.12
    sysMgmtCPUUsage: 1.3.6.1.4.1.890.1.15.3.2.4
    sysMgmtMemUsage: 1.3.6.1.4.1.890.1.15.3.2.5
    sysMgmtFlashUsage: 1.3.6.1.4.1.890.1.15.3.2.6
    sysMgmtCPU5SecUsage: 1.3.6.1.4.1.890.1.15.3.2.7
    sysMgmtCPU1MinUsage: 1.3.6.1.4.1.890.1.15.3.2.8
  ZYXEL-ES-CAPWAP:
    capwapTotalStation: 1.3.6.1.4.1.890.1.15.3.3.1.4
  ZYXEL-ES-WIRELESS:
    wlanStationCount: 1.3.6.1.4.1.890.1.15.3.5.1.1.2
    wlanTotalStationCount: 1.3.6.1.4.1.890.1.15.3.5.15
  ZYXEL-HW-MONITOR-MIB:
    zyHwMonitorFanRpmDescription: 1.3.6.1.4.1.890.1.15.3.26.1.1.1.2
    zyHwMonitorFanRpmCurrentValue: 1.3.6.1.4.1.890.1.15.3.26.1.1.1.3
    zyHwMonitorFanRpmStatus: 1.3.6.1.4.1.890.1.15.3.26.1.1.1.7
    zyHwMonitorTemperatureDescription: 1.3.6.1.4.1.890.1.15.3.26.1.2.1.2
    zyHwMonitorTemperatureCurrentValue: 1.3.6.1.4.1.890.1.15.3.26.1.2.1.3
    zyHwMonitorTemperatureHighThreshold: 1.3.6.1.4.1.890.1.15.3.26.1.2.1.6
    zyHwMonitorTemperatureStatus: 1.3.6.1.4.1.890.1.15.3.26.1.2.1.7
    zyHwMonitorVoltageDescription: 1.3.6.1.4.1.890.1.15.3.26.1.3.1.2
    zyHwMonitorVoltageCurrentValue: 1.3.6.1.4.1.890.1.15.3.26.1.3.1.3
    zyHwMonitorVoltageStatus: 1.3.6.1.4.1.890.1.15.3.26.1.3.1.8
    zyHwMonitorPowerSourceStatus: 1.3.6.1.4.1.890.1.15.3.26.1.4.2.1.3
    zyHwMonitorPowerSourceDescription: 1.3.6.1.4.1.890.1.15.3.26.1.4.2.1.4
  ZYXEL-TRANSCEIVER-MIB:
    zyTransceiverDdmiAlarmMax: 1.3.6.1.4.1.890.1.15.3.84.1.2.1.2
    zyTransceiverDdmiAlarmMin: 1.3.6.1.4.1.890.1.15.3.84.1.2.1.3
    zyTransceiverDdmiWarnMax: 1.3.6.1.4.1.890.1.15.3.84.1.2.1.4
    zyTransceiverDdmiWarnMin: 1.3.6.1.4.1.890.1.15.3.84.1.2.1.5
    zyTransceiverDdmiCurrent: 1.3.6.1.4.1.890.1.15.3.84.1.2.1.6
  ZYXEL-NWA-SERIES_v1-4-2:
    pwCPUUsage: 1.3.6.1.4.1.890.1.9.1.10
    pwMemoryUsage: 1.3.6.1.4.1.890.1.9.1.11
let:
  port: "'Port ' + arc(1)"
  diagnostic: zyTransceiverDdmiCurrent / 100
  # An empty cage gives 0 throughout.
  hasModule: zyTransceiverDdmiCurrent[arc(1) + '.2'] > 0
  # Some models garble a few limits to about 6.2 dBm. None can lie above the upper alarm.
  limit(x): "x > zyTransceiverDdmiAlarmMax ?? false ? '' : x / 100"
device:
  model:
    - sysProductModel
    - sysHWVersion
    - match(sysDescr, '^(?:ZyWALL [\w ]+|[A-Z]+-?\d[\w-]*)$')
  version:
    - match(sysSwVersionString, '^[^\s|]+')
    - sysRasFWVersion
  serial: sysProductSerialNumber
readings:
  - {
      kind: cpu,
      value: "(sysCPUUsage ?? sysMgmtCPU5SecUsage ?? sysMgmtCPUUsage ?? sysMgmtCPU1MinUsage ?? pwCPUUsage) / 100",
    }
  - { kind: memory, value: "(sysMgmtMemUsage ?? sysRAMUsage ?? pwMemoryUsage) / 100" }
  - { kind: filesystem, value: sysMgmtFlashUsage / 100, name: Flash, partial: true }
  - { kind: sessions, value: sysSessionNum }
  - { kind: fan_speed, value: zyHwMonitorFanRpmCurrentValue, name: zyHwMonitorFanRpmDescription }
  - kind: temperature
    value: zyHwMonitorTemperatureCurrentValue
    name: zyHwMonitorTemperatureDescription
    limits:
      high_degraded: zyHwMonitorTemperatureHighThreshold
  - { kind: voltage, value: zyHwMonitorVoltageCurrentValue / 1000, name: zyHwMonitorVoltageDescription }
  - &state
    kind: fan_status
    value: zyHwMonitorFanRpmStatus
    name: zyHwMonitorFanRpmDescription
    ok: [Normal, NORMAL]
    failed: [Error, ERROR]
  - <<: *state
    kind: temperature_status
    value: zyHwMonitorTemperatureStatus
    name: zyHwMonitorTemperatureDescription
  - { <<: *state, kind: voltage_status, value: zyHwMonitorVoltageStatus, name: zyHwMonitorVoltageDescription }
  - <<: *state
    kind: power_supply_status
    value: zyHwMonitorPowerSourceStatus
    name: zyHwMonitorPowerSourceDescription
    absent: [absent]
    left_out: [present]
  - { kind: temperature, value: diagnostic, name: port, when: arc(2) == 1 && hasModule }
  - { kind: voltage, value: diagnostic, name: port, when: arc(2) == 2 && hasModule }
  - { kind: current, value: diagnostic / 1000, name: port, when: arc(2) == 3 && hasModule }
  # With no light, the level is 0.
  - &optical
    kind: optical_transmit
    value: except(diagnostic, 0)
    name: port
    when: arc(2) == 4 && hasModule
    limits:
      low_critical: limit(zyTransceiverDdmiAlarmMin)
      low_degraded: limit(zyTransceiverDdmiWarnMin)
      high_degraded: limit(zyTransceiverDdmiWarnMax)
      high_critical: zyTransceiverDdmiAlarmMax / 100
  - { <<: *optical, kind: optical_receive, when: arc(2) == 5 && hasModule }
  - { kind: wireless_clients, value: wlanStationCount, name: "'Radio ' + index" }
  - { kind: wireless_clients, value: capwapTotalStation }
  - { kind: wireless_clients, value: wlanTotalStationCount, fallback: true }
