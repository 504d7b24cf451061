vendor: Wiesemann & Theis
description: Web-Thermometers and Web-Thermo-Hygrometers
enterprises: [5040]
objects:
  WebGraph-8xThermometer-US-MIB:
    wtWebioAn8GraphBinaryTempValue: 1.3.6.1.4.1.5040.1.2.6.1.4.1.1
    wtWebioAn8GraphPortName: 1.3.6.1.4.1.5040.1.2.6.3.2.1.1.1
    wtWebioAn8GraphMfDeviceTyp: 1.3.6.1.4.1.5040.1.2.6.3.3.5
  WebGraph-Thermometer-MIB:
    wtWebioAn1GraphBinaryTempValue: 1.3.6.1.4.1.5040.1.2.8.1.4.1.1
    wtWebioAn1GraphPortName: 1.3.6.1.4.1.5040.1.2.8.3.2.1.1.1
    wtWebioAn1GraphMfDeviceTyp: 1.3.6.1.4.1.5040.1.2.8.3.3.5
  WebGraph-Thermo-Hygrometer-MIB:
    wtWebGraphThermHygroBinaryTempValue: 1.3.6.1.4.1.5040.1.2.9.1.4.1.1
    wtWebGraphThermHygroMfDeviceTyp: 1.3.6.1.4.1.5040.1.2.9.3.3.5
  WebGraph-Thermo-Hygro-Barometer-MIB:
    wtWebGraphThermoBaroBinaryTempValue: 1.3.6.1.4.1.5040.1.2.16.1.4.1.1
    wtWebGraphThermoBaroMfDeviceTyp: 1.3.6.1.4.1.5040.1.2.16.3.3.5
  WebGraph-Thermometer-NTC-MIB:
    wtWebioAn1GraphNtcBinaryTempValue: 1.3.6.1.4.1.5040.1.2.18.1.4.1.1
    wtWebioAn1GraphNtcPortName: 1.3.6.1.4.1.5040.1.2.18.3.2.1.1.1
    wtWebioAn1GraphNtcMfDeviceTyp: 1.3.6.1.4.1.5040.1.2.18.3.3.5
  WebGraph-Thermo-Hygrometer-US-MIB:
    wtWebGraphThermoHygroBinaryTempValue: 1.3.6.1.4.1.5040.1.2.42.1.4.1.1
    wtWebGraphThermoHygroMfDeviceTyp: 1.3.6.1.4.1.5040.1.2.42.3.3.5
device:
  model: wtWebioAn8GraphMfDeviceTyp ?? wtWebioAn1GraphMfDeviceTyp ?? wtWebioAn1GraphNtcMfDeviceTyp ?? wtWebGraphThermHygroMfDeviceTyp ?? wtWebGraphThermoHygroMfDeviceTyp ?? wtWebGraphThermoBaroMfDeviceTyp
readings:
  # 327670 and 32767 stand for an invalid reading.
  - kind: temperature
    value: except(wtWebioAn8GraphBinaryTempValue, 327670, 32767) / 10
    name: wtWebioAn8GraphPortName
  - kind: temperature
    value: except(wtWebioAn1GraphBinaryTempValue, 327670, 32767) / 10
    name: wtWebioAn1GraphPortName
  - kind: temperature
    value: except(wtWebioAn1GraphNtcBinaryTempValue, 327670, 32767) / 10
    name: wtWebioAn1GraphNtcPortName
  # On a hygrometer, sensor 1 is the temperature and sensor 2 the humidity.
  - kind: temperature
    value: except(wtWebGraphThermHygroBinaryTempValue, 327670, 32767) / 10
    name: Air
    when: arc(1) == 1
  - kind: temperature
    value: except(wtWebGraphThermoHygroBinaryTempValue, 327670, 32767) / 10
    name: Air
    when: arc(1) == 1
  - kind: temperature
    value: except(wtWebGraphThermoBaroBinaryTempValue, 327670, 32767) / 10
    name: Air
    when: arc(1) == 1
  - kind: humidity
    value: except(wtWebGraphThermHygroBinaryTempValue, 327670, 32767) / 1000
    name: Air
    when: arc(1) == 2
  - kind: humidity
    value: except(wtWebGraphThermoHygroBinaryTempValue, 327670, 32767) / 1000
    name: Air
    when: arc(1) == 2
  - kind: humidity
    value: except(wtWebGraphThermoBaroBinaryTempValue, 327670, 32767) / 1000
    name: Air
    when: arc(1) == 2
