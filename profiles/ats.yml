vendor: ATS
description: Automatic transfer switches
enterprises: [37662]
objects:
  ATS-MIB:
    atsIdentGroupModel: 1.3.6.1.4.1.37662.1.2.2.1.1.1.1
    atsIdentGroupSerialNumber: 1.3.6.1.4.1.37662.1.2.2.1.1.1.2
    atsInputGroupSourceAstatus: 1.3.6.1.4.1.37662.1.2.2.1.1.2.2
    atsInputGroupSourceAinputVoltage: 1.3.6.1.4.1.37662.1.2.2.1.1.2.3
    atsInputGroupSourceAinputFrequency: 1.3.6.1.4.1.37662.1.2.2.1.1.2.4
    atsInputGroupSourceBstatus: 1.3.6.1.4.1.37662.1.2.2.1.1.2.5
    atsInputGroupSourceBinputVoltage: 1.3.6.1.4.1.37662.1.2.2.1.1.2.6
    atsInputGroupSourceBinputFrequency: 1.3.6.1.4.1.37662.1.2.2.1.1.2.7
    atsOutputGroupOutputCurrent: 1.3.6.1.4.1.37662.1.2.2.1.1.3.4
    atsMiscellaneousGroupAtsSystemTemperture: 1.3.6.1.4.1.37662.1.2.2.1.1.5.1
device:
  model: atsIdentGroupModel
  version: match(sysDescr, ' v(\d\S+)')
  serial:
    - atsIdentGroupSerialNumber
    - match(sysDescr, 'SN (\w+)')
readings:
  - { kind: voltage, value: atsInputGroupSourceAinputVoltage, name: Source A }
  - { kind: voltage, value: atsInputGroupSourceBinputVoltage, name: Source B }
  - { kind: frequency, value: atsInputGroupSourceAinputFrequency / 10, name: Source A }
  - { kind: frequency, value: atsInputGroupSourceBinputFrequency / 10, name: Source B }
  - &source
    kind: power_supply_status
    value: atsInputGroupSourceAstatus
    name: Source A
    ok: [ok(2)]
    failed: [fail(1)]
  - { <<: *source, kind: power_supply_status, value: atsInputGroupSourceBstatus, name: Source B }
  - { kind: current, value: atsOutputGroupOutputCurrent / 10, name: Output }
  - { kind: temperature, value: atsMiscellaneousGroupAtsSystemTemperture, name: System }
