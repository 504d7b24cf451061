vendor: NSCRTV
description: Optical amplifiers that follow the NSCRTV HFC MIBs
enterprises: [17409]
objects:
  NSCRTV-HFCEMS-COMMON-MIB:
    commonDeviceModelNumber: 1.3.6.1.4.1.17409.1.3.3.2.2.1.4
    commonDeviceSerialNumber: 1.3.6.1.4.1.17409.1.3.3.2.2.1.5
    commonDeviceVendorInfo: 1.3.6.1.4.1.17409.1.3.3.2.2.1.6
    commonDeviceInternalTemperature: 1.3.6.1.4.1.17409.1.3.3.2.2.1.12
  NSCRTV-HFCEMS-OPTICALAMPLIFIER-MIB:
    oaOutputOpticalPower: 1.3.6.1.4.1.17409.1.11.2
    oaInputOpticalPower: 1.3.6.1.4.1.17409.1.11.3
    oaPumpBIAS: 1.3.6.1.4.1.17409.1.11.4.1.2
    oaPumpTEC: 1.3.6.1.4.1.17409.1.11.4.1.3
    oaPumpTemp: 1.3.6.1.4.1.17409.1.11.4.1.4
    oaDCPowerVoltage: 1.3.6.1.4.1.17409.1.11.7.1.2
    oaDCPowerName: 1.3.6.1.4.1.17409.1.11.7.1.4
  NSCRTV-ROOT:
    powerSupplyStatusA: 1.3.6.1.4.1.17409.1.11.32
    powerSupplyStatusB: 1.3.6.1.4.1.17409.1.11.33
device:
  model:
    - first(commonDeviceModelNumber)
    - match(sysDescr, '^[A-Z]+-\S+$')
  version:
    - match(first(commonDeviceVendorInfo), '^V\d\S*')
    - match(sysDescr, '^V[\d.]+')
  serial: first(commonDeviceSerialNumber)
readings:
  - { kind: temperature, value: commonDeviceInternalTemperature, name: "'Device ' + index" }
  - { kind: optical_receive, value: oaInputOpticalPower / 10, name: Input }
  - { kind: optical_transmit, value: oaOutputOpticalPower / 10, name: Output }
  - { kind: temperature, value: "except(oaPumpTemp, 0) / 10", name: "'Pump ' + index" }
  - { kind: current, value: "except(oaPumpBIAS, 0) / 1000", name: "'Pump ' + index + ' bias'" }
  - { kind: current, value: "except(oaPumpTEC, 0) / 100", name: "'Pump ' + index + ' cooler'" }
  - { kind: voltage, value: "except(oaDCPowerVoltage, 0) / 10", name: oaDCPowerName }
  - &supply
    kind: power_supply_status
    value: powerSupplyStatusA
    name: PSU A
    ok: [nominal(1)]
    failed: [failure(2)]
    absent: [notInstalled(3)]
    left_out: [undefined(0)]
  - { <<: *supply, kind: power_supply_status, value: powerSupplyStatusB, name: PSU B }
