vendor: Eltek
description: Valere DC power controllers
enterprises: [13858]
objects:
  ELTEK-BC2000-DC-POWER-MIB:
    vpwrIdentModel: 1.3.6.1.4.1.13858.2.1.2
    vpwrIdentControllerVersion: 1.3.6.1.4.1.13858.2.1.3
    vpwrModuleOID: 1.3.6.1.4.1.13858.2.1.6.1.3
    vpwrModuleCurrent: 1.3.6.1.4.1.13858.2.1.6.1.4
    vpwrModuleOperStatus: 1.3.6.1.4.1.13858.2.1.6.1.5
    vpwrSystemVoltage: 1.3.6.1.4.1.13858.2.3.2
    vpwrSystemCurrent: 1.3.6.1.4.1.13858.2.3.3
    vpwrSystemInternalTemperature: 1.3.6.1.4.1.13858.2.3.5
    vpwrSystemBatteryRemainingTime: 1.3.6.1.4.1.13858.2.3.9
    vpwrBatteryTempName: 1.3.6.1.4.1.13858.7.1.1.1.2
    vpwrBatteryTemp: 1.3.6.1.4.1.13858.7.1.1.1.3
device:
  model: vpwrIdentModel
  version: vpwrIdentControllerVersion
readings:
  - { kind: voltage, value: vpwrSystemVoltage / 100, name: System }
  - { kind: current, value: vpwrSystemCurrent, name: System }
  - kind: current
    value: vpwrModuleCurrent / 100
    name: "'Module ' + index"
    unless: vpwrModuleOID != '1.3.6.1.4.1.13858.3'
  - kind: power_supply_status
    value: vpwrModuleOperStatus
    name: "'Module ' + index"
    ok: [moduleStatusOK(0), moduleStatusRingerAOn(3), moduleStatusRingerBOn(4)]
    failed: [moduleStatusAlarm(1)]
    left_out: [moduleStatusDisabled(2), moduleStatusUnknown(5)]
  - { kind: temperature, value: vpwrSystemInternalTemperature, name: Controller }
  - { kind: temperature, value: vpwrBatteryTemp, name: vpwrBatteryTempName, when: vpwrBatteryTemp > -100 }
  - { kind: battery_time_left, value: "except(vpwrSystemBatteryRemainingTime, 0) * 3600" }
