vendor: Opengear
description: Operations Manager and CM8100 console servers
mib_only: true
enterprises: [25049]
when: has(ogOmSystemFirmwareVersion)
objects:
  OG-OMTELEM-MIB:
    ogOmSystemSerialNumber: 1.3.6.1.4.1.25049.10.19.1.2
    ogOmSystemFirmwareVersion: 1.3.6.1.4.1.25049.10.19.1.3
    ogOmSystemModel: 1.3.6.1.4.1.25049.10.19.1.5
    ogOmPowerSupplyName: 1.3.6.1.4.1.25049.10.19.8.1.1.2
    ogOmPowerSupplyInputVoltage: 1.3.6.1.4.1.25049.10.19.8.1.1.4
    ogOmPowerSupplyOutputCurrent: 1.3.6.1.4.1.25049.10.19.8.1.1.5
    ogOmPowerSupplyOutputPower: 1.3.6.1.4.1.25049.10.19.8.1.1.6
    ogOmTempSensorName: 1.3.6.1.4.1.25049.10.19.9.1.1.2
    ogOmTempSensorValue: 1.3.6.1.4.1.25049.10.19.9.1.1.4
device:
  model: ogOmSystemModel
  version: ogOmSystemFirmwareVersion
  serial: ogOmSystemSerialNumber
readings:
  - { kind: temperature, value: ogOmTempSensorValue / 1000, name: ogOmTempSensorName, partial: true }
  - &supply
    kind: voltage
    value: ogOmPowerSupplyInputVoltage / 1000
    name: ogOmPowerSupplyName
    partial: true
  - { <<: *supply, kind: current, value: ogOmPowerSupplyOutputCurrent / 1000 }
  - { <<: *supply, kind: power, value: ogOmPowerSupplyOutputPower }
