description: Supplies and state of Printer-MIB
objects:
  HOST-RESOURCES-MIB:
    hrDeviceDescr: 1.3.6.1.2.1.25.3.2.1.3
    hrDeviceStatus: 1.3.6.1.2.1.25.3.2.1.5
    hrPrinterStatus: 1.3.6.1.2.1.25.3.5.1.1
    hrPrinterDetectedErrorState: 1.3.6.1.2.1.25.3.5.1.2
  Printer-MIB:
    prtGeneralSerialNumber: 1.3.6.1.2.1.43.5.1.1.17
    prtMarkerSuppliesDescription: 1.3.6.1.2.1.43.11.1.1.6
    prtMarkerSuppliesMaxCapacity: 1.3.6.1.2.1.43.11.1.1.8
    prtMarkerSuppliesLevel: 1.3.6.1.2.1.43.11.1.1.9
    prtAlertSeverityLevel: 1.3.6.1.2.1.43.18.1.1.2
    prtAlertTrainingLevel: 1.3.6.1.2.1.43.18.1.1.3
    prtAlertDescription: 1.3.6.1.2.1.43.18.1.1.8
let:
  # Windows and CUPS list their print queues as printers too, but have no Printer-MIB.
  isPrinter: count(prtMarkerSuppliesLevel) > 0 || count(prtGeneralSerialNumber) > 0
  printerReports(n): bit(hrPrinterDetectedErrorState, n)
  printerBitId(n): "'hrPrinterDetectedErrorState.' + index + '.' + n"
  printerIsStopped: prtAlertSeverityLevel == 3
  printerNeedsService: (prtAlertTrainingLevel ?? 1) == 5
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
  # The other bits give early warning, or are about a spare tray.
  - &condition
    kind: printer_condition
    when: isPrinter
    value: printerReports(1)
    id: printerBitId(1)
    name: Out of paper
  - { <<: *condition, value: printerReports(3), id: printerBitId(3), name: Out of toner }
  - { <<: *condition, value: printerReports(4), id: printerBitId(4), name: Door open }
  - { <<: *condition, value: printerReports(5), id: printerBitId(5), name: Paper jam }
  - { <<: *condition, value: printerReports(6), id: printerBitId(6), name: Offline }
  - { <<: *condition, value: printerReports(8), id: printerBitId(8), name: Input tray missing }
  - { <<: *condition, value: printerReports(9), id: printerBitId(9), name: Output tray missing }
  - { <<: *condition, value: printerReports(10), id: printerBitId(10), name: Cartridge missing }
  - { <<: *condition, value: printerReports(12), id: printerBitId(12), name: Output tray full }
  - { <<: *condition, value: printerReports(14), id: printerBitId(14), name: Maintenance overdue }
  - kind: alarm_status
    when: isPrinter
    value: "printerReports(7) ? 'degraded' : 'ok'"
    name: Service requested
    disabled: printerReports(7) && count(prtAlertSeverityLevel, printerIsStopped && printerNeedsService) > 0
  # The printer's own row makes this a table that is read at every scrape, even while empty.
  - &alert
    kind: alarm_status
    rows: hrPrinterStatus ?? prtAlertSeverityLevel
    when: isPrinter && printerIsStopped && printerNeedsService
    value: "'failed'"
    name: prtAlertDescription
    id: "'prtAlert.' + prtAlertDescription"
    transient: "true"
  # What stops a printer and has no bit, such as a full waste box. 92 is the bits for paper, toner, door and jam.
  - <<: *alert
    kind: printer_condition
    when: isPrinter && printerIsStopped && !printerNeedsService
    unless: (byte(hrPrinterDetectedErrorState[arc(1)], 0) & 92) > 0
    value: "true"
