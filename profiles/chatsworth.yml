vendor: Chatsworth
description: eConnect PDUs
enterprises: [30932]
objects:
  CPI-UNITY-MIB:
    version: 1.3.6.1.4.1.30932.1.1.1.1
    modelCode: 1.3.6.1.4.1.30932.1.1.1.2
    cpiPduBranchCurrent: 1.3.6.1.4.1.30932.1.10.1.3.110.1.3
    cpiPduBranchVoltage: 1.3.6.1.4.1.30932.1.10.1.3.110.1.5
    cpiPduOutletName: 1.3.6.1.4.1.30932.1.10.1.4.10.1.4
    cpiPduOutletVoltage: 1.3.6.1.4.1.30932.1.10.1.4.10.1.7
device:
  model: modelCode
  version: version
readings:
  - &current { kind: current, value: cpiPduBranchCurrent / 100, name: "'Branch ' + arc(1)" }
  - { <<: *current, kind: voltage, value: cpiPduBranchVoltage / 10 }
  - { kind: voltage, value: cpiPduOutletVoltage / 10, name: cpiPduOutletName }
