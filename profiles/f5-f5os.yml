vendor: F5
description: rSeries and VELOS with F5OS
enterprises: [12276]
objects:
  F5-PLATFORM-STATS-MIB:
    cpuTotal1minAvg: 1.3.6.1.4.1.12276.1.2.1.1.2.1.4
    tempCurrent: 1.3.6.1.4.1.12276.1.2.1.3.1.1.2
    memPlatformTotal: 1.3.6.1.4.1.12276.1.2.1.4.1.1.5
    memPlatformUsed: 1.3.6.1.4.1.12276.1.2.1.4.1.1.6
    fan_1_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.1
    fan_2_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.2
    fan_3_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.3
    fan_4_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.4
    fan_5_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.5
    fan_6_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.6
    fan_7_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.7
    fan_8_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.8
    fan_9_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.9
    fan_10_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.10
    fan_11_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.11
    fan_12_speed: 1.3.6.1.4.1.12276.1.2.1.7.1.1.12
device:
  version: match(sysDescr, 'services version (\S+)')
readings:
  - { kind: cpu, value: cpuTotal1minAvg / 100, name: indexText(1) }
  - { kind: memory, used: memPlatformUsed, total: memPlatformTotal, name: indexText(1) }
  - { kind: temperature, value: tempCurrent, name: indexText(1) }
  - { kind: fan_speed, value: fan_1_speed, name: Fan 1 }
  - { kind: fan_speed, value: fan_2_speed, name: Fan 2 }
  - { kind: fan_speed, value: fan_3_speed, name: Fan 3 }
  - { kind: fan_speed, value: fan_4_speed, name: Fan 4 }
  - { kind: fan_speed, value: fan_5_speed, name: Fan 5 }
  - { kind: fan_speed, value: fan_6_speed, name: Fan 6 }
  - { kind: fan_speed, value: fan_7_speed, name: Fan 7 }
  - { kind: fan_speed, value: fan_8_speed, name: Fan 8 }
  - { kind: fan_speed, value: fan_9_speed, name: Fan 9 }
  - { kind: fan_speed, value: fan_10_speed, name: Fan 10 }
  - { kind: fan_speed, value: fan_11_speed, name: Fan 11 }
  - { kind: fan_speed, value: fan_12_speed, name: Fan 12 }
