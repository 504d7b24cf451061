vendor: Ruijie
description: Boards and transceivers
enterprises: [4881]
objects:
  RUIJIE-ENTITY-MIB:
    ruijieSlotInfoDesc: 1.3.6.1.4.1.4881.1.1.10.2.21.1.3.1.6
    ruijieSlotConfigModuleInfoDescr: 1.3.6.1.4.1.4881.1.1.10.2.21.1.3.1.7
    ruijieSlotSerialNumber: 1.3.6.1.4.1.4881.1.1.10.2.21.1.3.1.10
  RUIJIE-FIBER-MIB:
    ruijieFiberPortDescr: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.2
    ruijieFiberSerialNumber: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.16
readings:
  - kind: part
    rows: ruijieSlotSerialNumber
    when: has(filled(ruijieSlotSerialNumber)) && !has(find(entPhysicalSerialNum, ruijieSlotSerialNumber))
    name: "'Unit ' + arc(1) + ' ' + ruijieSlotInfoDesc"
    labels:
      { hw_type: "'module'", model: filled(ruijieSlotConfigModuleInfoDescr), serial: ruijieSlotSerialNumber }
    partial: true
  - kind: part
    rows: ruijieFiberSerialNumber
    when: has(filled(ruijieFiberSerialNumber)) && !has(find(entPhysicalSerialNum, ruijieFiberSerialNumber))
    name: ruijieFiberPortDescr
    labels: { hw_type: "'transceiver'", serial: ruijieFiberSerialNumber }
    partial: true
