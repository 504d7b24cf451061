vendor: Sophos
description: XG and XGS firewalls
enterprises: [2604]
objects:
  SFOS-FIREWALL-MIB:
    sfosDeviceType: 1.3.6.1.4.1.2604.5.1.1.2
    sfosDeviceFWVersion: 1.3.6.1.4.1.2604.5.1.1.3
    sfosDeviceAppKey: 1.3.6.1.4.1.2604.5.1.1.4
    sfosDiskCapacity: 1.3.6.1.4.1.2604.5.1.2.4.1
    sfosDiskPercentUsage: 1.3.6.1.4.1.2604.5.1.2.4.2
    sfosMemoryCapacity: 1.3.6.1.4.1.2604.5.1.2.5.1
    sfosMemoryPercentUsage: 1.3.6.1.4.1.2604.5.1.2.5.2
    sfosLiveUsersCount: 1.3.6.1.4.1.2604.5.1.2.6
    sfosNPUTemperature: 1.3.6.1.4.1.2604.5.1.9.1
    sfosCPUTemperature: 1.3.6.1.4.1.2604.5.1.9.2
    sfosFanSpeed: 1.3.6.1.4.1.2604.5.1.9.3.1.2
    sfosPowerSupplyStatus: 1.3.6.1.4.1.2604.5.1.9.4.1.2
device:
  model: sfosDeviceType
  version: sfosDeviceFWVersion
  serial: sfosDeviceAppKey
readings:
  - { kind: memory, value: sfosMemoryPercentUsage / 100, total: sfosMemoryCapacity * 2 ** 20 }
  - { kind: sessions, value: sfosLiveUsersCount, name: Users }
  - { kind: temperature, value: "except(sfosCPUTemperature, 0) / 10", name: CPU }
  - { kind: temperature, value: "except(sfosNPUTemperature, 0) / 10", name: NPU }
  - { kind: fan_speed, value: sfosFanSpeed }
  - { kind: power_supply_status, value: sfosPowerSupplyStatus, ok: [up(1)], failed: [down(2)] }
  - {
      kind: filesystem,
      value: sfosDiskPercentUsage / 100,
      total: sfosDiskCapacity * 2 ** 20,
      name: Disk,
      partial: true,
    }
