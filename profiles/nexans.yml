vendor: Nexans
description: Office and industrial switches
enterprises: [266]
objects:
  NEXANS-BM-MIB:
    infoDescr: 1.3.6.1.4.1.266.20.1.1
    infoMgmtFirmwareVersion: 1.3.6.1.4.1.266.20.1.9
    infoTemperature: 1.3.6.1.4.1.266.20.1.12
    infoTemperatureMaxAllowed: 1.3.6.1.4.1.266.20.1.13
    infoPowerVoltage2500: 1.3.6.1.4.1.266.20.1.14
    infoPowerVoltage3300: 1.3.6.1.4.1.266.20.1.15
device:
  model: infoDescr
  version: infoMgmtFirmwareVersion
readings:
  - kind: temperature
    value: infoTemperature
    name: Case
    limits:
      high_critical: infoTemperatureMaxAllowed
  - { kind: voltage, value: "except(infoPowerVoltage2500, 0) / 1000", name: Rail 2.5 V }
  - { kind: voltage, value: "except(infoPowerVoltage3300, 0) / 1000", name: Rail 3.3 V }
