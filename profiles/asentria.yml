vendor: Asentria
description: SiteBoss site controllers
enterprises: [3052]
roots:
  - 1.3.6.1.4.1.3052.14
  - 1.3.6.1.4.1.3052.10
  - 1.3.6.1.4.1.3052.12
  - 1.3.6.1.4.1.3052.20
  - 1.3.6.1.4.1.3052.23
objects:
  SITEBOSS-571-STD-MIB:
    esPointName: 1.3.6.1.4.1.3052.14.1.1.1.1.4
    esPointValueInt: 1.3.6.1.4.1.3052.14.1.1.1.1.6
    esPointValueStr: 1.3.6.1.4.1.3052.14.1.1.1.1.7
    pdnMainCurrentValue: 1.3.6.1.4.1.3052.14.1.5.4.1.1.5
    pdnMainVoltageValue: 1.3.6.1.4.1.3052.14.1.5.4.1.1.13
    pdnMainPowerValue: 1.3.6.1.4.1.3052.14.1.5.4.1.1.20
    pdnOutputCurrentValue: 1.3.6.1.4.1.3052.14.1.5.4.1.1.23
    sysAMSerialNumber: 1.3.6.1.4.1.3052.14.2.16.15.3
device:
  model: match(sysDescr, 'SiteBoss \d+')
  version: match(sysDescr, 'SiteBoss \d+ ([\w. ]+)')
  serial: sysAMSerialNumber
readings:
  # The second arc is the class of a point: 1 is temperature and 3 humidity.
  - kind: temperature
    value: "matches(esPointValueStr, 'F') ? fromFahrenheit(esPointValueStr) : esPointValueStr"
    name: esPointName
    when: arc(2) == 1
  - { kind: humidity, value: esPointValueInt / 100, name: esPointName, when: arc(2) == 3 }
  - &voltage { kind: voltage, value: pdnMainVoltageValue / 1000, name: "'Distributor ' + arc(1)" }
  - { <<: *voltage, kind: current, value: pdnMainCurrentValue / 1000 }
  - { <<: *voltage, kind: power, value: pdnMainPowerValue }
  - kind: current
    value: pdnOutputCurrentValue / 1000
    name: "'Distributor ' + arc(1) + ' output ' + arc(2)"
