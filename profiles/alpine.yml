vendor: Alpine Optoelectronics
description: Optical amplifiers and dispersion compensators
enterprises: [52326]
objects:
  ALPINE-GEN-CARD-EDFA-MIB:
    gceOutputPower: 1.3.6.1.4.1.52326.1.1.1.1.6
    gceTemperature: 1.3.6.1.4.1.52326.1.1.1.1.8
    gceInputPower: 1.3.6.1.4.1.52326.1.1.1.1.10
    gceaTemperatureThld: 1.3.6.1.4.1.52326.1.1.2.1.1.5
  ALPINE-TDCM-EDFA-MIB:
    alpineTEBISlotTemperature: 1.3.6.1.4.1.52326.2.1.1.1.8
    alpineTEBISlotPower1Val: 1.3.6.1.4.1.52326.2.1.1.1.10
    alpineTEBISlotPower2Val: 1.3.6.1.4.1.52326.2.1.1.1.12
    alpineTEPowerCardPowerOutVal: 1.3.6.1.4.1.52326.2.1.4.1.9
    alpineTEPowerCardPowerOutStatus: 1.3.6.1.4.1.52326.2.1.4.1.10
    alpineTEFanCardFansTotalCnt: 1.3.6.1.4.1.52326.2.1.5.1.2
    alpineTEFanCardPower1Val: 1.3.6.1.4.1.52326.2.1.5.1.8
    alpineTEFanCardFan1Speed: 1.3.6.1.4.1.52326.2.1.5.1.9
    alpineTEFanCardFan1Status: 1.3.6.1.4.1.52326.2.1.5.1.10
    alpineTEFanCardFan2Speed: 1.3.6.1.4.1.52326.2.1.5.1.11
    alpineTEFanCardFan2Status: 1.3.6.1.4.1.52326.2.1.5.1.12
    alpineTEFanCardFan3Speed: 1.3.6.1.4.1.52326.2.1.5.1.13
    alpineTEFanCardFan3Status: 1.3.6.1.4.1.52326.2.1.5.1.14
let:
  slot: "'Slot ' + index"
readings:
  - { kind: optical_receive, value: gceInputPower, name: slot }
  - { kind: optical_transmit, value: gceOutputPower, name: slot }
  - kind: temperature
    value: gceTemperature
    name: "'Amplifier ' + index"
    limits: { high_critical: gceaTemperatureThld }
  - { kind: temperature, value: alpineTEBISlotTemperature, name: slot }
  - { kind: voltage, value: alpineTEBISlotPower1Val, name: slot + ' rail 1' }
  - { kind: voltage, value: alpineTEBISlotPower2Val, name: slot + ' rail 2' }
  - { kind: voltage, value: alpineTEPowerCardPowerOutVal, name: "'PSU ' + index" }
  - { kind: voltage, value: alpineTEFanCardPower1Val, name: "'Fan card ' + index" }
  - kind: power_supply_status
    value: alpineTEPowerCardPowerOutStatus
    name: "'PSU ' + index"
    ok: [0]
    failed: [1, 2]
  - kind: fan_speed
    value: alpineTEFanCardFan1Speed
    when: alpineTEFanCardFansTotalCnt >= 1
    name: "'Fan ' + index + '.1'"
  - kind: fan_status
    value: alpineTEFanCardFan1Status
    when: alpineTEFanCardFansTotalCnt >= 1
    name: "'Fan ' + index + '.1'"
    ok: [0]
    failed: [1]
  - kind: fan_speed
    value: alpineTEFanCardFan2Speed
    when: alpineTEFanCardFansTotalCnt >= 2
    name: "'Fan ' + index + '.2'"
  - kind: fan_status
    value: alpineTEFanCardFan2Status
    when: alpineTEFanCardFansTotalCnt >= 2
    name: "'Fan ' + index + '.2'"
    ok: [0]
    failed: [1]
  - kind: fan_speed
    value: alpineTEFanCardFan3Speed
    when: alpineTEFanCardFansTotalCnt >= 3
    name: "'Fan ' + index + '.3'"
  - kind: fan_status
    value: alpineTEFanCardFan3Status
    when: alpineTEFanCardFansTotalCnt >= 3
    name: "'Fan ' + index + '.3'"
    ok: [0]
    failed: [1]
