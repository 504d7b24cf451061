vendor: Alpha Technologies
description: Cordex DC power controllers and UPSs
enterprises: [7309]
objects:
  Argus-MIB:
    dcPwrSysSystemType: 1.3.6.1.4.1.7309.4.1.2.8
    dcPwrSysSoftwareVersion: 1.3.6.1.4.1.7309.4.1.2.11
  ALPHA-RESOURCE-MIB:
    controllerInfoSoftwareVersion: 1.3.6.1.4.1.7309.5.1.3
  ALPHA-RECTIFIER-SYS-MIB:
    rectSysTotalOutputCurrent: 1.3.6.1.4.1.7309.5.3.1.1
    rectSysTotalOutputPower: 1.3.6.1.4.1.7309.5.3.1.2
    rectSysAverageRectifierACInputVoltage: 1.3.6.1.4.1.7309.5.3.1.6
    rectSysSystemVoltage: 1.3.6.1.4.1.7309.5.3.1.10
    rectSysTotalLoadCurrent: 1.3.6.1.4.1.7309.5.3.1.11
    rectSysBatteryVoltage: 1.3.6.1.4.1.7309.5.3.1.12
    rectSysBatteryCurrent: 1.3.6.1.4.1.7309.5.3.1.13
    rectSysBatteryTemperature: 1.3.6.1.4.1.7309.5.3.1.14
    rectSysEstimatedBatteryRuntime: 1.3.6.1.4.1.7309.5.3.1.31
device:
  model:
    - dcPwrSysSystemType
    - "match(sysDescr, 'HW: ([^,]+)')"
  version:
    - controllerInfoSoftwareVersion
    - dcPwrSysSoftwareVersion
  serial: "match(sysDescr, 'SN: (\\w+)')"
readings:
  - { kind: voltage, value: rectSysSystemVoltage / 1000, name: System }
  - { kind: voltage, value: rectSysBatteryVoltage / 1000, name: Battery }
  - { kind: voltage, value: rectSysAverageRectifierACInputVoltage / 1000, name: Input }
  - { kind: current, value: rectSysTotalOutputCurrent / 1000, name: Rectifiers }
  - { kind: current, value: rectSysTotalLoadCurrent / 1000, name: Load }
  - { kind: current, value: rectSysBatteryCurrent / 1000, name: Battery }
  - { kind: power, value: rectSysTotalOutputPower / 1000, name: Rectifiers }
  - { kind: temperature, value: rectSysBatteryTemperature / 1000, name: Battery }
  - { kind: battery_time_left, value: "except(rectSysEstimatedBatteryRuntime, 0) * 3.6" }
  # These UPSs give tenths of a volt, against UPS-MIB.
  - kind: voltage
    value: "upsInputVoltage > 1000 ? upsInputVoltage / 10 : upsInputVoltage"
    name: "'Input L' + arc(1)"
    partial: true
