vendor: Aruba
description: The transceivers of AOS-CX
enterprises: [47196]
objects:
  ARUBAWIRED-PM-MIB:
    arubaWiredPmXcvrPortDesc: 1.3.6.1.4.1.47196.4.1.1.3.27.1.1.1.1.2
    arubaWiredPmXcvrProductNum: 1.3.6.1.4.1.47196.4.1.1.3.27.1.1.1.1.4
    arubaWiredPmXcvrSerialNum: 1.3.6.1.4.1.47196.4.1.1.3.27.1.1.1.1.5
readings:
  - kind: part
    rows: arubaWiredPmXcvrSerialNum
    when: has(filled(arubaWiredPmXcvrSerialNum)) && !has(find(entPhysicalSerialNum, arubaWiredPmXcvrSerialNum))
    name: arubaWiredPmXcvrPortDesc
    labels: { hw_type: "'transceiver'", model: arubaWiredPmXcvrProductNum, serial: arubaWiredPmXcvrSerialNum }
    partial: true
