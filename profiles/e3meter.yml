vendor: Riedo Networks
description: E3METER PDUs and data concentrators
enterprises: [21695]
objects:
  NETTRACK-E3METER-CTR-SNMP-MIB:
    e3Concentrator: 1.3.6.1.4.1.21695.1.10.1
    e3IpsLabel: 1.3.6.1.4.1.21695.1.10.3.1.8
    e3IpsEnergyP: 1.3.6.1.4.1.21695.1.10.4.1.3
    e3IpsFrequency: 1.3.6.1.4.1.21695.1.10.4.1.11
    e3IpsPAvg: 1.3.6.1.4.1.21695.1.10.4.1.18
    e3IpsUrmsAvg: 1.3.6.1.4.1.21695.1.10.4.1.25
    e3IpsIrmsAvg: 1.3.6.1.4.1.21695.1.10.4.1.28
    e3IpsSensorType: 1.3.6.1.4.1.21695.1.10.5.1.3
    e3IpsSensorTemperatureCelsius: 1.3.6.1.4.1.21695.1.10.5.1.4
    e3IpsSensorHumidity: 1.3.6.1.4.1.21695.1.10.5.1.5
  NETTRACK-E3METER-SNMP-MIB:
    e3IpmEnergyP: 1.3.6.1.4.1.21695.1.10.7.2.1.2
    e3IpmPowerP: 1.3.6.1.4.1.21695.1.10.7.2.1.5
    e3IpmUrms: 1.3.6.1.4.1.21695.1.10.7.2.1.8
    e3IpmIrms: 1.3.6.1.4.1.21695.1.10.7.2.1.9
    e3IpmFrequency: 1.3.6.1.4.1.21695.1.10.7.2.1.10
    e3IpmChannelName: 1.3.6.1.4.1.21695.1.10.7.2.1.11
    e3IpmChannelType: 1.3.6.1.4.1.21695.1.10.7.2.1.12
    e3IpmSensorType: 1.3.6.1.4.1.21695.1.10.7.3.1.2
    e3IpmSensorTemperatureCelsius: 1.3.6.1.4.1.21695.1.10.7.3.1.4
    e3IpmSensorHumidity: 1.3.6.1.4.1.21695.1.10.7.3.1.5
let:
  strip: e3IpsLabel[arc(1)] ?? 'PDU ' + arc(1)
device:
  model: match(sysDescr, '^E3METER (IPS \d+|Data Concentrator)')
  # The concentrator gives e3ConcentratorFWVersion (1) without an instance.
  version:
    - match(sysDescr, ', F([\d.]+)')
    - e3Concentrator['1.0']
    - e3Concentrator[1]
  serial: match(sysDescr, '#(\d+)')
readings:
  - { kind: current, value: e3IpmIrms / 1000, name: e3IpmChannelName }
  - &live { kind: voltage, value: e3IpmUrms / 1000, unless: e3IpmChannelType == 1, name: e3IpmChannelName }
  - { <<: *live, kind: power, value: e3IpmPowerP }
  - { <<: *live, kind: energy, value: e3IpmEnergyP * 3600 }
  - { <<: *live, kind: frequency, value: e3IpmFrequency / 1000 }
  - kind: temperature
    value: e3IpmSensorTemperatureCelsius / 10
    when: e3IpmSensorType > 0
    name: "'Sensor ' + index"
  - kind: humidity
    value: e3IpmSensorHumidity / 1000
    when: e3IpmSensorType == 2
    name: "'Sensor ' + index"
  - &meter { kind: power, value: e3IpsPAvg, name: strip + ' channel ' + (number(arc(2)) + 1) }
  - { <<: *meter, kind: energy, value: e3IpsEnergyP * 3600 }
  - { <<: *meter, kind: current, value: e3IpsIrmsAvg / 1000 }
  - { <<: *meter, kind: voltage, value: "except(e3IpsUrmsAvg, 0) / 1000" }
  - { <<: *meter, kind: frequency, value: "except(e3IpsFrequency, 0) / 1000" }
  - kind: temperature
    value: e3IpsSensorTemperatureCelsius / 10
    when: e3IpsSensorType > 0
    name: strip + ' sensor ' + arc(2)
  - kind: humidity
    value: e3IpsSensorHumidity / 100
    when: e3IpsSensorType == 3
    name: strip + ' sensor ' + arc(2)
