vendor: Ciena
description: Waveserver
enterprises: [1271]
when: matches(sysDescr, '^Waveserver')
objects:
  CIENA-WS-CHASSIS-MIB:
    cwsChassisPsuStateOperationalState: 1.3.6.1.4.1.1271.3.4.6.21.1.3
    cwsChassisFanStateOperationalState: 1.3.6.1.4.1.1271.3.4.6.25.1.3
  CIENA-WS-SOFTWARE-MIB:
    cwsSoftwareStatusActiveVersion: 1.3.6.1.4.1.1271.3.4.14.3.1.5
  CIENA-WS-XCVR-MIB:
    cwsXcvrTemperatureActual: 1.3.6.1.4.1.1271.3.4.15.13.1.2
    cwsXcvrChannelRxPowerActual: 1.3.6.1.4.1.1271.3.4.15.17.1.2
    cwsXcvrChannelTxPowerActual: 1.3.6.1.4.1.1271.3.4.15.20.1.2
device:
  version: cwsSoftwareStatusActiveVersion
readings:
  - kind: power_supply_status
    value: cwsChassisPsuStateOperationalState
    name: "'PSU ' + arc(1)"
    ok: [normal(1)]
    failed: [faulted(2)]
    absent: [uninstalled(0)]
  - kind: fan_status
    value: cwsChassisFanStateOperationalState
    name: "'Fan ' + arc(1)"
    ok: [normal(1)]
    failed: [faulted(2)]
    absent: [uninstalled(0)]
  - kind: temperature
    value: except(cwsXcvrTemperatureActual, 0)
    name: "'Transceiver ' + arc(1)"
    partial: true
  - kind: optical_receive
    value: except(cwsXcvrChannelRxPowerActual, 0) / 10
    name: "'Transceiver ' + arc(1) + ' lane ' + arc(2)"
  - kind: optical_transmit
    value: except(cwsXcvrChannelTxPowerActual, 0) / 10
    name: "'Transceiver ' + arc(1) + ' lane ' + arc(2)"
