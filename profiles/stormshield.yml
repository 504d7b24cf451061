vendor: Stormshield
description: Network Security firewalls
mib_only: true
enterprises: [11256]
objects:
  STORMSHIELD-SYSTEM-MONITOR-MIB:
    snsPowerSupplyPowered: 1.3.6.1.4.1.11256.1.10.6.1.2
    snsCpuTemp: 1.3.6.1.4.1.11256.1.10.7.1.2
    snsFanName: 1.3.6.1.4.1.11256.1.10.9.1.2
    snsFanRpm: 1.3.6.1.4.1.11256.1.10.9.1.4
  STORMSHIELD-HEALTH-MONITOR-MIB:
    snsSerialHealth: 1.3.6.1.4.1.11256.1.16.2.1.2
    snsPowerSupplyHealth: 1.3.6.1.4.1.11256.1.16.2.1.5
    snsFanHealth: 1.3.6.1.4.1.11256.1.16.2.1.6
    snsDiskHealth: 1.3.6.1.4.1.11256.1.16.2.1.9
    snsRaidHealth: 1.3.6.1.4.1.11256.1.16.2.1.10
    snsCpuTempHealth: 1.3.6.1.4.1.11256.1.16.2.1.15
  STORMSHIELD-PROPERTY-MIB:
    snsModel: 1.3.6.1.4.1.11256.1.18.1
    snsVersion: 1.3.6.1.4.1.11256.1.18.2
    snsSerialNumber: 1.3.6.1.4.1.11256.1.18.3
let:
  firewall: snsSerialHealth ?? 'Firewall ' + index
device:
  model: [snsModel, "match(sysDescr, '^NS-BSD (SN\\d{3})[A-Z]')"]
  version: snsVersion
  serial: snsSerialNumber
readings:
  - { kind: temperature, value: "except(snsCpuTemp, 0)", name: "'CPU ' + index" }
  - { kind: fan_speed, value: snsFanRpm, name: snsFanName }
  - &health
    kind: fan_status
    value: snsFanHealth
    name: firewall + ' fans'
    ok: [Good]
    degraded: [Minor]
    failed: [Major]
    left_out: [Unknown, Not available, N/A]
  - { <<: *health, kind: power_supply_status, value: snsPowerSupplyHealth, name: firewall + ' power' }
  - { <<: *health, kind: physical_disk_status, value: snsDiskHealth, name: firewall + ' disks' }
  - { <<: *health, kind: logical_disk_status, value: snsRaidHealth, name: firewall + ' RAID' }
  - { <<: *health, kind: temperature_status, value: snsCpuTempHealth, name: firewall + ' CPU' }
  - {
      kind: power_supply_status,
      value: snsPowerSupplyPowered,
      ok: [true(1)],
      failed: [false(2)],
      fallback: true,
    }
