vendor: Ifotec
description: Fiber switches
enterprises: [21362]
objects:
  IFOTEC-SMI:
    ifoSysSerialNumber: 1.3.6.1.4.1.21362.101.1.2.1.5
    ifoSysFirmware: 1.3.6.1.4.1.21362.101.1.2.1.7
    ifoTempDescr: 1.3.6.1.4.1.21362.101.2.1.1.4
    ifoTempValue: 1.3.6.1.4.1.21362.101.2.1.1.5
    ifoTempAlarmStatus: 1.3.6.1.4.1.21362.101.2.1.1.6
device:
  model: "match(sysDescr, '^(\\S+) : ')"
  version: first(ifoSysFirmware)
  serial: first(ifoSysSerialNumber)
readings:
  - { kind: temperature, value: ifoTempValue / 10, name: ifoTempDescr, unless: ifoTempAlarmStatus == 1 }
