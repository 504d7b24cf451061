vendor: Xirrus
description: Wi-Fi arrays
enterprises: [21013]
objects:
  XIRRUS-MIB:
    softwareVersion: 1.3.6.1.4.1.21013.1.2.28.16.2.3
    systemTempComponent: 1.3.6.1.4.1.21013.1.2.28.21.1.2
    systemTempCelsius: 1.3.6.1.4.1.21013.1.2.28.21.1.3
device:
  model: match(sysDescr, '^Xirrus (\S+)')
  version: softwareVersion
readings:
  - { kind: temperature, value: systemTempCelsius, name: systemTempComponent }
