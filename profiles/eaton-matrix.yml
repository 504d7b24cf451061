vendor: Eaton
description: Matrix telecom inverters
enterprises: [935]
when: matches(sysObjectID, '\.935\.10\.2')
objects:
  TELECOM-MIB:
    matConSerialNum: 1.3.6.1.4.1.935.10.2.1.1.1
    matConName: 1.3.6.1.4.1.935.10.2.1.1.2
    matConTemperature: 1.3.6.1.4.1.935.10.2.1.1.4
    matAgentSoftwareVerison: 1.3.6.1.4.1.935.10.2.1.1.5
    matInvOutputVoltage: 1.3.6.1.4.1.935.10.2.1.2.2.1.6
    matInvOutputCurrent: 1.3.6.1.4.1.935.10.2.1.2.2.1.7
    matInvBatteryVoltage: 1.3.6.1.4.1.935.10.2.1.2.2.1.8
    matInvTemperature: 1.3.6.1.4.1.935.10.2.1.2.2.1.13
    matStsMainInputVoltage: 1.3.6.1.4.1.935.10.2.1.3.2.1.7
    matStsInvInputVoltage: 1.3.6.1.4.1.935.10.2.1.3.2.1.9
    matStsOutputVoltage: 1.3.6.1.4.1.935.10.2.1.3.2.1.11
    matStsTemperature: 1.3.6.1.4.1.935.10.2.1.3.2.1.16
let:
  inverter: "'Inverter ' + index"
device:
  model: matConName
  version: matAgentSoftwareVerison
  serial: matConSerialNum
readings:
  - { kind: temperature, value: matConTemperature / 10, name: Controller }
  - { kind: temperature, value: matInvTemperature / 10, name: inverter }
  - { kind: temperature, value: matStsTemperature / 10, name: Transfer switch }
  - { kind: voltage, value: "except(matInvBatteryVoltage, -1) / 10", name: inverter + ' input' }
  - &voltage { kind: voltage, value: "except(matInvOutputVoltage, -1) / 10", name: inverter + ' output' }
  - { <<: *voltage, kind: current, value: "except(matInvOutputCurrent, -1) / 10" }
  - { kind: voltage, value: "except(matStsMainInputVoltage, -1) / 10", name: Transfer switch mains input }
  - { kind: voltage, value: "except(matStsInvInputVoltage, -1) / 10", name: Transfer switch inverter input }
  - { kind: voltage, value: "except(matStsOutputVoltage, -1) / 10", name: Transfer switch output }
