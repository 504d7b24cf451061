vendor: Meinberg
description: LANTIME time servers
mib_only: true
enterprises: [5597]
objects:
  MBG-SNMP-LTNG-MIB:
    mbgLtNgFirmwareVersion: 1.3.6.1.4.1.5597.30.0.0.2
    mbgLtNgSerialNumber: 1.3.6.1.4.1.5597.30.0.0.3
    mbgLtNgSysPsStatus: 1.3.6.1.4.1.5597.30.0.5.0.2.1.2
    mbgLtNgSysTempCelsius: 1.3.6.1.4.1.5597.30.0.5.2.1
device:
  version: mbgLtNgFirmwareVersion
  serial: mbgLtNgSerialNumber
readings:
  - { kind: temperature, value: mbgLtNgSysTempCelsius, name: System }
  - kind: power_supply_status
    value: mbgLtNgSysPsStatus
    name: "'PSU ' + index"
    ok: [up(2)]
    failed: [down(1)]
    absent: [notAvailable(0)]
