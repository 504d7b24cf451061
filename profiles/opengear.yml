vendor: Opengear
description: Console servers and Lighthouse
enterprises: [25049]
objects:
  OG-STATUSv2-MIB:
    ogSystem: 1.3.6.1.4.1.25049.17.1
    ogEmdTemperatureName: 1.3.6.1.4.1.25049.17.9.1.3
    ogEmdTemperatureValue: 1.3.6.1.4.1.25049.17.9.1.5
    ogEmdHumidityName: 1.3.6.1.4.1.25049.17.10.1.3
    ogEmdHumidityValue: 1.3.6.1.4.1.25049.17.10.1.5
    ogPowerSupplyName: 1.3.6.1.4.1.25049.17.13.1.2
    ogPowerSupplyInputVoltage: 1.3.6.1.4.1.25049.17.13.1.3
    ogPowerSupplyOutputCurrent: 1.3.6.1.4.1.25049.17.13.1.4
    ogPowerSupplyTemperature: 1.3.6.1.4.1.25049.17.13.1.5
  OG-LIGHTHOUSE-MIB:
    ogLhVersion: 1.3.6.1.4.1.25049.18.1.1.1
  OG-STATUS-MIB:
    ogEmdStatusName: 1.3.6.1.4.1.25049.16.4.1.2
    ogEmdStatusTemp: 1.3.6.1.4.1.25049.16.4.1.3
    ogEmdStatusHumidity: 1.3.6.1.4.1.25049.16.4.1.4
device:
  model: match(sysDescr, '^Opengear ([^,]+),')
  # Some releases give ogFirmwareVersion (1) and ogSerialNumber (2) without an instance.
  version:
    - match(ogSystem['1.0'] ?? ogSystem[1], '^\S+')
    - match(sysDescr, ' Version (\S+)')
    - match(ogLhVersion, '[\d.]+')
  serial: ogSystem['2.0'] ?? ogSystem[2]
readings:
  - { kind: temperature, value: ogEmdTemperatureValue, name: ogEmdTemperatureName }
  - { kind: humidity, value: "except(ogEmdHumidityValue, 0) / 100", name: ogEmdHumidityName }
  - { kind: temperature, value: ogPowerSupplyTemperature, name: ogPowerSupplyName }
  - { kind: voltage, value: ogPowerSupplyInputVoltage, name: ogPowerSupplyName }
  - { kind: current, value: ogPowerSupplyOutputCurrent / 100, name: ogPowerSupplyName }
  - {
      kind: power_supply_status,
      value: "ogPowerSupplyInputVoltage > 0 ? 'ok' : 'failed'",
      name: ogPowerSupplyName,
    }
  - { kind: temperature, value: ogEmdStatusTemp, name: ogEmdStatusName, fallback: true, partial: true }
  - { kind: humidity, value: "except(ogEmdStatusHumidity, 0) / 100", name: ogEmdStatusName, fallback: true }
