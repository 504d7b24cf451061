vendor: Ruckus
description: The units and modules of ICX and FastIron switches
enterprises: [1991]
objects:
  FOUNDRY-SN-AGENT-MIB:
    snAgentConfigModule2Description: 1.3.6.1.4.1.1991.1.1.2.8.2.1.5
    snAgentConfigModule2SerialNumber: 1.3.6.1.4.1.1991.1.1.2.8.2.1.7
readings:
  - kind: part
    rows: snAgentConfigModule2SerialNumber
    when: has(filled(snAgentConfigModule2SerialNumber)) && !has(find(entPhysicalSerialNum, snAgentConfigModule2SerialNumber))
    name: "'Unit ' + arc(1) + ' slot ' + arc(2)"
    labels:
      {
        hw_type: "'module'",
        model: snAgentConfigModule2Description,
        serial: snAgentConfigModule2SerialNumber,
      }
    partial: true
