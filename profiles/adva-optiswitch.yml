vendor: ADVA
description: OptiSwitch and FSP 150-XG300, formerly MRV
enterprises: [6926, 629]
when: matches(sysDescr, 'OptiSwitch')
objects:
  DEV-CFG-MIB:
    nbsDevPhParamDevAmbientTempC: 1.3.6.1.4.1.629.1.50.11.1.13.1
    nbsDevPhParamPackProcTempC: 1.3.6.1.4.1.629.1.50.11.1.13.2
  DEV-ID-MIB:
    nbDevIdHardwareSerialUnit: 1.3.6.1.4.1.629.1.50.16.4.3.2
  OA-SFP-MIB:
    oaSfpDiagnosticTemperature: 1.3.6.1.4.1.6926.1.18.1.1.3.1.3
    oaSfpDiagnosticVcc: 1.3.6.1.4.1.6926.1.18.1.1.3.1.4
    oaSfpDiagnosticTxBias: 1.3.6.1.4.1.6926.1.18.1.1.3.1.5
    oaSfpDiagnosticTxPower: 1.3.6.1.4.1.6926.1.18.1.1.3.1.6
    oaSfpDiagnosticRxPower: 1.3.6.1.4.1.6926.1.18.1.1.3.1.7
device:
  model: match(sysDescr, '^(.+?) Ver\.')
  version: match(sysDescr, ' Ver\. (.+)')
  serial: nbDevIdHardwareSerialUnit
readings:
  - { kind: temperature, value: "except(nbsDevPhParamDevAmbientTempC, 0)", name: Ambient }
  - { kind: temperature, value: "except(nbsDevPhParamPackProcTempC, 0)", name: Packet processor }
  - &optic
    kind: voltage
    value: oaSfpDiagnosticVcc / 10000
    name: "'Port ' + index"
    when: oaSfpDiagnosticVcc > 0
  - { <<: *optic, kind: temperature, value: oaSfpDiagnosticTemperature / 10 }
  - { <<: *optic, kind: current, value: oaSfpDiagnosticTxBias / 1000000 }
  - { <<: *optic, kind: optical_transmit, value: oaSfpDiagnosticTxPower / 100 }
  - { <<: *optic, kind: optical_receive, value: oaSfpDiagnosticRxPower / 100 }
