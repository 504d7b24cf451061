vendor: Mimosa
description: Radios
enterprises: [43356]
objects:
  MIMOSA-NETWORKS-BFIVE-MIB:
    mimosaSerialNumber: 1.3.6.1.4.1.43356.2.1.2.1.2
    mimosaFirmwareVersion: 1.3.6.1.4.1.43356.2.1.2.1.3
    mimosaInternalTemp: 1.3.6.1.4.1.43356.2.1.2.1.8
device:
  model: match(sysDescr, '(?i)^Mimosa (\S+)')
  version: mimosaFirmwareVersion
  serial: mimosaSerialNumber
readings:
  - { kind: temperature, value: mimosaInternalTemp / 10, name: Internal }
