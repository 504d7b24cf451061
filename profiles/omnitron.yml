vendor: Omnitron
description: iConverter media converters
enterprises: [7342]
objects:
  OMNITRON-MIB:
    cpuVoltageIn: 1.3.6.1.4.1.7342.2.1.3.1.36
    cpuVoltageOut: 1.3.6.1.4.1.7342.2.1.3.1.37
    cpuTemperature: 1.3.6.1.4.1.7342.2.1.3.1.38
    ostEnvironmentalPs1Status: 1.3.6.1.4.1.7342.2.1.11.1.1
    ostEnvironmentalPs1VoltageOut: 1.3.6.1.4.1.7342.2.1.11.1.3
    ostEnvironmentalPs2Status: 1.3.6.1.4.1.7342.2.1.11.1.5
    ostEnvironmentalTemperature: 1.3.6.1.4.1.7342.2.1.11.1.9
  OMNITRON-POE-MIB:
    ostPoeGlobalCfgTotalPwr: 1.3.6.1.4.1.7342.15.1.2
    ostPoePortPseVoltageSupplied: 1.3.6.1.4.1.7342.15.2.1.5
    ostPoePortPseCurrentSupplied: 1.3.6.1.4.1.7342.15.2.1.6
    ostPoePortPseStatus: 1.3.6.1.4.1.7342.15.2.1.7
let:
  module: "'Module ' + index"
device:
  model: match(sysDescr, 'iConverter (.+?) v\d')
  version: match(sysDescr, ' v(\d\S+)')
  serial: match(sysDescr, 's/n (\w+)')
readings:
  - { kind: temperature, value: "except(cpuTemperature, 0)", name: module + ' CPU' }
  - { kind: temperature, value: "except(ostEnvironmentalTemperature, 0)", name: module }
  - { kind: voltage, value: "except(cpuVoltageIn, 0) / 1000", name: module + ' CPU input' }
  - { kind: voltage, value: "except(cpuVoltageOut, 0) / 1000", name: module + ' CPU output' }
  - kind: voltage
    value: except(ostEnvironmentalPs1VoltageOut, 0) / 1000
    name: module + ' PSU 1 output'
  - &supply
    kind: power_supply_status
    value: ostEnvironmentalPs1Status
    name: module + ' PSU 1'
    ok: [installedPowered(3)]
    failed: [installedNotPowered(2)]
    absent: [notInstalled(1)]
    left_out: [notApplicable(0)]
  - { <<: *supply, kind: power_supply_status, value: ostEnvironmentalPs2Status, name: module + ' PSU 2' }
  - { kind: power, value: ostPoeGlobalCfgTotalPwr, name: PoE }
  - &poe
    kind: voltage
    value: ostPoePortPseVoltageSupplied
    unless: ostPoePortPseStatus == 1
    name: "'Port ' + index + ' PoE'"
  - { <<: *poe, kind: current, value: ostPoePortPseCurrentSupplied / 1000 }
