vendor: Tait
description: TB9300 and TB7300 base stations
enterprises: [3570]
objects:
  TAIT-INFRA93SERIES-MIB:
    rctInfoSerialNumber: 1.3.6.1.4.1.3570.2.2.2.1.2.2.1.1.2
    rctInfoFirmwareVersion: 1.3.6.1.4.1.3570.2.2.2.1.2.2.1.1.4
    rctTemperatureBoard: 1.3.6.1.4.1.3570.2.2.2.1.2.2.6.1
    paTxOutputForwardPower: 1.3.6.1.4.1.3570.2.2.2.1.2.3.2.1
    pmuStateOutCurrent: 1.3.6.1.4.1.3570.2.2.2.1.2.4.2.4
    pmuStateOutStatus: 1.3.6.1.4.1.3570.2.2.2.1.2.4.2.6
    rctAlarmOverTemperature: 1.3.6.1.4.1.3570.2.2.2.1.3.3.10
    paAlarmSupplyVoltageLow: 1.3.6.1.4.1.3570.2.2.2.1.3.4.15
    paAlarmSupplyVoltageHigh: 1.3.6.1.4.1.3570.2.2.2.1.3.4.16
    pmuAlarmMainsFailure: 1.3.6.1.4.1.3570.2.2.2.1.3.5.4
    pmuAlarmSelfTestFailure: 1.3.6.1.4.1.3570.2.2.2.1.3.5.5
    fpAlarmFan1: 1.3.6.1.4.1.3570.2.2.2.1.3.7.1
    fpAlarmFan2: 1.3.6.1.4.1.3570.2.2.2.1.3.7.2
    fpAlarmFan3: 1.3.6.1.4.1.3570.2.2.2.1.3.7.3
device:
  model: match(sysDescr, '^Tait Communications, ([^,]+)')
  version: rctInfoFirmwareVersion
  serial: rctInfoSerialNumber
readings:
  - { kind: temperature, value: rctTemperatureBoard, name: Reciter }
  - { kind: power, value: paTxOutputForwardPower, name: Forward RF }
  - { kind: current, value: pmuStateOutCurrent / 1000, name: Power unit output }
  - kind: power_supply_status
    value: pmuStateOutStatus
    name: Power unit output
    ok: [good(1)]
    failed: [bad(0)]
    absent: [notFitted(2)]
  - &state {
      kind: fan_status,
      value: fpAlarmFan1,
      name: Fan 1,
      ok: [cleared(1)],
      failed: [raised(2)],
      left_out: [unavailable(0), disabled(3)],
    }
  - { <<: *state, kind: fan_status, value: fpAlarmFan2, name: Fan 2 }
  - { <<: *state, kind: fan_status, value: fpAlarmFan3, name: Fan 3 }
  - { <<: *state, kind: power_supply_status, value: pmuAlarmMainsFailure, name: Mains }
  - { <<: *state, kind: power_supply_status, value: pmuAlarmSelfTestFailure, name: Power unit self-test }
  - <<: *state
    kind: power_supply_status
    value: paAlarmSupplyVoltageLow
    name: Amplifier supply, lower limit
  - <<: *state
    kind: power_supply_status
    value: paAlarmSupplyVoltageHigh
    name: Amplifier supply, upper limit
  - { <<: *state, kind: temperature_status, value: rctAlarmOverTemperature, name: Reciter }
