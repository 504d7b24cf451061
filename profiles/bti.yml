vendor: BTI Systems
description: BTI 800 access devices
enterprises: [30005]
objects:
  BTI8xx-TC-MIB:
    fruBaseInfoserialNumber: 1.3.6.1.4.1.30005.1.7.100.1.1.1.1.1.1.8
  BTI8xx-SYSTEM-MIB:
    systemSWVersion: 1.3.6.1.4.1.30005.1.7.100.1.2.1.1.1.5
    systemTemperature: 1.3.6.1.4.1.30005.1.7.100.1.2.1.1.1.7
    systemProductName: 1.3.6.1.4.1.30005.1.7.100.1.2.1.1.1.8
  BTI8xx-SFP-MIB:
    sfpDiagnosticTemperature: 1.3.6.1.4.1.30005.1.7.100.1.2.6.3.1.4
    sfpDiagnosticTxPowerDbm: 1.3.6.1.4.1.30005.1.7.100.1.2.6.3.1.7
    sfpDiagnosticRxPowerDbm: 1.3.6.1.4.1.30005.1.7.100.1.2.6.3.1.8
device:
  model: systemProductName
  version: systemSWVersion
  serial: first(fruBaseInfoserialNumber)
readings:
  - { kind: temperature, value: systemTemperature, name: System }
  - { kind: temperature, value: sfpDiagnosticTemperature, interface: portName }
  - { kind: optical_receive, value: sfpDiagnosticRxPowerDbm, interface: portName }
  - { kind: optical_transmit, value: sfpDiagnosticTxPowerDbm, interface: portName }
