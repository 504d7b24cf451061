vendor: Dell
description: SC series (Compellent) storage
enterprises: [674]
when: has(first(scEnclModel))
objects:
  DELL-STORAGE-SC-MIB:
    scCtlrStatus: 1.3.6.1.4.1.674.11000.2000.500.1.2.13.1.3
    scDiskStatus: 1.3.6.1.4.1.674.11000.2000.500.1.2.14.1.3
    scDiskNamePosition: 1.3.6.1.4.1.674.11000.2000.500.1.2.14.1.4
    scEnclModel: 1.3.6.1.4.1.674.11000.2000.500.1.2.15.1.7
    scCtlrTempName: 1.3.6.1.4.1.674.11000.2000.500.1.2.19.1.4
    scCtlrTempCurrentC: 1.3.6.1.4.1.674.11000.2000.500.1.2.19.1.5
    scCtlrTempWarnUprC: 1.3.6.1.4.1.674.11000.2000.500.1.2.19.1.9
    scCtlrTempCritUprC: 1.3.6.1.4.1.674.11000.2000.500.1.2.19.1.11
    scEnclFanStatus: 1.3.6.1.4.1.674.11000.2000.500.1.2.20.1.3
    scEnclPowerStatus: 1.3.6.1.4.1.674.11000.2000.500.1.2.21.1.3
    scEnclTempLocation: 1.3.6.1.4.1.674.11000.2000.500.1.2.23.1.4
    scEnclTempCurrentC: 1.3.6.1.4.1.674.11000.2000.500.1.2.23.1.5
    scVolumeStatus: 1.3.6.1.4.1.674.11000.2000.500.1.2.26.1.3
    scVolumeName: 1.3.6.1.4.1.674.11000.2000.500.1.2.26.1.4
device:
  model: first(scEnclModel)
readings:
  - kind: temperature
    value: scCtlrTempCurrentC
    name: "'Controller ' + arc(1) + ' ' + scCtlrTempName"
    limits:
      high_degraded: except(scCtlrTempWarnUprC, 0)
      high_critical: except(scCtlrTempCritUprC, 0)
  - { kind: temperature, value: scEnclTempCurrentC, name: "'Enclosure ' + arc(1) + ' ' + scEnclTempLocation" }
  - &state
    kind: fan_status
    value: scEnclFanStatus
    name: "'Enclosure ' + arc(1) + ' fan ' + arc(2)"
    ok: [up(1)]
    degraded: [degraded(3)]
    failed: [down(2)]
  - <<: *state
    kind: power_supply_status
    value: scEnclPowerStatus
    name: "'Enclosure ' + arc(1) + ' PSU ' + arc(2)"
  - { <<: *state, kind: physical_disk_status, value: scDiskStatus, name: scDiskNamePosition }
  - { <<: *state, kind: logical_disk_status, value: scVolumeStatus, name: scVolumeName }
  - { <<: *state, kind: enclosure_status, value: scCtlrStatus, name: "'Controller ' + index" }
