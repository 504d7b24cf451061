vendor: Digipower
description: PDUs
enterprises: [17420]
objects:
  DigiPower-PDU-MIB:
    devVersion: 1.3.6.1.4.1.17420.1.2.4
    pdu01Value: 1.3.6.1.4.1.17420.1.2.9.1.11
    pdu01Voltage: 1.3.6.1.4.1.17420.1.2.9.1.17
    pdu01ModelNo: 1.3.6.1.4.1.17420.1.2.9.1.19
device:
  model: pdu01ModelNo
  version: devVersion
readings:
  - { kind: voltage, value: "except(pdu01Voltage, 0)", name: Input }
  - { kind: current, value: pdu01Value / 10, name: Input }
