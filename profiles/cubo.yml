vendor: HUBER+SUHNER
description: Cubo Mini transport
enterprises: [27894]
objects:
  CUBO-MINI-MIB:
    cubominiSystemDataSerialNumber: 1.3.6.1.4.1.27894.11.241.1.1.1.1.2
    cubominiSystemDataFwVersion: 1.3.6.1.4.1.27894.11.241.1.1.1.1.5
    cubominiFanStatus: 1.3.6.1.4.1.27894.11.241.1.3.1.1.4
    cubominiFanSpeed: 1.3.6.1.4.1.27894.11.241.1.3.1.1.5
    cubominiXcvrDiagnosticsTemperature: 1.3.6.1.4.1.27894.11.241.1.9.5.1.4
    cubominiXcvrOptChannelsTxPower: 1.3.6.1.4.1.27894.11.241.1.9.6.1.5
    cubominiXcvrOptChannelsRxPower: 1.3.6.1.4.1.27894.11.241.1.9.6.1.6
device:
  version: first(cubominiSystemDataFwVersion)
  serial: first(cubominiSystemDataSerialNumber)
readings:
  - { kind: fan_status, value: cubominiFanStatus, name: "'Fan ' + arc(-1)", ok: [ok(3)], failed: [fail(2)] }
  - { kind: fan_speed, value: cubominiFanSpeed, name: "'Fan ' + arc(-1)" }
  - { kind: temperature, value: cubominiXcvrDiagnosticsTemperature / 10, name: "'Port ' + arc(3)" }
  - kind: optical_transmit
    value: cubominiXcvrOptChannelsTxPower / 10
    name: "'Port ' + arc(3) + ' lane ' + arc(4)"
  - kind: optical_receive
    value: cubominiXcvrOptChannelsRxPower / 10
    name: "'Port ' + arc(3) + ' lane ' + arc(4)"
