vendor: Perle
description: MCR media converter chassis
mib_only: true
enterprises: [1966]
objects:
  PERLE-MCR-MGT-MIB:
    chassisModelName: 1.3.6.1.4.1.1966.21.1.1.1.1.1.1.2
    chassisSerialNumber: 1.3.6.1.4.1.1966.21.1.1.1.1.1.1.4
    chassisFirmwareVersion: 1.3.6.1.4.1.1966.21.1.1.1.1.1.1.6
    mcrPsmuPsuStatus: 1.3.6.1.4.1.1966.21.1.1.1.1.2.1.9
    mcrPsmuFanStatus: 1.3.6.1.4.1.1966.21.1.1.1.1.2.1.12
    mcrPsmuFanSpeed: 1.3.6.1.4.1.1966.21.1.1.1.1.2.1.13
device:
  model: first(chassisModelName)
  version: first(chassisFirmwareVersion)
  serial: first(chassisSerialNumber)
readings:
  - &state
    kind: power_supply_status
    value: mcrPsmuPsuStatus
    name: "'Power supply ' + arc(2)"
    ok: [good(1)]
    failed: [fail(2)]
    absent: [notPresent(0)]
  - { <<: *state, kind: fan_status, value: mcrPsmuFanStatus, name: "'Fan ' + arc(2)" }
  - { kind: fan_speed, value: mcrPsmuFanSpeed, name: "'Fan ' + arc(2)", unless: mcrPsmuFanStatus == 0 }
