vendor: EUROstor
description: RAID systems
enterprises: [14752]
objects:
  proware-SNMP-MIB:
    siModel: 1.3.6.1.4.1.14752.1.3.1.2
    siSerial: 1.3.6.1.4.1.14752.1.3.1.3
    siFirmVer: 1.3.6.1.4.1.14752.1.3.1.4
    hwControllerBoardVolDesc: 1.3.6.1.4.1.14752.1.3.2.1.8.1.2
    hwControllerBoardVolValue: 1.3.6.1.4.1.14752.1.3.2.1.8.1.3
    hwControllerBoardTempDesc: 1.3.6.1.4.1.14752.1.3.2.1.10.1.2
    hwControllerBoardTempValue: 1.3.6.1.4.1.14752.1.3.2.1.10.1.3
    hwEnclosure01PowerState: 1.3.6.1.4.1.14752.1.3.2.2.7.1.3
    hwEnclosure01FanSpeed: 1.3.6.1.4.1.14752.1.3.2.2.9.1.3
    hwEnclosure01TempDesc: 1.3.6.1.4.1.14752.1.3.2.2.10.1.2
    hwEnclosure01TempValue: 1.3.6.1.4.1.14752.1.3.2.2.10.1.3
    hwEnclosure02PowerState: 1.3.6.1.4.1.14752.1.3.2.3.7.1.3
    hwEnclosure02FanSpeed: 1.3.6.1.4.1.14752.1.3.2.3.9.1.3
    hwEnclosure02TempDesc: 1.3.6.1.4.1.14752.1.3.2.3.10.1.2
    hwEnclosure02TempValue: 1.3.6.1.4.1.14752.1.3.2.3.10.1.3
    hwEnclosure03PowerState: 1.3.6.1.4.1.14752.1.3.2.4.7.1.3
    hwEnclosure03FanSpeed: 1.3.6.1.4.1.14752.1.3.2.4.9.1.3
    hwEnclosure03TempDesc: 1.3.6.1.4.1.14752.1.3.2.4.10.1.2
    hwEnclosure03TempValue: 1.3.6.1.4.1.14752.1.3.2.4.10.1.3
    hwEnclosure04PowerState: 1.3.6.1.4.1.14752.1.3.2.5.7.1.3
    hwEnclosure04FanSpeed: 1.3.6.1.4.1.14752.1.3.2.5.9.1.3
    hwEnclosure04TempDesc: 1.3.6.1.4.1.14752.1.3.2.5.10.1.2
    hwEnclosure04TempValue: 1.3.6.1.4.1.14752.1.3.2.5.10.1.3
    hwEnclosure05PowerState: 1.3.6.1.4.1.14752.1.3.2.6.7.1.3
    hwEnclosure05FanSpeed: 1.3.6.1.4.1.14752.1.3.2.6.9.1.3
    hwEnclosure05TempDesc: 1.3.6.1.4.1.14752.1.3.2.6.10.1.2
    hwEnclosure05TempValue: 1.3.6.1.4.1.14752.1.3.2.6.10.1.3
    hwEnclosure06PowerState: 1.3.6.1.4.1.14752.1.3.2.7.7.1.3
    hwEnclosure06FanSpeed: 1.3.6.1.4.1.14752.1.3.2.7.9.1.3
    hwEnclosure06TempDesc: 1.3.6.1.4.1.14752.1.3.2.7.10.1.2
    hwEnclosure06TempValue: 1.3.6.1.4.1.14752.1.3.2.7.10.1.3
    hwEnclosure07PowerState: 1.3.6.1.4.1.14752.1.3.2.8.7.1.3
    hwEnclosure07FanSpeed: 1.3.6.1.4.1.14752.1.3.2.8.9.1.3
    hwEnclosure07TempDesc: 1.3.6.1.4.1.14752.1.3.2.8.10.1.2
    hwEnclosure07TempValue: 1.3.6.1.4.1.14752.1.3.2.8.10.1.3
    hwEnclosure08PowerState: 1.3.6.1.4.1.14752.1.3.2.9.7.1.3
    hwEnclosure08FanSpeed: 1.3.6.1.4.1.14752.1.3.2.9.9.1.3
    hwEnclosure08TempDesc: 1.3.6.1.4.1.14752.1.3.2.9.10.1.2
    hwEnclosure08TempValue: 1.3.6.1.4.1.14752.1.3.2.9.10.1.3
    raidName: 1.3.6.1.4.1.14752.1.3.4.1.1.2
    raidState: 1.3.6.1.4.1.14752.1.3.4.1.1.4
device:
  model: siModel
  version: siFirmVer
  serial: siSerial
readings:
  - kind: logical_disk_status
    value: raidState
    name: raidName
    ok: [Normal, Checking, Initializing, Migrating, Expanding]
    degraded: [Degraded, Rebuilding]
    failed: [Failed, Incompleted]
  - { kind: temperature, value: hwControllerBoardTempValue, name: hwControllerBoardTempDesc }
  - { kind: voltage, value: hwControllerBoardVolValue / 1000, name: hwControllerBoardVolDesc }
  - kind: power_supply_status
    value: hwEnclosure01PowerState
    name: "'Enclosure 1 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure01FanSpeed, name: "'Enclosure 1 fan ' + index" }
  - kind: temperature
    value: hwEnclosure01TempValue
    name: "'Enclosure 1 ' + (hwEnclosure01TempDesc ?? index)"
  - kind: power_supply_status
    value: hwEnclosure02PowerState
    name: "'Enclosure 2 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure02FanSpeed, name: "'Enclosure 2 fan ' + index" }
  - kind: temperature
    value: hwEnclosure02TempValue
    name: "'Enclosure 2 ' + (hwEnclosure02TempDesc ?? index)"
  - kind: power_supply_status
    value: hwEnclosure03PowerState
    name: "'Enclosure 3 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure03FanSpeed, name: "'Enclosure 3 fan ' + index" }
  - kind: temperature
    value: hwEnclosure03TempValue
    name: "'Enclosure 3 ' + (hwEnclosure03TempDesc ?? index)"
  - kind: power_supply_status
    value: hwEnclosure04PowerState
    name: "'Enclosure 4 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure04FanSpeed, name: "'Enclosure 4 fan ' + index" }
  - kind: temperature
    value: hwEnclosure04TempValue
    name: "'Enclosure 4 ' + (hwEnclosure04TempDesc ?? index)"
  - kind: power_supply_status
    value: hwEnclosure05PowerState
    name: "'Enclosure 5 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure05FanSpeed, name: "'Enclosure 5 fan ' + index" }
  - kind: temperature
    value: hwEnclosure05TempValue
    name: "'Enclosure 5 ' + (hwEnclosure05TempDesc ?? index)"
  - kind: power_supply_status
    value: hwEnclosure06PowerState
    name: "'Enclosure 6 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure06FanSpeed, name: "'Enclosure 6 fan ' + index" }
  - kind: temperature
    value: hwEnclosure06TempValue
    name: "'Enclosure 6 ' + (hwEnclosure06TempDesc ?? index)"
  - kind: power_supply_status
    value: hwEnclosure07PowerState
    name: "'Enclosure 7 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure07FanSpeed, name: "'Enclosure 7 fan ' + index" }
  - kind: temperature
    value: hwEnclosure07TempValue
    name: "'Enclosure 7 ' + (hwEnclosure07TempDesc ?? index)"
  - kind: power_supply_status
    value: hwEnclosure08PowerState
    name: "'Enclosure 8 PSU ' + index"
    ok: [ok(1)]
    failed: [failed(0)]
  - { kind: fan_speed, value: hwEnclosure08FanSpeed, name: "'Enclosure 8 fan ' + index" }
  - kind: temperature
    value: hwEnclosure08TempValue
    name: "'Enclosure 8 ' + (hwEnclosure08TempDesc ?? index)"
