vendor: Supermicro
description: Baseboard management controllers
enterprises: [21317]
when: count(sensorIDString) > 0
objects:
  ATEN-IPMI-MIB:
    sensorReading: 1.3.6.1.4.1.21317.1.3.1.2
    lcThreshold: 1.3.6.1.4.1.21317.1.3.1.6
    uncThreshold: 1.3.6.1.4.1.21317.1.3.1.8
    ucThreshold: 1.3.6.1.4.1.21317.1.3.1.9
    sensorIDString: 1.3.6.1.4.1.21317.1.3.1.13
    powerStatus: 1.3.6.1.4.1.21317.1.4
    psuStatus: 1.3.6.1.4.1.21317.1.14.2.1.2
    inputVoltage: 1.3.6.1.4.1.21317.1.14.2.1.3
    inputCurrent: 1.3.6.1.4.1.21317.1.14.2.1.4
    inputPower: 1.3.6.1.4.1.21317.1.14.2.1.5
    temperature1: 1.3.6.1.4.1.21317.1.14.2.1.9
    temperature2: 1.3.6.1.4.1.21317.1.14.2.1.10
    fanRPM1: 1.3.6.1.4.1.21317.1.14.2.1.11
    fanRPM2: 1.3.6.1.4.1.21317.1.14.2.1.12
    productPartNumber: 1.3.6.1.4.1.21317.1.16.3.4
    productSerialNumber: 1.3.6.1.4.1.21317.1.16.3.6
    temp: 1.3.6.1.4.1.21317.1.19.2.1.7
    nvmeDrivePresent: 1.3.6.1.4.1.21317.1.19.2.1.3
cached: [sensorIDString]
let:
  supply: "'PSU ' + index"
device:
  model: productPartNumber
  serial: productSerialNumber
readings:
  # Sensors tell their kind only by name, and read 0 when the part is absent.
  - &sensor
    kind: temperature
    value: except(number(sensorReading), 0)
    name: sensorIDString
    when: matches(sensorIDString, '(?i)temp')
    limits:
      high_degraded: except(number(uncThreshold), 0)
      high_critical: except(number(ucThreshold), 0)
  - kind: fan_speed
    value: except(number(sensorReading), 0)
    name: sensorIDString
    when: matches(sensorIDString, '(?i)fan')
  - &rail
    kind: voltage
    value: except(number(sensorReading), 0)
    name: sensorIDString
    when: matches(sensorIDString, '(?i)\dV|^P?V') && !matches(sensorIDString, '(?i)temp|fan') && lcThreshold > 0
  - <<: *rail
    kind: voltage_status
    value: "sensorReading < lcThreshold || sensorReading > ucThreshold && ucThreshold > 0 ? 'failed' : 'ok'"
    unless: number(sensorReading) == 0
  # A fan that has stopped reads 0, as an empty header does, and so is missing. All read 0 while the server is off.
  - kind: fan_status
    value: "sensorReading > 0 ? (sensorReading < lcThreshold ? 'failed' : 'ok') : (powerStatus ?? 1) == 0 ? 'left_out' : 'absent'"
    name: sensorIDString
    when: matches(sensorIDString, '(?i)fan')
  - { kind: power_supply_status, value: psuStatus, name: supply, ok: [good(1)], failed: [fail(0)] }
  - { kind: voltage, value: inputVoltage, name: supply }
  - { kind: current, value: inputCurrent, name: supply }
  - { kind: power, value: inputPower, name: supply }
  - { kind: temperature, value: "except(temperature1, 0)", name: supply + ' sensor 1' }
  - { kind: temperature, value: "except(temperature2, 0)", name: supply + ' sensor 2' }
  - { kind: fan_speed, value: "except(fanRPM1, 0)", name: supply + ' fan 1' }
  - { kind: fan_speed, value: "except(fanRPM2, 0)", name: supply + ' fan 2' }
  - {
      kind: temperature,
      value: "except(temp, 0)",
      name: "'NVMe drive ' + index",
      unless: nvmeDrivePresent == 0,
    }
