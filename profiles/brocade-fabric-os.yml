vendor: Brocade
description: Fibre Channel switches
enterprises: [1588]
objects:
  SW-MIB:
    swFirmwareVersion: 1.3.6.1.4.1.1588.2.1.1.1.1.6
    swOperStatus: 1.3.6.1.4.1.1588.2.1.1.1.1.7
    swSsn: 1.3.6.1.4.1.1588.2.1.1.1.1.10
    swSensorType: 1.3.6.1.4.1.1588.2.1.1.1.1.22.1.2
    swSensorStatus: 1.3.6.1.4.1.1588.2.1.1.1.1.22.1.3
    swSensorValue: 1.3.6.1.4.1.1588.2.1.1.1.1.22.1.4
    swSensorInfo: 1.3.6.1.4.1.1588.2.1.1.1.1.22.1.5
    swCpuUsage: 1.3.6.1.4.1.1588.2.1.1.1.26.1
    swMemUsage: 1.3.6.1.4.1.1588.2.1.1.1.26.6
  FA-EXT-MIB:
    swSfpTemperature: 1.3.6.1.4.1.1588.2.1.1.1.28.1.1.1
    swSfpRxPower: 1.3.6.1.4.1.1588.2.1.1.1.28.1.1.4
    swSfpTxPower: 1.3.6.1.4.1.1588.2.1.1.1.28.1.1.5
  BROCADE-MODULE-MEM-UTIL-MIB:
    bcsiModuleMemTotal: 1.3.6.1.4.1.1588.3.1.13.1.1.1.2
    bcsiModuleMemAvailable: 1.3.6.1.4.1.1588.3.1.13.1.1.1.3
  HA-MIB:
    fruClass: 1.3.6.1.4.1.1588.2.1.2.1.5.1.1
    fruStatus: 1.3.6.1.4.1.1588.2.1.2.1.5.1.2
    fruObjectNum: 1.3.6.1.4.1.1588.2.1.2.1.5.1.3
  BROCADE-MODULE-CPU-UTIL-MIB:
    bcsiModuleCpuUtil100thPercent: 1.3.6.1.4.1.1588.3.1.12.1.1.1.3
cached: [swSensorType]
let:
  reading: except(swSensorValue, -2147483648)
  port: "'Port ' + (arc(-1) - 1)"
device:
  version:
    - swFirmwareVersion
    - match(sysDescr, 'System Version (\S*\w)')
  serial:
    - entPhysicalSerialNum[1]
    - swSsn
  model: match(sysDescr, '(SLX[\w-]+) ')
readings:
  - { kind: cpu, value: swCpuUsage / 100 }
  - { kind: memory, value: swMemUsage / 100 }
  - {
      kind: enclosure_status,
      value: swOperStatus,
      name: Switch,
      ok: [online(1)],
      failed: [faulty(4)],
      left_out: [offline(2), testing(3)],
    }
  - &temperature
    kind: temperature
    value: reading
    name: swSensorInfo
    when: swSensorType == 1
    unless: oneOf(swSensorStatus, 1, 6)
  - { <<: *temperature, kind: fan_speed, when: swSensorType == 2 }
  - &state
    kind: fan_status
    value: swSensorStatus
    name: swSensorInfo
    when: swSensorType == 2
    ok: [nominal(4)]
    degraded: [below-min(3), above-max(5)]
    failed: [faulty(2)]
    absent: [absent(6)]
    left_out: [unknown(1)]
  - { <<: *state, kind: power_supply_status, when: swSensorType == 3 }
  - { <<: *state, kind: temperature_status, when: swSensorType == 1 }
  - { kind: optical_receive, value: swSfpRxPower, name: port }
  - { kind: optical_transmit, value: swSfpTxPower, name: port }
  - { kind: temperature, value: swSfpTemperature, name: port }
  - { kind: memory, total: bcsiModuleMemTotal * 1024, free: bcsiModuleMemAvailable * 1024, fallback: true }
  # The last arc is the seconds that the average covers.
  - {
      kind: cpu,
      value: bcsiModuleCpuUtil100thPercent / 10000,
      when: arc(2) == 300,
      name: "'Slot ' + arc(1)",
      fallback: true,
    }
  # A director's control and switch blades.
  - &fru
    kind: enclosure_status
    value: fruStatus
    when: oneOf(fruClass, 4, 5, 6, 10, 11)
    name: "'Slot ' + fruObjectNum"
    ok: [on(3)]
    failed: [faulty(5)]
    left_out: [other(1), unknown(2), off(4)]
  - {
      <<: *fru,
      kind: power_supply_status,
      when: fruClass == 8,
      name: "'PSU ' + fruObjectNum",
      fallback: true,
    }
  - { <<: *fru, kind: fan_status, when: fruClass == 9, name: "'Fan ' + fruObjectNum", fallback: true }
