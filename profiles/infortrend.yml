vendor: Infortrend
description: EonStor arrays
enterprises: [1714]
objects:
  IFT-SNMP-MIB:
    fwMajorVersion: 1.3.6.1.4.1.1714.1.1.1.1.4
    fwMinorVersion: 1.3.6.1.4.1.1714.1.1.1.1.5
    serialNum: 1.3.6.1.4.1.1714.1.1.1.1.10
    privateLogoModel: 1.3.6.1.4.1.1714.1.1.1.1.15
    ldStatus: 1.3.6.1.4.1.1714.1.1.2.1.6
    luDevDescription: 1.3.6.1.4.1.1714.1.1.9.1.8
    luDevValue: 1.3.6.1.4.1.1714.1.1.9.1.9
    luDevValueUnit: 1.3.6.1.4.1.1714.1.1.9.1.10
    luDevStatus: 1.3.6.1.4.1.1714.1.1.9.1.13
cached: [luDevValueUnit, luDevDescription]
device:
  model: privateLogoModel
  version: fwMajorVersion + '.' + fwMinorVersion
  serial: serialNum
readings:
  # Bit 7 of a status marks a part that is absent, and bit 0 one that has failed.
  - &sensor
    kind: temperature
    value: luDevValue * luDevValueUnit / 1000 - 273
    when: matches(luDevDescription, 'Temp') && luDevValueUnit > 0
    unless: luDevStatus & 128
    name: luDevDescription
  - <<: *sensor
    kind: voltage
    value: luDevValue * luDevValueUnit / 1000
    when: matches(luDevDescription, '\dV\b') && luDevValueUnit > 0
  - &state
    kind: power_supply_status
    value: luDevStatus & 129
    when: matches(luDevDescription, '^(PSU|Power Supply) ?\d+$')
    name: luDevDescription
    ok: [0]
    failed: [1]
    absent: [128, 129]
  - { <<: *state, kind: fan_status, when: "matches(luDevDescription, 'Fan')" }
  - { <<: *state, kind: battery_status, when: "matches(luDevDescription, '^Battery Backup')" }
  - { kind: logical_disk_status, value: ldStatus & 7, ok: [0, 2], degraded: [1, 3, 7], failed: [4, 5, 6] }
