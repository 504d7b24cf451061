vendor: Nokia
description: The hardware and transceivers of SR OS
enterprises: [6527]
objects:
  TIMETRA-CHASSIS-MIB:
    tmnxHwLastChange: 1.3.6.1.4.1.6527.3.1.2.2.1.7
    tmnxHwMfgBoardNumber: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.4
    tmnxHwSerialNumber: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.5
    tmnxHwClass: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.7
    tmnxHwName: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.8
    tmnxHwSoftwareCodeVersion: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.21
  TIMETRA-PORT-MIB:
    tmnxPortSFPVendorSerialNum: 1.3.6.1.4.1.6527.3.1.2.2.4.2.1.45
    tmnxPortSFPVendorPartNum: 1.3.6.1.4.1.6527.3.1.2.2.4.2.1.46
last_change: tmnxHwLastChange
readings:
  - kind: part
    rows: tmnxHwSerialNumber
    when: has(filled(tmnxHwSerialNumber))
    id: "'tmnxHwOperState.' + index"
    name: "matches(tmnxHwName, '^\\w\\d?$') ? (pick(tmnxHwClass, 5, 'PSU ', 6, 'Fan ') ?? 'Slot ') + tmnxHwName : tmnxHwName"
    labels:
      hw_type: pick(tmnxHwClass, 3, 'enclosure', 5, 'power_supply', 6, 'fan', 12, 'physical_disk') ?? 'module'
      model: filled(tmnxHwMfgBoardNumber)
      serial: tmnxHwSerialNumber
      version: match(tmnxHwSoftwareCodeVersion, '^\S+')
  - kind: part
    rows: tmnxPortSFPVendorSerialNum
    when: has(filled(tmnxPortSFPVendorSerialNum))
    name: at(arc(2), portName)
    labels: { hw_type: "'transceiver'", model: tmnxPortSFPVendorPartNum, serial: tmnxPortSFPVendorSerialNum }
