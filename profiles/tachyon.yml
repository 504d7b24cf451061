vendor: Tachyon Networks
description: TNA radios
enterprises: [57344]
objects:
  TACHYON-MIB:
    wirelessRadioName: 1.3.6.1.4.1.57344.1.2.2.1.2
    wirelessRadioModemTemperature: 1.3.6.1.4.1.57344.1.2.2.1.10
    wirelessRadioTemperature: 1.3.6.1.4.1.57344.1.2.2.1.11
    wirelessPeersCount: 1.3.6.1.4.1.57344.1.2.5
    deviceModel: 1.3.6.1.4.1.57344.1.3.1
    deviceSerialNo: 1.3.6.1.4.1.57344.1.3.2
    cpuTemperature: 1.3.6.1.4.1.57344.1.3.3
    firmwareVersion: 1.3.6.1.4.1.57344.1.3.4
    cpuUsagePercent: 1.3.6.1.4.1.57344.1.3.6
    memoryUsagePercent: 1.3.6.1.4.1.57344.1.3.7
device:
  model: deviceModel
  version: firmwareVersion
  serial: deviceSerialNo
readings:
  - { kind: cpu, value: cpuUsagePercent / 100 }
  - { kind: memory, value: memoryUsagePercent / 100 }
  - { kind: wireless_clients, value: wirelessPeersCount }
  - { kind: temperature, value: cpuTemperature, name: CPU }
  - { kind: temperature, value: wirelessRadioTemperature, name: wirelessRadioName }
  - { kind: temperature, value: wirelessRadioModemTemperature, name: wirelessRadioName + ' modem' }
