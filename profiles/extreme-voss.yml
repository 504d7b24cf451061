vendor: Extreme Networks
description: VSP switches with VOSS or Fabric Engine, and Passport and ERS 8000
enterprises: [2272]
objects:
  RAPID-CITY:
    rcSysCpuUtil: 1.3.6.1.4.1.2272.1.1.20
    rcSysDramUsed: 1.3.6.1.4.1.2272.1.1.47
    rcChasSerialNumber: 1.3.6.1.4.1.2272.1.4.2
    rcChasFanOperStatus: 1.3.6.1.4.1.2272.1.4.7.1.1.2
    rcChasFanAmbientTemperature: 1.3.6.1.4.1.2272.1.4.7.1.1.3
    rcChasPowerSupplyOperStatus: 1.3.6.1.4.1.2272.1.4.8.1.1.2
    rcCardAdminStatus: 1.3.6.1.4.1.2272.1.4.9.1.1.5
    rcCardOperStatus: 1.3.6.1.4.1.2272.1.4.9.1.1.6
    rcKhiSlotCpu5MinAve: 1.3.6.1.4.1.2272.1.85.10.1.1.3
    rcKhiSlotMemUsed: 1.3.6.1.4.1.2272.1.85.10.1.1.6
    rcKhiSlotMemFree: 1.3.6.1.4.1.2272.1.85.10.1.1.7
    rc2kChassisTemperature: 1.3.6.1.4.1.2272.1.100.1.2
    rc2kCardFrontAdminStatus: 1.3.6.1.4.1.2272.1.100.6.1.4
    rc2kCardFrontOperStatus: 1.3.6.1.4.1.2272.1.100.6.1.5
    rcVossSystemTemperatureSensorDescription: 1.3.6.1.4.1.2272.1.101.1.1.2.1.2
    rcVossSystemTemperatureTemperature: 1.3.6.1.4.1.2272.1.101.1.1.2.1.3
    rcVossSystemTemperatureWarningThreshold: 1.3.6.1.4.1.2272.1.101.1.1.2.1.4
    rcVossSystemTemperatureCriticalThreshold: 1.3.6.1.4.1.2272.1.101.1.1.2.1.5
    rcVossSystemTemperatureStatus: 1.3.6.1.4.1.2272.1.101.1.1.2.1.6
    rcVossSystemFanInfoOperStatus: 1.3.6.1.4.1.2272.1.101.1.1.4.1.4
    rcSingleCpSystemCpuTemperature: 1.3.6.1.4.1.2272.1.212.1
    rcSingleCpSystemMacTemperature: 1.3.6.1.4.1.2272.1.212.2
    rcSingleCpSystemPhy1Temperature: 1.3.6.1.4.1.2272.1.212.3
    rcSingleCpSystemPhy2Temperature: 1.3.6.1.4.1.2272.1.212.4
    rcSingleCpSystemMac2Temperature: 1.3.6.1.4.1.2272.1.212.5
let:
  slot: "'Slot ' + index"
device:
  model: ["match(sysDescr, '^(\\S+) +\\(\\d')", "match(sysDescr, '^VSP-\\S+')"]
  version: match(sysDescr, '^\S+ +\((\d[^)]+)')
  serial: rcChasSerialNumber
readings:
  - { kind: cpu, value: rcKhiSlotCpu5MinAve / 100, name: slot }
  - { kind: memory, used: rcKhiSlotMemUsed * 1024, free: rcKhiSlotMemFree * 1024, name: slot }
  - kind: power_supply_status
    value: rcChasPowerSupplyOperStatus
    name: "'PSU ' + index"
    ok: [up(3)]
    failed: [down(4)]
    absent: [empty(2)]
    left_out: [unknown(1)]
  - kind: fan_status
    value: rcVossSystemFanInfoOperStatus
    name: "'Tray ' + arc(1) + ' fan ' + arc(2)"
    ok: [up(2)]
    failed: [down(3)]
    absent: [notpresent(4)]
    left_out: [unknown(1)]
  - kind: fan_status
    value: rcChasFanOperStatus
    name: "'Fan ' + index"
    ok: [up(2)]
    failed: [down(3)]
    absent: [notpresent(4)]
    left_out: [unknown(1)]
    fallback: true
  - kind: temperature
    value: except(rcVossSystemTemperatureTemperature, 0)
    name: rcVossSystemTemperatureSensorDescription
    limits:
      high_degraded: rcVossSystemTemperatureWarningThreshold
      high_critical: rcVossSystemTemperatureCriticalThreshold
  - kind: temperature_status
    value: rcVossSystemTemperatureStatus
    name: rcVossSystemTemperatureSensorDescription
    ok: [normal(1)]
    degraded: [highWarning(2)]
    failed: [highCritial(3)]
  - &single
    kind: temperature
    value: except(rcSingleCpSystemCpuTemperature, 0)
    name: CPU
    fallback: true
    partial: true
  - { <<: *single, kind: temperature, value: "except(rcSingleCpSystemMacTemperature, 0)", name: MAC }
  - { <<: *single, kind: temperature, value: "except(rcSingleCpSystemMac2Temperature, 0)", name: MAC 2 }
  - { <<: *single, kind: temperature, value: "except(rcSingleCpSystemPhy1Temperature, 0)", name: PHY 1 }
  - { <<: *single, kind: temperature, value: "except(rcSingleCpSystemPhy2Temperature, 0)", name: PHY 2 }
  - { <<: *single, value: "except(rc2kChassisTemperature, 0)", name: Chassis }
  - { <<: *single, value: "except(rcChasFanAmbientTemperature, 0)", name: "'Fan ' + index + ' intake'" }
  - { kind: cpu, value: rcSysCpuUtil / 100, fallback: true }
  - { kind: memory, value: "except(rcSysDramUsed, 0) / 100", fallback: true }
  - kind: enclosure_status
    value: rc2kCardFrontOperStatus
    disabled: rc2kCardFrontAdminStatus == 2
    name: slot
    ok: [up(1), upMaster(6), upDormant(7), upWarmstandby(8)]
    failed: [down(2)]
    left_out: [testing(3), unknown(4), dormant(5)]
  - kind: enclosure_status
    value: rcCardOperStatus
    disabled: rcCardAdminStatus == 2
    name: slot
    ok: [up(1)]
    failed: [down(2)]
    left_out: [testing(3), unknown(4), dormant(5)]
    fallback: true
