vendor: ALGcom
description: DC UPSs and site monitors
enterprises: [49136]
objects:
  ALGPOWER-v2-MIB:
    outputVoltage: 1.3.6.1.4.1.49136.1.1.1
    outputCurrent: 1.3.6.1.4.1.49136.1.1.2
    batteryVoltage: 1.3.6.1.4.1.49136.1.2.1
    batteryCurrent: 1.3.6.1.4.1.49136.1.2.2
    alarmOnBattery: 1.3.6.1.4.1.49136.1.3.1
    fanAfail: 1.3.6.1.4.1.49136.1.3.7
    fanBfail: 1.3.6.1.4.1.49136.1.3.8
    innerTemperature: 1.3.6.1.4.1.49136.1.4.1
    heatSinkTemperature: 1.3.6.1.4.1.49136.1.4.3
  # In no MIB that was at hand; the names are ours
  humidityName: 1.3.6.1.4.1.49136.100.1.4
  acVoltageName: 1.3.6.1.4.1.49136.100.1.5
  dcVoltageName: 1.3.6.1.4.1.49136.100.1.6
  humidityValue: 1.3.6.1.4.1.49136.100.3.4
  acVoltageValue: 1.3.6.1.4.1.49136.100.3.5
  dcVoltageValue: 1.3.6.1.4.1.49136.100.3.6
readings:
  - { kind: on_battery, value: alarmOnBattery == 1 }
  - { kind: voltage, value: outputVoltage / 10, name: Output }
  - { kind: current, value: outputCurrent / 1000, name: Output }
  - { kind: voltage, value: batteryVoltage / 10, name: Battery }
  - { kind: current, value: batteryCurrent / 1000, name: Battery }
  - { kind: temperature, value: innerTemperature, name: Internal }
  - { kind: temperature, value: heatSinkTemperature, name: Heat sink }
  - &state { kind: fan_status, value: fanAfail, name: Fan A, ok: [0], failed: [1] }
  - { <<: *state, kind: fan_status, value: fanBfail, name: Fan B }
  - { kind: humidity, value: humidityValue / 100, name: humidityName }
  - { kind: voltage, value: acVoltageValue / 1000, name: acVoltageName }
  - { kind: voltage, value: dcVoltageValue / 1000, name: dcVoltageName }
