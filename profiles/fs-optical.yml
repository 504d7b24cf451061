vendor: FS
description: Optical transport chassis, with a transponder in slot 1
enterprises: [40989]
objects:
  OAP-C1-OEO:
    vSFPA1State: 1.3.6.1.4.1.40989.10.16.1.2.11.1
    vSFPA1TxPower: 1.3.6.1.4.1.40989.10.16.1.2.11.4
    vSFPA1RxPower: 1.3.6.1.4.1.40989.10.16.1.2.11.5
    vSFPA2State: 1.3.6.1.4.1.40989.10.16.1.2.12.1
    vSFPA2TxPower: 1.3.6.1.4.1.40989.10.16.1.2.12.4
    vSFPA2RxPower: 1.3.6.1.4.1.40989.10.16.1.2.12.5
    vSFPB1State: 1.3.6.1.4.1.40989.10.16.1.2.13.1
    vSFPB1TxPower: 1.3.6.1.4.1.40989.10.16.1.2.13.4
    vSFPB1RxPower: 1.3.6.1.4.1.40989.10.16.1.2.13.5
    vSFPB2State: 1.3.6.1.4.1.40989.10.16.1.2.14.1
    vSFPB2TxPower: 1.3.6.1.4.1.40989.10.16.1.2.14.4
    vSFPB2RxPower: 1.3.6.1.4.1.40989.10.16.1.2.14.5
    vSFPC1State: 1.3.6.1.4.1.40989.10.16.1.2.15.1
    vSFPC1TxPower: 1.3.6.1.4.1.40989.10.16.1.2.15.4
    vSFPC1RxPower: 1.3.6.1.4.1.40989.10.16.1.2.15.5
    vSFPC2State: 1.3.6.1.4.1.40989.10.16.1.2.16.1
    vSFPC2TxPower: 1.3.6.1.4.1.40989.10.16.1.2.16.4
    vSFPC2RxPower: 1.3.6.1.4.1.40989.10.16.1.2.16.5
    vSFPD1State: 1.3.6.1.4.1.40989.10.16.1.2.17.1
    vSFPD1TxPower: 1.3.6.1.4.1.40989.10.16.1.2.17.4
    vSFPD1RxPower: 1.3.6.1.4.1.40989.10.16.1.2.17.5
    vSFPD2State: 1.3.6.1.4.1.40989.10.16.1.2.18.1
    vSFPD2TxPower: 1.3.6.1.4.1.40989.10.16.1.2.18.4
    vSFPD2RxPower: 1.3.6.1.4.1.40989.10.16.1.2.18.5
  OAP-NMU:
    deviceType: 1.3.6.1.4.1.40989.10.16.20.1
    softwareVersion: 1.3.6.1.4.1.40989.10.16.20.13
    serialNumber: 1.3.6.1.4.1.40989.10.16.20.15
device:
  model: deviceType
  version: softwareVersion
  serial: serialNumber
readings:
  - { kind: optical_receive, value: vSFPA1RxPower / 100, unless: vSFPA1State == 0, name: Port A1 }
  - { kind: optical_transmit, value: vSFPA1TxPower / 100, unless: vSFPA1State == 0, name: Port A1 }
  - { kind: optical_receive, value: vSFPA2RxPower / 100, unless: vSFPA2State == 0, name: Port A2 }
  - { kind: optical_transmit, value: vSFPA2TxPower / 100, unless: vSFPA2State == 0, name: Port A2 }
  - { kind: optical_receive, value: vSFPB1RxPower / 100, unless: vSFPB1State == 0, name: Port B1 }
  - { kind: optical_transmit, value: vSFPB1TxPower / 100, unless: vSFPB1State == 0, name: Port B1 }
  - { kind: optical_receive, value: vSFPB2RxPower / 100, unless: vSFPB2State == 0, name: Port B2 }
  - { kind: optical_transmit, value: vSFPB2TxPower / 100, unless: vSFPB2State == 0, name: Port B2 }
  - { kind: optical_receive, value: vSFPC1RxPower / 100, unless: vSFPC1State == 0, name: Port C1 }
  - { kind: optical_transmit, value: vSFPC1TxPower / 100, unless: vSFPC1State == 0, name: Port C1 }
  - { kind: optical_receive, value: vSFPC2RxPower / 100, unless: vSFPC2State == 0, name: Port C2 }
  - { kind: optical_transmit, value: vSFPC2TxPower / 100, unless: vSFPC2State == 0, name: Port C2 }
  - { kind: optical_receive, value: vSFPD1RxPower / 100, unless: vSFPD1State == 0, name: Port D1 }
  - { kind: optical_transmit, value: vSFPD1TxPower / 100, unless: vSFPD1State == 0, name: Port D1 }
  - { kind: optical_receive, value: vSFPD2RxPower / 100, unless: vSFPD2State == 0, name: Port D2 }
  - { kind: optical_transmit, value: vSFPD2TxPower / 100, unless: vSFPD2State == 0, name: Port D2 }
