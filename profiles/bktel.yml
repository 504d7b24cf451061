vendor: BKtel
description: Optical amplifiers
enterprises: [7501]
objects:
  BKTEL-HFC862-OA-V01-MIB:
    oaCommonType: 1.3.6.1.4.1.7501.1.2.116.1.2.1.2
    oaConfigRegulationMode: 1.3.6.1.4.1.7501.1.2.116.3.1.1.2
    oaTemperatureValue: 1.3.6.1.4.1.7501.1.2.116.5.1.1.3
    oaInputPowerValue: 1.3.6.1.4.1.7501.1.2.116.5.1.1.8
    oaOutputPwrOrGainValue: 1.3.6.1.4.1.7501.1.2.116.5.1.1.13
    oaInputVoltageValue: 1.3.6.1.4.1.7501.1.2.116.5.1.1.23
let:
  module: "'Module ' + index"
device:
  model: first(oaCommonType)
readings:
  - { kind: temperature, value: oaTemperatureValue / 10, name: module }
  - { kind: voltage, value: oaInputVoltageValue / 10, name: module }
  - { kind: optical_receive, value: oaInputPowerValue / 10, name: module }
  # When the amplifier regulates its gain, the same object holds the gain.
  - kind: optical_transmit
    value: oaOutputPwrOrGainValue / 10
    unless: oaConfigRegulationMode == 2
    name: module
