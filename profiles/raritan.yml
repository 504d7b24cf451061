vendor: Raritan
description: Dominion PX, PX2 and later PDUs
enterprises: [13742]
objects:
  PDU2-MIB:
    pduModel: 1.3.6.1.4.1.13742.6.3.2.1.1.3
    pduSerialNumber: 1.3.6.1.4.1.13742.6.3.2.1.1.4
    boardFirmwareVersion: 1.3.6.1.4.1.13742.6.3.2.3.1.6
    inletLabel: 1.3.6.1.4.1.13742.6.3.3.3.1.2
    inletSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.3.4.1.7
    outletLabel: 1.3.6.1.4.1.13742.6.3.5.3.1.2
    outletName: 1.3.6.1.4.1.13742.6.3.5.3.1.3
    outletSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.5.4.1.7
    externalSensorType: 1.3.6.1.4.1.13742.6.3.6.3.1.2
    externalSensorName: 1.3.6.1.4.1.13742.6.3.6.3.1.4
    externalSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.6.3.1.17
    externalSensorUpperCriticalThreshold: 1.3.6.1.4.1.13742.6.3.6.3.1.33
    externalSensorUpperWarningThreshold: 1.3.6.1.4.1.13742.6.3.6.3.1.34
    measurementsInletSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.2.3.1.2
    measurementsInletSensorValue: 1.3.6.1.4.1.13742.6.5.2.3.1.4
    measurementsOutletSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.4.3.1.2
    measurementsOutletSensorValue: 1.3.6.1.4.1.13742.6.5.4.3.1.4
    measurementsExternalSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.5.3.1.2
    measurementsExternalSensorValue: 1.3.6.1.4.1.13742.6.5.5.3.1.4
cached: [externalSensorType, externalSensorDecimalDigits, inletSensorDecimalDigits, outletSensorDecimalDigits]
let:
  inlet: measurementsInletSensorValue / 10 ** inletSensorDecimalDigits
  outlet: measurementsOutletSensorValue / 10 ** outletSensorDecimalDigits
  divisor: 10 ** externalSensorDecimalDigits
device:
  model: pduModel ?? match(sysDescr, '^(?:Raritan )?(Dominion PX|PX\d)')
  version: boardFirmwareVersion['1.1.1'] ?? match(sysDescr, '(\d{6}\S*)$')
  serial: pduSerialNumber
readings:
  # The last arc of the index is the sensor's type.
  - &inlet
    kind: current
    when: arc(3) == 1
    value: inlet
    unless: measurementsInletSensorIsAvailable == 2
    name: "'Inlet ' + (inletLabel[arcs(1, 2)] ?? arc(2))"
  - { <<: *inlet, kind: voltage, when: arc(3) == 4 }
  - { <<: *inlet, kind: power, when: arc(3) == 5 }
  - { <<: *inlet, kind: energy, when: arc(3) == 8, value: inlet * 3600 }
  - { <<: *inlet, kind: frequency, when: arc(3) == 23 }
  - &outlet
    kind: current
    when: arc(3) == 1
    value: outlet
    unless: measurementsOutletSensorIsAvailable == 2
    name: outletName[arcs(1, 2)] ?? 'Outlet ' + (outletLabel[arcs(1, 2)] ?? arc(2))
  - { <<: *outlet, kind: power, when: arc(3) == 5 }
  - { <<: *outlet, kind: energy, when: arc(3) == 8, value: outlet * 3600 }
  - kind: temperature
    when: externalSensorType == 10
    value: measurementsExternalSensorValue / divisor
    unless: measurementsExternalSensorIsAvailable == 2
    name: externalSensorName
    limits:
      high_degraded: externalSensorUpperWarningThreshold / divisor
      high_critical: externalSensorUpperCriticalThreshold / divisor
  - kind: humidity
    when: externalSensorType == 11
    value: measurementsExternalSensorValue / divisor / 100
    unless: measurementsExternalSensorIsAvailable == 2
    name: externalSensorName
