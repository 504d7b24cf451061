vendor: BDCOM
description: Switches and OLTs
enterprises: [3320]
objects:
  NMS-CHASSIS:
    nmscardSerial: 1.3.6.1.4.1.3320.3.6.10.1.4
    nmscardSwVersion: 1.3.6.1.4.1.3320.3.6.10.1.6
    nmscardCPUUtilization: 1.3.6.1.4.1.3320.3.6.10.1.11
    nmscardMEMUtilization: 1.3.6.1.4.1.3320.3.6.10.1.12
    nmscardTemperature: 1.3.6.1.4.1.3320.3.6.10.1.13
  NMS-FAN-TRAP:
    fanStatus: 1.3.6.1.4.1.3320.9.187.4.1.2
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
  # The agent makes up its humidity (30%), card voltage (12 V) and fan speeds, so they are left out.
  - {
      kind: fan_status,
      value: fanStatus,
      name: "'Fan ' + index",
      ok: [normal(1)],
      failed: [stop(2)],
      absent: [unused(3)],
    }
