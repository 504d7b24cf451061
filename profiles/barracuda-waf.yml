vendor: Barracuda
description: Web Application Firewall
mib_only: true
enterprises: [20632]
when: matches(sysDescr, 'Web Application Firewall')
objects:
  BWS-MIB:
    cpuFanSpeed: 1.3.6.1.4.1.20632.8.9
    systemFanSpeed: 1.3.6.1.4.1.20632.8.10
    cpuTemperature: 1.3.6.1.4.1.20632.8.11
    currentFirmwareVersion: 1.3.6.1.4.1.20632.8.25
    systemSerialNumber: 1.3.6.1.4.1.20632.8.28
device:
  version: match(currentFirmwareVersion, '^\S+')
  serial: systemSerialNumber
readings:
  - { kind: temperature, value: "except(number(cpuTemperature), 0)", name: CPU }
  - { kind: fan_speed, value: "except(number(cpuFanSpeed), 0)", name: CPU fan }
  - { kind: fan_speed, value: "except(number(systemFanSpeed), 0)", name: System fan }
