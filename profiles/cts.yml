vendor: CTS
description: Fiber access switches
enterprises: [9304]
roots: [1.3.6.1.4.1.9304.100.51122, 1.3.6.1.4.1.9304.100.5106]
objects:
  ESW-5112-MIB:
    swhSerialNumber: 1.3.6.1.4.1.9304.100.51122.1.2.14
    swhCPUTemperature: 1.3.6.1.4.1.9304.100.51122.1.2.20
    swhPowerSupplyAState: 1.3.6.1.4.1.9304.100.51122.1.2.26
    swhSFPPortStateTemperature: 1.3.6.1.4.1.9304.100.51122.5.34.2.1.1.5
    swhSFPPortStateVoltage: 1.3.6.1.4.1.9304.100.51122.5.34.2.1.1.7
    swhSFPPortStateTXBias: 1.3.6.1.4.1.9304.100.51122.5.34.2.1.1.9
    swhSFPPortStateTXPower: 1.3.6.1.4.1.9304.100.51122.5.34.2.1.1.11
    swhSFPPortStateRXPower: 1.3.6.1.4.1.9304.100.51122.5.34.2.1.1.13
    swhCPUStatisticsCPULoading: 1.3.6.1.4.1.9304.100.51122.5.45.1.2
    swhSystemVoltageStatePresentVoltage: 1.3.6.1.4.1.9304.100.51122.5.55.1.1.3
let:
  port: "'Port ' + index"
device:
  model: match(sysDescr, '^(\S+) Version')
  version: match(sysDescr, 'Version (\S+)')
  serial: swhSerialNumber
readings:
  - { kind: cpu, value: swhCPUStatisticsCPULoading / 100 }
  - { kind: temperature, value: swhCPUTemperature / 10, name: CPU }
  - kind: power_supply_status
    value: swhPowerSupplyAState
    name: PSU A
    ok: [active(1)]
    failed: [ng(2), ac-cut(3)]
    absent: [na(0)]
  - { kind: voltage, value: swhSystemVoltageStatePresentVoltage / 100, name: "'Rail ' + index" }
  - { kind: temperature, value: swhSFPPortStateTemperature, name: port }
  - { kind: voltage, value: swhSFPPortStateVoltage, name: port }
  - { kind: current, value: swhSFPPortStateTXBias / 1000, name: port }
  - { kind: optical_transmit, value: swhSFPPortStateTXPower, name: port }
  - { kind: optical_receive, value: swhSFPPortStateRXPower, name: port }
