description: Temperatures, fans and voltages of LM-SENSORS-MIB
objects:
  LM-SENSORS-MIB:
    lmTempSensorsDevice: 1.3.6.1.4.1.2021.13.16.2.1.2
    lmTempSensorsValue: 1.3.6.1.4.1.2021.13.16.2.1.3
    lmFanSensorsDevice: 1.3.6.1.4.1.2021.13.16.3.1.2
    lmFanSensorsValue: 1.3.6.1.4.1.2021.13.16.3.1.3
    lmVoltSensorsDevice: 1.3.6.1.4.1.2021.13.16.4.1.2
    lmVoltSensorsValue: 1.3.6.1.4.1.2021.13.16.4.1.3
# A board's unconnected inputs read 0.
readings:
  - {
      kind: temperature,
      value: "signed(except(lmTempSensorsValue, 0)) / 1000",
      name: lmTempSensorsDevice,
      fallback: true,
    }
  - { kind: fan_speed, value: "except(lmFanSensorsValue, 0)", name: lmFanSensorsDevice, fallback: true }
  - { kind: voltage, value: signed(lmVoltSensorsValue) / 1000, name: lmVoltSensorsDevice, fallback: true }
