vendor: IP Infusion
description: The transceivers of OcNOS
enterprises: [36673]
objects:
  IPI-CMM-CHASSIS-MIB:
    cmmTransVendorPartNumber: 1.3.6.1.4.1.36673.100.1.2.2.1.28
    cmmTransVendorRevision: 1.3.6.1.4.1.36673.100.1.2.2.1.29
    cmmTransVendorSerialNumber: 1.3.6.1.4.1.36673.100.1.2.2.1.35
readings:
  - kind: part
    rows: cmmTransVendorSerialNumber
    when: has(filled(cmmTransVendorSerialNumber)) && !has(find(entPhysicalSerialNum, cmmTransVendorSerialNumber))
    name: "'Transceiver ' + arc(2)"
    labels:
      {
        hw_type: "'transceiver'",
        model: cmmTransVendorPartNumber,
        serial: cmmTransVendorSerialNumber,
        version: cmmTransVendorRevision,
      }
    partial: true
