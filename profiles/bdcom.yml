vendor: BDCOM
description: Switches and OLTs
enterprises: [3320]
objects:
  # NMS-CHASSIS
  nmscardSerial: 1.3.6.1.4.1.3320.3.6.10.1.4
  nmscardSwVersion: 1.3.6.1.4.1.3320.3.6.10.1.6
  nmscardCPUUtilization: 1.3.6.1.4.1.3320.3.6.10.1.11
  nmscardMEMUtilization: 1.3.6.1.4.1.3320.3.6.10.1.12
  nmscardTemperature: 1.3.6.1.4.1.3320.3.6.10.1.13
  nmscardVoltage: 1.3.6.1.4.1.3320.3.6.10.1.14
  nmsHumidity: 1.3.6.1.4.1.3320.3.6.17
  # NMS-FAN-TRAP
  fanStatus: 1.3.6.1.4.1.3320.9.187.4.1.2
  fanSpeed: 1.3.6.1.4.1.3320.9.187.4.1.3
let:
  card: "'Card ' + index"
device:
  model: match(sysDescr, '(\S+) (?:Series )?Software, Version')
  version:
    - first(nmscardSwVersion)
    - match(sysDescr, 'Version ([^,\n]+)')
  serial: first(nmscardSerial)
readings:
  - { kind: cpu, value: nmscardCPUUtilization / 100, name: card }
  - { kind: memory, value: nmscardMEMUtilization / 100, name: card }
  - { kind: temperature, value: "except(nmscardTemperature, 0)", name: card }
  - { kind: voltage, value: "except(nmscardVoltage, 0)", name: card }
  - { kind: humidity, value: "except(nmsHumidity, 0) / 100", name: Chassis }
  - { kind: fan_status, value: fanStatus, name: "'Fan ' + index", ok: [normal(1)], failed: [stop(2)] }
  - { kind: fan_speed, value: fanSpeed, unless: fanStatus == 3, name: "'Fan ' + index" }
