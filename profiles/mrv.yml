vendor: MRV
description: OptiDriver and Fiber Driver chassis
enterprises: [629]
objects:
  NBS-CMMC-MIB:
    nbsCmmcSysFwVers: 1.3.6.1.4.1.629.200.2.2
    nbsCmmcChassisModel: 1.3.6.1.4.1.629.200.6.1.1.3
    nbsCmmcChassisPS1Status: 1.3.6.1.4.1.629.200.6.1.1.7
    nbsCmmcChassisPS2Status: 1.3.6.1.4.1.629.200.6.1.1.8
    nbsCmmcChassisFan1Status: 1.3.6.1.4.1.629.200.6.1.1.11
    nbsCmmcChassisFan2Status: 1.3.6.1.4.1.629.200.6.1.1.12
    nbsCmmcChassisFan3Status: 1.3.6.1.4.1.629.200.6.1.1.13
    nbsCmmcChassisFan4Status: 1.3.6.1.4.1.629.200.6.1.1.14
    nbsCmmcChassisTemperature: 1.3.6.1.4.1.629.200.6.1.1.15
    nbsCmmcChassisSerialNum: 1.3.6.1.4.1.629.200.6.1.1.48
    nbsCmmcSlotTemperature: 1.3.6.1.4.1.629.200.7.1.1.34
    nbsCmmcPortTemperature: 1.3.6.1.4.1.629.200.8.1.1.30
    nbsCmmcPortTxPower: 1.3.6.1.4.1.629.200.8.1.1.31
    nbsCmmcPortRxPower: 1.3.6.1.4.1.629.200.8.1.1.32
    nbsCmmcPortBiasAmps: 1.3.6.1.4.1.629.200.8.1.1.33
    nbsCmmcPortSupplyVolts: 1.3.6.1.4.1.629.200.8.1.1.34
let:
  chassisName: "'Chassis ' + arc(1)"
device:
  model: first(nbsCmmcChassisModel)
  version: nbsCmmcSysFwVers
  serial: first(nbsCmmcChassisSerialNum)
readings:
  - &state
    kind: power_supply_status
    value: nbsCmmcChassisPS1Status
    name: chassisName + ' PSU 1'
    ok: [acGood(4), dcGood(5), good(7)]
    failed: [acBad(2), dcBad(3), bad(8)]
    absent: [notInstalled(1)]
    left_out: [notSupported(6)]
  - { <<: *state, kind: power_supply_status, value: nbsCmmcChassisPS2Status, name: chassisName + ' PSU 2' }
  - &state2
    kind: fan_status
    value: nbsCmmcChassisFan1Status
    name: chassisName + ' fan 1'
    ok: [good(3)]
    failed: [bad(2)]
    absent: [notInstalled(4)]
    left_out: [notSupported(1)]
  - { <<: *state2, kind: fan_status, value: nbsCmmcChassisFan2Status, name: chassisName + ' fan 2' }
  - { <<: *state2, kind: fan_status, value: nbsCmmcChassisFan3Status, name: chassisName + ' fan 3' }
  - { <<: *state2, kind: fan_status, value: nbsCmmcChassisFan4Status, name: chassisName + ' fan 4' }
  - { kind: temperature, value: "except(nbsCmmcChassisTemperature, -2147483648)", name: chassisName }
  - { kind: temperature, value: "except(nbsCmmcSlotTemperature, -2147483648)", name: "'Slot ' + index" }
  - &temperature
    kind: temperature
    value: except(nbsCmmcPortTemperature, -2147483648)
    name: "'Port ' + index"
  - { <<: *temperature, kind: optical_transmit, value: "except(nbsCmmcPortTxPower, -2147483648) / 1000" }
  - { <<: *temperature, kind: optical_receive, value: "except(nbsCmmcPortRxPower, -2147483648) / 1000" }
  - { <<: *temperature, kind: current, value: "except(nbsCmmcPortBiasAmps, -1) / 1e6" }
  - { <<: *temperature, kind: voltage, value: "except(nbsCmmcPortSupplyVolts, -1) / 1000" }
