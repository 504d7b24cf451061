vendor: IMCO Power
description: DC power supplies
enterprises: [2185, 33283]
when: has(imco3IdentModel ?? sdsModel)
objects:
  IMCO-BIG-MIB:
    imco3IdentModel: 1.3.6.1.4.1.2185.1.3.11.1.2
    imco3IdentSwVersion: 1.3.6.1.4.1.2185.1.3.11.1.3
    imPM1SystemIDserNumb: 1.3.6.1.4.1.2185.1.3.11.2.1.1.3
    imPm1Power1OutputVoltage: 1.3.6.1.4.1.2185.1.3.11.2.1.3.23
    imPm1Power1OutputCurrent: 1.3.6.1.4.1.2185.1.3.11.2.1.3.24
    imPm1Power1OutputPowerW: 1.3.6.1.4.1.2185.1.3.11.2.1.3.27
    imPm1Power1OutputLoad: 1.3.6.1.4.1.2185.1.3.11.2.1.3.29
    imPm1Power2OutputVoltage: 1.3.6.1.4.1.2185.1.3.11.2.1.4.23
    imPm1Power2OutputCurrent: 1.3.6.1.4.1.2185.1.3.11.2.1.4.24
    imPm1Power2OutputPowerW: 1.3.6.1.4.1.2185.1.3.11.2.1.4.27
    imPm1Power2OutputLoad: 1.3.6.1.4.1.2185.1.3.11.2.1.4.29
    imPm1BatteryVoltage: 1.3.6.1.4.1.2185.1.3.11.2.1.6.2
    imPm1BatLeg1Temperature: 1.3.6.1.4.1.2185.1.3.11.2.1.7.11
    imPm1BatLeg1ChargeState: 1.3.6.1.4.1.2185.1.3.11.2.1.7.12
    imPm1BatLeg1Autonomytime: 1.3.6.1.4.1.2185.1.3.11.2.1.7.14
  IMCO-LSPS-MIB:
    sdsTempSensValue: 1.3.6.1.4.1.33283.1.30.5.1.3
    sdsOutputVoltage1: 1.3.6.1.4.1.33283.1.30.7.4
    sdsOutputVoltage2: 1.3.6.1.4.1.33283.1.30.7.5
    sdsOutputCurrent: 1.3.6.1.4.1.33283.1.30.7.6
    sdsBatteryCapacity: 1.3.6.1.4.1.33283.1.30.7.7
    sdsModel: 1.3.6.1.4.1.33283.1.30.8.81
    sdsSerialNumber: 1.3.6.1.4.1.33283.1.30.8.83
    sdsSoftware: 1.3.6.1.4.1.33283.1.30.8.84
device:
  vendor: "'IMCO Power'"
  model: [imco3IdentModel, sdsModel]
  version: [imco3IdentSwVersion, sdsSoftware]
  serial: [imPM1SystemIDserNumb, sdsSerialNumber]
readings:
  - { kind: voltage, value: imPm1Power1OutputVoltage / 10 ?? sdsOutputVoltage1 / 100, name: Output 1 }
  - { kind: voltage, value: imPm1Power2OutputVoltage / 10 ?? sdsOutputVoltage2 / 100, name: Output 2 }
  - { kind: current, value: imPm1Power1OutputCurrent / 10 ?? sdsOutputCurrent / 10, name: Output 1 }
  - { kind: current, value: imPm1Power2OutputCurrent / 10, name: Output 2 }
  - { kind: power, value: imPm1Power1OutputPowerW, name: Output 1 }
  - { kind: power, value: imPm1Power2OutputPowerW, name: Output 2 }
  - { kind: load, value: imPm1Power1OutputLoad / 100, name: Output 1 }
  - { kind: load, value: imPm1Power2OutputLoad / 100, name: Output 2 }
  - { kind: voltage, value: imPm1BatteryVoltage / 10, name: Battery }
  - { kind: temperature, value: imPm1BatLeg1Temperature ?? signed(sdsTempSensValue) / 100, name: Battery }
  - { kind: battery_charge, value: imPm1BatLeg1ChargeState / 100 ?? sdsBatteryCapacity / 1000 }
  - { kind: battery_time_left, value: "except(imPm1BatLeg1Autonomytime, 0) * 60" }
