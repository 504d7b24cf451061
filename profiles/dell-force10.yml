vendor: Dell
description: Force10 and OS9 switches
enterprises: [6027]
objects:
  DELL-NETWORKING-IF-EXTENSION-MIB:
    dellNetIfTransTransmitPowerLane1: 1.3.6.1.4.1.6027.3.11.1.3.1.1.8
    dellNetIfTransReceivePowerLane1: 1.3.6.1.4.1.6027.3.11.1.3.1.1.12
    dellNetIfTransTemperature: 1.3.6.1.4.1.6027.3.11.1.3.1.1.16
    dellNetIfTransVoltage: 1.3.6.1.4.1.6027.3.11.1.3.1.1.17
  F10-Z-SERIES-CHASSIS-MIB:
    chSysCpuUtil5Sec: 1.3.6.1.4.1.6027.3.25.1.2.3.1.1
  DELL-NETWORKING-CHASSIS-MIB:
    dellNetCardStatus: 1.3.6.1.4.1.6027.3.26.1.2.4.1.5
    dellNetCardTemp: 1.3.6.1.4.1.6027.3.26.1.2.4.1.6
    dellNetStackUnitStatus: 1.3.6.1.4.1.6027.3.26.1.3.4.1.8
    dellNetStackUnitSerialNumber: 1.3.6.1.4.1.6027.3.26.1.3.4.1.11
    dellNetStackUnitTemp: 1.3.6.1.4.1.6027.3.26.1.3.4.1.13
    dellNetStackUnitServiceTag: 1.3.6.1.4.1.6027.3.26.1.3.4.1.23
    dellNetProcessorMemSize: 1.3.6.1.4.1.6027.3.26.1.4.3.1.6
    dellNetCpuUtil1Min: 1.3.6.1.4.1.6027.3.26.1.4.4.1.4
    dellNetCpuUtilMemUsage: 1.3.6.1.4.1.6027.3.26.1.4.4.1.6
    dellNetCpuFlashUsageUtil: 1.3.6.1.4.1.6027.3.26.1.4.4.1.7
    dellNetPowerSupplyOperStatus: 1.3.6.1.4.1.6027.3.26.1.4.6.1.4
    dellNetPowerSupplyUsage: 1.3.6.1.4.1.6027.3.26.1.4.6.1.10
    dellNetFanTrayOperStatus: 1.3.6.1.4.1.6027.3.26.1.4.7.1.4
let:
  unit: "'Unit ' + arc(2)"
  hasDiagnostics: dellNetIfTransVoltage > 0
device:
  model: "match(sysDescr, 'Series: ([\\w-]+)')"
  version: "match(sysDescr, 'Application Software Version: ([\\w.()-]+)')"
  serial:
    - except(first(dellNetStackUnitSerialNumber), 'NA')
    - first(dellNetStackUnitServiceTag)
readings:
  - { kind: cpu, value: dellNetCpuUtil1Min / 100, name: unit + ' CPU ' + arc(3) }
  - kind: memory
    value: dellNetCpuUtilMemUsage / 100
    name: unit + ' CPU ' + arc(3)
    total: dellNetProcessorMemSize * 2 ** 20
  - { kind: filesystem, value: dellNetCpuFlashUsageUtil / 100, name: unit + ' flash' }
  - { kind: temperature, value: "except(dellNetStackUnitTemp, 0)", name: "'Unit ' + index" }
  - kind: power
    value: dellNetPowerSupplyUsage
    name: unit + ' PSU ' + arc(3)
    unless: dellNetPowerSupplyOperStatus == 3
  - &state
    kind: fan_status
    value: dellNetFanTrayOperStatus
    name: unit + ' fan tray ' + arc(3)
    ok: [up(1)]
    failed: [down(2)]
    absent: [absent(3)]
  - <<: *state
    kind: power_supply_status
    value: dellNetPowerSupplyOperStatus
    name: unit + ' PSU ' + arc(3)
  - kind: enclosure_status
    value: dellNetStackUnitStatus
    name: "'Unit ' + index"
    ok: [ok(1)]
    degraded: [unsupported(2), codeMismatch(3), configMismatch(4)]
    failed: [unitDown(5)]
    absent: [notPresent(6)]
  - &temperature
    kind: temperature
    value: dellNetIfTransTemperature
    when: hasDiagnostics
    interface: portName
    partial: true
  - { <<: *temperature, kind: voltage, value: dellNetIfTransVoltage }
  - { <<: *temperature, kind: optical_receive, value: dellNetIfTransReceivePowerLane1 }
  - { <<: *temperature, kind: optical_transmit, value: dellNetIfTransTransmitPowerLane1 }
  - { kind: cpu, value: chSysCpuUtil5Sec / 100, name: "'Unit ' + index", fallback: true }
  - { kind: temperature, value: "except(dellNetCardTemp, 0)", name: "'Card ' + arc(2)" }
  - kind: enclosure_status
    value: dellNetCardStatus
    name: "'Card ' + arc(2)"
    ok: [ready(1)]
    degraded: [cardNotmatch(2)]
    failed: [cardProblem(3), offline(6)]
    absent: [cardAbsent(5)]
    left_out: [diagMode(4)]
