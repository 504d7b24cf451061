vendor: NTI
description: ENVIROMUX-5D monitors
enterprises: [3699]
when: matches(sysObjectID, '\.3699\.1\.1\.10$')
objects:
  ENVIROMUX5D:
    firmwareVersion: 1.3.6.1.4.1.3699.1.1.10.1.1.8
    deviceModel: 1.3.6.1.4.1.3699.1.1.10.1.1.9
    intSensorType: 1.3.6.1.4.1.3699.1.1.10.1.3.1.1.2
    intSensorDescription: 1.3.6.1.4.1.3699.1.1.10.1.3.1.1.3
    intSensorValue: 1.3.6.1.4.1.3699.1.1.10.1.3.1.1.6
    intSensorUnitName: 1.3.6.1.4.1.3699.1.1.10.1.3.1.1.8
    extSensorType: 1.3.6.1.4.1.3699.1.1.10.1.5.1.1.2
    extSensorDescription: 1.3.6.1.4.1.3699.1.1.10.1.5.1.1.3
    extSensorValue: 1.3.6.1.4.1.3699.1.1.10.1.5.1.1.7
    extSensorUnitName: 1.3.6.1.4.1.3699.1.1.10.1.5.1.1.9
    pwrSupplyStatus: 1.3.6.1.4.1.3699.1.1.10.1.9.1.1.2
cached: [intSensorType, intSensorUnitName, extSensorType, extSensorUnitName]
device:
  model: deviceModel
  version: firmwareVersion
readings:
  - &temperature
    kind: temperature
    value: "intSensorUnitName == 'F' ? fromFahrenheit(intSensorValue / 10) : intSensorValue / 10"
    name: intSensorDescription
    when: intSensorType == 1
  - { <<: *temperature, kind: humidity, value: intSensorValue / 100, when: intSensorType == 2 }
  - &temperature2
    kind: temperature
    value: "extSensorUnitName == 'F' ? fromFahrenheit(extSensorValue / 10) : extSensorValue / 10"
    name: extSensorDescription
    when: oneOf(extSensorType, 1, 32769)
  - { <<: *temperature2, kind: humidity, value: extSensorValue / 100, when: "oneOf(extSensorType, 2, 32770)" }
  - kind: power_supply_status
    value: pwrSupplyStatus
    name: "'PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
    left_out: [na(2)]
