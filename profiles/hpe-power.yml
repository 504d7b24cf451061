vendor: HPE
description: PDUs and UPSs
enterprises: [232]
objects:
  CPQPOWER-MIB:
    deviceModel: 1.3.6.1.4.1.232.165.1.2.2
    deviceFirmwareVersion: 1.3.6.1.4.1.232.165.1.2.3
    deviceSerialNumber: 1.3.6.1.4.1.232.165.1.2.7
    pduModel: 1.3.6.1.4.1.232.165.2.1.2.1.3
    pduSerialNumber: 1.3.6.1.4.1.232.165.2.1.2.1.7
    pduOutputLoad: 1.3.6.1.4.1.232.165.2.3.1.1.2
    pduOutputPower: 1.3.6.1.4.1.232.165.2.3.1.1.4
    breakerVoltage: 1.3.6.1.4.1.232.165.2.3.2.1.2
    breakerPercentLoad: 1.3.6.1.4.1.232.165.2.3.2.1.4
    upsBatTimeRemaining: 1.3.6.1.4.1.232.165.3.2.1
    upsBatCapacity: 1.3.6.1.4.1.232.165.3.2.4
    upsOutputLoad: 1.3.6.1.4.1.232.165.3.4.1
    upsOutputSource: 1.3.6.1.4.1.232.165.3.4.5
    upsTestBatteryStatus: 1.3.6.1.4.1.232.165.3.7.2
    pdu2Model: 1.3.6.1.4.1.232.165.7.1.2.1.3
    pdu2InputFrequency: 1.3.6.1.4.1.232.165.7.2.1.1.2
    pdu2InputPowerWatts: 1.3.6.1.4.1.232.165.7.2.1.1.5
    pdu2InputPowerWattHour: 1.3.6.1.4.1.232.165.7.2.1.1.6
    pdu2InputPhaseVoltage: 1.3.6.1.4.1.232.165.7.2.2.1.3
    pdu2InputPhaseCurrent: 1.3.6.1.4.1.232.165.7.2.2.1.11
    pdu2InputPhaseCurrentPercentLoad: 1.3.6.1.4.1.232.165.7.2.2.1.18
    pdu2InputPhasePowerWatts: 1.3.6.1.4.1.232.165.7.2.2.1.21
    pdu2GroupName: 1.3.6.1.4.1.232.165.7.3.1.1.2
    pdu2GroupCurrent: 1.3.6.1.4.1.232.165.7.3.1.1.12
    pdu2TemperatureScale: 1.3.6.1.4.1.232.165.7.4.1.1.1
    pdu2TemperatureName: 1.3.6.1.4.1.232.165.7.4.2.1.2
    pdu2TemperatureProbeStatus: 1.3.6.1.4.1.232.165.7.4.2.1.3
    pdu2TemperatureValue: 1.3.6.1.4.1.232.165.7.4.2.1.4
    pdu2HumidityName: 1.3.6.1.4.1.232.165.7.4.3.1.2
    pdu2HumidityProbeStatus: 1.3.6.1.4.1.232.165.7.4.3.1.3
    pdu2HumidityValue: 1.3.6.1.4.1.232.165.7.4.3.1.4
    pdu2OutletName: 1.3.6.1.4.1.232.165.7.5.1.1.2
    pdu2OutletCurrent: 1.3.6.1.4.1.232.165.7.5.1.1.5
    pdu2OutletWatts: 1.3.6.1.4.1.232.165.7.5.1.1.14
let:
  feed: "'PDU ' + arc(1)"
  phase: feed + ' L' + arc(2)
  breaker: feed + ' breaker ' + arc(2)
device:
  model: [deviceModel, first(pdu2Model), first(pduModel)]
  version: [deviceFirmwareVersion, "match(sysDescr, '^HPE? PDU .*firmware version (\\S+)')"]
  serial: [deviceSerialNumber, first(pduSerialNumber)]
readings:
  - { kind: load, value: "except(pduOutputLoad, -1) / 100", name: feed }
  - { kind: power, value: "except(pduOutputPower, -1)", name: feed }
  # Breakers that the PDU lacks are listed with zeros.
  - &breaker { kind: voltage, value: breakerVoltage, name: breaker, when: breakerVoltage > 0 }
  - { <<: *breaker, kind: load, value: breakerPercentLoad / 100 }
  - { kind: frequency, value: "except(pdu2InputFrequency, -1) / 10", name: feed }
  - { kind: power, value: "except(pdu2InputPowerWatts, -1)", name: feed }
  - { kind: energy, value: "except(pdu2InputPowerWattHour, -1) * 3600", name: feed }
  - { kind: voltage, value: "except(pdu2InputPhaseVoltage, -1) / 1000", name: phase }
  - { kind: current, value: "except(pdu2InputPhaseCurrent, -1) / 1000", name: phase }
  - { kind: power, value: "except(pdu2InputPhasePowerWatts, -1)", name: phase }
  - { kind: load, value: "except(pdu2InputPhaseCurrentPercentLoad, -1) / 100", name: phase }
  - { kind: current, value: "except(pdu2GroupCurrent, -1) / 1000", name: pdu2GroupName }
  - { kind: current, value: "except(pdu2OutletCurrent, -1) / 1000", name: pdu2OutletName }
  - { kind: power, value: "except(pdu2OutletWatts, -1)", name: pdu2OutletName }
  - kind: temperature
    value: "pdu2TemperatureScale[arc(1)] == 2 ? fromFahrenheit(pdu2TemperatureValue / 10) : pdu2TemperatureValue / 10"
    name: pdu2TemperatureName
    when: pdu2TemperatureProbeStatus == 2
  - kind: humidity
    value: pdu2HumidityValue / 1000
    name: pdu2HumidityName
    when: pdu2HumidityProbeStatus == 2
  - { kind: on_battery, value: "except(upsOutputSource, 1) == 5" }
  - { kind: battery_charge, value: upsBatCapacity / 100 }
  - { kind: battery_time_left, value: "upsTimeLeft(upsBatTimeRemaining, upsOutputSource == 5)" }
  - {
      kind: battery_status,
      value: upsTestBatteryStatus,
      ok: [passed(2)],
      failed: [failed(3)],
      left_out: [unknown(1), inProgress(4), notSupported(5), inhibited(6), scheduled(7)],
    }
  - { kind: load, value: upsOutputLoad / 100, name: Output }
