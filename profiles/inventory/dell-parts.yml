vendor: Dell
description: The disks and memory that iDRAC lists, and the transceivers of OS9
enterprises: [674, 6027]
objects:
  IDRAC-MIB:
    memoryDeviceLocationName: 1.3.6.1.4.1.674.10892.5.4.1100.50.1.8
    memoryDevicePartNumberName: 1.3.6.1.4.1.674.10892.5.4.1100.50.1.22
    memoryDeviceSerialNumberName: 1.3.6.1.4.1.674.10892.5.4.1100.50.1.23
    physicalDiskName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.2
    physicalDiskProductID: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.6
    physicalDiskSerialNo: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.7
    physicalDiskRevision: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.8
    physicalDiskDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.55
  DELL-NETWORKING-IF-EXTENSION-MIB:
    dellNetIfTransPartNumber: 1.3.6.1.4.1.6027.3.11.1.3.1.1.6
    dellNetIfTransSerialNumber: 1.3.6.1.4.1.6027.3.11.1.3.1.1.7
readings:
  - kind: part
    rows: physicalDiskSerialNo
    when: has(filled(physicalDiskSerialNo))
    id: "'physicalDiskComponentStatus.' + index"
    name: physicalDiskDisplayName ?? physicalDiskName
    labels:
      {
        hw_type: "'physical_disk'",
        model: physicalDiskProductID,
        serial: physicalDiskSerialNo,
        version: physicalDiskRevision,
      }
  - kind: part
    rows: memoryDeviceSerialNumberName
    when: has(filled(memoryDeviceSerialNumberName))
    id: "'memoryDeviceStatus.' + index"
    name: memoryDeviceLocationName
    labels: { hw_type: "'memory'", model: memoryDevicePartNumberName, serial: memoryDeviceSerialNumberName }
  - kind: part
    rows: dellNetIfTransSerialNumber
    when: has(filled(dellNetIfTransSerialNumber)) && !has(find(entPhysicalSerialNum, dellNetIfTransSerialNumber))
    name: portName
    labels: { hw_type: "'transceiver'", model: dellNetIfTransPartNumber, serial: dellNetIfTransSerialNumber }
    partial: true
