vendor: Datacom
description: DmOS devices and DmSwitch
enterprises: [3709]
objects:
  DMswitch-MIB:
    swFirmwareVer: 1.3.6.1.4.1.3709.3.5.201.1.1.2.1.4
    swSerialNumber: 1.3.6.1.4.1.3709.3.5.201.1.1.2.1.8
    swProdName: 1.3.6.1.4.1.3709.3.5.201.1.1.2.1.9
    swTemperature: 1.3.6.1.4.1.3709.3.5.201.1.1.2.1.12
    swCpuUsage: 1.3.6.1.4.1.3709.3.5.201.1.1.10
    ddTransceiversTemperature: 1.3.6.1.4.1.3709.3.5.201.1.28.1.1.2
    ddTransceiversRxPower: 1.3.6.1.4.1.3709.3.5.201.1.28.1.1.4
    ddTransceiversTxPower: 1.3.6.1.4.1.3709.3.5.201.1.28.1.1.5
  DMOS-SYSMON-MIB:
    cpuLoadOneMinuteActive: 1.3.6.1.4.1.3709.3.6.4.1.2.1.4
    memoryFiveMinutesTotal: 1.3.6.1.4.1.3709.3.6.4.2.2.1.10
    memoryFiveMinutesAvailable: 1.3.6.1.4.1.3709.3.6.4.2.2.1.15
device:
  model: ["entPhysicalModelName[1]", "match(sysDescr, '^(DM.+) \\(DmOS')", first(swProdName)]
  version: ["match(sysDescr, 'DmOS version ([^)]+)')", first(swFirmwareVer)]
  serial: first(swSerialNumber)
readings:
  - { kind: cpu, value: cpuLoadOneMinuteActive / 100, name: "'Chassis ' + arc(1) + ' slot ' + indexText(2)" }
  - kind: memory
    total: memoryFiveMinutesTotal
    free: memoryFiveMinutesAvailable
    name: "'Chassis ' + arc(1) + ' slot ' + indexText(2)"
  - { kind: cpu, value: swCpuUsage / 10000 }
  - { kind: temperature, value: swTemperature, name: "'Unit ' + index", when: swTemperature < 2000000000 }
  - { kind: temperature, value: ddTransceiversTemperature, interface: portName, partial: true }
  - { kind: optical_receive, value: ddTransceiversRxPower, interface: portName }
  - { kind: optical_transmit, value: ddTransceiversTxPower, interface: portName }
