vendor: FS
description: S3400, S3900-R and IES switches
enterprises: [52642]
when: matches(sysDescr, 'Internetwork Operating System')
objects:
  NMS-CHASSIS:
    nmscardSerial: 1.3.6.1.4.1.52642.3.6.10.1.4
    nmscardSwVersion: 1.3.6.1.4.1.52642.3.6.10.1.6
    nmscardCPUUtilization: 1.3.6.1.4.1.52642.3.6.10.1.11
    nmscardMEMUtilization: 1.3.6.1.4.1.52642.3.6.10.1.12
    nmscardTemperature: 1.3.6.1.4.1.52642.3.6.10.1.13
  NMS-IF-MIB:
    txPower1: 1.3.6.1.4.1.52642.9.63.1.7.1.2
    rxPower1: 1.3.6.1.4.1.52642.9.63.1.7.1.3
    temperature: 1.3.6.1.4.1.52642.9.63.1.7.1.4
    vlotage: 1.3.6.1.4.1.52642.9.63.1.7.1.5
    curr1: 1.3.6.1.4.1.52642.9.63.1.7.1.6
  NMS-FAN-TRAP:
    fanStatus: 1.3.6.1.4.1.52642.9.187.4.1.2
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
  - &optic { kind: temperature, value: temperature / 256, when: vlotage > 0, interface: portName }
  - { <<: *optic, kind: voltage, value: vlotage / 10000 }
  - { <<: *optic, kind: current, value: "except(curr1, -65535) / 500000" }
  - { <<: *optic, kind: optical_transmit, value: "except(txPower1, -65535) / 100" }
  - { <<: *optic, kind: optical_receive, value: "except(rxPower1, -65535) / 100" }
