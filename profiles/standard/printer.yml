description: Supplies and state of Printer-MIB
objects:
  HOST-RESOURCES-MIB:
    hrDeviceDescr: 1.3.6.1.2.1.25.3.2.1.3
    hrDeviceStatus: 1.3.6.1.2.1.25.3.2.1.5
    hrPrinterStatus: 1.3.6.1.2.1.25.3.5.1.1
  Printer-MIB:
    prtGeneralSerialNumber: 1.3.6.1.2.1.43.5.1.1.17
    prtMarkerSuppliesDescription: 1.3.6.1.2.1.43.11.1.1.6
    prtMarkerSuppliesMaxCapacity: 1.3.6.1.2.1.43.11.1.1.8
    prtMarkerSuppliesLevel: 1.3.6.1.2.1.43.11.1.1.9
let:
  # Windows and CUPS list their print queues as printers too, but have no Printer-MIB.
  isPrinter: count(prtMarkerSuppliesLevel) > 0 || count(prtGeneralSerialNumber) > 0
device:
  model: first(hrDeviceDescr[index], has(hrPrinterStatus) && isPrinter)
  serial: prtGeneralSerialNumber
readings:
  # Negative numbers stand for "unknown" and "some is left". For a waste box, the level is the room that is left.
  - kind: printer_supply
    value: prtMarkerSuppliesLevel / prtMarkerSuppliesMaxCapacity
    when: prtMarkerSuppliesLevel >= 0 && prtMarkerSuppliesMaxCapacity > 0
    name: prtMarkerSuppliesDescription
    fallback: true
  # A warning is as little as an empty spare tray, and the supplies have their own series, so it is no fault.
  - kind: enclosure_status
    rows: hrPrinterStatus
    when: isPrinter
    value: hrDeviceStatus[index]
    name: Printer
    ok: [running(2), warning(3)]
    failed: [down(5)]
    left_out: [unknown(1), testing(4)]
    fallback: true
