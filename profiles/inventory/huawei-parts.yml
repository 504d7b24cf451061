vendor: Huawei
description: Transceivers whose serial numbers ENTITY-MIB lacks
enterprises: [2011]
objects:
  HUAWEI-ENTITY-EXTENT-MIB:
    hwEntityOpticalVendorSn: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.4
    hwEntityOpticalVenderPn: 1.3.6.1.4.1.2011.5.25.31.1.1.3.1.25
readings:
  - kind: part
    rows: hwEntityOpticalVendorSn
    when: has(filled(hwEntityOpticalVendorSn)) && !has(filled(entPhysicalSerialNum[index]))
    id: entityId
    name: entityName
    labels:
      { hw_type: "'transceiver'", model: filled(hwEntityOpticalVenderPn), serial: hwEntityOpticalVendorSn }
    partial: true
