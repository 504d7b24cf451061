vendor: Fortinet
description: FortiWLC wireless controllers
enterprises: [15983]
objects:
  MERU-GLOBAL-STATISTICS-MIB:
    mwSystemGeneralModel: 1.3.6.1.4.1.15983.1.1.3.1.13.2
    mwSystemGeneralVersion: 1.3.6.1.4.1.15983.1.1.3.1.13.3
    mwSystemGeneralTotalWirelessStations: 1.3.6.1.4.1.15983.1.1.3.1.13.11
    mwSystemResourceCurCpuUsagePercentage: 1.3.6.1.4.1.15983.1.1.3.1.14.13
device:
  model: mwSystemGeneralModel
  version: mwSystemGeneralVersion
readings:
  - { kind: cpu, value: mwSystemResourceCurCpuUsagePercentage / 100 }
  - { kind: wireless_clients, value: mwSystemGeneralTotalWirelessStations }
