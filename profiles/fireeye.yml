vendor: FireEye
description: Security appliances
enterprises: [25597]
objects:
  FE-FIREEYE-MIB:
    feHardwareModel: 1.3.6.1.4.1.25597.11.1.1.2
    feSerialNumber: 1.3.6.1.4.1.25597.11.1.1.3
    feTemperatureValue: 1.3.6.1.4.1.25597.11.1.1.4
    feRaidStatus: 1.3.6.1.4.1.25597.11.2.1.1
    feRaidIsHealthy: 1.3.6.1.4.1.25597.11.2.1.2
    fePhysicalDiskName: 1.3.6.1.4.1.25597.11.2.1.3.1.2
    fePhysicalDiskIsHealthy: 1.3.6.1.4.1.25597.11.2.1.3.1.4
    fePowerSupplyOverallStatus: 1.3.6.1.4.1.25597.11.3.1.1
    fePowerSupplyOverallIsHealthy: 1.3.6.1.4.1.25597.11.3.1.2
    feFanOverallStatus: 1.3.6.1.4.1.25597.11.4.1.1
    feFanOverallIsHealthy: 1.3.6.1.4.1.25597.11.4.1.2
    feFanIsHealthy: 1.3.6.1.4.1.25597.11.4.1.3.1.3
    feFanSpeed: 1.3.6.1.4.1.25597.11.4.1.3.1.4
    feSystemImageVersionCurrent: 1.3.6.1.4.1.25597.11.5.1.2
let:
  absent: "'(?i)unknown|not |n/a|unsupported'"
device:
  model: feHardwareModel
  version: feSystemImageVersionCurrent
  serial: feSerialNumber
readings:
  - { kind: temperature, value: "except(feTemperatureValue, 0)", name: System }
  - { kind: fan_speed, value: feFanSpeed }
  - &healthy { kind: fan_status, value: feFanIsHealthy, ok: [true(1)], failed: [false(2)] }
  - <<: *healthy
    kind: fan_status
    value: feFanOverallIsHealthy
    unless: matches(feFanOverallStatus, absent)
    name: Fans
  - <<: *healthy
    kind: power_supply_status
    value: fePowerSupplyOverallIsHealthy
    unless: matches(fePowerSupplyOverallStatus, absent)
    name: Power supplies
  - <<: *healthy
    kind: physical_disk_status
    value: fePhysicalDiskIsHealthy
    name: "'Disk ' + fePhysicalDiskName"
  - kind: logical_disk_status
    value: feRaidIsHealthy
    unless: matches(feRaidStatus, absent)
    name: RAID
    ok: [true(1)]
    degraded: [false(2)]
