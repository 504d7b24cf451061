vendor: Pan Dacom
description: SPEED-CARRIER optical transport
enterprises: [3652]
objects:
  SPEEDCARRIER-MIB:
    nmPSU1Status: 1.3.6.1.4.1.3652.3.2.1.3
    nmPSU2Status: 1.3.6.1.4.1.3652.3.2.1.4
    nmFanState: 1.3.6.1.4.1.3652.3.2.1.5
    nmPSU3Status: 1.3.6.1.4.1.3652.3.2.1.12
    nmCarrierSerialNumber: 1.3.6.1.4.1.3652.3.2.1.13
    convSxLSFPDMIRxLevel: 1.3.6.1.4.1.3652.3.3.1.8.1.4
    convSxLSFPDMITxLevel: 1.3.6.1.4.1.3652.3.3.1.8.1.6
    convSxLSFPDMITemp: 1.3.6.1.4.1.3652.3.3.1.8.1.9
  SPEED-DUALLINE-FC:
    speedDuallineFCMTemperature: 1.3.6.1.4.1.3652.3.3.3.1.1.7
    speedDuallineFCPortXCVDMIRxLevel: 1.3.6.1.4.1.3652.3.3.3.7.1.4
    speedDuallineFCPortXCVDMITxLevel: 1.3.6.1.4.1.3652.3.3.3.7.1.5
    speedDuallineFCPortXCVDMITemp: 1.3.6.1.4.1.3652.3.3.3.7.1.7
  SPEED-MULTILINE-MIB:
    speedMultilineMTemperature: 1.3.6.1.4.1.3652.3.3.6.1.1.7
    speedMultilinePortXCVDMIRxLevel: 1.3.6.1.4.1.3652.3.3.6.4.1.4
    speedMultilinePortXCVDMITxLevel: 1.3.6.1.4.1.3652.3.3.6.4.1.5
    speedMultilinePortXCVDMITemp: 1.3.6.1.4.1.3652.3.3.6.4.1.7
  SPEED-MUX-200G-MIB:
    speedMux200gMTemperature: 1.3.6.1.4.1.3652.3.4.1.1.1.7
    speedMux200gClientPortXCVDMITemp: 1.3.6.1.4.1.3652.3.4.1.6.1.16
    speedMux200gLinePortXCVDMITemp: 1.3.6.1.4.1.3652.3.4.1.7.1.19
    speedMux200gClientPortXCVDMIRxLevelLane1: 1.3.6.1.4.1.3652.3.4.1.10.1.4
    speedMux200gClientPortXCVDMIRxLevelLane2: 1.3.6.1.4.1.3652.3.4.1.10.1.5
    speedMux200gClientPortXCVDMIRxLevelLane3: 1.3.6.1.4.1.3652.3.4.1.10.1.6
    speedMux200gClientPortXCVDMIRxLevelLane4: 1.3.6.1.4.1.3652.3.4.1.10.1.7
    speedMux200gClientPortXCVDMITxLevelLane1: 1.3.6.1.4.1.3652.3.4.1.10.1.8
    speedMux200gClientPortXCVDMITxLevelLane2: 1.3.6.1.4.1.3652.3.4.1.10.1.9
    speedMux200gClientPortXCVDMITxLevelLane3: 1.3.6.1.4.1.3652.3.4.1.10.1.10
    speedMux200gClientPortXCVDMITxLevelLane4: 1.3.6.1.4.1.3652.3.4.1.10.1.11
    speedMux200gClientPortXCVDMITxBiasLane1: 1.3.6.1.4.1.3652.3.4.1.10.1.12
    speedMux200gClientPortXCVDMITxBiasLane2: 1.3.6.1.4.1.3652.3.4.1.10.1.13
    speedMux200gClientPortXCVDMITxBiasLane3: 1.3.6.1.4.1.3652.3.4.1.10.1.14
    speedMux200gClientPortXCVDMITxBiasLane4: 1.3.6.1.4.1.3652.3.4.1.10.1.15
    speedMux200gLinePortXCVDMIRxLevel: 1.3.6.1.4.1.3652.3.4.1.11.1.5
    speedMux200gLinePortXCVDMITxLevel: 1.3.6.1.4.1.3652.3.4.1.11.1.6
    speedMux200gLinePortXCVDMITxBias: 1.3.6.1.4.1.3652.3.4.1.11.1.7
let:
  # A port's index is its slot times 100, plus its number. An empty port reads 0.
  port: "'Slot ' + floor(arc(1) / 100) + ' port ' + arc(1) % 100"
  linePort: port + ' line'
  slot: "'Slot ' + index"
device:
  model: entPhysicalDescr[1]
  serial: except(nmCarrierSerialNumber, 'unknown')
readings:
  - &supply
    kind: power_supply_status
    value: nmPSU1Status
    name: PSU 1
    ok: [pass(3)]
    degraded: [temperatureWarning(2)]
    failed: [fail(1)]
    absent: [notInstalled(0)]
    left_out: [notAvailable(255)]
  - { <<: *supply, kind: power_supply_status, value: nmPSU2Status, name: PSU 2 }
  - { <<: *supply, kind: power_supply_status, value: nmPSU3Status, name: PSU 3 }
  - {
      kind: fan_status,
      value: nmFanState,
      name: Fans,
      ok: [pass(3)],
      failed: [fail(4)],
      absent: [notInstalled(5)],
      left_out: [notAvailable(0)],
    }
  - { kind: temperature, value: "except(speedDuallineFCMTemperature, 0)", name: slot }
  - { kind: temperature, value: "except(speedMultilineMTemperature, 0)", name: slot }
  - { kind: temperature, value: "except(speedMux200gMTemperature, 0)", name: slot }
  - { kind: temperature, value: "except(convSxLSFPDMITemp, 0)", name: port }
  - { kind: temperature, value: "except(speedDuallineFCPortXCVDMITemp, 0)", name: port }
  - { kind: temperature, value: "except(speedMultilinePortXCVDMITemp, 0)", name: port }
  - { kind: temperature, value: "except(speedMux200gClientPortXCVDMITemp, 0)", name: port }
  - { kind: optical_receive, value: "except(convSxLSFPDMIRxLevel, 0, -6000) / 100", name: port }
  - { kind: optical_receive, value: "except(speedDuallineFCPortXCVDMIRxLevel, 0, -6000) / 100", name: port }
  - { kind: optical_receive, value: "except(speedMultilinePortXCVDMIRxLevel, 0, -6000) / 100", name: port }
  - { kind: optical_transmit, value: "except(convSxLSFPDMITxLevel, 0, -6000) / 100", name: port }
  - { kind: optical_transmit, value: "except(speedDuallineFCPortXCVDMITxLevel, 0, -6000) / 100", name: port }
  - { kind: optical_transmit, value: "except(speedMultilinePortXCVDMITxLevel, 0, -6000) / 100", name: port }
  - { kind: temperature, value: "except(speedMux200gLinePortXCVDMITemp, 0)", name: linePort }
  - {
      kind: optical_receive,
      value: "except(speedMux200gLinePortXCVDMIRxLevel, 0, -6000) / 100",
      name: linePort,
    }
  - {
      kind: optical_transmit,
      value: "except(speedMux200gLinePortXCVDMITxLevel, 0, -6000) / 100",
      name: linePort,
    }
  - { kind: current, value: "except(speedMux200gLinePortXCVDMITxBias, 0) / 100000", name: linePort }
  - kind: optical_receive
    value: except(speedMux200gClientPortXCVDMIRxLevelLane1, 0, -6000) / 100
    name: port + ' lane 1'
  - kind: optical_receive
    value: except(speedMux200gClientPortXCVDMIRxLevelLane2, 0, -6000) / 100
    name: port + ' lane 2'
  - kind: optical_receive
    value: except(speedMux200gClientPortXCVDMIRxLevelLane3, 0, -6000) / 100
    name: port + ' lane 3'
  - kind: optical_receive
    value: except(speedMux200gClientPortXCVDMIRxLevelLane4, 0, -6000) / 100
    name: port + ' lane 4'
  - kind: optical_transmit
    value: except(speedMux200gClientPortXCVDMITxLevelLane1, 0, -6000) / 100
    name: port + ' lane 1'
  - kind: optical_transmit
    value: except(speedMux200gClientPortXCVDMITxLevelLane2, 0, -6000) / 100
    name: port + ' lane 2'
  - kind: optical_transmit
    value: except(speedMux200gClientPortXCVDMITxLevelLane3, 0, -6000) / 100
    name: port + ' lane 3'
  - kind: optical_transmit
    value: except(speedMux200gClientPortXCVDMITxLevelLane4, 0, -6000) / 100
    name: port + ' lane 4'
  - kind: current
    value: except(speedMux200gClientPortXCVDMITxBiasLane1, 0) / 100000
    name: port + ' lane 1'
  - kind: current
    value: except(speedMux200gClientPortXCVDMITxBiasLane2, 0) / 100000
    name: port + ' lane 2'
  - kind: current
    value: except(speedMux200gClientPortXCVDMITxBiasLane3, 0) / 100000
    name: port + ' lane 3'
  - kind: current
    value: except(speedMux200gClientPortXCVDMITxBiasLane4, 0) / 100000
    name: port + ' lane 4'
