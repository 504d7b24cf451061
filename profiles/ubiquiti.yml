vendor: Ubiquiti
description: airMAX, airFiber, UniFi, EdgeRouter, EdgePower and UFiber
enterprises: [41112]
objects:
  IEEE802dot11-MIB:
    dot11manufacturerProductName: 1.2.840.10036.3.1.2.1.3
    dot11manufacturerProductVersion: 1.2.840.10036.3.1.2.1.4
  UBNT-AirFIBER-MIB:
    radio0TempC: 1.3.6.1.4.1.41112.1.3.2.1.8
    radio1TempC: 1.3.6.1.4.1.41112.1.3.2.1.10
    fwVersion: 1.3.6.1.4.1.41112.1.3.2.1.40
  UBNT-AirMAX-MIB:
    ubntWlStatSsid: 1.3.6.1.4.1.41112.1.4.5.1.2
    ubntWlStatStaCount: 1.3.6.1.4.1.41112.1.4.5.1.15
    ubntHostCpuLoad: 1.3.6.1.4.1.41112.1.4.8.3
  UBNT-EdgeMAX-MIB:
    ubntModel: 1.3.6.1.4.1.41112.1.5.1.1
    ubntSerialNumber: 1.3.6.1.4.1.41112.1.5.1.2
    ubntVersion: 1.3.6.1.4.1.41112.1.5.1.3
    ubntPowerOutVoltage: 1.3.6.1.4.1.41112.1.5.2.2.1.2
    ubntPowerOutCurrent: 1.3.6.1.4.1.41112.1.5.2.2.1.3
    ubntPowerOutPower: 1.3.6.1.4.1.41112.1.5.2.2.1.4
    ubntPsuType: 1.3.6.1.4.1.41112.1.5.3.2.1.2
    ubntPsuOperStatus: 1.3.6.1.4.1.41112.1.5.3.2.1.4
    ubntPsuVoltage: 1.3.6.1.4.1.41112.1.5.3.2.1.5
    ubntPsuTemperature: 1.3.6.1.4.1.41112.1.5.3.2.1.6
    ubntPsuBatteryQuantity: 1.3.6.1.4.1.41112.1.5.3.2.1.8
    ubntPsuBatteryTimeRemaining: 1.3.6.1.4.1.41112.1.5.3.2.1.10
    ubntPsuBatteryReplaceIndicator: 1.3.6.1.4.1.41112.1.5.3.2.1.11
    ubntThermType: 1.3.6.1.4.1.41112.1.5.4.2.1.2
    ubntThermTemperature: 1.3.6.1.4.1.41112.1.5.4.2.1.3
    ubntFanRpm: 1.3.6.1.4.1.41112.1.5.5.2.1.3
  UBNT-UFIBER-MIB:
    ubntOnuName: 1.3.6.1.4.1.41112.1.5.6.2.1.2
    ubntOnuOnline: 1.3.6.1.4.1.41112.1.5.6.2.1.3
    ubntOnuTxPower: 1.3.6.1.4.1.41112.1.5.6.2.1.8
    ubntOnuRxPower: 1.3.6.1.4.1.41112.1.5.6.2.1.9
  UBNT-UniFi-MIB:
    unifiVapEssId: 1.3.6.1.4.1.41112.1.6.1.2.1.6
    unifiVapName: 1.3.6.1.4.1.41112.1.6.1.2.1.7
    unifiVapNumStations: 1.3.6.1.4.1.41112.1.6.1.2.1.8
    unifiApSystemModel: 1.3.6.1.4.1.41112.1.6.3.3
    unifiApSystemVersion: 1.3.6.1.4.1.41112.1.6.3.6
  UBNT-AFLTU-MIB:
    afLTUDevModel: 1.3.6.1.4.1.41112.1.10.1.3.2
    afLTUFirmwareVersion: 1.3.6.1.4.1.41112.1.10.1.3.4
    afLTUMemoryUsage: 1.3.6.1.4.1.41112.1.10.1.3.5
    afLTUCpuUsage: 1.3.6.1.4.1.41112.1.10.1.3.6
  UI-AF60-MIB:
    af60DevModel: 1.3.6.1.4.1.41112.1.11.1.2.2
    af60FirmwareVersion: 1.3.6.1.4.1.41112.1.11.1.2.4
    af60MemoryUsage: 1.3.6.1.4.1.41112.1.11.1.2.5
    af60CpuUsage: 1.3.6.1.4.1.41112.1.11.1.2.6
let:
  supply: "'PSU ' + index"
device:
  model:
    [
      ubntModel,
      unifiApSystemModel,
      afLTUDevModel,
      first(af60DevModel),
      first(dot11manufacturerProductName),
      "match(sysDescr, '^(EdgeRouter.*|U[\\w-]+) ?(?:\\d+\\.\\d+\\.\\S+)?$')",
    ]
  version:
    [
      ubntVersion,
      unifiApSystemVersion,
      afLTUFirmwareVersion,
      "match(first(af60FirmwareVersion) ?? first(dot11manufacturerProductVersion), 'v\\d.*')",
      first(fwVersion),
      "match(sysDescr, '^(?:EdgeOS|U[\\w-]+) v?(\\d\\S+)')",
    ]
  serial: ubntSerialNumber
readings:
  - { kind: cpu, value: af60CpuUsage / 100 }
  - { kind: cpu, value: ubntHostCpuLoad / 10000 }
  - { kind: memory, value: af60MemoryUsage / 100 }
  - { kind: wireless_clients, value: ubntWlStatStaCount, name: ubntWlStatSsid }
  - kind: wireless_clients
    value: unifiVapNumStations
    name: unifiVapEssId + ' on ' + unifiVapName ?? unifiVapEssId
  - { kind: temperature, value: radio0TempC, name: Radio 0 }
  - { kind: temperature, value: radio1TempC, name: Radio 1 }
  - kind: temperature
    value: ubntThermTemperature / 1000
    name: (pick(ubntThermType, 1, 'Board', 2, 'CPU', 3, 'Power') ?? 'Sensor') + ' ' + index
  - { kind: fan_speed, value: ubntFanRpm, name: "'Fan ' + index" }
  - { kind: voltage, value: ubntPowerOutVoltage / 1000, name: "'Output ' + index" }
  - { kind: current, value: ubntPowerOutCurrent / 1000, name: "'Output ' + index" }
  - { kind: power, value: ubntPowerOutPower / 1000, name: "'Output ' + index" }
  - { kind: voltage, value: "except(ubntPsuVoltage, 0) / 1000", name: supply }
  # An empty bay is down too, with an unknown type.
  - kind: power_supply_status
    value: ubntPsuOperStatus
    name: supply
    unless: ubntPsuType == 0
    ok: [up(1)]
    failed: [down(0)]
  - kind: battery_time_left
    value: "except(ubntPsuBatteryTimeRemaining, 0) / 100"
    name: supply
    when: ubntPsuBatteryQuantity > 0
  - kind: battery_status
    value: ubntPsuBatteryReplaceIndicator
    name: supply
    ok: [noBatteryNeedsReplacing(1)]
    failed: [batteryNeedsReplacing(2)]
    left_out: [unknown(0)]
  - &onu
    kind: optical_receive
    value: except(ubntOnuRxPower, 0) / 100
    name: ubntOnuName
    unless: ubntOnuOnline == 2
  - { <<: *onu, kind: optical_transmit, value: "except(ubntOnuTxPower, 0) / 100" }
  - { kind: cpu, value: afLTUCpuUsage / 100 }
  - { kind: memory, value: afLTUMemoryUsage / 100 }
  - {
      kind: temperature,
      value: "except(ubntPsuTemperature, 0) / 1000",
      name: supply,
      unless: ubntPsuType == 0,
    }
