vendor: Exablaze
description: ExaLINK Fusion switches
enterprises: [43296]
objects:
  EXALINK-FUSION-MIB:
    fusionInfo: 1.3.6.1.4.1.43296.3.1
    fusionTempSensorName: 1.3.6.1.4.1.43296.3.2.1.1.2
    fusionTempSensorValue: 1.3.6.1.4.1.43296.3.2.1.1.3
    fusionFanSensorName: 1.3.6.1.4.1.43296.3.2.2.1.2
    fusionFanSensorValue: 1.3.6.1.4.1.43296.3.2.2.1.3
    fusionPsuPresent: 1.3.6.1.4.1.43296.3.3.1.3
    fusionPsuTemperature: 1.3.6.1.4.1.43296.3.3.1.4
    fusionPsuPowerIn: 1.3.6.1.4.1.43296.3.3.1.5
    fusionPsuPowerOut: 1.3.6.1.4.1.43296.3.3.1.6
device:
  # The agent answers for scalars with no instance, so their group is read as a table.
  model: fusionInfo[3]
  version: fusionInfo[2]
  serial: fusionInfo[1]
readings:
  - { kind: temperature, value: fusionTempSensorValue, name: fusionTempSensorName }
  - { kind: fan_speed, value: fusionFanSensorValue, name: fusionFanSensorName }
  - &temperature
    kind: temperature
    value: fusionPsuTemperature
    name: "'PSU ' + index"
    unless: fusionPsuPresent == 2
  - { <<: *temperature, kind: power, value: fusionPsuPowerIn, name: "'PSU ' + index + ' input'" }
  - { <<: *temperature, kind: power, value: fusionPsuPowerOut, name: "'PSU ' + index + ' output'" }
