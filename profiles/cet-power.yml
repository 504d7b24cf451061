vendor: CE+T Power
description: TSI inverter systems
enterprises: [12551]
objects:
  CET-TSI-MIB:
    tsiModuleACOutState: 1.3.6.1.4.1.12551.4.1.1.1.1.3
    tsiModuleVout: 1.3.6.1.4.1.12551.4.1.1.1.1.16
    tsiModuleVinAC: 1.3.6.1.4.1.12551.4.1.1.1.1.20
    tsiModuleVinDC: 1.3.6.1.4.1.12551.4.1.1.1.1.25
    tsiModuleTemperature: 1.3.6.1.4.1.12551.4.1.1.1.1.28
    tsiPhaseCurrentPowerInW: 1.3.6.1.4.1.12551.4.1.2.2.1.12
    tsiPhaseInstalledPowerInW: 1.3.6.1.4.1.12551.4.1.2.2.1.14
    tsiT2SSoftwareVersion: 1.3.6.1.4.1.12551.4.1.8.1
    tsiT2SSerialNumber: 1.3.6.1.4.1.12551.4.1.8.2
let:
  module: "'Module ' + index"
device:
  version: tsiT2SSoftwareVersion
  serial: tsiT2SSerialNumber
readings:
  # An inverter can be set to run from its DC side, and then names the battery as its source while the mains is on.
  - kind: on_battery
    value: upsOutputSource == 5 && (upsSecondsOnBattery > 0 || !(max(upsInputVoltage) >= 80 ?? false))
  # Every possible module has a row. The state of an absent one is unknown(4).
  - &module
    kind: temperature
    value: tsiModuleTemperature
    name: module
    when: tsiModuleACOutState != 4
    partial: true
  - { <<: *module, kind: voltage, value: tsiModuleVout / 10, name: module + ' output' }
  - { <<: *module, kind: voltage, value: tsiModuleVinAC / 10, name: module + ' AC input' }
  - { <<: *module, kind: voltage, value: tsiModuleVinDC / 10, name: module + ' DC input' }
  - kind: power
    value: tsiPhaseCurrentPowerInW
    name: "'Output L' + index"
    when: tsiPhaseInstalledPowerInW > 0
    partial: true
