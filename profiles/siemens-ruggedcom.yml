vendor: Siemens
description: RUGGEDCOM switches with ROS
mib_only: true
enterprises: [15004]
objects:
  RUGGEDCOM-SYS-INFO-MIB:
    rcDeviceStsCpuUsage: 1.3.6.1.4.1.15004.4.2.2.1
    rcDeviceStsAvailableRam: 1.3.6.1.4.1.15004.4.2.2.2
    rcDeviceStsTemperature: 1.3.6.1.4.1.15004.4.2.2.3
    rcDeviceStsPowerSupply1: 1.3.6.1.4.1.15004.4.2.2.4
    rcDeviceStsPowerSupply2: 1.3.6.1.4.1.15004.4.2.2.5
    rcDeviceStsCpuUsagePercent: 1.3.6.1.4.1.15004.4.2.2.6
    rcDeviceStsErrorAlarm: 1.3.6.1.4.1.15004.4.2.2.8
    rcDeviceStsFanBank1: 1.3.6.1.4.1.15004.4.2.2.10
    rcDeviceStsFanBank2: 1.3.6.1.4.1.15004.4.2.2.11
    rcDeviceInfoSerialNumber: 1.3.6.1.4.1.15004.4.2.3.1
    rcDeviceInfoMainSwVersion: 1.3.6.1.4.1.15004.4.2.3.3
    rcDeviceInfoTotalRam: 1.3.6.1.4.1.15004.4.2.3.5
device:
  model: match(sysDescr, '^R[A-Z]+\d+\w*')
  version: match(rcDeviceInfoMainSwVersion, '\d+\.[\d.]+')
  serial: rcDeviceInfoSerialNumber
readings:
  - { kind: cpu, value: rcDeviceStsCpuUsagePercent / 100 ?? rcDeviceStsCpuUsage / 1000 }
  - { kind: memory, total: rcDeviceInfoTotalRam, free: rcDeviceStsAvailableRam }
  - { kind: temperature, value: rcDeviceStsTemperature, name: System }
  - &supply
    kind: power_supply_status
    value: rcDeviceStsPowerSupply1
    name: Power supply 1
    ok: [functional(2)]
    failed: [notFunctional(3)]
    absent: [notPresent(1), notConnected(4)]
  - { <<: *supply, value: rcDeviceStsPowerSupply2, name: Power supply 2 }
  # A bank runs only when it is needed.
  - &fans
    kind: fan_status
    value: rcDeviceStsFanBank1
    name: Fan bank 1
    ok: [standby(3), off(4), on(5)]
    failed: [failed(2)]
    absent: [notPresent(1)]
  - { <<: *fans, value: rcDeviceStsFanBank2, name: Fan bank 2 }
  - kind: enclosure_status
    value: rcDeviceStsErrorAlarm
    name: System
    ok: [false(2)]
    degraded: [true(1)]
