vendor: Ruijie
description: Transceivers
enterprises: [4881]
objects:
  RUIJIE-FIBER-MIB:
    ruijieFiberPortDescr: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.2
    ruijieFiberSerialNumber: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.16
readings:
  - kind: part
    rows: ruijieFiberSerialNumber
    when: has(filled(ruijieFiberSerialNumber)) && !has(find(entPhysicalSerialNum, ruijieFiberSerialNumber))
    name: ruijieFiberPortDescr
    labels: { hw_type: "'transceiver'", serial: ruijieFiberSerialNumber }
    partial: true
