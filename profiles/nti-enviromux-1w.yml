vendor: NTI
description: ENVIROMUX-1W and MICRO monitors
enterprises: [3699]
when: matches(sysObjectID, '\.3699\.1\.1\.12$')
objects:
  ENVIROMUXMICRO-MIB:
    intSensorType: 1.3.6.1.4.1.3699.1.1.12.1.1.1.1.2
    intSensorDescription: 1.3.6.1.4.1.3699.1.1.12.1.1.1.1.3
    intSensorValue: 1.3.6.1.4.1.3699.1.1.12.1.1.1.1.4
    intSensorUnit: 1.3.6.1.4.1.3699.1.1.12.1.1.1.1.5
  ENVIROMUX-1W-MIB:
    extSensorType: 1.3.6.1.4.1.3699.1.1.12.1.2.1.1.2
    extSensorDescription: 1.3.6.1.4.1.3699.1.1.12.1.2.1.1.3
    extSensorValue: 1.3.6.1.4.1.3699.1.1.12.1.2.1.1.4
    extSensorUnit: 1.3.6.1.4.1.3699.1.1.12.1.2.1.1.5
cached: [intSensorType, intSensorUnit, extSensorType, extSensorUnit]
device:
  model: sysDescr
readings:
  - &temperature
    kind: temperature
    value: "intSensorUnit == 1 ? fromFahrenheit(intSensorValue / 10) : intSensorValue / 10"
    name: intSensorDescription
    when: intSensorType == 1
  - { <<: *temperature, kind: humidity, value: intSensorValue / 1000, when: intSensorType == 2 }
  - &temperature2
    kind: temperature
    value: "extSensorUnit == 1 ? fromFahrenheit(extSensorValue / 10) : extSensorValue / 10"
    name: extSensorDescription
    when: extSensorType == 1
  - { <<: *temperature2, kind: humidity, value: extSensorValue / 1000, when: extSensorType == 2 }
