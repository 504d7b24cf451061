vendor: Rittal
description: LCP DX cooling units with a Carel pCOWeb card
enterprises: [9839]
when: matches(sysObjectID, '\.9839\.2606\.3311')
objects:
  CAREL-RITTAL-LCP-3311-MIB:
    outputTemperatureTopProbeAlarm: 1.3.6.1.4.1.9839.2606.2.1.1.38
    outputTemperatureMidProbeAlarm: 1.3.6.1.4.1.9839.2606.2.1.1.39
    outputTemperatureBottomProbeAlarm: 1.3.6.1.4.1.9839.2606.2.1.1.40
    inputTemperatureTopProbeAlarm: 1.3.6.1.4.1.9839.2606.2.1.1.42
    inputTemperatureMidProbeAlarm: 1.3.6.1.4.1.9839.2606.2.1.1.43
    inputTemperatureBottomProbeAlarm: 1.3.6.1.4.1.9839.2606.2.1.1.44
    outputTemperatureTopSensor: 1.3.6.1.4.1.9839.2606.2.1.2.2
    outputTemperatureMidSensor: 1.3.6.1.4.1.9839.2606.2.1.2.3
    outputTemperatureBottomSensor: 1.3.6.1.4.1.9839.2606.2.1.2.4
    inputTemperatureTopSensor: 1.3.6.1.4.1.9839.2606.2.1.2.6
    inputTemperatureMidSensor: 1.3.6.1.4.1.9839.2606.2.1.2.7
    inputTemperatureBottomSensor: 1.3.6.1.4.1.9839.2606.2.1.2.8
    compressorDischargeTemperature: 1.3.6.1.4.1.9839.2606.2.1.2.9
    compressorSuctionTemperature: 1.3.6.1.4.1.9839.2606.2.1.2.10
    evaporatorTemperature: 1.3.6.1.4.1.9839.2606.2.1.2.13
    condensingTemperature: 1.3.6.1.4.1.9839.2606.2.1.2.14
    compressorMotorCurrent: 1.3.6.1.4.1.9839.2606.2.1.2.46
    fanSpeedRpm: 1.3.6.1.4.1.9839.2606.2.1.3.29
device:
  vendor: "'Rittal'"
readings:
  - kind: temperature
    value: inputTemperatureTopSensor / 10
    name: Top inlet
    unless: inputTemperatureTopProbeAlarm == 1
  - kind: temperature
    value: inputTemperatureMidSensor / 10
    name: Mid inlet
    unless: inputTemperatureMidProbeAlarm == 1
  - kind: temperature
    value: inputTemperatureBottomSensor / 10
    name: Bottom inlet
    unless: inputTemperatureBottomProbeAlarm == 1
  - kind: temperature
    value: outputTemperatureTopSensor / 10
    name: Top outlet
    unless: outputTemperatureTopProbeAlarm == 1
  - kind: temperature
    value: outputTemperatureMidSensor / 10
    name: Mid outlet
    unless: outputTemperatureMidProbeAlarm == 1
  - kind: temperature
    value: outputTemperatureBottomSensor / 10
    name: Bottom outlet
    unless: outputTemperatureBottomProbeAlarm == 1
  - { kind: temperature, value: compressorDischargeTemperature / 10, name: Compressor discharge }
  - { kind: temperature, value: compressorSuctionTemperature / 10, name: Compressor suction }
  - { kind: temperature, value: evaporatorTemperature / 10, name: Evaporator }
  - { kind: temperature, value: condensingTemperature / 10, name: Condenser }
  - { kind: current, value: compressorMotorCurrent / 10, name: Compressor }
  - { kind: fan_speed, value: fanSpeedRpm, name: Fan }
