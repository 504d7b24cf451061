vendor: PacketLight
description: PL-1000 and PL-2000 optical transport
enterprises: [4515]
objects:
  SL-MAIN-MIB:
    slmSysTemperature: 1.3.6.1.4.1.4515.1.3.1.43
  SL-ENTITY-MIB:
    slEntPhysicalDescr: 1.3.6.1.4.1.4515.1.3.6.1.1.1.2
    slEntPhysicalFirmwareRev: 1.3.6.1.4.1.4515.1.3.6.1.1.1.5
    slEntPhysicalSerialNum: 1.3.6.1.4.1.4515.1.3.6.1.1.1.7
  SL-EDFA-MIB:
    edfaRxPower: 1.3.6.1.4.1.4515.1.9.1.1.1.3
    edfaOperOutputPower: 1.3.6.1.4.1.4515.1.9.1.1.1.14
  SL-SFP-MIB:
    sfpDiagModuleTemperature: 1.3.6.1.4.1.4515.1.10.2.1.1.34
    sfpDiagTxOutputPower: 1.3.6.1.4.1.4515.1.10.2.1.1.37
    sfpDiagRxInputPower: 1.3.6.1.4.1.4515.1.10.2.1.1.38
device:
  model: slEntPhysicalDescr[0]
  version: slEntPhysicalFirmwareRev[0]
  serial: slEntPhysicalSerialNum[0]
readings:
  - { kind: temperature, value: slmSysTemperature, name: System }
  - { kind: optical_receive, value: edfaRxPower / 10, name: portName ?? 'Amplifier ' + index }
  - { kind: optical_transmit, value: edfaOperOutputPower / 10, name: portName ?? 'Amplifier ' + index }
  - &optic
    kind: temperature
    value: except(sfpDiagModuleTemperature, 0) / 256 - 128
    interface: portName
  - { <<: *optic, kind: optical_receive, value: "fromMilliwatts(except(sfpDiagRxInputPower, 0) / 10000)" }
  - { <<: *optic, kind: optical_transmit, value: "fromMilliwatts(except(sfpDiagTxOutputPower, 0) / 10000)" }
