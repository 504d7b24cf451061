vendor: Dell
description: SmartFabric OS10 switches
enterprises: [674]
when: matches(sysObjectID, '\.674\.11000\.5000\.') || has(os10ChassisTemp)
objects:
  DELLEMC-OS10-CHASSIS-MIB:
    os10ChassisPPID: 1.3.6.1.4.1.674.11000.5000.100.4.1.1.3.1.5
    os10ChassisServiceTag: 1.3.6.1.4.1.674.11000.5000.100.4.1.1.3.1.7
    os10ChassisTemp: 1.3.6.1.4.1.674.11000.5000.100.4.1.1.3.1.11
    os10CardStatus: 1.3.6.1.4.1.674.11000.5000.100.4.1.1.4.1.4
    os10CardTemp: 1.3.6.1.4.1.674.11000.5000.100.4.1.1.4.1.5
    os10PowerSupplyOperStatus: 1.3.6.1.4.1.674.11000.5000.100.4.1.2.1.1.4
    os10FanTrayOperStatus: 1.3.6.1.4.1.674.11000.5000.100.4.1.2.2.1.4
    os10FanOperStatus: 1.3.6.1.4.1.674.11000.5000.100.4.1.2.3.1.7
device:
  model: "match(sysDescr, 'System Type: ([\\w-]+)')"
  version: "match(sysDescr, 'OS Version: ([\\w.]*\\w)')"
  serial:
    - first(os10ChassisServiceTag)
    - first(os10ChassisPPID)
readings:
  - { kind: temperature, value: os10ChassisTemp, name: "'Chassis ' + index" }
  - { kind: temperature, value: os10CardTemp, name: "'Card ' + index" }
  - &state
    kind: fan_status
    value: os10FanOperStatus
    name: "'Fan ' + index"
    ok: [up(1)]
    failed: [down(2), lowerLayerDown(7), failed(8)]
    absent: [notPresent(6)]
    left_out: [testing(3), unknown(4), dormant(5)]
  - { <<: *state, kind: fan_status, value: os10FanTrayOperStatus, name: "'Fan tray ' + index" }
  - { <<: *state, kind: power_supply_status, value: os10PowerSupplyOperStatus, name: "'PSU ' + index" }
  - kind: enclosure_status
    value: os10CardStatus
    name: "'Card ' + index"
    ok: [ready(1)]
    degraded: [cardMisMatch(2)]
    failed: [cardProblem(3), offline(6)]
    absent: [cardAbsent(5)]
    left_out: [diagMode(4)]
