vendor: XKL
description: DarkStar optical transport
enterprises: [21150]
objects:
  XKL-MIB:
    xklTransportTemp: 1.3.6.1.4.1.21150.1.1.3.1.10
    xklTransportTransmitPower: 1.3.6.1.4.1.21150.1.1.3.1.11
    xklTransportReceivePower: 1.3.6.1.4.1.21150.1.1.3.1.12
    xklTransportLaserBias: 1.3.6.1.4.1.21150.1.1.3.1.15
    xklTransportVoltage: 1.3.6.1.4.1.21150.1.1.3.1.43
    xklFanControllerStatus: 1.3.6.1.4.1.21150.1.1.5.1.2
    xklFanUnitSpeedActual: 1.3.6.1.4.1.21150.1.1.7.1.5
    xklPowerStatus: 1.3.6.1.4.1.21150.1.1.9.1.2
    xklPowerVoltage: 1.3.6.1.4.1.21150.1.1.9.1.4
    xklPowerCurrent: 1.3.6.1.4.1.21150.1.1.9.1.5
    xklSensorTemp: 1.3.6.1.4.1.21150.1.1.13.1.3
device:
  version: match(sysDescr, '\b(\d+\.\d+\.\d+\S*)')
readings:
  - { kind: temperature, value: xklSensorTemp, name: "'Sensor ' + index" }
  - { kind: fan_speed, value: xklFanUnitSpeedActual * 60, name: "'Fan ' + index" }
  - kind: fan_status
    value: xklFanControllerStatus
    name: "'Fan controller ' + index"
    ok: [normal(2)]
    degraded: [offline(3), alarm(6), timerOverflow(7)]
    failed: [error(4), communicationError(9)]
    absent: [absent(8)]
    left_out: [other(1), cmdReady(5)]
  - kind: power_supply_status
    value: xklPowerStatus
    name: "'PSU ' + index"
    ok: [normal(2)]
    degraded: [offline(3), overtemp(6), fanslow(8), alert(9)]
    failed: [nopower(4), dcfault(7)]
    absent: [absent(5)]
    left_out: [other(1)]
  - &voltage
    kind: voltage
    value: xklPowerVoltage / 1000
    name: "'PSU ' + index"
    unless: xklPowerStatus == 5
  - { <<: *voltage, kind: current, value: xklPowerCurrent / 1000 }
  - &temperature
    kind: temperature
    value: xklTransportTemp
    name: "'Transceiver ' + index"
    when: xklTransportVoltage > 0
  - { <<: *temperature, kind: voltage, value: xklTransportVoltage / 10000 }
  - { <<: *temperature, kind: current, value: xklTransportLaserBias / 1e6 }
  - { <<: *temperature, kind: optical_transmit, value: xklTransportTransmitPower / 10 }
  - { <<: *temperature, kind: optical_receive, value: xklTransportReceivePower / 10 }
