vendor: Vertiv
description: Liebert ITA2 UPSs
enterprises: [13400]
when: matches(sysObjectID, '\.13400\.2\.54(\.|$)') || has(upsOutputSource)
objects:
  VERTIV-ITA2-MIB:
    identModel: 1.3.6.1.4.1.13400.2.54.1.2
    identIndex: 1.3.6.1.4.1.13400.2.54.1.3
    systemStatus: 1.3.6.1.4.1.13400.2.54.2.1.1
    upsOutputSource: 1.3.6.1.4.1.13400.2.54.2.1.2
    inputPhaseVoltageA: 1.3.6.1.4.1.13400.2.54.2.2.1
    inputPhaseVoltageB: 1.3.6.1.4.1.13400.2.54.2.2.2
    inputPhaseVoltageC: 1.3.6.1.4.1.13400.2.54.2.2.3
    inputFrequency: 1.3.6.1.4.1.13400.2.54.2.2.4
    inputPhaseCurrentA: 1.3.6.1.4.1.13400.2.54.2.2.5
    inputPhaseCurrentB: 1.3.6.1.4.1.13400.2.54.2.2.6
    inputPhaseCurrentC: 1.3.6.1.4.1.13400.2.54.2.2.7
    outputPhaseVoltageA: 1.3.6.1.4.1.13400.2.54.2.3.1
    outputPhaseVoltageB: 1.3.6.1.4.1.13400.2.54.2.3.2
    outputPhaseVoltageC: 1.3.6.1.4.1.13400.2.54.2.3.3
    outputCurrentA: 1.3.6.1.4.1.13400.2.54.2.3.4
    outputCurrentB: 1.3.6.1.4.1.13400.2.54.2.3.5
    outputCurrentC: 1.3.6.1.4.1.13400.2.54.2.3.6
    outputFrequency: 1.3.6.1.4.1.13400.2.54.2.3.7
    outputActivePowerA: 1.3.6.1.4.1.13400.2.54.2.3.8
    outputActivePowerB: 1.3.6.1.4.1.13400.2.54.2.3.9
    outputActivePowerC: 1.3.6.1.4.1.13400.2.54.2.3.10
    outputLoadA: 1.3.6.1.4.1.13400.2.54.2.3.14
    outputLoadB: 1.3.6.1.4.1.13400.2.54.2.3.15
    outputLoadC: 1.3.6.1.4.1.13400.2.54.2.3.16
    bypassFrequency: 1.3.6.1.4.1.13400.2.54.2.4.4
    positiveBatteryVoltage: 1.3.6.1.4.1.13400.2.54.2.5.1
    positiveBatteryChargingCurrent: 1.3.6.1.4.1.13400.2.54.2.5.3
    positiveBatteryDischargingCurrent: 1.3.6.1.4.1.13400.2.54.2.5.4
    batteryRemainsTime: 1.3.6.1.4.1.13400.2.54.2.5.7
    batteryTemperature: 1.3.6.1.4.1.13400.2.54.2.5.8
    batteryCapacity: 1.3.6.1.4.1.13400.2.54.2.5.10
let:
  hasThreeInputs: inputPhaseVoltageB + inputPhaseVoltageC > 0
  hasThreeOutputs: outputPhaseVoltageB + outputPhaseVoltageC > 0
device:
  model: identModel
  serial: identIndex
readings:
  - { kind: on_battery, value: "oneOf(upsOutputSource, 2, 4)" }
  - kind: power_supply_status
    value: upsOutputSource
    name: Output
    ok: [UPSOnMain(1), UPSOnBattery(2), UPSonUtilityandBattery(4)]
    degraded: [UPSOnBypass(3)]
    failed: [UPSNoOutput(0)]
  - kind: enclosure_status
    value: systemStatus
    name: System
    ok: [informational(0)]
    degraded: [warning(1)]
    failed: [critical(2)]
  - { kind: battery_charge, value: batteryCapacity / 100 }
  - {
      kind: battery_time_left,
      value: "upsTimeLeft(except(batteryRemainsTime, 65535) * 6, oneOf(upsOutputSource, 2, 4))",
    }
  - { kind: temperature, value: "except(batteryTemperature, 65535) / 10", name: Battery }
  - { kind: voltage, value: positiveBatteryVoltage / 10, name: Battery }
  - kind: current
    value: (positiveBatteryDischargingCurrent - positiveBatteryChargingCurrent) / 100
    name: Battery
  - { kind: frequency, value: inputFrequency / 100, name: Input }
  - { kind: frequency, value: outputFrequency / 100, name: Output }
  - { kind: frequency, value: bypassFrequency / 100, name: Bypass }
  - { kind: voltage, value: inputPhaseVoltageA / 10, name: Input L1 }
  - { kind: voltage, value: inputPhaseVoltageB / 10, when: hasThreeInputs, name: Input L2 }
  - { kind: voltage, value: inputPhaseVoltageC / 10, when: hasThreeInputs, name: Input L3 }
  - { kind: current, value: inputPhaseCurrentA / 10, name: Input L1 }
  - { kind: current, value: inputPhaseCurrentB / 10, when: hasThreeInputs, name: Input L2 }
  - { kind: current, value: inputPhaseCurrentC / 10, when: hasThreeInputs, name: Input L3 }
  - { kind: voltage, value: outputPhaseVoltageA / 10, name: Output L1 }
  - { kind: voltage, value: outputPhaseVoltageB / 10, when: hasThreeOutputs, name: Output L2 }
  - { kind: voltage, value: outputPhaseVoltageC / 10, when: hasThreeOutputs, name: Output L3 }
  - { kind: current, value: outputCurrentA / 10, name: Output L1 }
  - { kind: current, value: outputCurrentB / 10, when: hasThreeOutputs, name: Output L2 }
  - { kind: current, value: outputCurrentC / 10, when: hasThreeOutputs, name: Output L3 }
  - { kind: load, value: outputLoadA / 1000, name: Output L1 }
  - { kind: load, value: outputLoadB / 1000, when: hasThreeOutputs, name: Output L2 }
  - { kind: load, value: outputLoadC / 1000, when: hasThreeOutputs, name: Output L3 }
  - { kind: power, value: (outputActivePowerA + outputActivePowerB + outputActivePowerC) * 10, name: Output }
