vendor: Ceragon
description: CeraOS microwave links
enterprises: [2281]
objects:
  MWRM-UNIT-MIB:
    genEquipUnitMeasurementSystem: 1.3.6.1.4.1.2281.10.1.1.8
    genEquipUnitIduTemperature: 1.3.6.1.4.1.2281.10.1.1.9
    genEquipUnitIduVoltageInput: 1.3.6.1.4.1.2281.10.1.1.10
    genEquipInventorySerialNumber: 1.3.6.1.4.1.2281.10.1.2.10.1.1.6
    genEquipMngSwIDUVersionsRunningVersion: 1.3.6.1.4.1.2281.10.4.1.13.1.1.4
  MWRM-RADIO-MIB:
    genEquipRfuStatusPATemp: 1.3.6.1.4.1.2281.10.5.1.1.24
device:
  version: first(genEquipMngSwIDUVersionsRunningVersion)
  serial: first(genEquipInventorySerialNumber)
readings:
  - kind: temperature
    value: "(genEquipUnitMeasurementSystem == 1 ?? false) ? fromFahrenheit(genEquipUnitIduTemperature) : genEquipUnitIduTemperature"
    name: Unit
  - kind: temperature
    value: genEquipRfuStatusPATemp
    name: (portName ?? 'Radio ' + index) + ' amplifier'
  - { kind: voltage, value: genEquipUnitIduVoltageInput, name: Input }
