vendor: SmartByte
description: Switches
enterprises: [56166]
objects:
  NMS-SYS-MIB:
    temperatureValue: 1.3.6.1.4.1.56166.1.2.4.1.2
    fanStatus: 1.3.6.1.4.1.56166.1.2.5.1.3
  NMS-OPTICAL-MIB:
    opticalSupportDDM: 1.3.6.1.4.1.56166.1.8.2.1.9
    opticalTemperature: 1.3.6.1.4.1.56166.1.8.2.1.10
    opticalVoltage: 1.3.6.1.4.1.56166.1.8.2.1.11
    opticalBiasCurrent: 1.3.6.1.4.1.56166.1.8.2.1.12
    opticalRxPower: 1.3.6.1.4.1.56166.1.8.2.1.13
    opticalTxPower: 1.3.6.1.4.1.56166.1.8.2.1.14
    opticalTempHiAlarm: 1.3.6.1.4.1.56166.1.8.2.1.15
    opticalTempHiWarn: 1.3.6.1.4.1.56166.1.8.2.1.16
    opticalTempLoWarn: 1.3.6.1.4.1.56166.1.8.2.1.17
    opticalTempLoAlarm: 1.3.6.1.4.1.56166.1.8.2.1.18
device:
  model: match(sysDescr, '^Product (\S+)')
  version: match(sysDescr, 'Version (.+)')
readings:
  - { kind: temperature, value: temperatureValue, name: "'Sensor ' + index" }
  - { kind: fan_status, value: fanStatus, ok: [normal(1)], failed: [failure(2)] }
  - &optic { kind: voltage, value: opticalVoltage / 100, when: opticalSupportDDM == 1, interface: portName }
  - <<: *optic
    kind: temperature
    value: opticalTemperature
    limits:
      low_critical: opticalTempLoAlarm
      low_degraded: opticalTempLoWarn
      high_degraded: opticalTempHiWarn
      high_critical: opticalTempHiAlarm
  - { <<: *optic, kind: current, value: opticalBiasCurrent / 100000 }
  - { <<: *optic, kind: optical_transmit, value: opticalTxPower / 100 }
  - { <<: *optic, kind: optical_receive, value: opticalRxPower / 100 }
