vendor: Pica8
description: PicOS switches
enterprises: [35098]
objects:
  PICA-PRIVATE-MIB:
    cpuUsage: 1.3.6.1.4.1.35098.1.1
    switchTemperature: 1.3.6.1.4.1.35098.1.5
    cpuTemperature: 1.3.6.1.4.1.35098.1.6
    switchFanSpeed: 1.3.6.1.4.1.35098.1.8
    rpsuFanSpeed: 1.3.6.1.4.1.35098.1.11.1.5
  # In no MIB that was at hand; the names are ours
  picaSerialNumber: 1.3.6.1.4.1.35098.1.16
device:
  model: match(sysDescr, 'PicOS for (\S+)')
  serial: picaSerialNumber
readings:
  - { kind: cpu, value: cpuUsage / 100 }
  - { kind: fan_speed, value: switchFanSpeed, name: Switch }
  - { kind: fan_speed, value: "except(rpsuFanSpeed, 0)", name: "'PSU ' + index" }
  - { kind: temperature, value: "except(number(switchTemperature), 0)", name: Switch }
  - { kind: temperature, value: "except(number(cpuTemperature), 0)", name: CPU }
