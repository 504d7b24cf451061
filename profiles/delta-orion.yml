vendor: Delta
description: Orion DC power controllers
enterprises: [20246]
objects:
  ORION-BASE-MIB:
    dcSoftwareVersion: 1.3.6.1.4.1.20246.2.3.1.1.1.2.1.4
    dcSystemVoltage: 1.3.6.1.4.1.20246.2.3.1.1.1.2.3.1
    dcLoadCurrent: 1.3.6.1.4.1.20246.2.3.1.1.1.2.3.2
    dcChargeState: 1.3.6.1.4.1.20246.2.3.1.1.1.2.3.5
    dcMeasurementName: 1.3.6.1.4.1.20246.2.3.1.1.1.2.9.1.1.2
    dcMeasurementValue: 1.3.6.1.4.1.20246.2.3.1.1.1.2.9.1.1.3
    dcMeasurementScaleFactor: 1.3.6.1.4.1.20246.2.3.1.1.1.2.9.1.1.4
    dcMeasurementUnit: 1.3.6.1.4.1.20246.2.3.1.1.1.2.9.1.1.5
cached: [dcMeasurementUnit, dcMeasurementScaleFactor]
device:
  version: dcSoftwareVersion
readings:
  - { kind: on_battery, value: dcChargeState == 2 }
  - &measure
    kind: temperature
    value: except(dcMeasurementValue, 2147483647) * 10 ** dcMeasurementScaleFactor
    when: dcMeasurementUnit == 7
    name: dcMeasurementName
  - { <<: *measure, kind: voltage, when: "oneOf(dcMeasurementUnit, 3, 4)" }
  - { <<: *measure, kind: current, when: dcMeasurementUnit == 5 }
  - { <<: *measure, kind: power, when: dcMeasurementUnit == 9 }
  - { kind: voltage, value: "except(dcSystemVoltage, 2147483647) / 100", name: System, fallback: true }
  - { kind: current, value: "except(dcLoadCurrent, 2147483647) / 10", name: Load, fallback: true }
