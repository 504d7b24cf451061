vendor: Nokia
description: 1830 Photonic Service Switch
enterprises: [7483]
objects:
  TROPIC-SOFTWARE-MIB:
    tnSwNodeCommittedRelease: 1.3.6.1.4.1.7483.2.1.5.2.1.1.5
  TROPIC-SHELF-MIB:
    tnShelfSerialNumber: 1.3.6.1.4.1.7483.2.2.1.1.2.1.1.1.12
    tnShelfRiMnemonic: 1.3.6.1.4.1.7483.2.2.1.1.2.1.3.1.2
  TROPIC-CARD-MIB:
    tnCardTemperature: 1.3.6.1.4.1.7483.2.2.3.1.2.1.2.1.13
    tnCardHighTemperatureThresh: 1.3.6.1.4.1.7483.2.2.3.1.2.1.2.1.14
    tnCardPower: 1.3.6.1.4.1.7483.2.2.3.1.2.1.2.1.38
    tnCardCurrent: 1.3.6.1.4.1.7483.2.2.3.1.2.1.2.1.39
  TROPIC-AMPLIFIER-MIB:
    tnAmplifierPortPowerIn: 1.3.6.1.4.1.7483.2.2.3.7.5.2.1.2
    tnAmplifierPortPowerOut: 1.3.6.1.4.1.7483.2.2.3.7.5.2.1.3
  TROPIC-OPTICALPORT-MIB:
    tnOscSfpTemperature: 1.3.6.1.4.1.7483.2.2.4.3.4.76.1.2
    tnOtPortRxPower: 1.3.6.1.4.1.7483.2.2.4.3.5.71.1.1
    tnOtPortTxPower: 1.3.6.1.4.1.7483.2.2.4.3.5.71.1.2
    tnOtPortTemperature: 1.3.6.1.4.1.7483.2.2.4.3.5.71.1.4
    tnIroadmPortInfoOSCTxPowerIn: 1.3.6.1.4.1.7483.2.2.4.3.5.308.1.19
    tnIroadmPortInfoOSCTxPowerOut: 1.3.6.1.4.1.7483.2.2.4.3.5.308.1.20
    tnIroadmPortInfoOSCRxPowerIn: 1.3.6.1.4.1.7483.2.2.4.3.5.308.1.21
    tnIroadmPortInfoOSCSfpRxPowerIn: 1.3.6.1.4.1.7483.2.2.4.3.5.308.1.23
  TROPIC-FAN-MIB:
    tnFanUnitStatusLEDColor: 1.3.6.1.4.1.7483.2.2.5.1.2.1.2.1.11
let:
  slot: "'Shelf ' + arc(1) + ' slot ' + arc(2)"
  port: portName ?? 'Port ' + index
device:
  model: first(tnShelfRiMnemonic)
  version: tnSwNodeCommittedRelease
  serial: first(tnShelfSerialNumber)
readings:
  - kind: temperature
    value: tnCardTemperature
    name: slot
    limits:
      high_degraded: tnCardHighTemperatureThresh
  - { kind: power, value: "except(tnCardPower, 0) / 1000", name: slot }
  - { kind: current, value: "except(tnCardCurrent, 0) / 1000", name: slot }
  - {
      kind: fan_status,
      value: tnFanUnitStatusLEDColor,
      name: slot,
      ok: [green(4)],
      degraded: [orange(5)],
      failed: [red(3)],
      left_out: [unknown(1), off(2), blue(6)],
    }
  - { kind: temperature, value: "except(tnOtPortTemperature, 0)", name: port }
  - { kind: temperature, value: "except(tnOscSfpTemperature, 0) / 100", name: port + ' OSC' }
  # Levels are in hundredths of a dBm, and -9900 is no light.
  - { kind: optical_receive, value: "except(tnOtPortRxPower, -9900) / 100", name: port, interface: portName }
  - { kind: optical_transmit, value: "except(tnOtPortTxPower, -9900) / 100", name: port, interface: portName }
  - { kind: optical_receive, value: "except(tnAmplifierPortPowerIn, -9900) / 100", name: port + ' amplifier' }
  - kind: optical_transmit
    value: except(tnAmplifierPortPowerOut, -9900) / 100
    name: port + ' amplifier'
  - kind: optical_receive
    value: tnIroadmPortInfoOSCRxPowerIn / 100
    name: port + ' OSC'
    when: tnIroadmPortInfoOSCRxPowerIn > -6000
  - kind: optical_receive
    value: except(tnIroadmPortInfoOSCSfpRxPowerIn, -9900) / 100
    name: port + ' OSC SFP'
  - kind: optical_receive
    value: except(tnIroadmPortInfoOSCTxPowerIn, -9900) / 100
    name: port + ' OSC add'
  - kind: optical_transmit
    value: except(tnIroadmPortInfoOSCTxPowerOut, -9900) / 100
    name: port + ' OSC'
