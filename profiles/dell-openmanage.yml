vendor: Dell
description: Servers that run OpenManage Server Administrator
enterprises: [674]
when: has(first(systemStateGlobalSystemStatus))
objects:
  MIB-Dell-10892:
    systemStateGlobalSystemStatus: 1.3.6.1.4.1.674.10892.1.200.10.1.2
    powerSupplyStatus: 1.3.6.1.4.1.674.10892.1.600.12.1.5
    powerSupplyLocationName: 1.3.6.1.4.1.674.10892.1.600.12.1.8
    coolingDeviceStatus: 1.3.6.1.4.1.674.10892.1.700.12.1.5
    coolingDeviceReading: 1.3.6.1.4.1.674.10892.1.700.12.1.6
    coolingDeviceLocationName: 1.3.6.1.4.1.674.10892.1.700.12.1.8
    temperatureProbeReading: 1.3.6.1.4.1.674.10892.1.700.20.1.6
    temperatureProbeLocationName: 1.3.6.1.4.1.674.10892.1.700.20.1.8
    memoryDeviceStatus: 1.3.6.1.4.1.674.10892.1.1100.50.1.5
    memoryDeviceLocationName: 1.3.6.1.4.1.674.10892.1.1100.50.1.8
  StorageManagement-MIB:
    arrayDiskName: 1.3.6.1.4.1.674.10893.1.20.130.4.1.2
    arrayDiskComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.4.1.24
    virtualDiskName: 1.3.6.1.4.1.674.10893.1.20.140.1.1.2
    virtualDiskComponentStatus: 1.3.6.1.4.1.674.10893.1.20.140.1.1.20
readings:
  - &state
    kind: enclosure_status
    value: systemStateGlobalSystemStatus
    name: System
    ok: [ok(3)]
    degraded: [nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    absent: [absent(7)]
    left_out: [other(1), unknown(2)]
  - <<: *state
    kind: power_supply_status
    value: powerSupplyStatus
    name: replace(powerSupplyLocationName, ' Status$', '')
  - { <<: *state, kind: memory_status, value: memoryDeviceStatus, name: memoryDeviceLocationName }
  - { <<: *state, kind: physical_disk_status, value: arrayDiskComponentStatus, name: arrayDiskName }
  - { <<: *state, kind: logical_disk_status, value: virtualDiskComponentStatus, name: virtualDiskName }
  - kind: fan_status
    value: coolingDeviceStatus
    name: coolingDeviceLocationName
    ok: [ok(3)]
    degraded: [nonCriticalUpper(4), nonCriticalLower(7)]
    failed: [criticalUpper(5), nonRecoverableUpper(6), criticalLower(8), nonRecoverableLower(9), failed(10)]
    left_out: [other(1), unknown(2)]
  - { kind: fan_speed, value: coolingDeviceReading, name: coolingDeviceLocationName }
  - { kind: temperature, value: temperatureProbeReading / 10, name: temperatureProbeLocationName }
