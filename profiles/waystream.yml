vendor: Waystream
description: iBOS switches
enterprises: [9303]
objects:
  WAYSTREAM-MIB:
    wsTempMeasured: 1.3.6.1.4.1.9303.4.1.2.1.1.2
    wsTempThresholdHigh: 1.3.6.1.4.1.9303.4.1.2.1.1.6
    wsTempStatus: 1.3.6.1.4.1.9303.4.1.2.1.1.7
    wsVoltMeasured: 1.3.6.1.4.1.9303.4.1.2.2.1.3
    wsVoltStatus: 1.3.6.1.4.1.9303.4.1.2.2.1.6
    wsFanRPM: 1.3.6.1.4.1.9303.4.1.2.3.1.2
    wsSFPTXPowerStatus: 1.3.6.1.4.1.9303.4.1.4.1.17
    wsSFPRXPowerStatus: 1.3.6.1.4.1.9303.4.1.4.1.19
    wsSFPTXdBmPower: 1.3.6.1.4.1.9303.4.1.4.1.22
    wsSFPRXdBmPower: 1.3.6.1.4.1.9303.4.1.4.1.23
device:
  model: match(sysDescr, '^([^,]+), iBOS')
  version: match(sysDescr, 'iBOS Version (\S+)')
readings:
  - kind: temperature
    value: wsTempMeasured / 100
    unless: oneOf(wsTempStatus, -1, 4)
    name: "'Sensor ' + index"
    limits: { high_degraded: wsTempThresholdHigh / 100 }
  - kind: voltage
    value: wsVoltMeasured / 1000
    when: oneOf(wsVoltStatus, 0, 1, 2)
    name: "'Rail ' + index"
  - { kind: fan_speed, value: wsFanRPM }
  - kind: optical_receive
    value: wsSFPRXdBmPower / 1000
    when: wsSFPRXPowerStatus > 0
    interface: portName
  - kind: optical_transmit
    value: wsSFPTXdBmPower / 1000
    when: wsSFPTXPowerStatus > 0
    interface: portName
