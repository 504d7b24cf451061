vendor: IBM
description: Management modules of BladeCenter and Flex System chassis
mib_only: true
enterprises: [2]
when: has(systemHealthStat)
objects:
  CME-MIB:
    chassisFanState: 1.3.6.1.4.1.2.3.51.2.2.3.50.1.4
    chassisFanSpeedRPM: 1.3.6.1.4.1.2.3.51.2.2.3.50.1.5
    chassisFanControllerState: 1.3.6.1.4.1.2.3.51.2.2.3.50.1.6
    ledBladeExists: 1.3.6.1.4.1.2.3.51.2.2.8.2.1.1.3
    ledBladeHealthState: 1.3.6.1.4.1.2.3.51.2.2.8.2.1.1.5
  BLADE-MIB:
    mmTemp: 1.3.6.1.4.1.2.3.51.2.2.1.1.2
    frontPanelTemp: 1.3.6.1.4.1.2.3.51.2.2.1.5.1
    frontPanel2Temp: 1.3.6.1.4.1.2.3.51.2.2.1.5.2
    plus5Volt: 1.3.6.1.4.1.2.3.51.2.2.2.1.1
    plus3Pt3Volt: 1.3.6.1.4.1.2.3.51.2.2.2.1.2
    plus12Volt: 1.3.6.1.4.1.2.3.51.2.2.2.1.3
    minus5Volt: 1.3.6.1.4.1.2.3.51.2.2.2.1.5
    plus2Pt5Volt: 1.3.6.1.4.1.2.3.51.2.2.2.1.6
    plus1Pt8Volt: 1.3.6.1.4.1.2.3.51.2.2.2.1.8
    blower1State: 1.3.6.1.4.1.2.3.51.2.2.3.10
    blower2State: 1.3.6.1.4.1.2.3.51.2.2.3.11
    blower3State: 1.3.6.1.4.1.2.3.51.2.2.3.12
    blower4State: 1.3.6.1.4.1.2.3.51.2.2.3.13
    blower1speedRPM: 1.3.6.1.4.1.2.3.51.2.2.3.20
    blower2speedRPM: 1.3.6.1.4.1.2.3.51.2.2.3.21
    blower3speedRPM: 1.3.6.1.4.1.2.3.51.2.2.3.22
    blower4speedRPM: 1.3.6.1.4.1.2.3.51.2.2.3.23
    powerModuleExists: 1.3.6.1.4.1.2.3.51.2.2.4.1.1.2
    powerModuleState: 1.3.6.1.4.1.2.3.51.2.2.4.1.1.3
    fanPackExists: 1.3.6.1.4.1.2.3.51.2.2.6.1.1.2
    fanPackState: 1.3.6.1.4.1.2.3.51.2.2.6.1.1.3
    fanPackAverageSpeedRPM: 1.3.6.1.4.1.2.3.51.2.2.6.1.1.6
    systemHealthStat: 1.3.6.1.4.1.2.3.51.2.2.7.1
    fuelGaugePowerInUsed: 1.3.6.1.4.1.2.3.51.2.2.10.1.1.1.10
    chassisTotalACPowerInUsed: 1.3.6.1.4.1.2.3.51.2.2.10.5.1.2
    bladeCenterVpdMachineType: 1.3.6.1.4.1.2.3.51.2.2.21.1.1.1
    bladeCenterVpdMachineModel: 1.3.6.1.4.1.2.3.51.2.2.21.1.1.2
    bladeCenterSerialNumber: 1.3.6.1.4.1.2.3.51.2.2.21.1.1.3
    mmMainApplVpdBuildId: 1.3.6.1.4.1.2.3.51.2.2.21.3.1.1.3
    temperatureCPU1: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.6
    temperatureCPU2: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.7
    bladeSensor1Temp: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.12
    bladeSensor2Temp: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.13
    bladeSensor3Temp: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.14
    bladeSensor4Temp: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.15
    bladeSensor5Temp: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.16
    bladeSensor6Temp: 1.3.6.1.4.1.2.3.51.2.22.1.5.3.1.17
    temperatureCPU1HardShutdown: 1.3.6.1.4.1.2.3.51.2.22.1.5.4.1.6
    temperatureCPU1Warning: 1.3.6.1.4.1.2.3.51.2.22.1.5.4.1.7
    temperatureCPU2HardShutdown: 1.3.6.1.4.1.2.3.51.2.22.1.5.4.1.9
    temperatureCPU2Warning: 1.3.6.1.4.1.2.3.51.2.22.1.5.4.1.10
    smHealthState: 1.3.6.1.4.1.2.3.51.2.22.3.1.1.1.15
    mmPresent: 1.3.6.1.4.1.2.3.51.2.22.5.1.1.2
    mmHealthState: 1.3.6.1.4.1.2.3.51.2.22.5.1.1.5
    state: 1.3.6.1.4.1.2.3.51.2.23.4.3.7
let:
  # Readings are text, such as "CPU1 TEMP = +37.00 Centigrade", "- 5.02 Volts" or "Not Readable!".
  signedNumber(x): replace(x, ' ', '')
  celsius(x): signedNumber(match(x, '([-+]? *[\d.]+) Centigrade'))
  volts(x): signedNumber(match(x, '([-+]? *[\d.]+) Volts'))
  blade: "'Blade ' + index"
  sensor(x, n): blade + ' ' + (match(x, '^(.+?) *=') ?? 'sensor ' + n)
device:
  model: bladeCenterVpdMachineType + '-' + bladeCenterVpdMachineModel
  version: first(mmMainApplVpdBuildId)
  serial: bladeCenterSerialNumber
readings:
  - kind: enclosure_status
    value: systemHealthStat
    name: System
    ok: [normal(255), systemLevel(4)]
    degraded: [nonCritical(2)]
    failed: [critical(0)]
  - kind: enclosure_status
    value: ledBladeHealthState
    name: blade
    unless: ledBladeExists == 0
    ok: [good(1)]
    degraded: [warning(2), kernelMode(4), insufficientPower(10), powerDenied(11)]
    failed: [critical(3), commError(6), noPower(7), initFailure(9)]
    left_out: [unknown(0), discovering(5), flashing(8), maintMode(12), firehoseDump(13)]
  - kind: power_supply_status
    value: powerModuleState
    name: "'Power module ' + index"
    unless: powerModuleExists == 0
    ok: [good(1)]
    degraded: [warning(2)]
    failed: [critical(4)]
    left_out: [unknown(0), notAvailable(3)]
  - &state
    kind: enclosure_status
    value: smHealthState
    name: "'I/O module ' + index"
    ok: [good(1)]
    degraded: [warning(2)]
    failed: [bad(3)]
    left_out: [unknown(0)]
  - { <<: *state, value: mmHealthState, name: "'Management module ' + index", unless: mmPresent == 0 }
  - <<: *state
    kind: fan_status
    value: fanPackState
    name: "'Fan pack ' + index"
    unless: fanPackExists == 0
  - <<: *state
    kind: fan_status
    value: chassisFanState
    name: "'Fan ' + index"
    unless: chassisFanControllerState == 2
  - { <<: *state, kind: fan_status, value: blower1State, name: Blower 1 }
  - { <<: *state, kind: fan_status, value: blower2State, name: Blower 2 }
  - { <<: *state, kind: fan_status, value: blower3State, name: Blower 3 }
  - { <<: *state, kind: fan_status, value: blower4State, name: Blower 4 }
  - kind: fan_speed
    value: fanPackAverageSpeedRPM
    name: "'Fan pack ' + index"
    unless: fanPackExists == 0
  - { kind: fan_speed, value: chassisFanSpeedRPM, name: "'Fan ' + index" }
  - { kind: fan_speed, value: blower1speedRPM, name: Blower 1 }
  - { kind: fan_speed, value: blower2speedRPM, name: Blower 2 }
  - { kind: fan_speed, value: blower3speedRPM, name: Blower 3 }
  - { kind: fan_speed, value: blower4speedRPM, name: Blower 4 }
  - { kind: temperature, value: celsius(mmTemp), name: Management module }
  - { kind: temperature, value: celsius(frontPanelTemp), name: Ambient }
  - { kind: temperature, value: celsius(frontPanel2Temp), name: Ambient 2 }
  - kind: temperature
    value: celsius(temperatureCPU1)
    name: blade + ' CPU 1'
    limits:
      high_degraded: celsius(temperatureCPU1Warning)
      high_critical: celsius(temperatureCPU1HardShutdown)
  - kind: temperature
    value: celsius(temperatureCPU2)
    name: blade + ' CPU 2'
    limits:
      high_degraded: celsius(temperatureCPU2Warning)
      high_critical: celsius(temperatureCPU2HardShutdown)
  - { kind: temperature, value: celsius(bladeSensor1Temp), name: "sensor(bladeSensor1Temp, 1)" }
  - { kind: temperature, value: celsius(bladeSensor2Temp), name: "sensor(bladeSensor2Temp, 2)" }
  - { kind: temperature, value: celsius(bladeSensor3Temp), name: "sensor(bladeSensor3Temp, 3)" }
  - { kind: temperature, value: celsius(bladeSensor4Temp), name: "sensor(bladeSensor4Temp, 4)" }
  - { kind: temperature, value: celsius(bladeSensor5Temp), name: "sensor(bladeSensor5Temp, 5)" }
  - { kind: temperature, value: celsius(bladeSensor6Temp), name: "sensor(bladeSensor6Temp, 6)" }
  - { kind: voltage, value: volts(plus1Pt8Volt), name: "'+1.8 V'" }
  - { kind: voltage, value: volts(plus2Pt5Volt), name: "'+2.5 V'" }
  - { kind: voltage, value: volts(plus3Pt3Volt), name: "'+3.3 V'" }
  - { kind: voltage, value: volts(plus5Volt), name: "'+5 V'" }
  - { kind: voltage, value: volts(plus12Volt), name: "'+12 V'" }
  - { kind: voltage, value: volts(minus5Volt), name: "'-5 V'" }
  - { kind: power, value: "match(chassisTotalACPowerInUsed, '^(\\d+) ?W')", name: Chassis }
  - { kind: power, value: "match(fuelGaugePowerInUsed, '^(\\d+) ?W')", name: "'Power domain ' + index" }
