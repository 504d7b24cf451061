vendor: MikroTik
description: RouterOS and SwOS
enterprises: [14988]
objects:
  MIKROTIK-MIB:
    mtxrWlApSsid: 1.3.6.1.4.1.14988.1.1.1.3.1.4
    mtxrWlApClientCount: 1.3.6.1.4.1.14988.1.1.1.3.1.6
    mtxrWlCMRtabEntryCount: 1.3.6.1.4.1.14988.1.1.1.6
    mtxrHlSensorTemperature: 1.3.6.1.4.1.14988.1.1.3.5
    mtxrHlCpuTemperature: 1.3.6.1.4.1.14988.1.1.3.6
    mtxrHlBoardTemperature: 1.3.6.1.4.1.14988.1.1.3.7
    mtxrHlVoltage: 1.3.6.1.4.1.14988.1.1.3.8
    mtxrHlTemperature: 1.3.6.1.4.1.14988.1.1.3.10
    mtxrHlProcessorTemperature: 1.3.6.1.4.1.14988.1.1.3.11
    mtxrHlPower: 1.3.6.1.4.1.14988.1.1.3.12
    mtxrHlCurrent: 1.3.6.1.4.1.14988.1.1.3.13
    mtxrHlPowerSupplyState: 1.3.6.1.4.1.14988.1.1.3.15
    mtxrHlBackupPowerSupplyState: 1.3.6.1.4.1.14988.1.1.3.16
    mtxrHlFanSpeed1: 1.3.6.1.4.1.14988.1.1.3.17
    mtxrHlFanSpeed2: 1.3.6.1.4.1.14988.1.1.3.18
    mtxrGaugeName: 1.3.6.1.4.1.14988.1.1.3.100.1.2
    mtxrGaugeValue: 1.3.6.1.4.1.14988.1.1.3.100.1.3
    mtxrGaugeUnit: 1.3.6.1.4.1.14988.1.1.3.100.1.4
    mtxrLicVersion: 1.3.6.1.4.1.14988.1.1.4.4
    mtxrSerialNumber: 1.3.6.1.4.1.14988.1.1.7.3
    mtxrBoardName: 1.3.6.1.4.1.14988.1.1.7.9
    mtxrPOEName: 1.3.6.1.4.1.14988.1.1.15.1.1.2
    mtxrPOEStatus: 1.3.6.1.4.1.14988.1.1.15.1.1.3
    mtxrPOEVoltage: 1.3.6.1.4.1.14988.1.1.15.1.1.4
    mtxrPOECurrent: 1.3.6.1.4.1.14988.1.1.15.1.1.5
    mtxrPOEPower: 1.3.6.1.4.1.14988.1.1.15.1.1.6
    mtxrOpticalName: 1.3.6.1.4.1.14988.1.1.19.1.1.2
    mtxrOpticalTemperature: 1.3.6.1.4.1.14988.1.1.19.1.1.6
    mtxrOpticalSupplyVoltage: 1.3.6.1.4.1.14988.1.1.19.1.1.7
    mtxrOpticalTxBiasCurrent: 1.3.6.1.4.1.14988.1.1.19.1.1.8
    mtxrOpticalTxPower: 1.3.6.1.4.1.14988.1.1.19.1.1.9
    mtxrOpticalRxPower: 1.3.6.1.4.1.14988.1.1.19.1.1.10
    mtxrCtTotalEntries: 1.3.6.1.4.1.14988.1.1.22.1.1
cached: [mtxrGaugeName, mtxrGaugeUnit]
device:
  model: ["match(sysDescr, '^RouterOS (.+)')", "match(sysDescr, '^(\\S+) SwOS')", mtxrBoardName]
  version:
    [mtxrLicVersion, "match(entPhysicalDescr[65536], 'RouterOS (\\S+)')", "match(sysDescr, 'SwOS v?(\\S+)')"]
  serial: mtxrSerialNumber
readings:
  - &gauge { kind: temperature, when: mtxrGaugeUnit == 1, value: mtxrGaugeValue, name: mtxrGaugeName }
  - { <<: *gauge, kind: fan_speed, when: mtxrGaugeUnit == 2 }
  - { <<: *gauge, kind: voltage, when: mtxrGaugeUnit == 3, value: mtxrGaugeValue / 10 }
  - { <<: *gauge, kind: current, when: mtxrGaugeUnit == 4, value: mtxrGaugeValue / 10 }
  - { <<: *gauge, kind: power, when: mtxrGaugeUnit == 5, value: mtxrGaugeValue / 10 }
  - {
      <<: *gauge,
      kind: power_supply_status,
      when: "matches(mtxrGaugeName, '^psu.*state')",
      ok: [0],
      failed: [1],
    }
  - { <<: *gauge, kind: fan_status, when: "matches(mtxrGaugeName, '^fan.*state')", ok: [0], failed: [1] }
  # Older releases have scalars in place of the gauge table.
  - &scalar { kind: temperature, value: mtxrHlTemperature / 10, name: Board, fallback: true, partial: true }
  - { <<: *scalar, value: mtxrHlProcessorTemperature / 10, name: CPU }
  - { <<: *scalar, kind: voltage, value: mtxrHlVoltage / 10, name: Supply }
  - { <<: *scalar, kind: current, value: mtxrHlCurrent / 1000, name: Supply }
  - { <<: *scalar, kind: power, value: mtxrHlPower / 10, name: Supply }
  - { <<: *scalar, value: "except(mtxrHlSensorTemperature, 0) / 10", name: Sensor chip }
  - { <<: *scalar, value: "except(mtxrHlCpuTemperature, 0) / 10", name: Near CPU }
  - { <<: *scalar, value: "except(mtxrHlBoardTemperature, 0) / 10", name: Main board }
  - { <<: *scalar, kind: fan_speed, value: mtxrHlFanSpeed1, name: Fan 1 }
  - { <<: *scalar, kind: fan_speed, value: mtxrHlFanSpeed2, name: Fan 2 }
  - {
      <<: *scalar,
      kind: power_supply_status,
      value: mtxrHlPowerSupplyState,
      name: PSU 1,
      ok: [true(1)],
      failed: [false(0)],
    }
  - {
      <<: *scalar,
      kind: power_supply_status,
      value: mtxrHlBackupPowerSupplyState,
      name: PSU 2,
      ok: [true(1)],
      failed: [false(0)],
    }
  # A copper module or a direct-attach cable gives 0 throughout.
  - &optic
    kind: optical_receive
    value: mtxrOpticalRxPower / 1000
    unless: mtxrOpticalSupplyVoltage == 0
    interface: mtxrOpticalName
  - { <<: *optic, kind: optical_transmit, value: mtxrOpticalTxPower / 1000 }
  - { <<: *optic, kind: temperature, value: signed(mtxrOpticalTemperature) }
  - { <<: *optic, kind: voltage, value: mtxrOpticalSupplyVoltage / 1000 }
  - { <<: *optic, kind: current, value: mtxrOpticalTxBiasCurrent / 1000 }
  - &poe { kind: power, value: mtxrPOEPower / 10, when: mtxrPOEStatus == 3, name: "mtxrPOEName + ' PoE'" }
  - { <<: *poe, kind: voltage, value: mtxrPOEVoltage / 10 }
  - { <<: *poe, kind: current, value: mtxrPOECurrent / 1000 }
  - { kind: wireless_clients, value: mtxrWlApClientCount, name: mtxrWlApSsid ?? portName }
  - { kind: wireless_clients, value: mtxrWlCMRtabEntryCount, name: CAPsMAN }
  - { kind: sessions, value: mtxrCtTotalEntries, name: Tracked connections }
